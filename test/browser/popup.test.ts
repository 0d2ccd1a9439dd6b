import { describe, expect, test } from "vitest";
import { article, block, OTHER_GO, PYTHON, SPACE } from "./support/pages.ts";
import { BROWSERS, browserSession } from "./support/session.ts";
import {
  BUTTON,
  click,
  count,
  find,
  isOnScreen,
  press,
  shownCode,
  shownGo,
  textOf,
  texts,
} from "./support/view.ts";

/** A click that needs no pointer and waits for no reply, as the popup may be behind a tab or close itself. */
async function activate(popup, selector: string) {
  await expect.poll(() => count(popup, selector)).toBe(1);
  await popup.$eval(selector, (control) => void setTimeout(() => control.click()));
}

describe.each(BROWSERS)("the toolbar popup in %s", (name) => {
  const session = browserSession(name);

  test("translates as you type, and keeps the draft", async () => {
    const popup = await session.openOwn("popup.html");
    await click(popup, ".cm-content");
    await popup.keyboard.type("total := 1");
    await expect.poll(() => shownCode(popup)).toContain("total = 1;");
    await popup.keyboard.type(" + 2");
    await expect.poll(() => shownCode(popup)).toContain("total = 1 + 2;");
    await popup.close();

    const again = await session.openOwn("popup.html");
    expect(await shownCode(again)).toContain("total = 1 + 2;");
    expect(await textOf(again, ".cm-line")).toBe("total := 1 + 2");
  });

  test("works on a page where extensions cannot run, and says that they cannot", async () => {
    const popup = await session.openOwn("popup.html");
    expect(await textOf(popup, "aside .empty")).toContain("Extensions cannot run on this page");
    await press(popup, "Try an example");
    expect(await shownCode(popup)).toContain("yield*");
    await click(popup, "input[value=question-mark]");
    await expect.poll(() => shownCode(popup)).toContain(")?;");
  });

  test("copes with settings that are damaged", async () => {
    const popup = await session.openOwn("popup.html");
    await popup.evaluate(() => chrome.storage.local.set({ settings: { style: "gone", offSites: 7 } }));
    await press(popup, "Try an example");
    expect(await shownCode(popup)).toContain("yield*");
  });

  test("stores settings with their version", async () => {
    const popup = await session.openOwn("popup.html");
    await click(popup, "input[value=early-return]");
    await expect
      .poll(() => popup.evaluate(() => chrome.storage.local.get(["settings", "settings$"])))
      .toEqual({ settings: { style: "early-return", offSites: [] }, settings$: { v: 1 } });
  });

  test("the badge counts Go blocks, in frames too, as they change", async () => {
    const frame = `<iframe src="${session.server.add(article())}"></iframe>`;
    const page = await session.open(article(block() + block(PYTHON, "python") + block(OTHER_GO) + frame));
    await expect.poll(() => session.badge()).toBe("3");
    await page.$eval("pre", (pre) => pre.remove());
    await expect.poll(() => session.badge()).toBe("2");
    await page.goto(session.server.add(article("")));
    await expect.poll(() => session.badge()).toBe("");
  });

  test("the popup lists the tab's blocks and jumps to one", async () => {
    const page = await session.open(article(`${block()}${SPACE}<details>${block(OTHER_GO)}</details>`));
    const popup = await session.openPopup();
    await expect.poll(() => texts(popup, "li code")).toEqual(["func load", "func double"]);
    await activate(popup, "li + li button");
    expect(await shownGo(page)).toBe(OTHER_GO);
    expect(await isOnScreen(page, "details pre")).toBe(true);
  });

  test("the popup switches a site off at once, leaving nothing, and on again", async () => {
    const elsewhere = await session.newTab();
    await elsewhere.goto(session.server.add(article()).replace("127.0.0.1", "localhost"));
    await find(elsewhere, BUTTON);
    const page = await session.open(article());
    await find(page, BUTTON);
    const popup = await session.openPopup();

    await activate(popup, "[role=switch]");
    await expect.poll(() => count(page, "go2result-overlay")).toBe(0);
    await expect.poll(() => session.badge()).toBe("");
    expect(await count(elsewhere, BUTTON)).toBe(1);

    await activate(popup, "[role=switch]");
    await find(page, BUTTON);
    await expect.poll(() => texts(popup, "li code")).toEqual(["func load"]);
    await popup.close();
  });

  test("a site that is off stays off in new tabs", async () => {
    const offSites = [new URL(session.server.add("")).host];
    await session.inExtension((offSites) => chrome.storage.local.set({ settings: { offSites } }), offSites);
    const page = await session.open(article());
    const popup = await session.openPopup();
    expect(await textOf(popup, "aside .empty")).toContain("leaves this site alone");
    expect(await count(page, "go2result-overlay")).toBe(0);
    await popup.close();
  });

  test("the popup opens its draft in a full tab", async () => {
    const popup = await session.openOwn("popup.html");
    await press(popup, "Try an example");
    const code = await shownCode(popup);
    await activate(popup, '[aria-label="Open in a full tab"]');
    expect(await shownCode(await session.waitForTab("editor.html"))).toBe(code);
  });
});
