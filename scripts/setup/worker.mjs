// The extension's service worker in Chromium.
import { setTimeout as pause } from "node:timers/promises";

export const isWorker = (target) => target.type() === "service_worker";

const PATIENCE_MS = 120_000;

async function readyWorker(target) {
  const worker = await target.worker();
  // A worker can be reached before its script has run.
  while (!(await worker.evaluate(() => globalThis.chrome?.contextMenus?.onClicked.hasListeners())))
    await pause(20);
  return worker;
}

/** A worker that is being replaced, as in an update, is still listed for a moment. This waits for its successor. */
export async function workerOf(browser) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const target = await browser.waitForTarget(isWorker, { timeout: PATIENCE_MS });
    try {
      return await readyWorker(target);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(20);
    }
  }
}

/** Ends the worker as the browser does when it is idle. */
export async function stopWorker(browser) {
  const target = browser.targets().find(isWorker);
  await (await target?.worker())?.close();
  while (browser.targets().includes(target)) await pause(20);
}
