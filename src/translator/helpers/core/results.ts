import { type Err, err, ok, type Result, ResultAsync } from "neverthrow";
import { panic } from "./panic.ts";

/** The value, or a panic. */
export function must<T = any>(result: Result<T, Error>): T {
  return result.isOk() ? result.value : panic(result.error);
}

/** The value, or the end of the program. */
export function orExit<T = any>(result: Result<T, Error>): T {
  if (result.isOk()) return result.value;
  console.error(result.error.message);
  process.exit(1);
}

export function errorOf<E = Error>(result: Result<unknown, E>): E | null {
  return result.isErr() ? result.error : null;
}

/** A Result from an error that may be null. */
export function toResult(error: Error | null): Result<void, Error>;
export function toResult<T>(error: Error | null, value: T): Result<T, Error>;
export function toResult(error: Error | null, value?: unknown): Result<unknown, Error> {
  return error === null ? ok(value) : err(error);
}

/** A Result that keeps its value even if it fails, as a short read does. `toPair` gives both. */
export function partial<T>(value: T, error: Error | null): Result<T, Error> {
  if (error === null) return ok(value);
  return Object.assign(err(error), {
    partial: value,
    // `yield*` passes on the error alone.
    *[Symbol.iterator]() {
      yield err(error);
    },
  });
}

/** Go's own form: a value and an error side by side. */
export function toPair<T = any, Zero = T>(result: Result<T, Error>, zero: Zero): [T | Zero, Error | null] {
  if (result.isOk()) return [result.value, null];
  const failure: Err<T, Error> & { partial?: T } = result;
  return [failure.partial ?? zero, failure.error];
}

/** Go's comma-ok form of a value that may be missing. */
export function found<T, Zero = T>(value: T | undefined, zero: Zero): [T | Zero, boolean] {
  return value === undefined ? [zero, false] : [value, true];
}

/** As `toPair`, for a function with several values. */
export function toTuple<T extends unknown[]>(
  result: Result<T, Error>,
  zeros: NoInfer<T>,
): [...T, Error | null] {
  const [values, error] = toPair(result, zeros);
  return [...values, error];
}

/** The value, even if it came beside an error. */
export function valueEvenIfFailed<T = any>(result: Result<T, Error>, zero: NoInfer<T>): T {
  return toPair(result, zero)[0];
}

export function unwrapOrElse<T = any, E = Error>(
  result: Result<T, E>,
  fallback: (error: E) => NoInfer<T>,
): T {
  return result.isOk() ? result.value : fallback(result.error);
}

export function resultAsync<T, E>(body: () => Promise<Result<T, E>>): ResultAsync<T, E> {
  return new ResultAsync(body());
}

/** The same function, giving its error as a value. */
export function withErrorValue<Args extends unknown[]>(
  fn: (...args: Args) => Result<void, Error>,
): (...args: Args) => Error | null {
  return (...args) => errorOf(fn(...args));
}
