import { parse } from "@babel/parser";
import { traverseFast } from "@babel/types";
import { buildSync } from "esbuild";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/setup/run.mjs";
import { article, block, GO, SPACE } from "./support/pages.ts";
import { BROWSERS, browserSession } from "./support/session.ts";
import { BUTTON, boxOf, count, DIALOG, find, isOnScreen, openPopover, shownGo } from "./support/view.ts";

const UNKIND_STYLES = {
  "a tiny root font": "html { font-size: 1px } main { font-size: 16px }",
  "all: unset":
    "* { all: unset !important } main, pre { display: block !important; white-space: pre !important; margin: 40px !important } style { display: none !important }",
  "inherited oddities":
    "html, body { direction: rtl; letter-spacing: 6px; text-transform: uppercase; line-height: 3 }",
  "hidden strangers": "body > :not(main) { display: none !important; opacity: 0 !important }",
  clipping:
    "body, main { overflow: hidden; transform: translateZ(0); contain: paint } main { height: 200px }",
  "the highest z-index": "main { position: relative; z-index: 2147483647; background: white }",
  zoom: "body { zoom: 1.5 }",
};

const STRICT_POLICY =
  "default-src 'none'; style-src 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

/** What page styles could disturb. */
function looks(page) {
  return page.$eval(DIALOG, (dialog) => {
    const { width, height } = dialog.getBoundingClientRect();
    const copy = dialog.querySelector(".primary").getBoundingClientRect();
    const topmost = dialog.getRootNode().elementFromPoint(copy.x + 5, copy.y + 5);
    const { font, color, direction, letterSpacing, textTransform } = getComputedStyle(
      dialog.querySelector(".text"),
    );
    const size = [width, height].map((length) => Math.round(length / 4));
    return {
      size,
      isOnTop: topmost?.matches(".primary"),
      font,
      color,
      direction,
      letterSpacing,
      textTransform,
    };
  });
}

