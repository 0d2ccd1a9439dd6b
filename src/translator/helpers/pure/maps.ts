import { seq } from "../core/sequences.ts";

export function keysOf<K>(map: Map<K, unknown> | Set<K>): Iterable<K> {
  return seq(() => map.keys());
}

export function valuesOf<V>(map: Map<unknown, V>): Iterable<V> {
  return seq(() => map.values());
}

export function setAll<K, V>(map: Map<K, V>, entries: Iterable<[K, V]>): Map<K, V> {
  for (const [key, value] of entries) map.set(key, value);
  return map;
}

export function deleteEntries<K, V>(map: Map<K, V>, unwanted: (key: K, value: V) => boolean): void {
  for (const [key, value] of map) {
    if (unwanted(key, value)) map.delete(key);
  }
}

export function equalMaps<K, A, B>(
  a: Map<K, A>,
  b: Map<K, B>,
  same: (a: A, b: B) => boolean = (x: unknown, y: unknown) => x === y,
): boolean {
  return a.size === b.size && [...a].every(([key, value]) => b.has(key) && same(value, b.get(key) as B));
}
