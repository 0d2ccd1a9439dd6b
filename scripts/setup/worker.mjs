// The extension's service worker in Chromium.
import { setTimeout as pause } from "node:timers/promises";

export const isWorker = (target) => target.type() === "service_worker";

export async function workerOf(browser) {
  const worker = await (await browser.waitForTarget(isWorker, { timeout: 120_000 })).worker();
  // A worker can be reached before its script has run.
  while (!(await worker.evaluate(() => globalThis.chrome?.contextMenus?.onClicked.hasListeners())))
    await pause(20);
  return worker;
}

/** Ends the worker as the browser does when it is idle. */
export async function stopWorker(browser) {
  const target = browser.targets().find(isWorker);
  await (await target?.worker())?.close();
  while (browser.targets().includes(target)) await pause(20);
}
