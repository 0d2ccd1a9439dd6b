import { execSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import extract from "extract-zip";
import { ROOT } from "../../../scripts/setup/run.mjs";
import { zipOf } from "../../../scripts/setup/zips.mjs";

/** Every browser test runs what a user would get: the zips, unpacked outside the checkout. */
export default async function setup({ provide }) {
  execSync("npm run zip", { cwd: ROOT, stdio: "pipe" });
  const unpacked = mkdtempSync(join(tmpdir(), "go2result-"));
  for (const browser of ["chrome", "firefox"]) {
    await extract(zipOf(browser), { dir: join(unpacked, browser) });
  }
  provide("unpacked", unpacked);
  return () => rmSync(unpacked, { recursive: true });
}
