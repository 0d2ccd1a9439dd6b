import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { coveragePage, measureCoverage } from "../scripts/coverage-table.ts";

const packages = await measureCoverage();

test("docs/coverage.md is what `node scripts/coverage.mjs` writes", () => {
  expect(readFileSync("docs/coverage.md", "utf8")).toBe(coveragePage(packages));
});

test("a method counts whether a row or a helper class gives it, and not otherwise", () => {
  const big = packages.find(({ path }) => path === "math/big");
  expect(big?.translated).toEqual(expect.arrayContaining(["NewInt", "Int.Sqrt", "Int.Cmp"]));
  expect(big?.external).toEqual(expect.arrayContaining(["Float", "Int.GobEncode"]));
});
