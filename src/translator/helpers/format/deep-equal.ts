import { Box, typeOf, unbox } from "../core/types.ts";
import { isNil } from "../core/values.ts";

/** Go's `reflect.DeepEqual`: it follows pointers, and a nil slice or map differs from an empty one. */
export function deepEqual(left: unknown, right: unknown, seen = new Map<unknown, Set<unknown>>()): boolean {
  const [a, b] = [unbox(left) ?? null, unbox(right) ?? null];
  // The type of a slice or a map without a box is only a guess.
  const boxes = [left, right].filter((value) => value instanceof Box).length;
  if (boxes > (a instanceof Object ? 1 : 0) && typeOf(left).name !== typeOf(right).name) return false;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b && typeof a !== "function";

  // A pair that is already being compared counts as equal, so that cycles end.
  if (a === b || seen.get(a)?.has(b)) return true;
  seen.set(a, (seen.get(a) ?? new Set()).add(b));
  const same = (x: unknown, y: unknown): boolean => deepEqual(x, y, seen);

  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && isNil(a) === isNil(b) && a.every((item, i) => same(item, b[i]));
  }
  if (a instanceof Map && b instanceof Map) {
    const matches = ([key, value]: unknown[]): boolean => b.has(key) && same(value, b.get(key));
    return a.size === b.size && isNil(a) === isNil(b) && [...a].every(matches);
  }
  const keys = new Set([
    ...Object.keys(a),
    ...Object.keys(b),
    ...(a instanceof Error ? ["message", "cause"] : []),
  ]);
  return (
    a.constructor === b.constructor &&
    [...keys].every((key) => same(Reflect.get(a, key), Reflect.get(b, key)))
  );
}
