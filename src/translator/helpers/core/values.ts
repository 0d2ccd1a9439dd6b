import { Box } from "./types.ts";

/** A pointer to something that is not a struct or an array. */
export interface Ref<T> {
  value: T;
}

export const partRefs = new WeakMap<object, Map<unknown, Ref<unknown>>>();

/** A pointer to a field or an element. Two pointers to one place are the same object. */
export function refTo<T extends object, K extends keyof T>(owner: T, key: K): Ref<T[K]> {
  const refs = partRefs.get(owner) ?? new Map();
  const ref: Ref<T[K]> = refs.get(key) ?? {
    get value() {
      return owner[key];
    },
    set value(value) {
      owner[key] = value;
    },
  };
  partRefs.set(owner, refs.set(key, ref));
  return ref;
}

export const nonNilEmpties = new WeakSet<object>();

/** Marks a slice or map as not nil even while it is empty. */
export function nonNil<T extends object>(collection: T): T {
  nonNilEmpties.add(collection);
  return collection;
}

export function isNil(collection: readonly unknown[] | { size: number }): boolean {
  const size = "size" in collection ? collection.size : collection.length;
  return size === 0 && !nonNilEmpties.has(collection);
}

export function writable<M extends { size: number }>(map: M): M {
  if (isNil(map)) throw new Error("assignment to entry in nil map");
  return map;
}

/** Go's `==` on interfaces: by value for boxes and for structs that have `equals`, else by identity. */
export function equal(a: unknown, b: unknown): boolean {
  if (a instanceof Box) return a.equals(b);
  if (a === b) return true;
  if (typeof a !== "object" || a === null) return false;
  return "equals" in a && typeof a.equals === "function" && a.equals(b);
}

/** A Map whose keys are compared by what `keyOf` gives, as Go compares struct and array keys. */
export class ValueMap<K, V> extends Map<K, V> {
  readonly #keys = new Map<string, K>();

  constructor(
    private readonly keyOf: (key: K) => unknown[],
    entries: Iterable<readonly [K, V]> = [],
  ) {
    super();
    for (const [key, value] of entries) this.set(key, value);
  }

  override get(key: K): V | undefined {
    return super.get(this.#keys.get(fingerprint(this.keyOf(key))) ?? key);
  }

  override has(key: K): boolean {
    return this.#keys.has(fingerprint(this.keyOf(key)));
  }

  override set(key: K, value: V): this {
    const print = fingerprint(this.keyOf(key));
    if (!this.#keys.has(print)) this.#keys.set(print, key);
    return super.set(this.#keys.get(print) as K, value);
  }

  override delete(key: K): boolean {
    const print = fingerprint(this.keyOf(key));
    const stored = this.#keys.get(print) as K;
    return this.#keys.delete(print) && super.delete(stored);
  }

  override clear(): void {
    this.#keys.clear();
    super.clear();
  }
}

export const identities = { numbers: new WeakMap<object, number>(), last: 0 };

export function fingerprint(parts: unknown[]): string {
  const print = (part: unknown): string => {
    if (part instanceof Box) return `${part.goType.name}(${print(part.goValue)})`;
    if (typeof part !== "object" || part === null) return JSON.stringify(`${typeof part} ${part}`);
    if ("equals" in part) return `${part.constructor.name}{${fingerprint(Object.values(part))}}`;
    if (!identities.numbers.has(part)) identities.numbers.set(part, ++identities.last);
    return `#${identities.numbers.get(part)}`;
  };
  return parts.map(print).join();
}

/** A copy of an object of a class, with `changes` for the fields that need copies of their own. */
export function clone<T extends object>(value: T, changes?: object): T {
  return Object.assign(Object.create(Object.getPrototypeOf(value)), value, changes);
}

/** Fields by their names, and an array's elements as `each`. */
export interface Parts {
  [name: string]: Parts;
}

/** Assigns a struct or an array, but keeps the objects of `kept`, so that pointers to them stay valid. */
export function overwrite<T extends object>(target: T, source: T, kept: Parts): void {
  for (const [key, value] of Object.entries(source)) {
    const name = Array.isArray(target) ? "each" : key;
    if (Object.hasOwn(kept, name)) overwrite(Reflect.get(target, key) as object, value, kept[name]);
    else Reflect.set(target, key, value);
  }
}

/** Go's `==` on structs and arrays that hold no others. */
export function sameFields<T extends object>(a: T, b: T): boolean {
  return Object.entries({ ...a, ...b }).every(
    ([key]) => (Reflect.get(a, key) ?? null) === (Reflect.get(b, key) ?? null),
  );
}

/** A pointer to a variable. */
export function refOf<T>(get: () => T, set: (value: T) => unknown): Ref<T> {
  return Object.defineProperty({}, "value", { get, set }) as Ref<T>;
}

/** The same struct under another type: `view` has the other type's methods, and is given the fields of `target`. */
export function viewAs<T extends object>(target: object, view: T): T {
  for (const key of Object.keys(view)) {
    Object.defineProperty(view, key, {
      get: () => Reflect.get(target, key),
      set: (value) => Reflect.set(target, key, value),
    });
  }
  return view;
}
