import { err, ok, type Result, ResultAsync } from "neverthrow";
import { contextError, onAbort, withCancelCause } from "./context.ts";
import { park } from "./scheduler.ts";
import { WaitGroup } from "./sync.ts";

export type FallibleTask = () => Result<void, Error> | PromiseLike<Result<void, Error>>;

/** Runs tasks as goroutines, and keeps the first error. */
export class ErrorGroup {
  readonly #tasks = new WaitGroup();
  readonly #waiting: (() => void)[] = [];
  #running = 0;
  #limit = Infinity;
  #error: Error | null = null;

  constructor(private readonly cancel?: (cause: Error | null) => void) {}

  setLimit(limit: number): void {
    this.#limit = limit < 0 ? Infinity : limit;
  }

  /** At the limit, the task waits its turn. */
  go(task: FallibleTask): void {
    const mustWait = ++this.#running > this.#limit;
    const turn = mustWait && new Promise<void>((start) => this.#waiting.push(start));
    this.#tasks.go(async () => {
      await turn;
      const result = await task();
      if (result.isErr() && !this.#error) {
        this.#error = result.error;
        this.cancel?.(result.error);
      }
      this.#running--;
      this.#waiting.shift()?.();
    });
  }

  tryGo(task: FallibleTask): boolean {
    if (this.#running >= this.#limit) return false;
    this.go(task);
    return true;
  }

  wait(): ResultAsync<void, Error> {
    return new ResultAsync(
      this.#tasks.wait().then(() => {
        this.cancel?.(this.#error);
        return this.#error ? err(this.#error) : ok();
      }),
    );
  }
}

/** A group, and a signal that aborts at its first error or when its `wait` ends. */
export function errorGroupWith(parent: AbortSignal): [ErrorGroup, AbortSignal] {
  const [signal, cancel] = withCancelCause(parent);
  return [new ErrorGroup(cancel), signal];
}

/** Shares out a total weight, first come first served. */
export class Semaphore {
  readonly #waiting = new Set<{ weight: number; wake(): void }>();
  #held = 0;

  constructor(private readonly size: number) {}

  acquire(signal: AbortSignal, weight: number): ResultAsync<void, Error> {
    const outcome = async (): Promise<Error | null> => {
      if (signal.aborted || this.tryAcquire(weight)) return contextError(signal);
      return park((resume) => {
        const detach = onAbort(signal, () => {
          this.#waiting.delete(waiter);
          resume(contextError(signal));
          this.release(0);
        });
        const wake = (): void => {
          detach();
          resume(null);
        };
        const waiter = { weight, wake };
        if (weight <= this.size) this.#waiting.add(waiter);
      });
    };
    return new ResultAsync(outcome().then((error) => (error ? err(error) : ok())));
  }

  tryAcquire(weight: number): boolean {
    if (this.#waiting.size > 0 || this.#held + weight > this.size) return false;
    this.#held += weight;
    return true;
  }

  release(weight: number): void {
    this.#held -= weight;
    if (this.#held < 0) throw new Error("semaphore: released more than held");
    for (const waiter of this.#waiting) {
      if (this.#held + waiter.weight > this.size) return;
      this.#held += waiter.weight;
      this.#waiting.delete(waiter);
      waiter.wake();
    }
  }
}
