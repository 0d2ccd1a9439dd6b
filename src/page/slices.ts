/** Well under a frame, which leaves room for the step that crosses the line. */
const SLICE_MS = 4;

/** Runs a generator a few milliseconds at a time. It yields wherever it may be paused. */
export function runInSlices(steps: Iterator<unknown>, signal: AbortSignal): void {
  const deadline = performance.now() + SLICE_MS;
  while (!signal.aborted && !steps.next().done) {
    if (performance.now() < deadline) continue;
    setTimeout(runInSlices, 0, steps, signal);
    return;
  }
}
