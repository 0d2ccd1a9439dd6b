// Runs before any package is installed, so it may import only Node's own modules.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./run.mjs";

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));

function isInstalledAsLocked(name, lock) {
  const folder = `node_modules/${name}`;
  if (!existsSync(join(ROOT, folder, "package.json"))) return false;
  return readJson(`${folder}/package.json`).version === lock.packages[folder]?.version;
}

export function ensurePackages() {
  const { devDependencies } = readJson("package.json");
  const lock = readJson("package-lock.json");
  const names = Object.keys(devDependencies);
  if (names.every((name) => isInstalledAsLocked(name, lock))) return;

  console.log("Installing packages…");
  // No package needs its install script: tree-sitter-go's is for a native binding, and we use its WASM.
  const flags = ["--include=dev", "--ignore-scripts", "--no-save", "--no-audit", "--no-fund"];
  run("npm", ["install", ...flags, "--loglevel=error"]);
}
