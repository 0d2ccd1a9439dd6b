import { identical } from "../check/predicates.ts";
import { hasEffects, isUnary, pathOf, rootOf } from "../check/syntax.ts";
import type * as go from "../parse/ast.ts";
import { contains, isBlank, walk } from "../parse/walk.ts";
import type { Lowering } from "./context.ts";
import type { Keep } from "./places.ts";
import { nameFor } from "./signatures.ts";
import type { Operand } from "./values.ts";
import { declaredBy } from "./variables.ts";

/** Whether assigning one by one gives the same. */
export function areIndependent(cx: Lowering, targets: go.Expr[], operands: Operand[]): boolean {
  const { program } = cx;
  const existing = targets.filter((target) => !isBlank(target) && !declaredBy(cx, target));
  if (existing.length === 0) return true;
  // A variable that has a pointer to it can be read under another name.
  const isAddressed = (target: go.Expr): boolean => {
    const variable = program.variable(target);
    return variable !== undefined && cx.facts.usages.of(variable).addressed.length > 0;
  };
  if (
    existing.some(isAddressed) &&
    operands.some(
      ({ node }) =>
        node &&
        contains(node, (inner) => isUnary(inner, "*") || inner.kind === "Selector" || inner.kind === "Index"),
    )
  )
    return false;
  if (
    existing.some((target) => target.kind !== "Ident") &&
    operands.some(
      ({ node }) => node && (isAddressed(node) || (node.kind === "Composite" && node.elements.length > 0)),
    )
  )
    return false;
  const isPlain = existing.every((target) => target.kind === "Ident");
  return targets.every((target, i) => {
    const earlier = new Set(
      existing.filter((other) => targets.indexOf(other) < i).map((other) => program.variable(rootOf(other))),
    );
    const { node, constant } = operands[i];
    let isClear =
      earlier.size === 0 ||
      !node ||
      constant !== undefined ||
      (isPlain && !hasEffects(program, node)) ||
      node.kind === "Ident" ||
      node.kind === "Composite";
    for (const part of [
      node,
      target.kind === "Index" ? target.indexes[0] : undefined,
      target.kind !== "Ident" && isPlain === false && existing.some((other) => other.kind === "Ident")
        ? target
        : undefined,
    ]) {
      if (part)
        walk(
          part,
          (inner) =>
            (isClear &&=
              inner.kind !== "Ident" || !program.variable(inner) || !earlier.has(program.variable(inner))),
        );
    }
    return isClear;
  });
}

/** JavaScript evaluates each place just before storing in it, so a part that an earlier store changes is taken first. */
export function keepEarly(cx: Lowering, earlier: go.Expr[]): Keep {
  const { program } = cx;
  const paths = earlier.flatMap((target) => pathOf(program, target) ?? []);
  const writesElements = earlier.some((target) => target.kind !== "Ident");
  return (js, node) => {
    let isAffected = hasEffects(program, node);
    walk(node, (inner) => {
      const path = inner.kind === "Ident" || inner.kind === "Selector" ? pathOf(program, inner) : undefined;
      const isAlias =
        inner.kind === "Selector" &&
        earlier.some((target) => target.kind === "Selector" && target.name.name === inner.name.name);
      const isElement =
        inner.kind === "Index" &&
        writesElements &&
        earlier.some(
          (target) => target.kind === "Index" && identical(program.typeOf(target), program.typeOf(inner)),
        );
      isAffected ||= (path !== undefined && paths.includes(path)) || isAlias || isElement;
    });
    return isAffected ? cx.hoist(js, nameFor(program.typeOf(node))) : js;
  };
}
