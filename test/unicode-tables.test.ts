import { expect, test } from "vitest";
import { unicode } from "../src/translator/stdlib/pure/unicode.ts";

const tables = Object.entries(unicode).filter(([, row]) => typeof row === "string" && row.startsWith("/"));

test("JavaScript knows the class of each of Go's range tables", () => {
  expect(tables.length).toBeGreaterThan(200);
  for (const [name, row] of tables) expect(() => new RegExp(row.slice(1, -2), "u"), name).not.toThrow();
});
