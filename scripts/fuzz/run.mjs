// Compares our translations of generated programs with the real Go, in both styles that can run.
//
//   npm run fuzz -- [--count 300] [--seed 1] [--only errors|numbers|values] [--typed 10] [--keep DIR]
//
// --typed N also checks every Nth program with `tsc --strict` (0 for none). --keep leaves the Go, its output
// and the modules of each program that fails in DIR. The last line holds the figures.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { runWithGo } from "./go.mjs";
import { runModule, typeErrors } from "./modules.mjs";
import { generate } from "./programs.mjs";

const BATCH = 500;
const STYLES = ["safe-try", "early-return"];
const text = (fallback) => ({ type: "string", default: fallback });
const { values: options } = parseArgs({
  options: { count: text("300"), seed: text("1"), only: text(""), typed: text("10"), keep: text("") },
});
const [count, seed, typedEvery] = [options.count, options.seed, options.typed].map(Number);

const root = fileURLToPath(new URL("../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "go2result-fuzz-"));
for (const name of ["node_modules", "grammars"]) symlinkSync(join(root, name), join(folder, name));
execFileSync(process.execPath, [join(root, "scripts/build-helpers.mjs")], { cwd: root });
execFileSync(process.execPath, [join(root, "scripts/build-library.mjs"), join(folder, "dist")]);
const { translate } = await import(pathToFileURL(join(folder, "dist/index.js")));

function difference(wanted, actual) {
  const [want, got] = [wanted, actual].map(({ stdout }) => stdout.split("\n"));
  const line = [...want, undefined].findIndex((one, i) => one !== got[i]);
  if (line < 0 && wanted.status === actual.status) return undefined;
  const what =
    line < 0
      ? `exits with ${actual.status}, Go with ${wanted.status}`
      : `prints "${got[line]}", Go "${want[line]}"`;
  return `${what} ${actual.thrown ?? ""}`;
}

function report(program, style, fault) {
  console.log(`${program.id} (${style}): ${fault}`);
  if (!options.keep) return;
  mkdirSync(options.keep, { recursive: true });
  const files = { go: program.go, out: program.wanted.stdout, [`${style}.ts`]: program.modules[style] };
  for (const [ending, content] of Object.entries(files))
    writeFileSync(join(options.keep, `${program.id}.${ending}`), content ?? "");
}

async function compare(program) {
  program.modules = {};
  for (const style of STYLES) {
    const answer = await translate(program.go, { style });
    program.modules[style] = answer.module;
    const fault = answer.ok ? difference(program.wanted, runModule(answer.module)) : answer.message;
    if (!fault) continue;
    const note = answer.notes?.find(({ kind }) => kind === "differs" || kind === "untranslated");
    report(program, style, note ? `${fault} (noted: ${note.message})` : fault);
    return note || !answer.ok ? "noted" : "silent";
  }
  return "agreeing";
}

const programs = Array.from({ length: count }, (_, index) => generate(seed, index)).filter(({ family }) =>
  family.startsWith(options.only),
);
const figures = { programs: programs.length, seed, agreeing: 0, noted: 0, silent: 0, checked: 0, typed: 0 };
for (let start = 0; start < programs.length; start += BATCH) {
  const batch = programs.slice(start, start + BATCH);
  for (const [i, wanted] of runWithGo(batch, folder).entries()) {
    batch[i].wanted = wanted;
    figures[await compare(batch[i])]++;
  }
}

const sample = programs
  .filter((_, i) => i % typedEvery === 0)
  .flatMap((program) =>
    STYLES.filter((style) => program.modules[style]).map((style) => ({ program, style })),
  );
const errors = typeErrors(
  sample.map(({ program, style }) => program.modules[style]),
  folder,
);
for (const [i, { program, style }] of sample.entries()) if (errors[i]) report(program, style, errors[i]);
figures.checked = sample.length;
figures.typed = errors.filter((error) => !error).length;

rmSync(folder, { recursive: true });
console.log(
  Object.entries(figures)
    .map((figure) => figure.join("="))
    .join(" "),
);
process.exitCode = figures.agreeing === figures.programs && figures.typed === figures.checked ? 0 : 1;
