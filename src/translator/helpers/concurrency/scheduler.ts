/**
 * Goroutines take turns as Go's do on one processor: each runs until it blocks, then the one woken
 * last goes next, and the others follow in order.
 */

export const scheduler = {
  next: [] as (() => void)[],
  queue: [] as (() => void)[],
  steps: 0,
  turnIsBooked: false,
  ended: false,
};

/** Starts a goroutine once the current one blocks. */
export function go(fn: () => unknown): void {
  makeRunnable(() => runGoroutine(fn).then(switchGoroutine));
}

/** Runs `main`, and ends the program with it, whatever other goroutines are doing. */
export async function runMain(main: () => unknown): Promise<void> {
  process.once("beforeExit", () => crashProgram("fatal error: all goroutines are asleep - deadlock!"));
  await runGoroutine(main);
  await endProgram(0);
}

export async function runGoroutine(fn: () => unknown): Promise<void> {
  try {
    await fn();
  } catch (error) {
    await crashProgram(`panic: ${(error as Error).message}`);
  }
}

export function crashProgram(message: string): Promise<never> {
  console.error(message);
  return endProgram(2);
}

/** Exiting at once would lose output that a pipe has not taken yet. */
export async function endProgram(status: number): Promise<never> {
  scheduler.ended = true;
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((flushed) => stream.write("", flushed));
  }
  process.exit(status);
}

export function makeRunnable(resume: () => void): void {
  scheduler.queue.push(...scheduler.next.splice(0, 1, resume));
  bookTurn();
}

/** Carries on from the event loop, in case the current goroutine waits for something else, such as a fetch. */
export function bookTurn(): void {
  if (scheduler.turnIsBooked) return;
  scheduler.turnIsBooked = true;
  setImmediate(() => {
    Object.assign(scheduler, { turnIsBooked: false, steps: 0 });
    switchGoroutine();
  });
}

export function switchGoroutine(): void {
  if (scheduler.ended || scheduler.next.length + scheduler.queue.length === 0) return;
  bookTurn();
  // Goroutines that keep waking each other must leave time for timers and for the rest.
  if (++scheduler.steps > 1000) scheduler.queue.push(...scheduler.next.splice(0));
  else (scheduler.next.pop() ?? scheduler.queue.shift())?.();
}

/** Blocks the current goroutine until `wake` is called. */
export function park<T = void>(register: (wake: (value: T) => void) => void): Promise<T> {
  return new Promise((resolve) => {
    register((value) => makeRunnable(() => resolve(value)));
    switchGoroutine();
  });
}

/** Lets timers and all other goroutines take a turn. */
export function giveWay(): Promise<void> {
  return new Promise((resume) => {
    setImmediate(() => {
      scheduler.queue.push(resume);
      bookTurn();
    });
    switchGoroutine();
  });
}

/** Ends an operation that did not block. Now and then it yields, so that a busy loop starves nothing. */
export function carryOn<T>(value: T): Promise<T> {
  if (++scheduler.steps <= 1000) return Promise.resolve(value);
  return giveWay().then(() => value);
}