describe.each(BROWSERS)("as a guest in %s", (name) => {
  const session = browserSession(name);
  let plainLooks: object;

  async function expectUsualLooks(page) {
    await openPopover(page);
    const found = await looks(page);
    expect(await isOnScreen(page, DIALOG)).toBe(true);
    if (!plainLooks) {
      const plain = await session.open(article());
      await openPopover(plain);
      plainLooks = await looks(plain);
    }
    expect(found).toEqual({ ...plainLooks, isOnTop: true });
  }

  test("adds one element, and changes no node, style or layout", async () => {
    const script = `<script>
      const layout = () => JSON.stringify([
        document.documentElement.scrollWidth, document.documentElement.scrollHeight,
        document.styleSheets.length, document.adoptedStyleSheets.length,
        ...[...document.querySelectorAll("body, main, main *")].map((element) => element.getBoundingClientRect()),
      ]);
      const [before, changes] = [layout(), []];
      const describe = ({ type, addedNodes, removedNodes }) => [type, removedNodes.length, ...[...addedNodes].map((node) => node.localName)];
      document.addEventListener("DOMContentLoaded", () =>
        new MutationObserver((records) => changes.push(...records.map(describe)))
          .observe(document, { subtree: true, childList: true, attributes: true, characterData: true }));
      addEventListener("message", () => changes.push("message"));
    </script>`;
    const html = article(block() + SPACE + block(), "body { display: grid; gap: 50px }");
    const page = await session.open(html.replace("</body>", `${script}</body>`));
    await openPopover(page);
    expect(await page.evaluate("changes")).toEqual([["childList", 0, "go2result-overlay"]]);
    expect(await page.evaluate("layout()")).toBe(await page.evaluate("before"));
  });

  test.each(Object.entries(UNKIND_STYLES))("is not disturbed by %s", async (_, css) => {
    const page = await session.open(article(block(), css));
    await find(page, BUTTON);
    const [button, pre] = [await boxOf(page, BUTTON), await boxOf(page, "pre")];
    expect(Math.abs(button.top - pre.top)).toBeLessThan(20);
    expect(Math.abs(button.right - pre.right)).toBeLessThan(20);
    await expectUsualLooks(page);
  });

  test("keeps its button clear of the page's Copy button and of a sticky header", async () => {
    const html = `<header></header><nav><button>Copy</button></nav>${block(`${GO}\n`.repeat(5))}${SPACE}`;
    const css = `header { position: fixed; inset: 0 0 auto; height: 40px; background: grey }
      nav { text-align: right } nav button { width: 80px; height: 30px } pre { margin: 0 }`;
    const page = await session.open(article(html, css));
    await find(page, BUTTON);
    expect((await boxOf(page, BUTTON)).right).toBeLessThan((await boxOf(page, "nav button")).left);

    await page.evaluate(() => scrollBy(0, 400));
    await expect.poll(async () => Math.round((await boxOf(page, BUTTON)).top)).toBe(45);
    expect((await boxOf(page, "pre")).right - (await boxOf(page, BUTTON)).right).toBeCloseTo(10, 0);
  });

  test("works under a strict content policy with Trusted Types", async () => {
    await expectUsualLooks(await session.open(article(), { "content-security-policy": STRICT_POLICY }));
  });

  test("works in a modal dialog, which Escape then leaves open", async () => {
    const page = await session.open(article(`${block()}<dialog>${block()}</dialog>`));
    await find(page, BUTTON);
    await page.$eval("dialog", (dialog) => dialog.showModal());
    expect(await openPopover(page, "dialog pre")).toContain("yield*");
    expect(await count(page, BUTTON)).toBe(1);
    await page.keyboard.press("Escape");
    await expect.poll(() => count(page, DIALOG)).toBe(0);
    expect(await page.$eval("dialog", ({ open }) => open)).toBe(true);

    await page.$eval("dialog", (dialog) => dialog.close());
    expect(await openPopover(page)).toContain("yield*");
  });

  test("comes back when the page replaces its body", async () => {
    const page = await session.open(article());
    await find(page, BUTTON);
    await page.evaluate(
      (html) => document.body.replaceWith(new DOMParser().parseFromString(html, "text/html").body),
      article(),
    );
    expect(await openPopover(page)).toContain("yield*");
  });

  test("lets React hydrate the whole document late", async () => {
    const app = (h, source) =>
      h("html", null, h("head"), h("body", null, h("pre", { style: { margin: 60 } }, source)));
    const contents = `import { createElement, useEffect } from "react";
      import { hydrateRoot } from "react-dom/client";
      const App = ({ onDone }) => (useEffect(onDone), (${app})(createElement, ${JSON.stringify(GO)}));
      window.complaints = [];
      console.error = (message) => complaints.push(String(message));
      window.hydrate = () => new Promise((onDone) => hydrateRoot(document, createElement(App, { onDone }), { onRecoverableError: console.error }));`;
    const [script] = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      write: false,
    }).outputFiles;
    const page = await session.open(`<!doctype html>${renderToString(app(createElement, GO))}`);
    await find(page, BUTTON);
    const pre = await page.$("pre");
    await page.evaluate(script.text);
    await page.evaluate(() => hydrate());
    expect(await page.evaluate(() => complaints)).toEqual([]);
    expect(await pre.evaluate(({ isConnected }) => isConnected)).toBe(true);
    expect(await openPopover(page)).toContain("yield*");
  });

  test("keeps page text as text, in the popover and in the code", async () => {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it has to stay data
    const text = "</script><img src=x> ${x} ` */ x() /*";
    const source = `// Greet ${text}\nfunc Greet(name string) string {\n\t// ${text}\n\treturn fmt.Sprintf("${text}%s", name)\n}`;
    const page = await session.open(article(block(source)));
    const code = await openPopover(page);
    expect(await shownGo(page)).toBe(source);
    expect(await count(page, ">>> img, >>> script")).toBe(0);

    const [strings, names] = [[], []];
    traverseFast(parse(code, { sourceType: "module", plugins: ["typescript"] }), (node) => {
      if (node.type === "TemplateElement") strings.push(node.value.cooked);
      if (node.type === "StringLiteral") strings.push(node.value);
      if (node.type === "Identifier") names.push(node.name);
    });
    expect(strings).toContain(text);
    expect(names).not.toContain("x");
  });
});
