// Draws public/icon/*.png from src/ui/logo.svg. Chromium takes no SVG as an extension's icon.
import { readFileSync } from "node:fs";
import { launchChrome } from "./setup/launch.mjs";

const browser = await launchChrome();
const page = await browser.newPage();
await page.setContent(`<style>body{margin:0} svg{display:block}</style>${readFileSync("src/ui/logo.svg")}`);
for (const size of [16, 32, 48, 96, 128]) {
  await page.setViewport({ width: size, height: size });
  await page.screenshot({ path: `public/icon/${size}.png`, omitBackground: true });
}
await browser.close();
