/** Type-checks and runs translated modules, in a scratch folder that can see our packages. */
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import ts from "typescript";

export class Workspace {
  readonly folder = mkdtempSync(join(tmpdir(), "go2result-cases-"));

  constructor() {
    symlinkSync(resolve("node_modules"), join(this.folder, "node_modules"));
  }

  /** Compiles all modules at once under `strict`, and gives each one's errors. */
  compile(modules: Map<string, string>): Map<string, string[]> {
    const pathOf = (id) => join(this.folder, `${id}.mts`);
    for (const [id, text] of modules) writeFileSync(pathOf(id), text);
    const program = ts.createProgram([...modules.keys()].map(pathOf), {
      strict: true,
      target: ts.ScriptTarget.ES2023,
      lib: ["lib.esnext.d.ts"],
      module: ts.ModuleKind.NodeNext,
      moduleDetection: ts.ModuleDetectionKind.Force,
      types: ["node"],
      typeRoots: [resolve("node_modules/@types")],
      skipLibCheck: true,
    });
    const errors = [...modules.keys()].map((id) => {
      const file = program.getSourceFile(pathOf(id));
      const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
      program.emit(file);
      const describe = ({ start, messageText }) =>
        `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
      return [id, found.map(describe)] as const;
    });
    return new Map(errors);
  }

  run(id: string): Promise<{ stdout: string; stderr: string; status: number | string }> {
    const cwd = join(this.folder, `${id}.run`);
    mkdirSync(cwd);
    return new Promise((done) => {
      const child = execFile(
        process.execPath,
        [`../${id}.mjs`],
        { cwd, timeout: 60_000 },
        (error, stdout, stderr) =>
          done({ stdout, stderr, status: error?.killed ? "time-out" : (error?.code ?? 0) }),
      );
      child.stdin.end();
    });
  }

  remove() {
    rmSync(this.folder, { recursive: true });
  }
}
