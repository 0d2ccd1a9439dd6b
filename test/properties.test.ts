/** Seeded, and quick by default. PROPERTY_RUNS=100000 gives each of the two properties that many cases. */
import { readdirSync, readFileSync } from "node:fs";
import { parse } from "@babel/parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { nodeParser } from "../src/cli/node-parser.ts";
import { readSource } from "../src/translator/repair/read.ts";
import { translateWith } from "../src/translator/translate.ts";
import { mutilated } from "./reading/mutilate.ts";

const parser = await nodeParser();
const settings = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
};
const patience = 60_000 + 500 * settings.numRuns;
const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");

const samples = readdirSync("test/cases", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".go"))
  .sort()
  .map((file) => readFileSync(`test/cases/${file}`, "utf8").split("\n"));

/** Up to 30 lines from the start of each declaration, a few of them with a comment added. */
const excerpts = samples.flatMap((lines) =>
  lines.flatMap((line, i) => {
    const commented = lines
      .slice(i, i + 30)
      .map((one, j) => ((i + j) % 7 === 0 ? `${one} // remark ${j}` : one));
    return i === 0 || /^(func|type) /.test(line) ? [commented.join("\n")] : [];
  }),
);

const goLike = fc.constantFrom(
  ...'func if err != nil { } ( ) [ ] := = , . ... * & <- x y 1 "s" `r` return for range go defer type struct var // /* */ \n'.split(
    " ",
  ),
);
const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.array(goLike, { maxLength: 30 }).map((tokens) => tokens.join(" ")),
);

async function holdsFor(source) {
  const answer = await translateWith(parser, source);
  expect(JSON.stringify(answer)).not.toContain("fault in go2result");
  if (!answer.ok) {
    expect(answer.message).toMatch(/\w+ \w+/);
    return;
  }
  parse(answer.module, { sourceType: "module", plugins: ["typescript"] });
  for (const { text } of readSource(source, parser).file.comments)
    expect(letters(answer.code)).toContain(letters(text));
  if (source.length % 8 === 0) expect(await translateWith(parser, source)).toEqual(answer);
}

test(
  "any text gives TypeScript that parses, or a refusal",
  () => fc.assert(fc.asyncProperty(anyText, holdsFor), settings),
  patience,
);

test.for([
  "type Sink interface{ string }\nfunc send(s Sink) { s.Emit() }",
  "type A struct{ n int }\ntype B A\nfunc show(b B) { b.Show() }",
  "for {\nrows:\nswitch {\ncase done:\ncontinue rows\n}\n}",
  "n := make([]int, len())\nstrconv.FormatFloat(",
  "func f(v any) (int, bool, error) {\nn, err := v.(int)\nreturn n, n > 0, err\n}",
])("and so does what a long run once found: %j", holdsFor);

test(
  "so does damaged Go, with every comment kept",
  () => fc.assert(fc.asyncProperty(mutilated(excerpts), holdsFor), settings),
  patience,
);
