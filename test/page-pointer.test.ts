import { describe, expect, test } from "vitest";
import { classicDiff, fileView } from "./fixtures/sites/code-hosts.ts";
import { eachLine, SOURCE, text } from "./fixtures/sites/sample.ts";
import { setUpBrowser } from "./page-support.ts";

const show = setUpBrowser();

describe("blockAt", () => {
  const readAt = (page, selector) =>
    page.evaluate((selector) => api.blockAt(document.querySelector(selector))?.read(), selector);

  test("gives a block in any language, and nothing for prose", async () => {
    const page = await show("<p>Use <code>f</code>.</p><pre>let <b>x</b> = 1;</pre>");
    expect(await readAt(page, "b")).toBe("let x = 1;");
    expect(await readAt(page, "p")).toBeUndefined();
    expect(await readAt(page, "code")).toBeUndefined();
  });

  test("gives the whole diff from its gutter", async () => {
    expect(await readAt(await show(classicDiff([SOURCE])), ".blob-num")).toBe(SOURCE);
  });

  test("gives nothing for prose in a table that also holds code", async () => {
    const page = await show(`<table><tr><td><p>Prose</p><div class="cm-content">a := 1</div></table>`);
    expect(await readAt(page, "p")).toBeUndefined();
  });
});

describe("readSelection", () => {
  /** Selects from the start of one word to the end of another. */
  function select(page, first, last) {
    return page.evaluate(
      (words) => {
        const spans = [...document.querySelectorAll(".word")];
        const [from, to] = words.map((word) => spans.find((span) => span.textContent === word).firstChild);
        getSelection().setBaseAndExtent(from, 0, to, to.length);
        return api.readSelection(document);
      },
      [first, last],
    );
  }
  const SELECTED = SOURCE.slice(SOURCE.indexOf("limit"), SOURCE.indexOf("if") + 2);

  test.each([
    [
      "numbered lines",
      `<pre>${eachLine(SOURCE, (line, n) => `<span class="ln">${n}</span>${line}\n`)}</pre>`,
    ],
    [
      "a table of lines",
      `<table>${eachLine(SOURCE, (line, n) => `<tr>\n<td>${n}</td>\n<td>${line}</td>\n</tr>\n`)}</table>`,
    ],
    ["a paragraph", `<p>${eachLine(SOURCE, (line) => line, "<br>\n")}</p>`],
    ["a diff", classicDiff([SOURCE])],
  ])("keeps line breaks and drops gutters in %s", async (_, html) => {
    expect(await select(await show(html), "limit", "if")).toBe(SELECTED);
  });

  test("reads removed lines when only they are selected", async () => {
    expect(await select(await show(classicDiff([SOURCE])), "removed", "true")).toBe("removed := true");
  });

  test("reads between any two children of a block", async () => {
    const page = await show("<pre><b>a</b><b>b<i>c</i></b>d<b>e</b></pre>");
    const selected = await page.evaluate(() => {
      const pre = document.querySelector("pre");
      const inner = pre.children[1];
      return [
        [pre, 1, pre, 3],
        [inner, 1, pre, 4],
        [pre, 0, inner, 1],
        [inner, 2, pre, 3],
      ].map((ends) => {
        getSelection().setBaseAndExtent(...ends);
        return api.readSelection(document);
      });
    });
    expect(selected).toEqual(["bcd", "cde", "ab", "d"]);
  });

  test("keeps a number that starts the selection", async () => {
    const page = await show(`<pre>${eachLine(SOURCE, (line) => line, "\n")}</pre>`);
    const selected = await page.evaluate(() => {
      getSelection().selectAllChildren(document.querySelector(".number"));
      return api.readSelection(document);
    });
    expect(selected).toBe("2");
  });

  test.each([
    ["<textarea>a := 1\nb := 2</textarea>", ":= 1\nb := 2"],
    [`<input value="a := 1">`, ":= 1"],
    [`<input type="password" value="secret">`, undefined],
  ])("in %j", async (html, expected) => {
    const selected = await (await show(html)).evaluate(() => {
      const field = document.body.firstElementChild;
      field.focus();
      field.setSelectionRange(2, 99);
      return api.readSelection(document);
    });
    expect(selected).toBe(expected);
  });

  test("reads in a shadow root", async () => {
    const page = await show(
      `<div><template shadowrootmode="open"><pre>a := 1\nb := 2</pre></template></div>`,
    );
    const selected = await page.evaluate(() => {
      getSelection().selectAllChildren(document.querySelector("div").shadowRoot.firstChild);
      return api.readSelection(document);
    });
    expect(selected).toBe("a := 1\nb := 2");
  });

  test("is undefined when nothing is selected", async () => {
    const page = await show("<pre>a := 1</pre>");
    await page.click("pre");
    expect(await page.evaluate(() => api.readSelection(document))).toBeUndefined();
  });
});

