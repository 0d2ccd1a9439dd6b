import { type Alarm, cancelAlarm, queueAlarm, setAlarm } from "./alarms.ts";
import { Channel } from "./channel.ts";
import { type Duration, Millisecond } from "./duration.ts";
import { go } from "./scheduler.ts";
import { Time } from "./time.ts";

/** A channel that is sent the time once the duration has passed. */
export function after(duration: Duration): Channel<Time> {
  const channel = new Channel<Time>(1);
  setAlarm(duration, () => channel.trySend(Time.now()));
  return channel;
}

/** Sends the time on `c` after a delay, or starts `fn` instead. */
export class Timer {
  readonly c = new Channel<Time>(1);
  #alarm?: Alarm;

  constructor(
    duration: Duration,
    private readonly fn?: () => unknown,
  ) {
    this.reset(duration);
  }

  /** Whether it was stopped in time. A value that nobody has received yet is taken back. */
  stop(): boolean {
    return (this.#alarm !== undefined && cancelAlarm(this.#alarm)) || this.c.buffer.pop() !== undefined;
  }

  reset(duration: Duration): boolean {
    const wasActive = this.stop();
    this.#alarm = setAlarm(duration, () => (this.fn ? go(this.fn) : this.c.trySend(Time.now())));
    return wasActive;
  }
}

/** Sends the time on `c` at intervals, and drops ticks for a slow receiver. */
export class Ticker {
  readonly c = new Channel<Time>(1);
  #alarm?: Alarm;

  constructor(interval: Duration) {
    if (interval <= 0) throw new Error("non-positive interval for NewTicker");
    this.reset(interval);
  }

  stop(): void {
    if (this.#alarm) cancelAlarm(this.#alarm);
    this.c.buffer.pop();
  }

  reset(interval: Duration): void {
    if (interval <= 0) throw new Error("non-positive interval for Ticker.Reset");
    this.stop();
    const period = interval / Millisecond;
    const alarm = setAlarm(interval, () => {
      const step = period * (1 + Math.floor((performance.now() - alarm.due) / period));
      queueAlarm(Object.assign(alarm, { due: alarm.due + step, rank: alarm.rank + step }));
      this.c.trySend(Time.now());
    });
    this.#alarm = alarm;
  }
}

export function ticks(interval: Duration): Channel<Time> {
  return interval > 0 ? new Ticker(interval).c : new Channel<Time>();
}
