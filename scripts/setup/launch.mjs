import puppeteer from "puppeteer-core";
import { ensureBrowser, isRoot } from "./browsers.mjs";

const PATIENCE = { timeout: 120_000, protocolTimeout: 120_000 };
const QUIET = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
/** The default screen is too small for the toolbar popup. */
const HEADLESS = ["--disable-gpu", "--screen-info={1440x900}"];

/** Starts Chromium with a new profile, ready for `installExtension`. */
export async function launchChrome({ headless = true } = {}) {
  return puppeteer.launch({
    ...PATIENCE,
    executablePath: await ensureBrowser("chrome"),
    headless,
    defaultViewport: headless ? { width: 1280, height: 800 } : null,
    // Branded Chrome ignores --load-extension, but every build installs one that is sent over the pipe.
    pipe: true,
    enableExtensions: true,
    // It puts a banner over the demo.
    ignoreDefaultArgs: ["--enable-automation"],
    args: [...QUIET, ...(headless ? HEADLESS : ["--start-maximized"]), ...(isRoot ? ["--no-sandbox"] : [])],
  });
}

export async function launchFirefox() {
  return puppeteer.launch({
    ...PATIENCE,
    browser: "firefox",
    executablePath: await ensureBrowser("firefox"),
    defaultViewport: { width: 1280, height: 800 },
  });
}
