import { type Err, type Result, ResultAsync, safeTry } from "neverthrow";
import { partial, toPair } from "./results.ts";
import { type Unwinding, unwinding } from "./unwinding.ts";

/** Runs the deferred calls, last first, when the body returns or throws. Gives undefined after a `recover`. */
export function withDefer<T>(body: (defer: (call: () => unknown) => void) => T): T {
  const calls: (() => unknown)[] = [];
  const state: Unwinding = {};
  let result: T | undefined;
  try {
    result = body((call) => calls.push(call));
  } catch (thrown) {
    state.panic = { thrown };
  }
  for (const call of calls.reverse()) {
    try {
      runDeferred(call, state);
    } catch (thrown) {
      state.panic = { thrown };
    }
  }
  if (state.panic) throw state.panic.thrown;
  return result as T;
}

export async function withDeferAsync<T>(
  body: (defer: (call: () => unknown) => void) => PromiseLike<T>,
): Promise<T> {
  const calls: (() => unknown)[] = [];
  const state: Unwinding = {};
  let result: T | undefined;
  try {
    result = await body((call) => calls.push(call));
  } catch (thrown) {
    state.panic = { thrown };
  }
  for (const call of calls.reverse()) {
    try {
      await runDeferred(call, state);
    } catch (thrown) {
      state.panic = { thrown };
    }
  }
  if (state.panic) throw state.panic.thrown;
  return result as T;
}

export function runDeferred(call: () => unknown, state: Unwinding): unknown {
  const outer = unwinding.current;
  unwinding.current = state;
  try {
    return call();
  } finally {
    unwinding.current = outer;
  }
}

/** How a function is about to end. A deferred call can read the error, and replace it. */
export interface Outcome {
  error: Error | null;
  isErr(): this is FailedOutcome;
}

export interface FailedOutcome {
  get error(): Error;
  set error(error: Error | null);
}

export type DeferWithOutcome = (call: (outcome: Outcome) => unknown) => void;

export function pendingOutcome<T>(value: T): Outcome & { value: T } {
  return {
    value,
    error: null,
    isErr(): this is FailedOutcome {
      return this.error !== null;
    },
  };
}

/** `zero` is the value to give if a deferred call clears the error. */
export function withOutcome<T>(
  body: (defer: DeferWithOutcome) => Result<T, Error>,
  zero?: T,
): Result<T, Error> {
  const outcome = pendingOutcome(zero as T);
  withDefer((defer) => {
    const result = body((call) => defer(() => call(outcome)));
    [outcome.value, outcome.error] = toPair(result, outcome.value);
  });
  return partial(outcome.value, outcome.error);
}

export function withOutcomeAsync<T>(
  body: (defer: DeferWithOutcome) => PromiseLike<Result<T, Error>>,
  zero?: T,
): ResultAsync<T, Error> {
  const outcome = pendingOutcome(zero as T);
  const finished = withDeferAsync(async (defer) => {
    const result = await body((call) => defer(() => call(outcome)));
    [outcome.value, outcome.error] = toPair(result, outcome.value);
  });
  return new ResultAsync(finished.then(() => partial(outcome.value, outcome.error)));
}

/** safeTry drops its generator at the first Err, so a `finally` inside it would never run. */
export function safeTryDefer<T, E extends Error>(
  body: (defer: DeferWithOutcome) => Generator<Err<never, E>, Result<T, E>>,
  zero?: T,
): Result<T, E> {
  return withOutcome<T>((defer) => safeTry(() => body(defer)), zero) as Result<T, E>;
}

export function safeTryDeferAsync<T, E extends Error>(
  body: (defer: DeferWithOutcome) => AsyncGenerator<Err<never, E>, Result<T, E>>,
  zero?: T,
): ResultAsync<T, E> {
  return withOutcomeAsync<T>(async (defer) => await safeTry(() => body(defer)), zero) as ResultAsync<T, E>;
}
