import { type TestContext, test, bench as vitestBench } from "vitest";

/** vitest refuses benchmarks outside `vitest bench`, so a test run lists them as skipped. */
export function bench(name: string, body: (b: TestContext) => unknown): void {
  const run = (): Promise<void> | undefined => {
    const cleanups: (() => unknown)[] = [];
    const b = { task: { name }, onTestFinished: (cleanup: () => unknown) => cleanups.unshift(cleanup) };
    const cleanUp = (): undefined => {
      for (const cleanup of cleanups) cleanup();
    };
    const outcome = body(b as unknown as TestContext);
    return outcome instanceof Promise ? outcome.then(cleanUp) : cleanUp();
  };
  if (process.env.MODE === "benchmark") vitestBench(name, run);
  else test.skip(name);
}

/** How often a benchmark's own loop goes round in each run that vitest times. */
export const benchRounds: number = 100;

export const roundsDone = new WeakMap<TestContext, number>();

export function nextRound(b: TestContext): boolean {
  const round = (roundsDone.get(b) ?? 0) + 1;
  roundsDone.set(b, round);
  return round <= benchRounds;
}
