/** Methods that are written to be called on a nil pointer, as on an empty list or tree. */
import { isPointer } from "../check/members.ts";
import { defOf, underlying } from "../check/predicates.ts";
import { comparedWithNil, isUnary } from "../check/syntax.ts";
import type { Type, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";

/** It checks its receiver for nil, or belongs to a linked structure and only passes the receiver on. */
export function takesNilReceiver(basics: Basics, receiver: VarSymbol, seen = new Set<VarSymbol>()): boolean {
  const { program, usages, callees } = basics;
  if (!isPointer(receiver.type)) return false;
  const { reads } = usages.of(receiver);
  if (reads.some((use) => comparedWithNil(program, program.parents.get(use)))) return true;
  if (seen.has(receiver)) return false;
  const passesOn = (use: go.Ident): boolean => {
    const parent = program.parents.get(use);
    if (parent?.kind !== "Selector") return !isUnary(parent, "*");
    const next = callees.routineMeantBy(parent)?.receiver;
    return next !== undefined && takesNilReceiver(basics, next, new Set([...seen, receiver]));
  };
  return reads.length > 0 && isLinked(receiver.type) && reads.every(passesOn);
}

function isLinked(pointer: Type): boolean {
  const def = defOf(pointer);
  const shape = def && underlying(def.underlying());
  return shape?.kind === "struct" && shape.fields.some(({ type }) => isPointer(type) && defOf(type) === def);
}
