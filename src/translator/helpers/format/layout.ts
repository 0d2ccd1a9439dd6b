import { type GoType, methodOf, typeOf, unbox } from "../core/types.ts";
import { identities, type Ref } from "../core/values.ts";
import { showFloat, showFloat32, withSign } from "./numerals.ts";

/** The text of a value as a whole, or undefined to have it taken apart. Methods count only if it is exported. */
export type PrintWhole = (
  value: unknown,
  type: GoType,
  isExported: boolean,
  depth: number,
) => string | undefined;

/** Puts Go's brackets around the parts of a slice, map or struct. */
export function layOut(root: unknown, rootType: GoType, whole: PrintWhole, withNames: boolean): string {
  const print = (held: unknown, declared: GoType, isExported: boolean, depth: number): string => {
    const type = concreteType(held, declared);
    const value = unbox(held);
    const text = whole(value, type, isExported, depth);
    if (text !== undefined) return text;
    const inner = (part: unknown, partType = typeOf(null), exported = true): string =>
      print(part, partType, isExported && exported, depth + 1);

    if (type.kind === "pointer") return `&${inner(pointee(value, type), type.element)}`;
    if (Array.isArray(value)) return `[${value.map((item) => inner(item, type.element)).join(" ")}]`;
    if (value instanceof Map) {
      const entries = sortedEntries(value).map(([k, v]) => `${inner(k, type.key)}:${inner(v, type.element)}`);
      return `map[${entries.join(" ")}]`;
    }
    const fields = (type.fields ?? []).map(({ name, property, type: fieldType }) => {
      const field = inner(
        Reflect.get(Object(value), property),
        fieldType,
        !type.zero || /^\p{Lu}/u.test(name),
      );
      return withNames ? `${name}:${field}` : field;
    });
    return `{${fields.join(" ")}}`;
  };
  return print(root, rootType, true, 0);
}

export function concreteType(value: unknown, declared: GoType): GoType {
  return declared.kind === "interface" ? typeOf(value) : declared;
}

export function pointee(pointer: unknown, type: GoType): unknown {
  return isOwnTarget(type) ? pointer : (pointer as Ref<unknown>).value;
}

/** A pointer to a struct or an array is that object itself. */
export function isOwnTarget(pointer: GoType): boolean {
  return !pointer.isRef && /struct|array/.test(pointer.element?.kind ?? "");
}

/** Whether a value has parts to print. Go follows only the outermost pointer, so that cycles end. */
export function hasParts(value: unknown, type: GoType, depth: number): boolean {
  const followed = type.kind === "pointer" && depth === 0 && value != null ? type.element : type;
  return /slice|array|map|struct/.test(followed?.kind ?? "");
}

export function sortedEntries<K, V>(map: Map<K, V>): [K, V][] {
  const compare = (a: unknown, b: unknown): number => {
    if (a === b) return 0;
    if (typeof a !== "object" || typeof b !== "object" || !a || !b)
      return (a as number) < (b as number) ? -1 : 1;
    return Object.keys(a).reduce(
      (order, key) => order || compare(Reflect.get(a, key), Reflect.get(b, key)),
      0,
    );
  };
  return [...map].sort(([a], [b]) => compare(a, b));
}

/** Calls a method that prints a value. Go prints its panic, and `<nil>` if the receiver is nil. */
export function printGuarded(value: unknown, verb: string, method: string, print: () => string): string {
  try {
    return print();
  } catch (thrown) {
    return value == null ? "<nil>" : `%!${verb}(PANIC=${method} method: ${(thrown as Error).message})`;
  }
}

/** What a value's `Error` or `String` method gives, if it has one. */
export function ownText(
  value: unknown,
  type: GoType,
  verb = "v",
  finish: (text: string) => string = String,
): string | undefined {
  const error = methodOf(type, "error");
  const method = error ?? methodOf(type, "toString");
  return method && printGuarded(value, verb, error ? "Error" : "String", () => finish(method(value)));
}

/** `%v` of a value without parts. */
export function showScalar(value: unknown, type: GoType): string {
  const float = (part: number): string =>
    (type.bits === (type.kind === "float" ? 32 : 64) ? showFloat32 : showFloat)(part);
  if (value === null || value === undefined) return "<nil>";
  if (type.kind === "float") return float(value as number);
  if (type.kind === "complex") {
    const [real, imaginary] = Object.values(value).map(float);
    return `(${real}${withSign(imaginary)}i)`;
  }
  return value instanceof Object ? addressOf(value) : String(value);
}

/** Stands for a memory address: the same for one object, and different for two. */
export function addressOf(value: object | null): string {
  if (!value) return "0x0";
  if (!identities.numbers.has(value)) identities.numbers.set(value, ++identities.last);
  return `0x${(0xc000010000 + 16 * (identities.numbers.get(value) ?? 0)).toString(16)}`;
}
