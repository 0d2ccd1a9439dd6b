import { byLess, compare } from "./ordering.ts";

export interface Sortable {
  len(): number;
  less(i: number, j: number): boolean;
  swap(i: number, j: number): void;
}

/** The indexes in sorted order. Nothing moves meanwhile, so `less` may look items up. */
export function sortedIndexes(length: number, less: (i: number, j: number) => boolean): number[] {
  return Array.from({ length }, (_, i) => i).sort(byLess(less));
}

export function sortSlice(items: unknown[], less: (i: number, j: number) => boolean): void {
  const sorted = sortedIndexes(items.length, less).map((i) => items[i]);
  for (const [i, item] of sorted.entries()) items[i] = item;
}

export function isSliceSorted(items: readonly unknown[], less: (i: number, j: number) => boolean): boolean {
  return items.every((_, i) => i === 0 || !less(i, i - 1));
}

export function sortData(data: Sortable): void {
  const sources = sortedIndexes(data.len(), (i, j) => data.less(i, j));
  // Each cycle of the permutation is closed by swaps.
  for (let start = 0; start < sources.length; start++) {
    let place = start;
    while (sources[place] !== start) {
      const source = sources[place];
      data.swap(place, source);
      sources[place] = place;
      place = source;
    }
    sources[place] = place;
  }
}

export function isDataSorted(data: Sortable): boolean {
  return Array.from({ length: data.len() }).every((_, i) => i === 0 || !data.less(i, i - 1));
}

export function reverseOrder(data: Sortable): Sortable {
  return { len: () => data.len(), less: (i, j) => data.less(j, i), swap: (i, j) => data.swap(i, j) };
}

export function swapItems(items: unknown[], i: number, j: number): void {
  [items[i], items[j]] = [items[j], items[i]];
}

export function isItemLess(items: readonly unknown[], i: number, j: number): boolean {
  return compare(items[i], items[j]) < 0;
}

export function descending(items: unknown[]): Sortable {
  return {
    len: () => items.length,
    less: (i, j) => isItemLess(items, j, i),
    swap: (i, j) => swapItems(items, i, j),
  };
}
