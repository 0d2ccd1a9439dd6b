// What the content script costs a page, as processor time of the page's main thread in Chromium's trace.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { isWorker, stopWorker } from "../setup/worker.mjs";
import { article, goBlock, medians } from "./samples.mjs";

const SECTION = "<section><h2>Heading</h2><p>Some <b>words</b> and <code>code</code>.</p></section>";
const WITHOUT_GO = article(SECTION.repeat(200) + "<pre>def next(n):\n    return n + 1</pre>".repeat(10));
const SCRIPT_EVENTS = ["EvaluateScript", "FunctionCall", "RunMicrotasks"];

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const isOurs = ({ args }) => /\/(content-script|popover)\.js$/.test(args.data?.url ?? "");
const holds = (outer, inner) => outer !== inner && outer.ts <= inner.ts && inner.ts < outer.ts + outer.dur;

/** The milliseconds of our script in each task. These pages use no promises, so all microtasks are ours. */
async function traceTasks(page, address, act) {
  await page.tracing.start({
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"],
  });
  await page.goto(address);
  await act();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const first = traceEvents.find(isOurs);
  const events = traceEvents.filter(({ pid, tid, tdur }) => pid === first.pid && tid === first.tid && tdur);
  const scripts = events.filter(
    (event) => SCRIPT_EVENTS.includes(event.name) && (isOurs(event) || event.name === "RunMicrotasks"),
  );
  const outermost = scripts.filter((event) => !scripts.some((other) => holds(other, event)));
  return events
    .filter(({ name, ts, dur }) => name === "RunTask" && ts + dur > first.ts)
    .map((task) => sum(outermost.filter((event) => holds(task, event)).map(({ tdur }) => tdur)) / 1000)
    .filter(Boolean);
}

function costWithoutGo(bench) {
  return medians(bench, WITHOUT_GO, async (page, address) => {
    const tasks = await traceTasks(page, address, () => pause(500));
    return { total: sum(tasks), start: tasks[0] };
  });
}

export async function pageWithoutGo(bench) {
  await stopWorker(bench.browser);
  return { ...(await costWithoutGo(bench)), isWorkerAwake: bench.browser.targets().some(isWorker) };
}

/** The least that any extension which watches a page and takes messages can cost. */
export async function emptyScript(bench) {
  const folder = mkdtempSync(join(tmpdir(), "go2result-"));
  const content_scripts = [{ js: ["content-script.js"], matches: ["http://*/*"] }];
  writeFileSync(
    join(folder, "manifest.json"),
    JSON.stringify({ manifest_version: 3, name: "empty", version: "1", content_scripts }),
  );
  writeFileSync(
    join(folder, "content-script.js"),
    `chrome.runtime.onMessage.addListener(() => {});
    new MutationObserver(() => {}).observe(document, { childList: true, subtree: true });`,
  );
  const id = await bench.browser.installExtension(folder);
  const { total } = await costWithoutGo(bench);
  await bench.browser.uninstallExtension(id);
  rmSync(folder, { recursive: true });
  return total;
}

async function longestTask(bench, html, act) {
  const measure = async (page, address) => ({
    longest: Math.max(...(await traceTasks(page, address, () => act(page)))),
  });
  return (await medians(bench, html, measure, 3)).longest;
}

export function manyBlocks(bench) {
  const html = article(Array.from({ length: 500 }, (_, number) => SECTION + goBlock(number)).join(""));
  return longestTask(bench, html, async (page) => {
    await page.waitForSelector("go2result-overlay");
    await page.mouse.move(600, 400);
    for (let turn = 0; turn < 30; turn++) {
      await page.mouse.wheel({ deltaY: 900 });
      await pause(50);
    }
  });
}

/** A feed that gains and loses a Go block and a hundred elements every frame. */
export function changingPage(bench) {
  const script = `const item = ${JSON.stringify(`<div>${goBlock(0)}${SECTION.repeat(20)}</div>`)};
    const feed = document.querySelector("main");
    requestAnimationFrame(function change() {
      feed.insertAdjacentHTML("afterbegin", item);
      feed.children[30]?.remove();
      requestAnimationFrame(change);
    });`;
  return longestTask(bench, article(`<main></main><script>${script}</script>`), () => pause(3000));
}
