/** The parts of an answer that the cases do not show: styles, links, counts, and text that must stay data. */
import { parse } from "@babel/parser";
import { traverseFast } from "@babel/types";
import { expect, test } from "vitest";
import { nodeParser } from "../src/cli/node-parser.ts";
import { translateWith } from "../src/translator/translate.ts";

const parser = await nodeParser();
const translate = (source, style) => translateWith(parser, source, { style });

const SUM = `func sum(a, b string) (int, error) {
	x, err := strconv.Atoi(a)
	if err != nil {
		return 0, err
	}
	y, err := strconv.Atoi(b)
	if err != nil {
		return 0, fmt.Errorf("the second of the two numbers to add up: %w", err)
	}
	if _, err := strconv.Atoi(a + b); err != nil {
		fmt.Println(err)
	}
	return x + y, nil
}
`;

const linesAt = ({ code, links }, goLine) => {
  const { go, ts } = links.find((link) => link.go[0] === goLine);
  return {
    go,
    text: code
      .split("\n")
      .slice(ts[0] - 1, ts[1])
      .map((line) => line.trim())
      .join(""),
  };
};

test("a call and its check are linked to the line that they became", async () => {
  expect(linesAt(await translate(SUM), 2)).toEqual({ go: [2, 5], text: "const x = yield* atoi(a);" });
});

test("checks are counted by what they became", async () => {
  expect((await translate(SUM)).checks).toEqual({ total: 3, propagated: 2, handled: 1 });
  expect((await translate(SUM, "early-return")).checks).toEqual({ total: 3, propagated: 0, handled: 3 });
});

test("early-return imports nothing, and passes an error on in one line", async () => {
  const { code, module } = await translate(SUM, "early-return");
  expect(code).toContain("if (x.isErr()) return err(x.error);");
  expect(module).not.toMatch(/^import /m);
});

test("question-mark shows f()?, and its module is that of safe-try", async () => {
  const answer = await translate(SUM, "question-mark");
  expect(linesAt(answer, 2).text).toBe("const x = atoi(a)?;");
  expect(linesAt(answer, 6).text).toMatch(/^const y = atoi\(b\)\.mapErr\(context\(".*"\),?\)\?;$/);
  expect(answer.code).not.toMatch(/safeTry|yield/);
  expect(answer.module).toBe((await translate(SUM)).module);
});

test("an unknown style is refused by name", async () => {
  expect(await translate(SUM, "rust")).toEqual({ ok: false, message: expect.stringContaining('"rust"') });
});

test("the text of strings and comments stays data", async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the text under test
  const hostile = "</script> ${attack()} ` */ attack() /* \u2028attack()";
  const source = `// F is ${hostile}\nfunc F(n int) string {\n\t// ${hostile}\n\treturn fmt.Sprintf(${JSON.stringify(`${hostile}%d`)}, n)\n}\n`;
  const { module } = await translate(source);
  const texts = [];
  traverseFast(parse(module, { sourceType: "module", plugins: ["typescript"] }), (node) => {
    expect(node.name).not.toBe("attack");
    if (node.type === "TemplateElement") texts.push(node.value.cooked);
  });
  expect(texts).toContain(hostile);
});

test("unsafe gets a warning on its line", async () => {
  const { notes } = await translate("func f(p *int) {\n\tq := unsafe.Pointer(p)\n\tuse(q)\n}\n");
  expect(notes).toContainEqual(expect.objectContaining({ kind: "differs", line: 2 }));
});
