// Measures the built extension in Chromium, and prints each figure beside its target.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { coldClick, preparedClick } from "./bench-browser/clicks.mjs";
import { memoryGrowth } from "./bench-browser/memory.mjs";
import { changingPage, emptyScript, manyBlocks, pageWithoutGo } from "./bench-browser/page-cost.mjs";
import { launchChrome } from "./setup/launch.mjs";
import { ROOT } from "./setup/run.mjs";
import { servePages } from "./setup/serve.mjs";
import { zipOf } from "./setup/zips.mjs";

const EXTENSION = join(ROOT, ".output/chrome-mv3");

const ms = (time) => `${time.toFixed(1)} ms`;
const kilobytes = (file) => `${(statSync(file).size / 1e3).toFixed(1)} KB`;
const growth = ([before, after]) => `${(before / 1e6).toFixed(1)} to ${(after / 1e6).toFixed(1)} MB`;
const row = (what, figure, target = "") =>
  console.log(`${what.padEnd(52)}${figure.padStart(18)}   ${target}`);

execSync("npm run generate && npx wxt zip", { cwd: ROOT, stdio: "pipe" });
row("In Chromium", "measured", "target");
row("Content script", kilobytes(join(EXTENSION, "content-script.js")), "60 KB");
row("  popover script, added where there is Go", kilobytes(join(EXTENSION, "popover.js")));
row("Chrome zip", kilobytes(zipOf("chrome")), "1200 KB");

const bench = { browser: await launchChrome(), server: await servePages() };
try {
  const floor = await emptyScript(bench);
  bench.id = await bench.browser.installExtension(EXTENSION);

  row("Click to painted popover, translated ahead", ms(await preparedClick(bench)), "35 ms");
  const cold = await coldClick(bench);
  row("The same, worker asleep and nothing prepared", ms(cold.code), "300 ms");
  row("  until the sign of progress", ms(cold.progress), "at once");

  const withoutGo = await pageWithoutGo(bench);
  row("Our script on a page with no Go", ms(withoutGo.total), "2 ms");
  row("  of which compiling and starting it", ms(withoutGo.start));
  row("  a content script that only listens", ms(floor));
  row("  worker woken", withoutGo.isWorkerAwake ? "yes" : "no", "no");
  row("Longest task, 500 blocks loaded and scrolled", ms(await manyBlocks(bench)), "16 ms");
  row("Longest task, a page that changes every frame", ms(await changingPage(bench)), "16 ms");

  const memory = await memoryGrowth(bench);
  row("Worker's heap, from 1,000 to 10,000 translations", growth(memory.heap), "flat");
  row("  WASM memory", growth(memory.wasm), "flat");
} finally {
  bench.server.close();
  await bench.browser.close();
}
