import { guess, makeOpaque, partOf } from "./infer.ts";
import { pointee } from "./members.ts";
import { core, INT, isBool, isInteger, isString, RUNE } from "./predicates.ts";
import type { Type } from "./types.ts";

/** What `func(yield func(K, V) bool)` yields; undefined for any other type. */
export function sequenceItems(type: Type): Type[] | undefined {
  const outer = core(type);
  if (outer.kind !== "func" || outer.params.length !== 1 || outer.results.length > 0) return undefined;
  const inner = core(outer.params[0]);
  const yields = inner.kind === "func" && inner.results.length === 1 && isBool(inner.results[0]);
  return yields && inner.params.length <= 2 ? inner.params : undefined;
}

/** The types of the variables of a `range` clause. An unknown operand is taken for a slice, the commonest. */
export function rangeTypes(over: Type, hasValue: boolean): Type[] {
  if (hasValue) guess(over, { kind: "slice", element: partOf(over, "element") });
  const container = core(pointee(over));
  if (container.kind === "slice" || container.kind === "array") return [INT, container.element];
  if (container.kind === "map") return [container.key, container.element];
  if (container.kind === "chan") return [container.element];
  if (isString(container)) return [INT, RUNE];
  if (isInteger(container)) return [over];
  return sequenceItems(container) ?? [makeOpaque(over), makeOpaque(over)];
}
