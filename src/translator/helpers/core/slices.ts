/** Slices that share a backing array, as Go's do. Each is an ordinary array to those who use it. */
import { runtimePanic } from "./panic.ts";

export interface SliceHeader<T> {
  backing: T[];
  offset: number;
  capacity: number;
}

export const sliceHeaders = new WeakMap<readonly unknown[], SliceHeader<unknown>>();

export function headerOf<T>(items: T[]): SliceHeader<T> {
  return (
    (sliceHeaders.get(items) as SliceHeader<T> | undefined) ?? {
      backing: items,
      offset: 0,
      capacity: items.length,
    }
  );
}

export function cap(items: unknown[]): number {
  return headerOf(items).capacity;
}

/** A part of a slice that shares its elements: a change to one shows in the other. */
export function subslice<T>(items: T[], start = 0, end = items.length, max?: number): T[] {
  const { backing, offset, capacity } = headerOf(items);
  if (end > capacity) runtimePanic(`slice bounds out of range [:${end}] with capacity ${capacity}`);
  if (start > end || start < 0) runtimePanic(`slice bounds out of range [${start}:${end}]`);
  const length = end - start;
  const indexOf = (key: string | symbol): number | undefined =>
    typeof key === "string" && Number(key) >= 0 && Number(key) < length
      ? offset + start + Number(key)
      : undefined;
  const view = new Proxy<T[]>([], {
    get(array, key) {
      if (key === "length") return length;
      const index = indexOf(key);
      return index === undefined ? Reflect.get(array, key) : backing[index];
    },
    set: (_, key, value) => indexOf(key) === undefined || Reflect.set(backing, indexOf(key) ?? key, value),
    has: (array, key) => indexOf(key) !== undefined || key in array,
  });
  sliceHeaders.set(view, { backing, offset: offset + start, capacity: (max ?? capacity) - start });
  return view;
}

/** What a slice must know of its elements to move to a larger array. */
export interface ElementTraits<T> {
  /** The size in Go's memory. */
  bytes?: number;
  zero?: () => T;
  clone?: (item: T) => T;
}

/** Writes into the spare capacity if there is enough, else moves to a larger array. */
export function append<T>(items: T[], added: readonly T[], element: ElementTraits<T> = {}): T[] {
  const length = items.length + added.length;
  const values = [...added];
  if (length > cap(items)) {
    const backing = [...(element.clone ? items.map(element.clone) : items), ...values];
    const capacity = grownCapacity(cap(items), length, element.bytes ?? 8);
    while (backing.length < capacity) backing.push(element.zero?.() as T);
    return capacity === length ? backing : subslice(backing, 0, length);
  }
  const longer = subslice(items, 0, length);
  values.forEach((value, i) => {
    longer[items.length + i] = value;
  });
  return longer;
}

/** Go doubles a small slice, grows a large one by about a quarter, and rounds up to a size that its allocator has. */
export function grownCapacity(capacity: number, needed: number, elementBytes: number): number {
  let wanted = needed > 2 * capacity ? needed : capacity < 256 ? 2 * capacity : capacity;
  while (wanted < needed) wanted += Math.floor((wanted + 768) / 4);
  const bytes = wanted * elementBytes;
  const larger = [
    576, 640, 704, 768, 896, 1024, 1152, 1280, 1408, 1536, 1792, 2048, 2304, 2688, 3072, 3200, 3456, 4096,
    4864, 5376, 6144, 6528, 6784, 6912, 8192,
  ];
  const step = bytes <= 32 ? 8 : bytes <= 256 ? 16 : bytes <= 512 ? 32 : 8192;
  const rounded = (bytes > 512 && larger.find((size) => size >= bytes)) || Math.ceil(bytes / step) * step;
  return elementBytes === 0 ? needed : Math.floor(rounded / elementBytes);
}

/** Copies as many elements as both have, and gives that number. */
export function copy<T>(target: T[], source: readonly T[]): number {
  const copied = source.slice(0, target.length);
  copied.forEach((item, i) => {
    target[i] = item;
  });
  return copied.length;
}

/** Go's `items[start:end]`, as a copy, with its check of the bounds. */
export function checkedSlice<T extends string | unknown[]>(items: T, start = 0, end = items.length): T {
  const limit = `${typeof items === "string" ? "length" : "capacity"} ${items.length}`;
  if (end > items.length) runtimePanic(`slice bounds out of range [:${end}] with ${limit}`);
  if (start < 0) runtimePanic(`slice bounds out of range [${start}:]`);
  if (start > end) runtimePanic(`slice bounds out of range [${start}:${end}]`);
  return items.slice(start, end) as T;
}
