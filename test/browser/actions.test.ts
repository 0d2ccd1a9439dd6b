import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import lzString from "lz-string";
import { expect, onTestFinished, test } from "vitest";
import { article, GO } from "./support/pages.ts";
import { browserSession } from "./support/session.ts";
import { clipboardOf, openPopover, press, shownCode, textOf } from "./support/view.ts";

const session = browserSession();

async function copyFrom(page) {
  await press(page, "Copy");
  await expect.poll(() => textOf(page, ">>> .primary")).toBe("Copied");
  return clipboardOf(session);
}

test("Save writes the module to a file named after the function", async () => {
  const folder = mkdtempSync(join(tmpdir(), "go2result-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = await session.open(article());
  const devtools = await page.createCDPSession();
  await devtools.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath: folder });
  await openPopover(page);
  await press(page, "Save");
  const file = join(folder, "load.ts");
  await expect.poll(() => existsSync(file) && readFileSync(file, "utf8")).toBe(await copyFrom(page));
});

test("the Playground link carries the module in its fragment, and no referrer", async () => {
  const page = await session.open(article());
  await openPopover(page);
  const { href, rel } = await page.$eval(">>> .actions a", ({ href, rel }) => ({ href, rel }));
  const { host, hash } = new URL(href);
  expect({ host, rel }).toEqual({ host: "www.typescriptlang.org", rel: "noreferrer" });
  expect(lzString.decompressFromEncodedURIComponent(hash.replace("#code/", ""))).toBe(await copyFrom(page));
});

test("Copy works where the page forbids the Clipboard API", async () => {
  const html = article().replace("load", "forbidden");
  const page = await session.open(html, { "permissions-policy": "clipboard-write=()" });
  await openPopover(page);
  expect(await copyFrom(page)).toContain("function forbidden(");
});

test("Edit opens the Go in the full tab", async () => {
  const page = await session.open(article());
  await openPopover(page);
  await press(page, "Edit in a new tab");
  const editor = await session.waitForTab("editor.html");
  await expect.poll(() => textOf(editor, ".cm-line")).toBe(GO);
  expect(await shownCode(editor)).toContain("yield* fetch(id)");
});
