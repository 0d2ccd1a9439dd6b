/**
 * Each Go file under cases/ stands beside the TypeScript that is expected for it. Its module must compile,
 * and, if Go's output is recorded beside it, print the same, in both styles that can run.
 */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { nodeParser } from "../src/cli/node-parser.ts";
import { translateWith } from "../src/translator/translate.ts";
import { Workspace } from "./support/modules.ts";

const GO_PANIC_STATUS = 2;
const only = new RegExp(process.env.CASES ?? "");
const cases = readdirSync("test/cases", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".go") && only.test(file))
  .map((file) => file.slice(0, -".go".length))
  .sort();
const read = (name, ending) => readFileSync(`test/cases/${name}.${ending}`, "utf8");
const has = (name, ending) => existsSync(`test/cases/${name}.${ending}`);
const idOf = (name) => name.replace(/\W/g, "-");
const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");

describe.each(["safe-try", "early-return"] as const)("%s", (style) => {
  const workspace = new Workspace();
  const answers = new Map();
  let errors: Map<string, string[]>;

  beforeAll(async () => {
    const parser = await nodeParser();
    for (const name of cases) answers.set(name, await translateWith(parser, read(name, "go"), { style }));
    errors = workspace.compile(new Map(cases.map((name) => [idOf(name), answers.get(name).module ?? ""])));
  });
  afterAll(() => workspace.remove());

  test.for(cases)("%s", async (name) => {
    const answer = answers.get(name);
    expect(answer.message).toBeUndefined();
    expect(errors.get(idOf(name))).toEqual([]);
    expect(answer.notes.filter(({ message }) => message.includes("fault in go2result"))).toEqual([]);
    for (const [, comment] of read(name, "go").matchAll(/^\s*\/\/ (.*)$/gm)) {
      expect(letters(answer.code)).toContain(letters(comment));
    }
    if (style === "early-return") expect(answer.module).not.toContain('from "neverthrow"');
    else {
      const notes = answer.notes.map(({ kind, line, message }) => `\n// ${kind}, line ${line}: ${message}`);
      await expect(answer.code + notes.join("")).toMatchFileSnapshot(`cases/${name}.ts`);
    }
    if (!has(name, "out")) return;

    const { stdout, stderr, status } = await workspace.run(idOf(name));
    const wanted = has(name, "exit") ? Number(read(name, "exit")) : 0;
    expect(stdout, stderr).toBe(read(name, "out"));
    // Node ends with 1 on an uncaught error.
    expect(wanted === GO_PANIC_STATUS ? [1, wanted] : [wanted], stderr).toContain(status);
  });
});
