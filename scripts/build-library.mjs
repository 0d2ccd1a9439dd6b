// Builds the library and the command into dist/, or into the folder that is given.
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import ts from "typescript";

const outdir = resolve(process.argv[2] ?? fileURLToPath(new URL("../dist", import.meta.url)));
process.chdir(fileURLToPath(new URL("..", import.meta.url)));

// Packages are bundled: Node loads one file several times faster than their hundreds.
const { metafile } = await build({
  entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts" },
  absWorkingDir: process.cwd(),
  outdir,
  chunkNames: "chunk-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  metafile: true,
  logLevel: "error",
  define: { "process.env.BABEL_TYPES_8_BREAKING": "false", "process.env.BABEL_8_BREAKING": "false" },
}).catch(() => process.exit(1));

const written = new Set(Object.keys(metafile.outputs).map((path) => resolve(path)));
for (const name of readdirSync(outdir)) {
  if (/^chunk-\w{8}\.js$/.test(name) && !written.has(join(outdir, name))) rmSync(join(outdir, name));
}
chmodSync(join(outdir, "cli.js"), 0o755);
for (const name of ["tree-sitter-go", "web-tree-sitter"]) {
  copyFileSync(`node_modules/${name}/${name}.wasm`, join(outdir, `${name}.wasm`));
}
// Outside the package, nothing else says that these files are modules.
if (!readdirSync(outdir).includes("package.json")) {
  writeFileSync(join(outdir, "package.json"), '{ "type": "module" }\n');
}

/** answer.ts imports nothing, so its declarations and the entry's own make one whole file. */
function declarationsOf(fileName) {
  const { outputText } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), { fileName });
  return outputText.replace(/^(import .*|export .* from .*|export \{.*\};)\n/gm, "");
}
writeFileSync(
  join(outdir, "index.d.ts"),
  ["src/translator/answer.ts", "src/index.ts"].map(declarationsOf).join(""),
);
