import type { Sortable } from "./sorting.ts";

export interface Heap extends Sortable {
  push(item: unknown): void;
  pop(): unknown;
}

export function siftUp(heap: Heap, index: number): void {
  const parent = (index - 1) >> 1;
  if (index === 0 || !heap.less(index, parent)) return;
  heap.swap(parent, index);
  siftUp(heap, parent);
}

/** Whether the item moved. */
export function siftDown(heap: Heap, index: number, length: number): boolean {
  const left = 2 * index + 1;
  const child = left + 1 < length && heap.less(left + 1, left) ? left + 1 : left;
  if (child >= length || !heap.less(child, index)) return false;
  heap.swap(index, child);
  siftDown(heap, child, length);
  return true;
}

export function heapify(heap: Heap): void {
  const length = heap.len();
  for (let i = (length >> 1) - 1; i >= 0; i--) siftDown(heap, i, length);
}

export function heapFix(heap: Heap, index: number, length = heap.len()): void {
  if (!siftDown(heap, index, length)) siftUp(heap, index);
}

export function heapPush(heap: Heap, item: unknown): void {
  heap.push(item);
  siftUp(heap, heap.len() - 1);
}

export function heapPop(heap: Heap): unknown {
  return heapRemove(heap, 0);
}

export function heapRemove(heap: Heap, index: number): unknown {
  const last = heap.len() - 1;
  if (last < 0) throw new Error("runtime error: index out of range [-1]");
  if (index !== last) {
    heap.swap(index, last);
    heapFix(heap, index, last);
  }
  return heap.pop();
}
