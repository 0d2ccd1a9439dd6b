import { expect, it } from "vitest";
import { commentsOf, DAMAGE, read, SAMPLE, shapeOf } from "./support.ts";

function summary(source) {
  const { file } = read(source);
  const comments = commentsOf(file).map((text) => text.replace(/\s+/g, " "));
  return { ...shapeOf(file), comments, lines: file.body.map(({ line }) => line - file.body[0].line) };
}

it.each(Object.entries(DAMAGE))("reads text with %s as it reads clean text", (_, damage) => {
  expect(damage(SAMPLE)).not.toBe(SAMPLE);
  for (const go of [SAMPLE, "n, err := count(a - 1)\nif err != nil {\n\t...\n}\n"]) {
    expect(summary(damage(go))).toEqual(summary(go));
  }
});

it("keeps the new side of a diff, and says so", () => {
  const { file, notes, originalLine } = read(" a := 1\n-b := 2\n+b := 3\n");
  expect(file.text).toBe("a := 1\nb := 3\n");
  expect(originalLine(2)).toBe(3);
  expect(notes).toMatchObject([{ kind: "assumed", line: 2, message: expect.stringMatching(/removes/) }]);
});
