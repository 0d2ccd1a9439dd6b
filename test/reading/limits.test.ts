import { afterEach, expect, it, vi } from "vitest";
import { Tree, TreeCursor } from "web-tree-sitter";
import { parser, read, SAMPLE } from "./support.ts";

afterEach(() => vi.restoreAllMocks());

const nested = (depth) => `x := 1\ny := ${"(".repeat(depth)}1${")".repeat(depth)}`;

it("refuses more than 1 MiB, counted in bytes", () => {
  expect(() => read(`// ${"é".repeat(600_000)}`)).toThrow(/limit of 1 MiB/);
  expect(read(`// ${"e".repeat(600_000)}`).file.comments).toHaveLength(1);
});

it("refuses more than 200 levels of nesting", () => {
  expect(read(nested(200)).file.body).toHaveLength(2);
  expect(() => read(nested(201))).toThrow(/Line 2 .* 200 levels/);
});

it("reads an expression of 1,000 operands, and refuses a chain far longer", () => {
  expect(read(`x := 1${" + 1".repeat(999)}`).file.body[0].values[0].kind).toBe("Binary");
  expect(() => read(`x := 1${" + 1".repeat(20_000)}`)).toThrow(/limit of 1,500/);
});

it("reads 10,000 lines, with or without a mistake in them", () => {
  const lines = "x := f(1)\n".repeat(9999);
  expect(read(`${lines}y := 1`).file.body).toHaveLength(10_000);
  const { body } = read(`${lines}y := a ? b : c`).file;
  expect([body.length, body.at(-1).kind]).toEqual([10_000, "Bad"]);
});

it("repairs no more than 100,000 tokens", () => {
  expect(() => read(`${"x := 1\n".repeat(34_000)}?`)).toThrow(/100,000 tokens/);
});

it("gives up when its time is spent, and reads the next text as usual", () => {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  expect(() => read(SAMPLE.repeat(20))).toThrow(/time limit/);
  vi.restoreAllMocks();
  expect(read("x := 1").file.body).toMatchObject([{ kind: "Assign" }]);
});

it("frees each tree and cursor, whatever comes of the text", () => {
  const spies = [vi.spyOn(Tree.prototype, "delete"), vi.spyOn(TreeCursor.prototype, "delete")];
  expect(parser.tryParse("x := 1")).toBeDefined();
  expect(parser.tryParse("x := := 1")).toBeUndefined();
  expect(parser.tryParse("defer x")).toBeUndefined();
  expect(() => parser.tryParse(`x := 1${" + 1".repeat(2000)}`)).toThrow();
  for (const spy of spies) expect(spy).toHaveBeenCalledTimes(4);
});
