import { runtimePanic } from "../core/panic.ts";
import { seq } from "../core/sequences.ts";
import { isNil, nonNil } from "../core/values.ts";

export function equalSlices<A, B>(
  a: readonly A[],
  b: readonly B[],
  same: (a: A, b: B) => boolean = (x: unknown, y: unknown) => x === y,
): boolean {
  return a.length === b.length && a.every((item, i) => same(item, b[i]));
}

export function indexOfValue<T>(items: readonly T[], wanted: T, same: (a: T, b: T) => boolean): number {
  return items.findIndex((item) => same(item, wanted));
}

/** Go shortens a slice in place: whoever still holds the old one sees what is kept, then zero values. */
export function shrinkTo<T>(items: T[], kept: T[], zero: T): T[] {
  for (let i = 0; i < items.length; i++) items[i] = i < kept.length ? kept[i] : zero;
  return kept;
}

export function replaceRange<T>(items: T[], start: number, end: number, added: T[], zero: T): T[] {
  if (start < 0 || start > end || end > items.length)
    runtimePanic(`slice bounds out of range [${start}:${end}]`);
  const result = [...items.slice(0, start), ...added, ...items.slice(end)];
  return result.length > items.length ? result : shrinkTo(items, result, zero);
}

export function deleteRange<T>(items: T[], start: number, end: number, zero: T): T[] {
  return replaceRange(items, start, end, [], zero);
}

export function deleteWhere<T>(items: T[], unwanted: (item: T) => boolean, zero: T): T[] {
  const kept = items.filter((item) => !unwanted(item));
  return shrinkTo(items, kept, zero);
}

/** Keeps the first of each run of equal items. */
export function compactRuns<T>(items: T[], zero: T, same = (a: T, b: T) => a === b): T[] {
  const kept = items.filter((item, i) => i === 0 || !same(item, items[i - 1]));
  return shrinkTo(items, kept, zero);
}

export function insertAt<T>(items: readonly T[], index: number, ...added: T[]): T[] {
  if (index < 0 || index > items.length) runtimePanic(`slice bounds out of range [${index}:${items.length}]`);
  return items.toSpliced(index, 0, ...added);
}

export function repeatItems<T>(items: readonly T[], count: number): T[] {
  if (count < 0) throw new Error("cannot be negative");
  return Array.from({ length: items.length * count }, (_, i) => items[i % items.length]);
}

export function chunksOf<T>(items: readonly T[], size: number): Iterable<T[]> {
  if (size < 1) throw new Error("cannot be less than 1");
  return seq(function* () {
    for (let i = 0; i < items.length; i += size) yield items.slice(i, i + size);
  });
}

export function indexed<T>(items: readonly T[]): Iterable<[number, T]> {
  return seq(() => items.entries());
}

export function backward<T>(items: readonly T[]): Iterable<[number, T]> {
  return seq(function* (): Generator<[number, T]> {
    for (let i = items.length - 1; i >= 0; i--) yield [i, items[i]];
  });
}

export function firstNonZero<T>(values: T[], zero: T, same = (a: T, b: T) => a === b): T {
  return values.find((value) => !same(value, zero)) ?? zero;
}

/** What is made from a slice or a map is nil only if that was. */
export function nilLike<T extends object>(source: unknown[] | Map<unknown, unknown>, result: T): T {
  return isNil(source) ? result : nonNil(result);
}