describe("functionAt", () => {
  const DECLARATIONS = [
    `// clamp has a doc comment,\n// two lines long.\n${SOURCE}`,
    "const usage = `\nfunc fake() {\n}\n`",
    'func brace() string { return "{" }',
    "var (\n\ta = 1\n\tb = 2\n)",
    "func (s *Server) long(\n\tname string,\n) error {\n\treturn nil\n}",
    "var sum = 1 +\n\t2",
  ];
  const FILE = ["package main", ...DECLARATIONS, ...Array(20).fill("type T int")].join("\n\n");
  const LINE_HEIGHT = 20;

  /** What is under the middle of each line, from the top of the block. */
  function pointAtEachLine(page, count) {
    return page.evaluate(
      ([count, height]) => {
        const block = api.blockAt(document.querySelector("textarea, pre"));
        const { top } = block.element.getBoundingClientRect();
        return Array.from({ length: count }, (_, line) =>
          api.functionAt(block, block.element, top + (line + 0.5) * height),
        );
      },
      [count, LINE_HEIGHT],
    );
  }
  const pre = (source) => `<pre style="font: 12px/${LINE_HEIGHT}px monospace">${text(source)}</pre>`;

  test.each([
    ["a long `pre`", pre],
    ["GitHub's file view", fileView],
  ])("gives each declaration from each of its lines in %s", async (_, render) => {
    const fromEachLine = (declaration) => [undefined, ...declaration.split("\n").map(() => declaration)];
    const expected = [undefined, ...DECLARATIONS.flatMap(fromEachLine)];
    expect(await pointAtEachLine(await show(render(FILE)), expected.length)).toEqual(expected);
  });

  test.each([
    ["a long `pre`", pre, "pre", "textContent"],
    ["GitHub's file view", fileView, "textarea", "value"],
  ])("follows a change to %s", async (_, render, selector, property) => {
    const page = await show(render(FILE));
    expect(await pointAtEachLine(page, 1)).toEqual([undefined]);
    await page.$eval(selector, (code, change) => void Object.assign(code, change), {
      [property]: `var first = 1\n${FILE}`,
    });
    expect(await pointAtEachLine(page, 1)).toEqual(["var first = 1"]);
  });

  test("leaves a short block whole", async () => {
    expect(await pointAtEachLine(await show(pre(SOURCE)), 1)).toEqual([undefined]);
  });

  test("gives as much of a function as its hunk shows", async () => {
    const [tail, head] = ["\tcleanUp()\n\treturn nil\n}", "func start() {\n\tprepare()"];
    const page = await show(classicDiff([`${tail}\n\n${SOURCE}\n\n${head}`, "\tfinish()"]));
    const at = (word) =>
      page.getByText(word, { exact: true }).evaluate((span) => {
        const { top, height } = span.getBoundingClientRect();
        return api.functionAt(api.blockAt(span), span, top + height / 2);
      });
    expect(await at("cleanUp")).toBe(tail);
    expect(await at("negative")).toBe(SOURCE);
    expect(await at("prepare")).toBe(head);
    expect(await at("finish")).toBe("\tfinish()");
  });
});
