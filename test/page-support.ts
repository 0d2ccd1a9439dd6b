import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { ensureBrowser } from "../scripts/setup/browsers.mjs";
import { QUIET_FLAGS } from "./fixtures/sites/tools.mjs";

export async function bundle(contents: string): Promise<string> {
  const resolveDir = fileURLToPath(new URL("..", import.meta.url));
  const { outputFiles } = await build({ stdin: { contents, resolveDir }, bundle: true, write: false });
  return outputFiles[0].text;
}

/**
 * Gives a function that shows HTML in Chromium, since reading a block depends on styles and layout.
 * In the page, `api` is src/page, `watch()` starts watching, and `reports` holds each list it gave.
 */
export function setUpBrowser() {
  let browser: Browser;
  let page: Page;
  let origin = "";
  let script = "";
  let body = "";
  const server = createServer((_, response) => {
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.end(`<!doctype html><body>${body}`);
  });

  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await chromium.launch({ executablePath: await ensureBrowser("chrome"), args: QUIET_FLAGS });
    page = await browser.newPage();
    script = await bundle(`import * as api from "./src/page/index.ts";
      const [reports, watching] = [[], new AbortController()];
      const watch = () => api.watchGoBlocks(document, (blocks) => reports.push(blocks), watching.signal);
      Object.assign(window, { api, reports, watching, watch });`);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  return async (html: string, path = "/") => {
    body = html;
    await page.goto(origin + path);
    await page.evaluate(script);
    return page;
  };
}

/** The source of each block in the latest report. */
export function sources(page: Page): Promise<string[] | undefined> {
  return page.evaluate(() => reports.at(-1)?.map((block) => block.read()));
}
