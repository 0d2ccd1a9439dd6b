import { setMaxListeners } from "node:events";
import { sentinel } from "../core/errors.ts";
import { equal } from "../core/values.ts";
import { cancelAlarm, setAlarm } from "./alarms.ts";
import { Channel } from "./channel.ts";
import type { Duration } from "./duration.ts";
import { go } from "./scheduler.ts";
import { Time, until } from "./time.ts";

export const Canceled = sentinel("context canceled");

export const DeadlineExceeded = Object.assign(sentinel("context deadline exceeded"), {
  timeout: (): boolean => true,
  temporary: (): boolean => true,
});

/** What a context has beyond its signal. A child starts with its parent's. */
export interface ContextDetails {
  values?: [key: unknown, value: unknown][];
  deadline?: Time;
  cause?: Error | null;
}

export const contextDetails = new WeakMap<AbortSignal, ContextDetails>();

/** A signal that never aborts. */
export function background(): AbortSignal {
  return new AbortController().signal;
}

/** Why a signal was aborted, or null if it was not. */
export function contextError(signal: AbortSignal): Error | null {
  if (!signal.aborted) return null;
  return signal.reason === DeadlineExceeded || signal.reason?.name === "TimeoutError"
    ? DeadlineExceeded
    : Canceled;
}

export function contextCause(signal: AbortSignal): Error | null {
  return contextDetails.get(signal)?.cause ?? contextError(signal);
}

export function contextValue(signal: AbortSignal, key: unknown): unknown {
  return contextDetails.get(signal)?.values?.findLast(([other]) => equal(key, other))?.[1] ?? null;
}

export function contextDeadline(signal: AbortSignal): Time | undefined {
  return contextDetails.get(signal)?.deadline;
}

/** Calls the listener on abort, at once if that is past. The result stops listening. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  setMaxListeners(0, signal);
  if (signal.aborted) listener();
  else signal.addEventListener("abort", listener, { once: true });
  return () => signal.removeEventListener("abort", listener);
}

export const abortChannels = new WeakMap<AbortSignal, Channel<unknown>>();

/** A channel that closes when the signal aborts. */
export function whenAborted<T = object>(signal: AbortSignal): Channel<T> {
  if (!abortChannels.has(signal)) {
    const channel = new Channel<unknown>();
    abortChannels.set(signal, channel);
    onAbort(signal, () => channel.close());
  }
  return abortChannels.get(signal) as Channel<T>;
}

/** A signal that aborts with its parent, and the function that aborts it sooner. */
export function childContext(
  parent: AbortSignal,
  added: ContextDetails = {},
): [AbortSignal, (reason: unknown, cause?: Error | null) => void] {
  const controller = new AbortController();
  const details = { ...contextDetails.get(parent), ...added };
  contextDetails.set(controller.signal, details);
  const abort = (reason: unknown, cause?: Error | null): void => {
    if (!controller.signal.aborted) details.cause = cause;
    controller.abort(reason);
  };
  const detach = onAbort(parent, () => abort(parent.reason, contextDetails.get(parent)?.cause));
  onAbort(controller.signal, detach);
  return [controller.signal, abort];
}

export function withCancel(parent: AbortSignal): [AbortSignal, cancel: () => void] {
  const [signal, abort] = childContext(parent);
  return [signal, () => abort(Canceled)];
}

export function withCancelCause(parent: AbortSignal): [AbortSignal, cancel: (cause: Error | null) => void] {
  const [signal, abort] = childContext(parent);
  return [signal, (cause) => abort(Canceled, cause)];
}

export function withTimeout(
  parent: AbortSignal,
  timeout: Duration,
  cause?: Error | null,
): [AbortSignal, cancel: () => void] {
  return withDeadline(parent, Time.now().add(timeout), cause);
}

export function withDeadline(
  parent: AbortSignal,
  deadline: Time,
  cause?: Error | null,
): [AbortSignal, cancel: () => void] {
  const [signal, abort] = childContext(parent, contextDeadline(parent)?.before(deadline) ? {} : { deadline });
  const alarm = setAlarm(until(deadline), () => abort(DeadlineExceeded, cause));
  onAbort(signal, () => cancelAlarm(alarm));
  if (until(deadline) <= 0) abort(DeadlineExceeded, cause);
  return [signal, () => abort(Canceled)];
}

export function withValue(parent: AbortSignal, key: unknown, value: unknown): AbortSignal {
  return childContext(parent, { values: [...(contextDetails.get(parent)?.values ?? []), [key, value]] })[0];
}

export function withoutCancel(parent: AbortSignal): AbortSignal {
  return childContext(background(), { values: contextDetails.get(parent)?.values })[0];
}

/** Starts `fn` as a goroutine on abort. The result prevents that, and says whether it was in time. */
export function afterAbort(signal: AbortSignal, fn: () => unknown): () => boolean {
  let pending = true;
  const detach = onAbort(signal, () => {
    pending = false;
    go(fn);
  });
  return () => {
    const stopped = pending;
    pending = false;
    detach();
    return stopped;
  };
}
