import { expect, test } from "vitest";
import { highlightGo, highlightTypeScript } from "../src/extension/background/highlight.ts";

const joined = (lines) => lines.map((line) => line.map(([text]) => text).join("")).join("\n");
const ofKind = (lines, kind) => lines.flat().flatMap((token) => (token[1] === kind ? token[0] : []));

test("TypeScript is coloured by what each word is, in the question-mark style too", () => {
  const code = `/** Loads.\n */\nasync function load<T>(type: string): Result<T, void> {\n\n  const of = store.get(\`a\${1}\`)?;\n  return new Box(of.default, undefined);\n}`;
  const lines = highlightTypeScript(code);
  expect(joined(lines)).toBe(code);
  expect(ofKind(lines, "keyword")).toEqual(["async", "function", "const", "return", "new"]);
  expect(ofKind(lines, "type")).toEqual(["T", "string", "Result", "T", "void", "Box"]);
  expect(ofKind(lines, "function")).toEqual(["load", "get"]);
  expect(ofKind(lines, "constant")).toEqual(["1", "undefined"]);
  expect(ofKind(lines, "comment")).toEqual(["/** Loads.", " */"]);
  expect(ofKind(lines, "string").join("")).toBe("`a`");
});

test("text that does not parse is kept whole", () => {
  const text = 'func ( {\n\t"open\n\n...';
  expect(joined(highlightTypeScript(text))).toBe(text);
  expect(joined(highlightGo(text))).toBe(text);
  expect(ofKind(highlightGo(text), "keyword")).toEqual(["func"]);
});
