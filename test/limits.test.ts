/** What is below the limits translates, and ends. Past them, test/reading/limits.test.ts takes over. */
import { expect, test, vi } from "vitest";
import { sampleOf } from "../scripts/bench/sample.mjs";
import { nodeParser } from "../src/cli/node-parser.ts";
import { isolatingFaults, startDeadline } from "../src/translator/faults.ts";
import { translateWith } from "../src/translator/translate.ts";

// Speed is for the benchmark. With the clock stopped, a busy machine cannot run into the time limit.
vi.useFakeTimers({ toFake: ["Date"] });

const parser = await nodeParser();
const repeat = (count, make, separator = "") =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);

async function whole(source) {
  const answer = await translateWith(parser, source);
  expect(answer.message).toBeUndefined();
  expect(answer.notes.filter(({ kind }) => kind === "untranslated")).toEqual([]);
  return answer.code;
}

test.each([
  ["10,000 lines of declarations", sampleOf(10_020), "settle333"],
  [
    "10,000 lines in one function",
    `func f() error {\n${repeat(2500, (i) => `v${i}, err := g(${i})\nif err != nil {\nreturn err\n}\n`)}return nil\n}`,
    "const v2499 = yield* g(2499)",
  ],
  ["1,000 numbers added", `func f(x int) int { return ${repeat(1000, () => "x", " + ")} }`, "x +"],
  [
    "1,000 strings joined",
    `func f(x string) string { return ${repeat(500, () => 'x + "-"', " + ")} }`,
    "{x}-",
  ],
  [
    "1,000 conditions",
    `func f(x int) bool { return ${repeat(1000, (i) => `x == ${i}`, " || ")} }`,
    "x === 999",
  ],
  [
    "150 nested loops",
    `func f(p *int) {\n${repeat(150, () => "for p != nil {\n")}p = nil\n${"}\n".repeat(151)}`,
    "while (p !== null)",
  ],
  [
    "types that hold themselves",
    "type A struct{ b *B }\ntype B struct{ a []A }\ntype C C\ntype D []D\nvar a A\nvar d D",
    "interface A",
  ],
  [
    "an error that passes through 3,000 functions",
    `var ErrEnd = errors.New("end")\n${repeat(3000, (i) => `func f${i}() error { return f${i + 1}() }\n`)}func f3000() error { return ErrEnd }`,
    "f0(): Result<void, typeof ErrEnd>",
  ],
  [
    "a type that is a part of itself",
    "type Q []Q\nfunc (q *Q) Drop() { *q = append((*q)[0], (*q)[1:]...) }",
    "drop(",
  ],
  ["a cycle of calls", "func a() error { return b() }\nfunc b() error { return a() }", "return a()"],
  ["a cycle of constants", "const a = b\nconst b = a", "const a"],
  ["a huge constant", "const big = 1 << 1e9", "const big"],
  ["a huge array", "var cells [1 << 40]int", "cells"],
])("%s", async (_, source, wanted) => {
  expect(await whole(source)).toContain(wanted);
});

test("a struct that holds an array of itself, which Go rejects, costs only what needs its zero value", async () => {
  const answer = await translateWith(parser, "type A struct{ a [2]A }\nvar a A\nfunc f() int { return 1 }");
  expect(answer.code).toContain("return 1");
  expect(answer.notes.map(({ kind, line }) => [kind, line])).toEqual([["untranslated", 2]]);
});

test.each([
  [
    "structs",
    `type T0 struct{ a int }\n${repeat(40, (i) => `type T${i + 1} struct{ a, b T${i} }\n`)}var x T40`,
  ],
  ["instances", `type P[T any] struct{ a, b T }\nvar x ${"P[".repeat(40)}int${"]".repeat(40)}`],
  ["instances without end", "type P[T any] struct {\na [1]P[[]T]\nb [1]P[*T]\n}\nvar x P[int]"],
])("%s that double at each level are refused", async (_, source) => {
  expect((await translateWith(parser, source)).message).toContain("limit of 20,000 fields");
});

test("work that passes the time limit is refused", () => {
  let time = 0;
  const keepGoing = startDeadline(() => time);
  const work = () => repeat(5000, keepGoing);
  expect(work).not.toThrow();
  time = 26_000;
  expect(work).toThrow("the time limit of 25 seconds");
});

test("a fault in one declaration costs only that declaration", async () => {
  const file = parser.parse("func a() {}\nfunc b() {}\nfunc c() {}\n");
  const outcome = await isolatingFaults(file, async ({ body }) => {
    if (body.some((node) => node.name?.name === "b")) throw new TypeError("no b");
    return { body };
  });
  expect(outcome.body.map((node) => node.name?.name ?? [node.text, node.fault])).toEqual([
    "a",
    ["func b() {}", "no b"],
    "c",
  ]);
});
