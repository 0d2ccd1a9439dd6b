import { toBytes } from "../core/text.ts";

export type Ordered = number | bigint | string;

/** -1, 0 or 1. NaN comes before every number. */
export function compare<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

/** In the order of UTF-8 bytes, which puts emoji after U+FFFF where `<` does not. */
export function compareText(a: string, b: string): number {
  return compareSlices(toBytes(a), toBytes(b));
}

export function compareSlices<A, B>(
  a: readonly A[],
  b: readonly B[],
  order: (a: A, b: B) => number = compare<A | B>,
): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const difference = order(a[i], b[i]);
    if (difference !== 0) return difference;
  }
  return Math.sign(a.length - b.length);
}

/** A comparator for `sort`, from a test of whether one item goes before another. */
export function byLess<T>(less: (a: T, b: T) => boolean): (a: T, b: T) => number {
  return (a, b) => (less(a, b) ? -1 : less(b, a) ? 1 : 0);
}

export function isSorted<T>(items: readonly T[], order: (a: T, b: T) => number = compare): boolean {
  return items.every((item, i) => i === 0 || order(item, items[i - 1]) >= 0);
}

export function largestItem<T>(items: readonly T[], order: (a: T, b: T) => number = compare): T {
  if (items.length === 0) throw new Error(`slices.Max${order === compare ? "" : "Func"}: empty list`);
  return items.reduce((best, item) => (order(item, best) > 0 ? item : best));
}

export function smallestItem<T>(items: readonly T[], order: (a: T, b: T) => number = compare): T {
  if (items.length === 0) throw new Error(`slices.Min${order === compare ? "" : "Func"}: empty list`);
  return items.reduce((best, item) => (order(item, best) < 0 ? item : best));
}

/** The first index below `length` from which the test holds, or `length`. */
export function searchIndex(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The first index at which `order` is not positive, and whether it is 0 there. */
export function searchByOrder(
  length: number,
  order: (index: number) => number,
): [index: number, found: boolean] {
  const index = searchIndex(length, (i) => order(i) <= 0);
  return [index, index < length && order(index) === 0];
}

/** Where the target is, or would go, among sorted items. */
export function binarySearch<T, Target>(
  items: readonly T[],
  target: Target,
  order: (item: T, target: Target) => number = compare<T | Target>,
): [index: number, found: boolean] {
  return searchByOrder(items.length, (i) => -order(items[i], target));
}
