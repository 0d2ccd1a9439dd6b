import { type GoType, methodOf, typeOf, unbox } from "../core/types.ts";
import { isNil } from "../core/values.ts";
import type { FormatSpec } from "./directives.ts";
import { addressOf, concreteType, hasParts, pointee, printGuarded, sortedEntries } from "./layout.ts";
import { formatTextVerb } from "./scalars.ts";
import { formatScalarVerb } from "./verbs.ts";

/** A value as Go source, which is what `%#v` prints. */
export function goSyntax(root: unknown, rootType: GoType, spec: FormatSpec): string {
  const print = (held: unknown, declared: GoType, isExported: boolean, depth: number): string => {
    if (declared.kind === "interface" && held == null) return `${declared.name}(nil)`;
    const type = concreteType(held, declared);
    const value = unbox(held);
    const inner = (part: unknown, partType = typeOf(null), exported = true): string =>
      print(part, partType, isExported && exported, depth + 1);

    const own = isExported && methodOf(type, "goString");
    if (own) return printGuarded(value, "v", "GoString", () => formatTextVerb(own(value), spec) ?? "");
    if (type.name === "*errors.errorString")
      return `&errors.errorString{s:${inner((value as Error).message)}}`;
    if (!hasParts(value, type, depth)) {
      if (/pointer|func|chan/.test(type.kind)) return `(${type.name})(${value ? addressOf(value) : "nil"})`;
      if (type.kind === "uint")
        return formatScalarVerb(value, type, { ...spec, verb: "x", flags: `${spec.flags}#` }) ?? "";
      return formatScalarVerb(value, type, type.kind === "string" ? { ...spec, verb: "q" } : spec) ?? "";
    }
    if (type.kind === "pointer") return `&${inner(pointee(value, type), type.element)}`;

    const name = depth === 0 && type.name === "[]uint8" ? "[]byte" : type.name;
    if (/slice|map/.test(type.kind) && isNil(value as unknown[])) return `${name}(nil)`;
    let parts = (type.fields ?? []).map((field) => {
      const part = Reflect.get(Object(value), field.property);
      return `${field.name}:${inner(part, field.type, /^\p{Lu}/u.test(field.name))}`;
    });
    if (Array.isArray(value)) parts = value.map((item) => inner(item, type.element));
    if (value instanceof Map) {
      parts = sortedEntries(value).map(([k, v]) => `${inner(k, type.key)}:${inner(v, type.element)}`);
    }
    return `${name}{${parts.join(", ")}}`;
  };
  return print(root, rootType, true, 0);
}
