import type { Duration } from "./duration.ts";
import { formatOffset, Local, type TimeZone, UTC } from "./zones.ts";

/** An instant, to the nanosecond, and the zone in which it is shown. It never changes. */
export class Time {
  /** The default is Go's zero time, the start of the year 1. */
  constructor(
    readonly epochNanoseconds = -62135596800_000_000_000n,
    readonly location: TimeZone = UTC,
  ) {}

  static now(): Time {
    const start = BigInt(Math.round(performance.timeOrigin * 1e3)) * 1000n;
    return new Time(start + BigInt(Math.round(performance.now() * 1e6)), Local);
  }

  add(duration: Duration): Time {
    return new Time(this.epochNanoseconds + BigInt(Math.trunc(duration)), this.location);
  }

  sub(other: Time): Duration {
    return Math.max(-(2 ** 63), Math.min(2 ** 63, Number(this.epochNanoseconds - other.epochNanoseconds)));
  }

  before(other: Time): boolean {
    return this.sub(other) < 0;
  }

  after(other: Time): boolean {
    return this.sub(other) > 0;
  }

  /** The same instant, in whatever zone. */
  equal(other: Time): boolean {
    return this.sub(other) === 0;
  }

  /** Go's `==`: the same instant in the same zone. */
  equals(other: unknown): boolean {
    return other instanceof Time && this.equal(other) && this.location === other.location;
  }

  isZero(): boolean {
    return this.equal(new Time());
  }

  in(location: TimeZone): Time {
    return new Time(this.epochNanoseconds, location);
  }

  unix(): number {
    return Number((this.epochNanoseconds - BigInt(this.nanosecond())) / 1000_000_000n);
  }

  nanosecond(): number {
    return (Number(this.epochNanoseconds % 1000_000_000n) + 1e9) % 1e9;
  }

  zone(): [name: string, offset: number] {
    return this.location.at(this.unix());
  }

  /** A Date whose UTC fields show this time's own calendar and clock. */
  wall(): Date {
    return new Date((this.unix() + this.zone()[1]) * 1000);
  }

  year(): number {
    return this.wall().getUTCFullYear();
  }

  month(): number {
    return this.wall().getUTCMonth() + 1;
  }

  day(): number {
    return this.wall().getUTCDate();
  }

  weekday(): number {
    return this.wall().getUTCDay();
  }

  hour(): number {
    return this.wall().getUTCHours();
  }

  minute(): number {
    return this.wall().getUTCMinutes();
  }

  second(): number {
    return this.wall().getUTCSeconds();
  }

  toString(): string {
    const [name, offset] = this.zone();
    return `${this.#stamp().replace("T", " ")} ${formatOffset(offset)} ${name || formatOffset(offset)}`;
  }

  /** In the layout RFC3339Nano. */
  toJSON(): string {
    const [, offset] = this.zone();
    return this.#stamp() + (offset === 0 ? "Z" : formatOffset(offset, ":"));
  }

  #stamp(): string {
    const seconds = this.wall()
      .toISOString()
      .slice(0, -5)
      .replace(/^(?:\+|(-))0{0,2}/, "$1");
    return seconds + `.${String(this.nanosecond()).padStart(9, "0")}`.replace(/\.?0*$/, "");
  }
}

export function since(start: Time): Duration {
  return Time.now().sub(start);
}

export function until(end: Time): Duration {
  return end.sub(Time.now());
}

export function fromUnix(seconds: number | bigint, nanoseconds: number | bigint = 0): Time {
  return new Time(BigInt(seconds) * 1000_000_000n + BigInt(nanoseconds), Local);
}

export function fromUnixMilli(milliseconds: number | bigint): Time {
  return fromUnix(0, BigInt(milliseconds) * 1000_000n);
}

export function fromUnixMicro(microseconds: number | bigint): Time {
  return fromUnix(0, BigInt(microseconds) * 1000n);
}

export function unixMilli(time: Time): number {
  return time.unix() * 1e3 + Math.floor(time.nanosecond() / 1e6);
}

export function unixMicro(time: Time): number {
  return time.unix() * 1e6 + Math.floor(time.nanosecond() / 1e3);
}

/** Rounds down to a multiple of `unit` since the zero time. */
export function truncateTime(time: Time, unit: Duration): Time {
  if (unit <= 0) return time;
  const step = BigInt(unit);
  const rest = (((time.epochNanoseconds - new Time().epochNanoseconds) % step) + step) % step;
  return new Time(time.epochNanoseconds - rest, time.location);
}

export function roundTime(time: Time, unit: Duration): Time {
  return unit > 0 ? truncateTime(time.add(unit / 2), unit) : time;
}
