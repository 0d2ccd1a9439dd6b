import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.mjs";

/** Where `npm run zip` puts the package for "chrome" or "firefox". */
export function zipOf(browser) {
  const { name, version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  return join(ROOT, `.output/${name}-${version}-${browser}.zip`);
}
