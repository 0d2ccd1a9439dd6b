// Writes docs/coverage.md from the library's tables.
//
//   coverage.mjs            write the page
//   coverage.mjs RANKING    only count how many symbols in the first column of a TSV file are translated
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Node 20 cannot run TypeScript. The bundle goes where it can find the project's packages. */
async function loadCoverage() {
  const folder = mkdtempSync(join(root, "node_modules", ".coverage-"));
  const outfile = join(folder, "coverage.mjs");
  try {
    const entryPoints = [join(root, "scripts/coverage-table.ts")];
    await build({
      entryPoints,
      outfile,
      bundle: true,
      format: "esm",
      platform: "node",
      packages: "external",
    });
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { coveragePage, measureCoverage } = await loadCoverage();
const packages = await measureCoverage();
const [ranking] = process.argv.slice(2);

if (ranking) {
  const translated = new Set(
    packages.flatMap(({ path, translated, constants }) =>
      [...translated, ...constants].map((name) => `${path}.${name}`),
    ),
  );
  const symbols = readFileSync(ranking, "utf8").match(/^\S+\.\w+(?=\t|$)/gm) ?? [];
  const missing = symbols.filter((symbol) => !translated.has(symbol));
  console.log(
    `${symbols.length - missing.length} of ${symbols.length} are translated. Not: ${missing.join(" ")}`,
  );
} else {
  writeFileSync(join(root, "docs/coverage.md"), coveragePage(packages));
}
