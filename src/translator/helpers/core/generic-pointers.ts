/** Generic code holds every `*T` as a `Ref`, while elsewhere a pointer to a struct is the object itself. */
import type { Ref } from "./values.ts";

export function objectToRef<T extends object>(target: T): Ref<T>;
export function objectToRef<T extends object>(target: T | null): Ref<T> | null;
export function objectToRef<T extends object>(target: T | null): Ref<T> | null {
  if (target === null) return null;
  return {
    get value() {
      return target;
    },
    set value(value) {
      Object.assign(target, value);
    },
  };
}

export function refToObject<T>(ref: Ref<T>): T;
export function refToObject<T>(ref: Ref<T> | null): T | null;
export function refToObject<T>(ref: Ref<T> | null): T | null {
  return ref === null ? null : ref.value;
}
