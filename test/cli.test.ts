import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

// Built outside the project, so that nothing can be borrowed from node_modules.
const cwd = mkdtempSync(join(tmpdir(), "go2result-cli-"));
const CLI = join(cwd, "dist/cli.js");
const GO = 'func greet() string {\n\t...\n\treturn "héllo 😀"\n}\n';

function go2result(args, input = "") {
  return spawnSync(process.execPath, [CLI, ...args], { cwd, input, encoding: "utf8" });
}

function answersFor(files) {
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);
  const { stdout } = go2result(["--json", ...Object.keys(files)]);
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

beforeAll(() => {
  execFileSync(process.execPath, ["scripts/build-library.mjs", join(cwd, "dist")]);
  writeFileSync(join(cwd, "greet.go"), GO);
});
afterAll(() => rmSync(cwd, { recursive: true }));

describe("the command", () => {
  it("prints the module, with notes on standard error", () => {
    const { status, stdout, stderr } = go2result(["greet.go"]);
    expect(status).toBe(0);
    expect(stdout).toContain("function greet(): string {");
    expect(stderr).toMatch(/^greet\.go:2: assumed: /);
  });

  it.each([[[]], [["-"]]])("reads standard input given %j", (args) => {
    expect(go2result(args, GO).stdout).toBe(go2result(["greet.go"]).stdout);
  });

  it("answers for each file in order, and exits 1 if one was refused", () => {
    const { status, stdout } = go2result(
      ["--json", "missing.go", "greet.go", "dist", "-"],
      "def f():\n  pass",
    );
    expect(status).toBe(1);
    expect(
      stdout
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { file: "missing.go", ok: false, message: expect.stringMatching(/no such file/) },
      {
        file: "greet.go",
        ok: true,
        code: expect.stringContaining("greet"),
        notes: [{ kind: "assumed", line: 2 }],
      },
      { file: "dist", ok: false, message: expect.stringMatching(/directory/) },
      { file: "-", ok: false, message: expect.stringMatching(/not Go: line 1/) },
    ]);
  });

  it("passes the style on", () => {
    const go = "func f() error {\n\tif err := g(); err != nil {\n\t\treturn err\n\t}\n\th()\n\treturn nil\n}";
    expect(go2result([], go).stdout).toContain("neverthrow");
    expect(go2result(["--style=early-return"], go).stdout).not.toContain('from "neverthrow"');
  });

  it("reads UTF-8 and UTF-16, with a byte-order mark or without", () => {
    const utf16 = (text) => Buffer.from(text, "utf16le");
    const [plain, ...others] = answersFor({
      plain: GO,
      marked: `\ufeff${GO}`,
      little: utf16(GO),
      littleMarked: utf16(`\ufeff${GO}`),
      big: utf16(GO).swap16(),
      bigMarked: utf16(`\ufeff${GO}`).swap16(),
    });
    expect(plain.code).toContain("héllo 😀");
    expect(others.map(({ code }) => code)).toEqual(Array(5).fill(plain.code));
  });

  it("names what is wrong with bytes that are not such text", () => {
    const answers = answersFor({
      binary: Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0, 0, 0]),
      latin1: Buffer.from('a := 1\nb := "é"', "latin1"),
      utf32: Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]),
      cut: Buffer.from([0xff, 0xfe, 0x61]),
      empty: "",
      huge: "x".repeat(3_000_000),
    });
    const causes = [/binary/, /Line 2 .* UTF-8/, /UTF-32/, /UTF-16/, /empty/, /1 MiB/];
    expect(answers.map(({ message }) => message)).toEqual(
      causes.map((cause) => expect.stringMatching(cause)),
    );
  });

  it.each([
    [["--jsno"], /no option --jsno/],
    [["--style"], /--style needs a value/],
    [["--style", "rust"], /no style "rust".*safe-try/],
    [["--json=yes"], /takes no value/],
    [["-", "-"], /only once/],
  ])("exits 2 for %j", (args, message) => {
    expect(go2result(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  it("prints its help and version", () => {
    expect(go2result(["--help"]).stdout).toContain("go2result [--style STYLE] [--json] [FILE...]");
    expect(go2result(["--version"]).stdout.trim()).toBe(
      JSON.parse(readFileSync("package.json", "utf8")).version,
    );
  });

  it("stops quietly when its reader has gone", async () => {
    const child = spawn(process.execPath, [CLI, "--json", "greet.go", "greet.go"], { cwd });
    child.stdout.destroy();
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    expect({ errors, status }).toEqual({ errors: [], status: 0 });
  });
});

describe("the library", () => {
  it("translates, and rejects arguments of the wrong kind", () => {
    const script = `import { translate } from "./dist/index.js";
      const failure = (promise) => promise.catch((error) => error.name);
      const answers = [translate("x := 1"), failure(translate(7)), failure(translate("", { style: "rust" }))];
      console.log(JSON.stringify(await Promise.all(answers)));`;
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd,
      encoding: "utf8",
    });
    expect(JSON.parse(output)).toMatchObject([
      { ok: true, code: expect.stringContaining("x = 1") },
      "TypeError",
      "TypeError",
    ]);
  });

  it("has declarations that need nothing else", () => {
    const user = join(cwd, "user.mts");
    writeFileSync(
      user,
      `import { type Answer, translate } from "./dist/index.js";
       const answer: Answer = await translate("", { style: "early-return" });
       export const text: string = answer.ok ? answer.code : answer.message;
       translate("", { style: "rust" });`,
    );
    const program = ts.createProgram([user], {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2022.d.ts"],
      types: [],
    });
    const problems = ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText);
    expect(problems).toEqual([expect.stringContaining('"rust"')]);
  });
});
