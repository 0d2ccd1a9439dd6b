/** Type assertions and the tests of a type switch. */
import { isError, wrappedBy } from "./errors.ts";
import { type GoType, hasMethods, typeOf, unbox } from "./types.ts";

export interface Primitives {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
}

/** Go's `value.(T)`: the value, or a panic. */
export function cast<Name extends keyof Primitives>(value: unknown, type: Name): Primitives[Name];
export function cast<T>(value: unknown, type: abstract new (...args: never[]) => T): T;
export function cast(value: unknown, type: string | (abstract new (...args: never[]) => unknown)): unknown {
  if (typeof type === "string" ? typeof value === type : value instanceof type) return value;
  throw new Error(`interface conversion: the value is not a ${typeof type === "string" ? type : type.name}`);
}

/** Go's `value.(T)` with a test of its own. */
export function asserted<T>(value: unknown, test: (value: unknown) => boolean): T {
  if (test(value)) return value as T;
  throw new Error("interface conversion: the value has another type");
}

/** Go's `value.(T)` for a type that JavaScript cannot tell from others. */
export function unboxAs<T>(value: unknown, type: GoType): T {
  if (typeOf(value).name === type.name) return unbox<T>(value);
  throw new Error(`interface conversion: the value is not a ${type.name}`);
}

/** As `asserted`, with Go's own message. */
export function assertedAs<T>(
  value: unknown,
  test: (value: unknown) => boolean,
  from: string,
  wanted: string,
  method?: string,
): T {
  if (test(value)) return value as T;
  const actual = value === null ? "nil" : typeOf(value).name;
  if (method === undefined) throw new Error(`interface conversion: ${from} is ${actual}, not ${wanted}`);
  throw new Error(
    `interface conversion: ${value === null ? "interface is nil, not" : `${actual} is not`} ${wanted}${value === null ? "" : `: missing method ${method}`}`,
  );
}

/** Whether a value has the methods of an interface. */
export function conformsTo<T>(value: unknown, ...methods: string[]): value is T {
  return hasMethods(value, ...methods);
}

/** Whether an error has Go's `Unwrap`. One that wraps through `cause` or `errors` is given the method here. */
export function canUnwrap<T>(value: unknown, wraps: "one" | "several"): value is T {
  if (!isError(value)) return false;
  const wrapped = wrappedBy(value);
  if (wrapped && !("unwrap" in value)) Object.defineProperty(value, "unwrap", { value: () => wrapped });
  return "unwrap" in value && Array.isArray(wrapped) === (wraps === "several");
}
