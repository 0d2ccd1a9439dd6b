// Opens the demo page in a browser with the built extension. With no display, shows what a user would see.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChrome } from "./setup/launch.mjs";
import { ROOT } from "./setup/run.mjs";
import { servePages } from "./setup/serve.mjs";

const SCREENSHOT = join(ROOT, ".output/screenshot.png");

const hasDisplay =
  process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
const headless = !hasDisplay || process.argv.includes("--headless");

async function showFirstTranslation(page) {
  await page.setViewport({ width: 1280, height: 620, deviceScaleFactor: 1.5 });
  await page.hover("pre");
  await page.locator(">>> .block-button.awake").click();
  const result = await page.waitForSelector(">>> :is(.pane.ts, [role=alert])", { visible: true });
  const lines = await result.$$eval(".text", (texts) => texts.map((text) => text.textContent));
  if (lines.length === 0) throw new Error(await result.evaluate((alert) => alert.textContent));

  await page.hover('>>> .pane.go [data-line="9"]');
  await page.screenshot({ path: SCREENSHOT });
  const summary = await page.$eval(">>> .summary", (element) => element.textContent);
  console.log(`\nThe popover shows:\n\n${lines.join("\n")}\n\n${summary}\nScreenshot: ${SCREENSHOT}`);
}

const browser = await launchChrome({ headless });
const server = await servePages();
try {
  await browser.installExtension(join(ROOT, ".output/chrome-mv3"));
  const [page] = await browser.pages();
  page.setDefaultTimeout(120_000);
  await page.goto(server.add(readFileSync(join(ROOT, "demo/index.html"))));
  if (headless) await showFirstTranslation(page);
  else {
    console.log("The demo is open. Close the browser to stop.");
    await once(browser.process(), "exit");
  }
} finally {
  server.close();
  await browser.close();
}
