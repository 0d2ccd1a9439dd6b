import { err, ok, type Result } from "neverthrow";
import type { Channel } from "../concurrency/channel.ts";
import { Canceled, childContext } from "../concurrency/context.ts";
import { errnoOf } from "./os-errors.ts";

export class OsSignal {
  constructor(
    readonly code: NodeJS.Signals,
    private readonly description: string,
  ) {}

  signal(): void {}

  toString(): string {
    return this.description;
  }
}

export const SIGHUP = new OsSignal("SIGHUP", "hangup");
export const SIGINT = new OsSignal("SIGINT", "interrupt");
export const SIGQUIT = new OsSignal("SIGQUIT", "quit");
export const SIGKILL = new OsSignal("SIGKILL", "killed");
export const SIGUSR1 = new OsSignal("SIGUSR1", "user defined signal 1");
export const SIGUSR2 = new OsSignal("SIGUSR2", "user defined signal 2");
export const SIGPIPE = new OsSignal("SIGPIPE", "broken pipe");
export const SIGALRM = new OsSignal("SIGALRM", "alarm clock");
export const SIGTERM = new OsSignal("SIGTERM", "terminated");
export const SIGWINCH = new OsSignal("SIGWINCH", "window changed");

export const catchableSignals = [
  SIGHUP,
  SIGINT,
  SIGQUIT,
  SIGUSR1,
  SIGUSR2,
  SIGPIPE,
  SIGALRM,
  SIGTERM,
  SIGWINCH,
];

export const signalWatches = new Set<{ owner: unknown; signal: OsSignal; stop(): void }>();

/** No signals means all of them. */
export function watchSignals(owner: unknown, signals: OsSignal[], deliver: (signal: OsSignal) => void): void {
  for (const signal of catchableSignals.filter((known) => signals.length === 0 || signals.includes(known))) {
    if ([...signalWatches].some((watch) => watch.owner === owner && watch.signal === signal)) continue;
    const listener = (): void => deliver(signal);
    process.on(signal.code, listener);
    // A listener alone would not keep Node running while the program waits for the signal.
    const keepAlive = setInterval(() => {}, 2 ** 30);
    const stop = (): void => {
      process.off(signal.code, listener);
      clearInterval(keepAlive);
    };
    signalWatches.add({ owner, signal, stop });
  }
}

export function notifySignals(
  channel: Channel<OsSignal> | Channel<OsSignal | null>,
  ...signals: OsSignal[]
): void {
  watchSignals(channel, signals, (signal) => channel.trySend(signal));
}

export function stopSignals(owner: unknown): void {
  for (const watch of signalWatches) {
    if (watch.owner === owner && signalWatches.delete(watch)) watch.stop();
  }
}

export function resetSignals(...signals: OsSignal[]): void {
  for (const watch of signalWatches) {
    if ((signals.length === 0 || signals.includes(watch.signal)) && signalWatches.delete(watch)) watch.stop();
  }
}

export function ignoreSignals(...signals: OsSignal[]): void {
  resetSignals(...signals);
  watchSignals(null, signals, () => {});
}

/** An abort signal that follows the system's signals, and the function that stops it doing so. */
export function abortOnSignals(parent: AbortSignal, ...signals: OsSignal[]): [AbortSignal, stop: () => void] {
  const [child, abort] = childContext(parent);
  watchSignals(child, signals, (signal) => abort(Canceled, new Error(`${signal} signal received`)));
  const stop = (): void => {
    abort(Canceled);
    stopSignals(child);
  };
  return [child, stop];
}

export function sendSignal(pid: number, signal: OsSignal): Result<void, Error> {
  try {
    process.kill(pid, signal.code);
    return ok();
  } catch (thrown) {
    return err(errnoOf(thrown));
  }
}

export class OsProcess {
  constructor(readonly pid = 0) {}

  signal(signal: OsSignal): Result<void, Error> {
    // To the system, 0 and below mean whole groups of processes.
    if (this.pid <= 0) return err(new Error("os: process not initialized"));
    return sendSignal(this.pid, signal).mapErr((error) =>
      Reflect.get(error, "code") === "ESRCH" ? new Error("os: process already finished") : error,
    );
  }

  kill(): Result<void, Error> {
    return this.signal(SIGKILL);
  }
}

export function findProcess(pid: number): Result<OsProcess, Error> {
  return ok(new OsProcess(pid));
}
