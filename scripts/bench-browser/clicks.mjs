// From a click on a block's button to the end of the frame that paints the popover, by the wall clock.
import { setTimeout as pause } from "node:timers/promises";
import { stopWorker } from "../setup/worker.mjs";
import { article, goBlock, medians } from "./samples.mjs";

const REST_MS = 1000;

/** Runs in the page. */
async function timeClick() {
  const root = document.querySelector("go2result-overlay").shadowRoot;
  const start = performance.now();
  async function painted(selector) {
    do await new Promise(requestAnimationFrame);
    while (!root.querySelector(selector));
    await scheduler.postTask(() => {}, { priority: "user-blocking" });
    return performance.now() - start;
  }
  root.querySelector(".block-button").click();
  const [progress, code] = await Promise.all([painted("[role=dialog]"), painted(".pane.ts")]);
  return { progress, code };
}

function timeClicks(bench, prepare) {
  return medians(bench, article(goBlock(0)), async (page, address) => {
    await page.goto(address);
    await page.waitForSelector(">>> .block-button", { visible: true });
    await pause(REST_MS);
    await prepare(page);
    await pause(REST_MS);
    return page.evaluate(timeClick);
  });
}

export async function preparedClick(bench) {
  return (await timeClicks(bench, (page) => page.hover("pre"))).code;
}

export function coldClick(bench) {
  return timeClicks(bench, () => stopWorker(bench.browser));
}
