import fc from "fast-check";
import { expect, it } from "vitest";
import { scan } from "../../src/translator/parse/tokens.ts";
import { Refused } from "../../src/translator/refusal.ts";
import { mutilated } from "./mutilate.ts";
import { commentsOf, read, SAMPLE } from "./support.ts";

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.CASES ?? 300) };

function outcome(text) {
  try {
    const { file, notes } = read(text);
    return { file, notes };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return { message: error.message };
  }
}

function isReadOrRefused(text) {
  const { notes = [], message } = outcome(text);
  if (message) expect(message).toMatch(/line \d|empty/i);
  for (const { line } of notes) expect(line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length);
}

it("reads or refuses any text", () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ size: "medium" }), fc.json(), fc.lorem());
  fc.assert(fc.property(text, isReadOrRefused), RUNS);
});

it("reads or refuses damaged Go", () => {
  fc.assert(fc.property(mutilated([SAMPLE], 6), isReadOrRefused), RUNS);
});

it("reads the same text the same way each time", () => {
  fc.assert(
    fc.property(mutilated([SAMPLE]), (text) => {
      expect(outcome(text)).toEqual(outcome(text));
    }),
    RUNS,
  );
});

it("loses no comment of damaged Go", () => {
  fc.assert(
    fc.property(mutilated([SAMPLE]), (text) => {
      const { file, notes } = outcome(text);
      fc.pre(file !== undefined && !notes.some(({ message }) => /lines that it removes/.test(message)));
      // A quote that was put back can turn a comment into part of a string.
      const kept = commentsOf(file).join("\n") + JSON.stringify(file.body);
      const comments = scan(text).filter(({ kind }) => kind === "comment");
      for (const mark of comments.flatMap(({ text }) => text.match(/\bc\d+\b/g) ?? []))
        expect(kept).toContain(mark);
    }),
    RUNS,
  );
});
