import type { GoType } from "../core/types.ts";

/** A generic type with its arguments put in. Parts are made when asked for, as a type may contain itself. */
export function instantiate(type: GoType, args: Record<string, GoType>): GoType {
  const argument = (name: string): GoType | undefined =>
    Object.hasOwn(args, name) && args[name].kind !== "interface" ? args[name] : undefined;
  const inner = (part?: GoType): GoType | undefined => part && instantiate(part, args);
  return (
    argument(type.name) ?? {
      ...type,
      name: type.name.replace(/(?<![.\w])\w+(?![.\w])/g, (word) => argument(word)?.name ?? word),
      isRef: type.kind === "pointer" && argument(type.element?.name ?? "") !== undefined,
      get element() {
        return inner(type.element);
      },
      get key() {
        return inner(type.key);
      },
      get fields() {
        return type.fields?.map((field) => ({ ...field, type: instantiate(field.type, args) }));
      },
    }
  );
}
