/** Values that go where an interface of the library is wanted. */
import type * as ts from "@babel/types";
import { findMember, interfaceMethods } from "../check/members.ts";
import { defOf, typeName } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import { helperTypeOf, memberRow, typeRow } from "../stdlib/index.ts";
import { expr } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { lowerType } from "./types.ts";

/** An external type is declared with only the members that are used, and fitting an interface is a use. */
export function declareMethods(cx: Lowering, from: Type, to: Type): void {
  const def = defOf(from);
  if (def?.origin !== "library" || typeRow(def) || def === defOf(to) || !cx.externals.canHaveMembers(def))
    return;
  for (const name of interfaceMethods(to).keys()) {
    const method = findMember(from, name);
    if (method) cx.externals.use({ ...method, owner: from }, true);
  }
}

/** Helpers call the methods of a Reader, a Writer and their like without waiting, so an async one does not fit. */
export function asUnwaited(cx: Lowering, js: ts.Expression, from: Type, to: Type): ts.Expression {
  if (!helperTypeOf(defOf(to)) || defOf(from)?.origin !== "snippet") return js;
  const unwaited = [...interfaceMethods(to).keys()].find((name) => {
    const [own, wanted] = [findMember(from, name), findMember(to, name)];
    const routine = own?.kind === "method" && own.symbol?.node && cx.program.routineOf.get(own.symbol.node);
    return routine && cx.facts.blocking.routine(routine) && !(wanted && memberRow(wanted)?.blocks);
  });
  if (!unwaited) return js;
  cx.note(
    "differs",
    `This value's ${unwaited} blocks, and what takes it as ${typeName(to)} does not wait for it.`,
  );
  return expr`${js} as unknown as ${lowerType(cx, to)}`;
}
