/** `x[i]` and `x[i:j]` */
import type * as ts from "@babel/types";
import { pointee } from "../check/members.ts";
import { core, isString, isUnknown } from "../check/predicates.ts";
import { samePlace } from "../check/syntax.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { call, member } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { markedNonNil } from "./composites.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { isAny } from "./inferred.ts";
import { lowerInto, lowerPresent } from "./values.ts";
import { zeroValue } from "./zero.ts";

/** An index or a size, which is a number even where the Go's type is a bigint. */
export function lowerSize(cx: Lowering, node: go.Expr): ts.Expression {
  const js = lowerExpression(cx, node);
  return cx.facts.numbers.isBigint(cx.program.typeOf(node)) ? expr`Number(${js})` : js;
}

/** Whether a string's offsets must be counted in bytes. */
export function countsBytes(cx: Lowering, node: go.Expr): boolean {
  const constant = cx.program.constants.get(node);
  return (
    cx.facts.utf8 &&
    isString(cx.program.typeOf(node)) &&
    !(typeof constant === "string" && !/\P{ASCII}/u.test(constant))
  );
}

export const containerOf = (cx: Lowering, node: go.Expr): Type => core(pointee(cx.program.typeOf(node)));

/** For an operand whose type is not known, and may be a class that cannot be indexed. */
export function lowerContainer(cx: Lowering, node: go.Expr): ts.Expression {
  const js = lowerPresent(cx, node);
  const type = pointee(cx.program.typeOf(node));
  return type.kind === "named" && isUnknown(type) && cx.facts.structs.isClass(type.def)
    ? expr`${js} as any`
    : js;
}

/** A missing key gives the zero value. */
export function orZero(cx: Lowering, js: ts.Expression, type: Type): ts.Expression {
  return isAny(type) ? js : isUnknown(type) ? expr`${js}!` : expr`${js} ?? ${zeroValue(cx, type, true)}`;
}

export function lowerIndex(cx: Lowering, node: go.Index): ts.Expression {
  const container = containerOf(cx, node.operand);
  const operand = lowerContainer(cx, node.operand);
  if (container.kind === "map")
    return orZero(cx, expr`${operand}.get(${lowerInto(cx, node.indexes[0])})`, container.element);
  const index = lowerSize(cx, node.indexes[0]);
  if (!isString(container))
    return cx.facts.recovers && container.kind !== "unknown"
      ? expr`at(${operand}, ${index})`
      : expr`${operand}[${index}]`;
  if (cx.facts.recovers) return expr`at(toBytes(${operand}), ${index})`;
  return countsBytes(cx, node.operand)
    ? expr`byteAt(${operand}, ${index})`
    : expr`${operand}.charCodeAt(${index})`;
}

/** The `n` of `len(x) - n`, for a positive constant. */
export function fromEnd(
  { program }: Lowering,
  bound: go.Expr | undefined,
  operand: go.Expr,
): bigint | undefined {
  if (
    bound?.kind !== "Binary" ||
    bound.op !== "-" ||
    bound.left.kind !== "Call" ||
    program.builtinCalled(bound.left) !== "len"
  )
    return undefined;
  const count = program.constants.get(bound.right);
  return typeof count === "bigint" && count > 0n && samePlace(program, bound.left.args[0], operand)
    ? count
    : undefined;
}

export function lowerSlice(cx: Lowering, node: go.Slice): ts.Expression {
  const { slices, recovers } = cx.facts;
  const operand = lowerContainer(cx, node.operand);
  const container = containerOf(cx, node.operand);
  const given = [node.low, node.high, node.max];
  const bounds = (lower: (bound: go.Expr) => ts.Expression): ts.Expression[] =>
    given.slice(0, given.findLastIndex(Boolean) + 1).map((bound) => (bound ? lower(bound) : expr`0`));
  const plain = (): ts.Expression[] => bounds((bound) => lowerSize(cx, bound));
  if (!node.low && !node.high) return operand;
  if (countsBytes(cx, node.operand)) return call("sliceBytes", [operand, ...plain()]);
  if (container.kind !== "unknown" && !isString(container) && (slices.isView(node) || node.max))
    return call("subslice", [operand, ...plain()]);
  if (recovers && container.kind !== "unknown") return call("checkedSlice", [operand, ...plain()]);
  const relative = bounds((bound) =>
    bound.kind === "Binary" && fromEnd(cx, bound, node.operand)
      ? expr`-${lowerSize(cx, bound.right)}`
      : lowerSize(cx, bound),
  );
  const part = call(member(operand, "slice"), relative.slice(0, 2));
  return container.kind === "slice" && cx.facts.nilCollections.isCompared(container)
    ? markedNonNil(cx, part, container)
    : part;
}
