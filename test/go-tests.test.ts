/** Go tests, translated and run by vitest, must pass and fail as they do under `go test`. */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { nodeParser } from "../src/cli/node-parser.ts";
import { translateWith } from "../src/translator/translate.ts";
import { Workspace } from "./support/modules.ts";

// The failures and "Skipped" are those of Go 1.26. It leaves benchmarks out, where we list them as skipped.
const OUTCOMES = {
  stock: {
    failed: ["Price wrong", "Take wrong", "ErrorFails", "FatalFails", "ExamplePrice_wrong"],
    skipped: ["Skipped", "Price", "Take"],
    passed: 14,
  },
  testify: { failed: ["AssertFails", "RequireFails"], skipped: [], passed: 2 },
};

describe.each(["safe-try", "early-return"] as const)("%s", (style) => {
  const workspace = new Workspace();
  const answers = new Map();
  let errors: Map<string, string[]>;
  let report: { testResults };

  function vitest(...args) {
    const command = [resolve("node_modules/vitest/vitest.mjs"), ...args, "--run"];
    const env = { PATH: process.env.PATH, NO_COLOR: "1" };
    return spawnSync(process.execPath, command, { cwd: workspace.folder, encoding: "utf8", env });
  }

  beforeAll(async () => {
    const parser = await nodeParser();
    for (const name of Object.keys(OUTCOMES)) {
      const source = readFileSync(`test/fixtures/go-tests/${name}.go`, "utf8");
      answers.set(name, await translateWith(parser, source, { style }));
      writeFileSync(join(workspace.folder, `${name}.test.ts`), answers.get(name).module);
    }
    errors = workspace.compile(new Map([...answers].map(([name, { module }]) => [name, module])));
    vitest("--reporter=json", "--outputFile=report.json");
    report = JSON.parse(readFileSync(join(workspace.folder, "report.json"), "utf8"));
  });
  afterAll(() => workspace.remove());

  test.for(Object.keys(OUTCOMES))("%s", (name) => {
    expect(errors.get(name)).toEqual([]);
    const { assertionResults } = report.testResults.find((file) => file.name.endsWith(`${name}.test.ts`));
    const named = (wanted) =>
      assertionResults.filter(({ status }) => status === wanted).map(({ fullName }) => fullName);
    expect({ failed: named("failed"), skipped: named("skipped"), passed: named("passed").length }).toEqual(
      OUTCOMES[name],
    );
  });

  test("checks and subtests become vitest's own", () => {
    const { code } = answers.get("stock");
    expect(code).toContain('describe("Take", () => {\n  test("some", (t) => {');
    expect(code).toContain('expect.soft(price(1, 1), "wrong price").toBe(2);');
    expect(code).toContain('bench("Price", () => {\n  price(2, 3);\n});');
  });

  test.runIf(style === "safe-try")("benchmarks are timed by `vitest bench`", () => {
    writeFileSync(join(workspace.folder, "stock.bench.ts"), answers.get("stock").module);
    const { stdout, stderr, status } = vitest("bench");
    expect(status, stderr).toBe(0);
    expect(stdout).toMatch(/Price +[\d,.]+[\s\S]*Take +[\d,.]+/);
  });
});
