import { expect, test } from "vitest";
import { classicDiff, fileView } from "./fixtures/sites/code-hosts.ts";
import { AMBIGUOUS, SOURCE, text } from "./fixtures/sites/sample.ts";
import { setUpBrowser, sources } from "./page-support.ts";

const show = setUpBrowser();

async function watching(html, path) {
  const page = await show(html, path);
  await page.evaluate(() => watch());
  return page;
}

function expectSources(page, expected) {
  return expect.poll(() => sources(page), { timeout: 10_000 }).toEqual(expected);
}

/** Absence cannot be waited for. A block added now is reported only after all that came before it. */
async function expectNoGo(page) {
  await page.evaluate(() => document.body.insertAdjacentHTML("beforeend", "<pre>last := 1</pre>"));
  await expectSources(page, ["last := 1"]);
  expect(await page.evaluate(() => reports.length)).toBe(1);
}

test("a page without Go gets no call", async () => {
  await expectNoGo(
    await watching(`<pre>const x = 1;</pre><pre class="language-go">$ go vet</pre><pre></pre>`),
  );
});

test.each([
  ["a diff of another language", classicDiff([SOURCE], "notes.md"), "/"],
  ["a file of another language", fileView(SOURCE), "/ada/tools/blob/main/notes.md"],
  ["a link styled `go`", `<a class="go"><pre>${AMBIGUOUS}</pre></a>`, "/"],
  ["a label that only starts with go", `<pre class="language-go-html-template">${AMBIGUOUS}</pre>`, "/"],
  ["a comment being written", "<textarea>x := 1</textarea>", "/"],
])("%s is not a block", async (_, html, path) => {
  await expectNoGo(await watching(html, path));
});

test("late blocks are listed in document order, and removed ones are dropped", async () => {
  const page = await watching("<pre>b := 2</pre>");
  await expectSources(page, ["b := 2"]);
  await page.evaluate(() => document.body.insertAdjacentHTML("afterbegin", "<div><pre>a := 1</pre></div>"));
  await expectSources(page, ["a := 1", "b := 2"]);
  expect(await page.evaluate(() => reports[0][0] === reports[1][1])).toBe(true);
  await page.evaluate(() => document.body.append(document.querySelector("div")));
  await expectSources(page, ["b := 2", "a := 1"]);
  await page.evaluate(() => document.body.replaceChildren());
  await expectSources(page, []);
});

test("a block that streams in is reported once, and reads as it is now", async () => {
  const page = await watching("<pre><code>// </code></pre>");
  await page.evaluate(async (source) => {
    const text = document.querySelector("code").firstChild;
    text.data = "";
    for (const line of source.split("\n")) {
      text.appendData(`${line}\n`);
      await new Promise((resolve) => setTimeout(resolve, 40));
    }
  }, SOURCE);
  await expectSources(page, [SOURCE]);
  expect(await page.evaluate(() => reports.length)).toBe(1);
});

test("a block whose text stops being Go is dropped", async () => {
  const page = await watching("<pre>a := 1</pre>");
  await expectSources(page, ["a := 1"]);
  await page.evaluate(() => document.querySelector("pre").replaceChildren("let a = 1;"));
  await expectSources(page, []);
});

test("a `pre` that becomes the frame of an editor gives way to it", async () => {
  const page = await watching("<pre>a := 1</pre>");
  await expectSources(page, ["a := 1"]);
  await page.evaluate(() => {
    document.querySelector("pre").innerHTML = `<div>Go</div><div class="cm-content">b := 2</div>`;
  });
  await expectSources(page, ["b := 2"]);
});

test("client-side navigation replaces the list, also when it replaces the body", async () => {
  const page = await watching(fileView("a := 1"), "/ada/tools/blob/main/a.go");
  await expectSources(page, ["a := 1"]);
  await page.evaluate((html) => {
    history.pushState(null, "", "b.go");
    document.body = Object.assign(document.createElement("body"), { innerHTML: html });
  }, fileView(AMBIGUOUS));
  await expectSources(page, [AMBIGUOUS]);
});

test("a block is found among thousands of other changes", async () => {
  const page = await watching("<pre>a := 1</pre>");
  await expectSources(page, ["a := 1"]);
  await page.evaluate(() => {
    for (let count = 0; count < 3000; count++) document.body.append(document.createElement("p"));
    document.body.insertAdjacentHTML("beforeend", "<pre>b := 2</pre>");
  });
  await expectSources(page, ["a := 1", "b := 2"]);
});

test("open shadow roots are searched and watched, except our own", async () => {
  const shadow = (tag, html) => `<${tag}><template shadowrootmode="open">${html}</template></${tag}>`;
  const page = await watching(`<pre>a := 1</pre>${shadow("x-card", shadow("div", "<pre>b := 2</pre>"))}
    ${shadow("go2result-overlay", "<pre>ours := 0</pre>")}<pre>d := 4</pre>`);
  await expectSources(page, ["a := 1", "b := 2", "d := 4"]);
  await page.getByText("ours := 0").hover();
  await page.evaluate(() => {
    const pre = Object.assign(document.createElement("pre"), { textContent: "c := 3" });
    document.querySelector("x-card").shadowRoot.append(pre);
  });
  await expectSources(page, ["a := 1", "b := 2", "c := 3", "d := 4"]);
});

test("the pointer finds what no observer reports", async () => {
  const page = await watching(`<pre>a := 1</pre><div></div><pre id="late">${AMBIGUOUS}</pre>`);
  await expectSources(page, ["a := 1"]);
  await page.evaluate(() => {
    document.querySelector("div").attachShadow({ mode: "open" }).innerHTML = "<pre>b := 2</pre>";
    document.querySelector("#late").className = "language-go";
  });
  await page.getByText("b := 2").hover();
  await page.hover("#late");
  await expectSources(page, ["a := 1", "b := 2", AMBIGUOUS]);
});

const FAINT_GO = "for {\n\tresults <- work()\n}";

test("Go with only faint signs is found under the pointer", async () => {
  const page = await watching(`<pre>${text(FAINT_GO)}</pre>`);
  await page.hover("pre");
  await expectSources(page, [FAINT_GO]);
});

test("Go with only faint signs is found once the page shows other Go", async () => {
  const page = await watching(`<p style="height: 200vh"></p><pre>${text(FAINT_GO)}</pre>`);
  await page.evaluate(() => document.body.insertAdjacentHTML("beforeend", "<pre>a := 1</pre>"));
  await expectSources(page, [FAINT_GO, "a := 1"]);
});

test("typing Go into a playground makes it a block", async () => {
  const page = await watching(`<textarea id="code"></textarea>`);
  await page.fill("textarea", SOURCE);
  await expectSources(page, [SOURCE]);
});

test("nothing is reported after the signal, and the page is never changed", async () => {
  const page = await show(classicDiff([SOURCE]));
  const before = await page.content();
  await page.evaluate(() => watch());
  await expectSources(page, [SOURCE]);
  expect(await page.content()).toBe(before);
  await page.evaluate(() => {
    document.body.innerHTML = "<pre>a := 1</pre>";
    watching.abort();
  });
  await page.hover("pre");
  await page.waitForTimeout(400);
  expect(await page.evaluate(() => reports.length)).toBe(1);
});

test("markup nested a thousand deep does not stop the search", async () => {
  const page = await show("<pre>a := 1</pre><pre>b := 2</pre>");
  await page.evaluate(() => {
    let parent = document.querySelector("pre");
    for (let depth = 0; depth < 1000; depth++) parent = parent.appendChild(document.createElement("b"));
    watch();
  });
  await expectSources(page, ["a := 1", "b := 2"]);
});
