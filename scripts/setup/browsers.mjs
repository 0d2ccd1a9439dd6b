import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } from "@puppeteer/browsers";
import { ROOT } from "./run.mjs";

const BROWSERS = {
  chrome: {
    setting: "CHROME_PATH",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
    locations: [
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    ],
    debianPackage: "chromium",
  },
  firefox: {
    setting: "FIREFOX_PATH",
    commands: ["firefox-esr", "firefox"],
    locations: [
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
    ],
    debianPackage: "firefox-esr",
  },
};
const DOWNLOADS = join(ROOT, "node_modules/.cache/browsers");

export const isRoot = process.getuid?.() === 0;

function onPath(command) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, command)).find(existsSync);
}

function fromSetting({ setting }) {
  const path = process.env[setting];
  if (path && !existsSync(path)) throw new Error(`${setting} is ${path}, which does not exist.`);
  return path || undefined;
}

function fromSystem({ commands, locations }) {
  return commands.map(onPath).find(Boolean) ?? locations.find(existsSync);
}

async function fromEarlierDownload(name) {
  const installed = await getInstalledBrowsers({ cacheDir: DOWNLOADS });
  return installed.find(({ browser }) => browser === name)?.executablePath;
}

function fromApt(browser) {
  const mayInstall = isRoot || spawnSync("sudo", ["-n", "true"]).status === 0;
  if (!onPath("apt-get") || !mayInstall) return undefined;

  console.log(`Installing ${browser.debianPackage} with apt…`);
  const [command, ...prefix] = [...(isRoot ? [] : ["sudo", "-n"]), "env", "DEBIAN_FRONTEND=noninteractive"];
  const apt = (...args) =>
    spawnSync(command, [...prefix, "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300", ...args], {
      stdio: ["ignore", "ignore", "inherit"],
    });
  apt("update");
  apt("install", "-y", "--no-install-recommends", browser.debianPackage, "fonts-dejavu-core");
  return fromSystem(browser);
}

async function fromDownload(name) {
  console.log(`Downloading ${name} into ${DOWNLOADS}…`);
  try {
    const buildId = await resolveBuildId(name, detectBrowserPlatform(), "stable");
    return (await install({ browser: name, buildId, cacheDir: DOWNLOADS })).executablePath;
  } catch (cause) {
    const advice = `Install it, or set ${BROWSERS[name].setting} to its executable.`;
    throw new Error(`Could not find or download ${name}. ${advice}`, { cause });
  }
}

/** The executable of "chrome" or "firefox", installed first if the machine has none. */
export async function ensureBrowser(name) {
  const browser = BROWSERS[name];
  const found = fromSetting(browser) ?? fromSystem(browser) ?? (await fromEarlierDownload(name));
  return found ?? fromApt(browser) ?? fromDownload(name);
}
