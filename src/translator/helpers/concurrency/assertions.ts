import { isDeepStrictEqual } from "node:util";
import { vi } from "vitest";
import { sentinel } from "../core/errors.ts";
import { Channel } from "./channel.ts";
import { type Duration, Millisecond } from "./duration.ts";

export const AnError = sentinel("assert.AnError general error for testing");

/** Whether a value is its type's zero value or an empty collection. */
export function isEmptyValue(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return !value;
  if (value instanceof Map) return value.size === 0;
  if (Array.isArray(value) || value instanceof Channel) return value.length === 0;
  if ("epochNanoseconds" in value) return value.epochNanoseconds === -62135596800_000_000_000n;
  return !(value instanceof Error) && Object.values(value).every(isEmptyValue);
}

/** Polls a condition, and says whether it came true in time. */
export function eventually(
  condition: () => unknown,
  timeout: Duration,
  interval: Duration,
): Promise<boolean> {
  const options = { timeout: timeout / Millisecond, interval: interval / Millisecond };
  return vi.waitUntil(condition, options).then(Boolean, () => false);
}

/** The items that have no equal partner in the other list. */
export function unmatched(first: readonly unknown[], second: readonly unknown[]): unknown[] {
  const left = [...second];
  const missing = first.filter((item) => {
    const index = left.findIndex((other) => isDeepStrictEqual(item, other));
    return index < 0 || !left.splice(index, 1);
  });
  return [...missing, ...left];
}
