import { cpSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, inject, vi } from "vitest";
import { launchChrome, launchFirefox } from "../../../scripts/setup/launch.mjs";
import { servePages } from "../../../scripts/setup/serve.mjs";
import { isWorker, workerOf } from "../../../scripts/setup/worker.mjs";
import { article } from "./pages.ts";
import { find, openPopover, PATIENCE_MS, press } from "./view.ts";

export const BROWSERS = ["chrome", "firefox"] as const;

/** A real browser with the extension installed, and a loopback server for its pages. */
export class Session {
  browser: Browser;
  server;
  id: string;
  /** A copy of the unpacked zip that is this session's to damage. */
  folder: string;
  private firstTab: Page;
  /** Firefox's driver does not navigate to an extension's pages, so this editor tab of ours opens them. */
  private opener: Page | undefined;

  constructor(readonly name: (typeof BROWSERS)[number]) {}

  /** Chromium only. */
  get origin() {
    return `chrome-extension://${this.id}`;
  }

  async start() {
    this.folder = mkdtempSync(join(inject("unpacked"), "copy-"));
    cpSync(join(inject("unpacked"), this.name), this.folder, { recursive: true });
    this.server = await servePages();
    this.browser = await (this.name === "chrome" ? launchChrome() : launchFirefox());
    [this.firstTab] = await this.browser.pages();
  }

  async install() {
    this.id = await this.browser.installExtension(this.folder);
    if (this.name === "chrome") await workerOf(this.browser);
    else {
      const page = await this.open(article());
      await openPopover(page);
      await press(page, "Edit in a new tab");
      this.opener = await this.waitForTab("editor.html");
      await find(this.opener, ".pane.ts");
      await this.reset();
    }
  }

  async newTab() {
    const page = await this.browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    return page;
  }

  async open(html: string, headers = {}) {
    const page = await this.newTab();
    await page.goto(this.server.add(html, headers));
    return page;
  }

  async openOwn(path: string) {
    if (this.opener) {
      await this.opener.evaluate((url) => void chrome.tabs.create({ url }), path);
      return this.waitForTab(path);
    }
    const page = await this.newTab();
    await page.goto(`${this.origin}/${path}`);
    return page;
  }

  /** Chromium's real toolbar popup. Firefox's cannot be driven, so there it is a tab behind the active one. */
  async openPopup() {
    if (this.opener)
      await this.opener.evaluate(() => void chrome.tabs.create({ url: "popup.html", active: false }));
    else await this.inWorker(() => chrome.action.openPopup());
    return this.waitForTab("popup.html");
  }

  badge() {
    return this.inExtension(async () => {
      const [tab] = await chrome.tabs.query({ active: true });
      return chrome.action.getBadgeText({ tabId: tab.id });
    });
  }

  /** Runs a script where the extension's APIs are. */
  inExtension(script, ...args) {
    return this.opener ? this.opener.evaluate(script, ...args) : this.inWorker(script, ...args);
  }

  /** Chromium only. Wakes the worker if it sleeps. */
  async inWorker(script, ...args) {
    if (!this.browser.targets().some(isWorker)) {
      const editor = await this.openOwn("editor.html");
      await editor.evaluate(() => chrome.runtime.sendMessage({ type: "blocks-changed" }));
      await editor.close();
    }
    return (await workerOf(this.browser)).evaluate(script, ...args);
  }

  async waitForTab(path: string) {
    const page = await vi.waitUntil(() => this.findTab(path), PATIENCE_MS);
    page.setDefaultTimeout(PATIENCE_MS);
    return page;
  }

  private async findTab(path: string) {
    if (this.name === "chrome")
      return this.browser
        .targets()
        .find((target) => target.url().endsWith(path))
        ?.asPage();
    // Firefox reports the address of an extension's page as about:blank.
    for (const page of await this.browser.pages()) {
      const address = await page.evaluate(() => location.href).catch(() => "");
      if (page !== this.opener && address.endsWith(path)) return page;
    }
  }

  async reset() {
    for (const page of await this.browser.pages()) {
      if (page !== this.firstTab && page !== this.opener) await page.close().catch(() => "it closed itself");
    }
    await this.inExtension(() => chrome.storage.local.clear());
  }
}

/** One browser for the tests of a file or a `describe`, with tabs and settings cleared after each. */
export function browserSession(name: (typeof BROWSERS)[number] = "chrome") {
  const session = new Session(name);
  beforeAll(async () => {
    await session.start();
    await session.install();
  });
  afterEach(() => session.reset());
  afterAll(async () => {
    session.server?.close();
    await session.browser?.close();
  });
  return session;
}
