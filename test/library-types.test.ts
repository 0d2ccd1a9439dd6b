import { expect, test } from "vitest";
import standard from "../grammars/stdlib.json";
import { nodeParser } from "../src/cli/node-parser.ts";
import { ROWS } from "../src/translator/stdlib/index.ts";
import { translateWith } from "../src/translator/translate.ts";
import { Workspace } from "./support/modules.ts";

function structsOf(path, rows) {
  const { name, symbols } = standard[path] ?? { symbols: {} };
  return [...rows.keys()]
    .filter((key) => /^[A-Z]\w*$/.test(key) && symbols[key]?.startsWith(`type ${key} struct`))
    .map((key) => `${name}.${key}`);
}

test("each struct of the library has a zero value and a type test that compile", async () => {
  const parser = await nodeParser();
  const modules = new Map();
  for (const [path, rows] of ROWS) {
    const functions = structsOf(path, rows).map(
      (type, i) =>
        `func F${i}(v any) *${type} {\nif x, ok := v.(*${type}); ok {\nreturn x\n}\nreturn new(${type})\n}`,
    );
    if (functions.length === 0) continue;
    const answer = await translateWith(parser, [`import "${path}"`, ...functions].join("\n"));
    modules.set(path.replace(/\W/g, "-"), answer.module);
  }
  expect(modules.size).toBeGreaterThan(20);
  const workspace = new Workspace();
  const errors = [...workspace.compile(modules)].filter(([, found]) => found.length > 0);
  workspace.remove();
  expect(errors).toEqual([]);
});
