import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { isWorker, stopWorker, workerOf } from "../../scripts/setup/worker.mjs";
import { article, block, GO, PYTHON } from "./support/pages.ts";
import { browserSession } from "./support/session.ts";
import {
  BUTTON,
  count,
  find,
  openPopover,
  press,
  pressBlockButton,
  shownCode,
  textOf,
} from "./support/view.ts";

const session = browserSession();

/** Once the badge shows, the page has nothing more to send that would wake the worker. */
async function openAndStopWorker() {
  const page = await session.open(article());
  await expect.poll(() => session.badge()).toBe("1");
  await stopWorker(session.browser);
  return page;
}

describe("faults", () => {
  test("a sleeping worker wakes to translate", async () => {
    expect(await openPopover(await openAndStopWorker())).toContain("yield*");
  });

  test("when the worker dies at work, the popover says so and the next try works", async () => {
    const page = await openAndStopWorker();
    await session.inWorker(() => {
      globalThis.fetch = () => new Promise(() => (globalThis.isStuck = true));
    });
    await pressBlockButton(page);
    expect(await textOf(page, ">>> [role=status]")).toBe("Translating…");
    await expect.poll(() => session.inWorker(() => globalThis.isStuck)).toBe(true);

    await stopWorker(session.browser);
    expect(await textOf(page, ">>> [role=alert]")).toContain("The translator stopped");
    await press(page, "Try again");
    expect(await shownCode(page)).toContain("yield*");
  });

  test.each(["web-tree-sitter", "tree-sitter-go"])(
    "when %s.wasm fails to load, the popover says so and the next try works",
    async (name) => {
      const file = join(session.folder, `grammars/${name}.wasm`);
      const bytes = readFileSync(file);
      onTestFinished(() => writeFileSync(file, bytes));
      writeFileSync(file, bytes.subarray(0, 1000));

      const page = await openAndStopWorker();
      await pressBlockButton(page);
      expect(await textOf(page, ">>> [role=alert]")).toContain("The Go parser did not load");
      writeFileSync(file, bytes);
      await press(page, "Try again");
      expect(await shownCode(page)).toContain("yield*");
    },
  );

  test("an old tab fails quietly when the extension goes, and recovers when it is back", async () => {
    const page = await session.open(article());
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await find(page, BUTTON);
    await session.browser.uninstallExtension(session.id);
    await page.click("pre");
    await expect.poll(() => count(page, "go2result-overlay")).toBe(0);

    await session.install();
    await find(page, BUTTON);
    expect(await openPopover(page)).toContain("yield*");
    expect(errors).toEqual([]);
  });

  test("after an update, an old tab has one set of buttons, and they work", async () => {
    const page = await openAndStopWorker();
    const old = await find(page, "go2result-overlay");
    await session.install();
    await expect.poll(() => old.evaluate(({ isConnected }) => isConnected)).toBe(false);
    await find(page, BUTTON);
    expect(await openPopover(page)).toContain("yield*");
    expect(await count(page, "go2result-overlay")).toBe(1);
  });
});

describe("privacy", () => {
  test("a page with no Go does not wake the worker, and gets nothing of ours", async () => {
    await stopWorker(session.browser);
    const page = await session.open(article(block(PYTHON, "python")));
    await page.click("pre");
    // Long enough for a message to have gone out. A slow machine can only make this pass, never fail.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1500)));
    expect(session.browser.targets().filter(isWorker)).toEqual([]);
    expect(await count(page, "go2result-overlay")).toBe(0);
  });

  test("translating requests nothing but the extension's own files", async () => {
    await stopWorker(session.browser);
    await session.inWorker(() => "awake, with no parser loaded");
    const [page, editor] = [await session.newTab(), await session.newTab()];
    const requests = [];
    const { client } = await workerOf(session.browser);
    for (const devtools of [client, await page.createCDPSession(), await editor.createCDPSession()]) {
      devtools.on("Network.requestWillBeSent", ({ request }) => requests.push(request.url));
      await devtools.send("Network.enable");
    }

    await editor.goto(`${session.origin}/popup.html`);
    await press(editor, "Try an example");
    await shownCode(editor);
    await page.bringToFront();
    await page.goto(session.server.add(article()));
    await openPopover(page);
    await press(page, "Copy");

    expect(requests).toContain(`${session.origin}/grammars/tree-sitter-go.wasm`);
    expect(requests.filter((url) => !url.startsWith(session.origin) && url !== "data:,")).toEqual([
      page.url(),
    ]);
  });

  test("the extension's content policy stops a request that its code might make", async () => {
    const attempt = (url) =>
      fetch(url).then(
        () => "sent",
        () => "blocked",
      );
    expect(await session.inWorker(attempt, session.server.add("hello"))).toBe("blocked");
  });

  test("the background answers only messages of the right shape", async () => {
    const editor = await session.openOwn("editor.html");
    const send = (message) => editor.evaluate((message) => chrome.runtime.sendMessage(message), message);
    for (const message of [
      null,
      "translate",
      { type: "other" },
      { type: "translate", source: 1, style: "safe-try" },
      { type: "translate", source: GO, style: "other" },
      { type: "set-style", style: {} },
    ]) {
      expect(await send(message)).toBeUndefined();
    }
    expect(await editor.evaluate(() => chrome.storage.local.get("settings"))).toEqual({});
    expect(await send({ type: "translate", source: GO, style: "safe-try" })).toMatchObject({ ok: true });
  });
});
