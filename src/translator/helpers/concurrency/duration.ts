import { err, ok, type Result } from "neverthrow";

/** In nanoseconds. */
export type Duration = number;

export const Nanosecond: Duration = 1;
export const Microsecond: Duration = 1e3;
export const Millisecond: Duration = 1e6;
export const Second: Duration = 1e9;
export const Minute: Duration = 60e9;
export const Hour: Duration = 3600e9;

/** As in "1h30m0s" or "1.5ms". */
export function formatDuration(duration: Duration): string {
  if (duration === 0) return "0s";
  const sign = duration < 0 ? "-" : "";
  // The greatest int64 has no double of its own.
  const total = duration >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(Math.abs(duration)));
  if (total < 1000n) return `${sign}${total}ns`;
  if (total < 1000_000n) return `${sign}${Number(total) / 1e3}µs`;
  if (total < 1000_000_000n) return `${sign}${Number(total) / 1e6}ms`;
  const seconds = (Number(total % 60_000_000_000n) / 1e9).toFixed(9).replace(/\.?0+$/, "");
  const minutes = total / 60_000_000_000n;
  return `${sign}${minutes >= 60n ? `${minutes / 60n}h` : ""}${minutes > 0n ? `${minutes % 60n}m` : ""}${seconds}s`;
}

export function parseDuration(text: string): Result<Duration, Error> {
  const units = new Map(
    Object.entries({ ns: 1, us: 1e3, µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9, m: 60e9, h: 3600e9 }),
  );
  const fail = (problem: string): Result<Duration, Error> =>
    err(new Error(`time: ${problem} ${quoteTimeText(text)}`));
  const unsigned = text.replace(/^[-+]/, "");
  if (unsigned === "0") return ok(0);
  if (unsigned === "") return fail("invalid duration");
  let total = 0n;
  for (const [part, whole, fraction = "", unit] of unsigned.matchAll(/(?!$)(\d*)(?:\.(\d*))?([^\d.]*)/g)) {
    if (!/^\.?\d/.test(part)) return fail("invalid duration");
    if (unit === "") return fail("missing unit in duration");
    const size = units.get(unit);
    if (!size) return fail(`unknown unit ${quoteTimeText(unit)} in duration`);
    total += (BigInt(whole + fraction) * BigInt(size)) / 10n ** BigInt(fraction.length);
  }
  if (text.startsWith("-")) total = -total;
  return BigInt.asIntN(64, total) === total ? ok(Number(total)) : fail("invalid duration");
}

/** The time package's errors show every byte outside ASCII as an escape. */
export function quoteTimeText(text: string): string {
  const escapeBytes = (characters: string): string =>
    Buffer.from(characters).toString("hex").replace(/../g, "\\x$&");
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[^ -\x7f]+/g, escapeBytes)}"`;
}

/** Go adds the whole units and the rest, which can differ from one division in the last digit. */
export function inUnitsOf(duration: Duration, unit: Duration): number {
  const rest = duration % unit;
  return Math.round((duration - rest) / unit) + rest / unit;
}

export function toHours(duration: Duration): number {
  return inUnitsOf(duration, Hour);
}

export function toMinutes(duration: Duration): number {
  return inUnitsOf(duration, Minute);
}

export function toSeconds(duration: Duration): number {
  return inUnitsOf(duration, Second);
}

export function toMilliseconds(duration: Duration): number {
  return Math.trunc(duration / Millisecond) || 0;
}

export function toMicroseconds(duration: Duration): number {
  return Math.trunc(duration / Microsecond) || 0;
}

export function truncateDuration(duration: Duration, unit: Duration): Duration {
  return unit > 0 ? duration - (duration % unit) : duration;
}

/** Halves round away from zero. */
export function roundDuration(duration: Duration, unit: Duration): Duration {
  if (unit <= 0) return duration;
  const rest = duration % unit;
  return duration - rest + (Math.abs(rest) * 2 < unit ? 0 : Math.sign(duration) * unit);
}
