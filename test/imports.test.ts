import { expect, test } from "vitest";
import { findObjections, objection } from "./support/imports.mjs";

test("imports run one way through the stages", () => {
  expect(findObjections("src")).toEqual([]);
});

test.each([
  ["translator/check/check.ts", "../lower/lower.ts", "check may not use lower"],
  ["translator/lower/lower.ts", "node:fs", "the translator uses no platform API"],
  ["translator/translate.ts", "../page/index.ts", "translator may not use page"],
])("%s may not import %s", (file, specifier, reason) => {
  expect(objection(file, specifier)).toBe(reason);
});
