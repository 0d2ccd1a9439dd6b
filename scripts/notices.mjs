// Writes THIRD-PARTY-NOTICES.txt for the packages that end up in our bundles. With --check, only compares.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const NOTICES = "THIRD-PARTY-NOTICES.txt";
/** Shipped as WASM, which no import names. */
const COPIED_PACKAGES = ["node_modules/tree-sitter-go"];
const RULE = "=".repeat(80);

/** For packages that declare the MIT licence and publish no file of it. */
const MIT_TERMS = readFileSync("LICENSE", "utf8").replace(/^[\s\S]*?(?=Permission)/, "");

async function bundledPackages() {
  const { metafile } = await build({
    entryPoints: ["entrypoints/*.ts", "entrypoints/*/main.tsx", "src/cli/main.ts"],
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    outdir: "unused",
    external: ["node:*", "fs/promises", "module"],
    logLevel: "error",
  });
  const files = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const folders = files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set([...folders, ...COPIED_PACKAGES])];
}

function noticeOf(folder) {
  const { name, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[sc]e|notice|third-party-notices)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(`${folder}/${file}`, "utf8"));
  if (texts.length === 0) {
    if (license !== "MIT") throw new Error(`${name} has no licence file, and its licence is ${license}.`);
    texts.push(`Copyright (c) ${author?.name ?? author ?? `the authors of ${name}`}\n\n${MIT_TERMS}`);
  }
  return `${RULE}\n${name} (${license})\n${RULE}\n\n${texts.join("\n").replaceAll("\r", "").trim()}\n`;
}

const notices = [...new Set((await bundledPackages()).map(noticeOf))].sort();
const text = ["go2result includes the following software, under the licences below.\n", ...notices].join(
  "\n",
);

if (!process.argv.includes("--check")) writeFileSync(NOTICES, text);
else if (readFileSync(NOTICES, "utf8") !== text) {
  console.error(`${NOTICES} is out of date. Run: npm run notices`);
  process.exitCode = 1;
}
