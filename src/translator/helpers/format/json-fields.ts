import { type GoField, type GoType, methodOf } from "../core/types.ts";

/** A struct's field as JSON sees it. */
export interface JsonField {
  key: string;
  /** The embedded structs that lead to the field, then the field. */
  path: GoField[];
  type: GoType;
  options: string[];
  isTagged: boolean;
}

/** Applies tags, and lifts the fields of embedded structs. */
export function jsonFields(struct: GoType): JsonField[] {
  const collect = (owner: GoType, outer: GoField[]): JsonField[] =>
    (owner.fields ?? []).flatMap((field) => {
      const tag = /(?:^| )json:"([^"]*)"/.exec(field.tag ?? "")?.[1] ?? "";
      const [name, ...options] = tag.split(",");
      const isTagged = /^[^'\\`]+$/.test(name);
      const target = field.type.kind === "pointer" ? field.type.element : field.type;
      const embedded = field.embedded && target?.kind === "struct" ? target : undefined;
      // A type that was only guessed from its value has no zero, and its names are TypeScript's.
      if (tag === "-" || (owner.zero && !embedded && !/^\p{Lu}/u.test(field.name))) return [];
      const path = [...outer, field];
      if (embedded && !isTagged) return outer.includes(field) ? [] : collect(embedded, path);
      const quotable = /bool|string|int|float/.test(target?.kind ?? "");
      const kept = options.filter((option) => option !== "string" || quotable);
      return [{ key: isTagged ? name : field.name, path, type: field.type, options: kept, isTagged }];
    });

  // Of fields with one key the shallowest wins, then the tagged one. A tie hides them all.
  const rank = ({ path, isTagged }: JsonField): number => path.length * 2 - Number(isTagged);
  const all = collect(struct, []);
  return all.filter((a) => all.every((b) => b === a || b.key !== a.key || rank(b) > rank(a)));
}

/** A method of a value that has an address, called with the value's holder if it needs a pointer. */
export function addressedMethod(
  place: { value: unknown },
  type: GoType,
  name: string,
): ((...args: unknown[]) => any) | undefined {
  const own = methodOf(type, name);
  if (own) return (...args) => own(place.value, ...args);
  const viaPointer = type.pointer && methodOf(type.pointer, name);
  return (
    viaPointer && ((...args) => viaPointer(/struct|array/.test(type.kind) ? place.value : place, ...args))
  );
}
