/** Zero values, copies and comparisons are spelt out field by field, and each level of structs can double them. */
import { Refused } from "../refusal.ts";
import { typeKey, underlying } from "./predicates.ts";
import type { Program } from "./program.ts";
import type { Type } from "./types.ts";

const MOST_FIELDS = 20_000;
/** Only a generic type that holds ever larger instances of itself gets here. */
const DEEPEST = 500;

export function checkStructSizes(program: Program): void {
  const sizes = new Map<string, number>();

  function fieldsIn(type: Type, line: number, depth: number): number {
    if (type.kind === "named" && type.def.origin !== "snippet") return 0;
    const shape = underlying(type);
    if (shape.kind !== "struct" && shape.kind !== "array") return 0;
    const key = typeKey(type);
    let size = sizes.get(key);
    if (size !== undefined) return size;
    // A type that holds itself counts once.
    sizes.set(key, 0);
    const parts = shape.kind === "array" ? [shape.element] : shape.fields.map((field) => field.type);
    size = depth > DEEPEST ? Number.POSITIVE_INFINITY : parts.length;
    for (const part of parts) if (size <= MOST_FIELDS) size += fieldsIn(part, line, depth + 1);
    if (size > MOST_FIELDS)
      throw new Refused(
        `The type on line ${line} passes the limit of 20,000 fields, with those of the structs that it holds.`,
      );
    sizes.set(key, size);
    return size;
  }

  for (const node of program.typeExpressions) fieldsIn(program.typeOf(node), node.line, 0);
}
