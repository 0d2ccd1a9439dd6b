/** Runs and type-checks translated modules, all in this process. */
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { format } from "node:util";
import { runInThisContext } from "node:vm";
import { transformSync } from "esbuild";

const GO_PANIC_STATUS = 2;
const TIME_LIMIT_MS = 5000;
const require = createRequire(import.meta.url);

/** The generated programs never block, so a module has ended when its top level has. */
export function runModule(module) {
  const outcome = { stdout: "", status: 0 };
  let hasExited = false;
  const write = (text) => {
    if (!hasExited) outcome.stdout += text;
  };
  const exit = (status) => {
    if (!hasExited) outcome.status = status;
    hasExited = true;
    throw new Error("exit");
  };
  const console = { log: (...parts) => write(`${format(...parts)}\n`), error() {} };
  const process = { stdout: { write }, stderr: { write() {} }, exit };
  try {
    const { code } = transformSync(module, { loader: "ts", format: "cjs", target: "es2023" });
    globalThis.moduleArguments = [console, process, require, {}];
    runInThisContext(`((console, process, require, module) => {"use strict";${code}})(...moduleArguments)`, {
      timeout: TIME_LIMIT_MS,
    });
  } catch (thrown) {
    if (!hasExited) return { ...outcome, status: GO_PANIC_STATUS, thrown: String(thrown) };
  }
  return outcome;
}

/** The first error of each module under `tsc --strict`. The folder must be able to see our packages. */
export function typeErrors(modules, folder) {
  if (modules.length === 0) return [];
  const ts = require("typescript");
  const paths = modules.map((_, i) => join(folder, `${i}.mts`));
  for (const [i, path] of paths.entries()) writeFileSync(path, modules[i]);
  const program = ts.createProgram(paths, {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    lib: ["lib.esnext.d.ts"],
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ["node"],
    typeRoots: [join(folder, "node_modules/@types")],
    skipLibCheck: true,
  });
  return paths.map((path) => {
    const file = program.getSourceFile(path);
    const [first] = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    const line = first && file.getLineAndCharacterOfPosition(first.start).line + 1;
    return first && `line ${line}: ${ts.flattenDiagnosticMessageText(first.messageText, " ")}`;
  });
}
