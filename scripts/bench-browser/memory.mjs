// The worker's memory after 1,000 translations and after 10,000, each time after a garbage collection.
import { stopWorker, workerOf } from "../setup/worker.mjs";
import { goSample } from "./samples.mjs";

const BATCH = 100;

async function translateMany(editor, from, to) {
  for (let first = from; first < to; first += BATCH) {
    const sources = Array.from({ length: BATCH }, (_, index) => goSample(first + index));
    await editor.evaluate(async (sources) => {
      const requests = sources.map((source) =>
        chrome.runtime.sendMessage({ type: "translate", source, style: "safe-try" }),
      );
      const failure = (await Promise.all(requests)).find((outcome) => !outcome.ok);
      if (failure) throw new Error(failure.message);
    }, sources);
  }
}

/** Runs in the worker, before it loads its parser: nothing else gives a WASM memory away. */
function recordMemories() {
  globalThis.memories = [];
  WebAssembly.Memory = class extends WebAssembly.Memory {
    constructor(limits) {
      super(limits);
      memories.push(this);
    }
  };
}

async function memoryOf(worker) {
  await worker.client.send("HeapProfiler.collectGarbage");
  const { usedSize } = await worker.client.send("Runtime.getHeapUsage");
  const wasm = await worker.evaluate(() => memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0));
  return { heap: usedSize, wasm };
}

export async function memoryGrowth({ browser, id }) {
  const editor = await browser.newPage();
  await editor.goto(`chrome-extension://${id}/editor.html`);
  await stopWorker(browser);
  await editor.evaluate(() => chrome.runtime.sendMessage({ type: "blocks-changed" }));
  const worker = await workerOf(browser);
  await worker.evaluate(recordMemories);
  await translateMany(editor, 0, 1000);
  const before = await memoryOf(worker);
  await translateMany(editor, 1000, 10_000);
  const after = await memoryOf(worker);
  return { heap: [before.heap, after.heap], wasm: [before.wasm, after.wasm] };
}
