// Prints the medians and ratios of docs/measurements.md. `--translator` leaves the browser out.
import { spawnSync } from "node:child_process";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { benchTranslator } from "./bench/translator.mjs";

function run(command, ...args) {
  const { status } = spawnSync(command, args, {
    stdio: ["ignore", command === "npm" ? "ignore" : "inherit", "inherit"],
  });
  if (status !== 0) process.exit(status ?? 1);
}

setFlagsFromString("--expose-gc");
globalThis.gc = runInNewContext("gc");

run("npm", "run", "build:library");
await benchTranslator((await import("../dist/index.js")).translate);
if (!process.argv.includes("--translator")) run(process.execPath, "scripts/bench-browser.mjs");
