import { expect, test } from "vitest";
import { stopWorker } from "../../scripts/setup/worker.mjs";
import { clickMenu } from "./support/gestures.ts";
import { article, block, escapeHtml, GO, OTHER_GO, PYTHON } from "./support/pages.ts";
import { browserSession } from "./support/session.ts";
import { count, DIALOG, shownCode, shownGo, textOf } from "./support/view.ts";

const session = browserSession();

const PROSE = `<p>${escapeHtml(GO).replaceAll("\n", "<br>")}</p>`;
const unindented = (source: string) => source.replace(/^\s+/gm, "");

/** Gives the selection as Chromium reports it to a menu: on one line. */
function select(view, selector: string) {
  return view.$eval(selector, (element) => {
    getSelection().selectAllChildren(element);
    return getSelection().toString().replace(/\s+/g, " ");
  });
}

test("the menu has our item", async () => {
  // Updating an item is the only way to ask whether it exists.
  const update = (id) =>
    chrome.contextMenus.update(id, {}).then(
      () => true,
      () => false,
    );
  await expect.poll(() => session.inWorker(update, "translate")).toBe(true);
  expect(await session.inWorker(update, "another")).toBe(false);
});

test("translates a selection with its line breaks", async () => {
  const page = await session.open(article(PROSE));
  await clickMenu(session, { selectionText: await select(page, "p") });
  expect(unindented(await shownGo(page))).toBe(unindented(GO));
  expect(await shownCode(page)).toContain("yield* fetch(id)");
});

test("translates the block under the pointer", async () => {
  const page = await session.open(article(block() + block(OTHER_GO)));
  await page.click("pre + pre", { button: "right" });
  await clickMenu(session);
  expect(await shownGo(page)).toBe(OTHER_GO);
});

test("translates what is selected in a text area", async () => {
  const page = await session.open(article(`<textarea rows="20">${OTHER_GO}\n${GO}</textarea>`));
  await page.focus("textarea");
  await page.$eval("textarea", (area, length) => area.setSelectionRange(0, length), OTHER_GO.length);
  await clickMenu(session, { selectionText: OTHER_GO.replace(/\s+/g, " "), editable: true });
  expect(await shownGo(page)).toBe(OTHER_GO);
});

test.each([
  ["another site", () => `src="${session.server.add(article(PROSE)).replace("127.0.0.1", "localhost")}"`],
  ["no address", () => `srcdoc="${PROSE.replaceAll('"', "&quot;")}"`],
])("works in a frame with %s", async (_, source) => {
  const page = await session.open(article(`<iframe width="760" height="600" ${source()}></iframe>`));
  const frame = await (await page.$("iframe")).contentFrame();
  const frameId = await session.inWorker(async () => {
    const [{ id }] = await chrome.tabs.query({ active: true });
    const frames = await chrome.scripting.executeScript({
      target: { tabId: id, allFrames: true },
      func: () => 0,
    });
    return frames.find(({ frameId }) => frameId > 0).frameId;
  });
  await clickMenu(session, { frameId, selectionText: await select(frame, "p") });
  expect(await shownCode(frame)).toContain("yield* fetch(id)");
  expect(await count(page, DIALOG)).toBe(0);
});

test("says where text stops being Go", async () => {
  const page = await session.open(article(block(PYTHON, "python")));
  await page.click("pre", { button: "right" });
  await clickMenu(session);
  expect(await textOf(page, ">>> [role=alert]")).toMatch(/Go.*line \d|line \d.*Go/is);
});

test("says what to do when there is nothing to translate", async () => {
  const page = await session.open(article("<p>Only words.</p>"));
  await page.click("p", { button: "right" });
  await clickMenu(session);
  expect(await textOf(page, ">>> [role=status]")).toContain("No Go here");
});

test("works on the first click after the worker has slept", async () => {
  const page = await session.open(article(PROSE));
  const selectionText = await select(page, "p");
  await stopWorker(session.browser);
  await clickMenu(session, { selectionText });
  expect(await shownCode(page)).toContain("yield* fetch(id)");
});

test("works in a tab that was open before the install", async () => {
  await session.browser.uninstallExtension(session.id);
  const page = await session.open(article(PROSE));
  const selectionText = await select(page, "p");
  await session.install();
  await clickMenu(session, { selectionText });
  expect(unindented(await shownGo(page))).toBe(unindented(GO));
});

test("on a page that is closed to extensions, opens the selection in the editor", async () => {
  await (await session.newTab()).goto("chrome://version");
  await clickMenu(session, { selectionText: "total := 1 + 2" });
  expect(await shownCode(await session.waitForTab("editor.html"))).toContain("total = 1 + 2");
});
