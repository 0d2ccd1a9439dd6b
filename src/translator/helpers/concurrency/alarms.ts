import { Millisecond } from "./duration.ts";
import { park } from "./scheduler.ts";

/** Times are in milliseconds. `due` is by the real clock, and `rank` by one on which computing takes no time. */
export interface Alarm {
  due: number;
  rank: number;
  ring(): void;
}

/** Unlike `setTimeout`, alarms never ring early, and keep their order when the machine is slow. */
export const alarms = { pending: [] as Alarm[], clock: 0, disarm: (): void => {} };

export function sleep(duration: number): Promise<void> {
  return park((wake) => setAlarm(duration, wake));
}

export function setAlarm(duration: number, ring: () => void): Alarm {
  const [now, delay] = [performance.now(), Math.max(0, duration / Millisecond)];
  // The second clock may lag by 50 ms at most. The small step ranks equal delays by their start.
  alarms.clock = Math.max(alarms.clock + 1e-5, alarms.pending.length > 0 ? now - 50 : now);
  return queueAlarm({ due: now + delay, rank: alarms.clock + delay, ring });
}

export function queueAlarm(alarm: Alarm): Alarm {
  const index = alarms.pending.findLastIndex(({ rank }) => rank <= alarm.rank) + 1;
  alarms.pending.splice(index, 0, alarm);
  if (index === 0) armFirstAlarm();
  return alarm;
}

/** Whether it had yet to ring. */
export function cancelAlarm(alarm: Alarm): boolean {
  const index = alarms.pending.indexOf(alarm);
  if (index >= 0) alarms.pending.splice(index, 1);
  if (index === 0) armFirstAlarm();
  return index >= 0;
}

export function armFirstAlarm(): void {
  alarms.disarm();
  const [first] = alarms.pending;
  if (!first) return;
  const check = (): void => {
    if (first.due <= performance.now()) {
      alarms.clock = Math.max(alarms.clock, first.rank);
      alarms.pending.shift()?.ring();
    }
    armFirstAlarm();
  };
  const delay = Math.min(first.due - performance.now(), 2 ** 30);
  const timeout = delay >= 1 ? setTimeout(check, delay) : undefined;
  const immediate = timeout ? undefined : setImmediate(check);
  alarms.disarm = () => (timeout ? clearTimeout(timeout) : clearImmediate(immediate));
}
