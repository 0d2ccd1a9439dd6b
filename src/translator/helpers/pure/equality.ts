import type { GoType } from "../core/types.ts";
import { equal, sameFields } from "../core/values.ts";

/** Go's `==` for a type with structs or arrays inside it. */
export function equalAs(type: GoType): (a: unknown, b: unknown) => boolean {
  return (a, b) => {
    const samePart = (key: string | number, part: GoType): boolean =>
      equalAs(part)(Reflect.get(a as object, key) ?? null, Reflect.get(b as object, key) ?? null);
    const { kind, fields = [], element = type } = type;
    if (kind === "struct" && fields.length > 0)
      return fields.every((field) => samePart(field.property, field.type));
    if (kind === "struct") return sameFields(a as object, b as object);
    if (kind === "array") return (a as unknown[]).every((_, i) => samePart(i, element));
    return kind === "pointer" ? a === b : equal(a, b);
  };
}
