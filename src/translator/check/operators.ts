import type * as go from "../parse/ast.ts";
import { settle } from "./assignments.ts";
import type { Checker } from "./checker.ts";
import { binaryConstant, convertConstant, unaryConstant } from "./constants.ts";
import { lastName, looksLikeError } from "./conventions.ts";
import { checkExpr } from "./expressions.ts";
import { guess, makeOpaque, partOf, relate } from "./infer.ts";
import {
  BOOL,
  basic,
  basicName,
  core,
  ERROR,
  INT,
  isInterface,
  isUnknown,
  isUntyped,
  resolved,
} from "./predicates.ts";
import { checkType, isTypeExpression } from "./type-expressions.ts";
import type { Type } from "./types.ts";

export const isComparison = (op: string): op is go.ComparisonOp => /^([=!]=|[<>]=?)$/.test(op);
export const isShift = (op: string): boolean => op === "<<" || op === ">>";

export function checkUnary(checker: Checker, node: go.Unary): Type {
  if (isTypeExpression(checker, node)) return checkType(checker, node);
  const operand = checkExpr(checker, node.operand);
  if (node.op === "&") return { kind: "pointer", element: operand };
  if (node.op === "*") {
    guess(operand, { kind: "pointer", element: partOf(operand, "element") });
    const pointer = core(operand);
    return pointer.kind === "pointer" ? pointer.element : makeOpaque(operand);
  }
  if (node.op === "<-") return channelElement(operand);
  if (isUnknown(operand)) relate(operand, node.op === "!" ? BOOL : INT);
  const value = checker.program.constants.get(node.operand);
  const result = value === undefined ? undefined : unaryConstant(node.op, value, operand);
  if (result !== undefined) checker.program.constants.set(node, result);
  return operand;
}

export function channelElement(channel: Type): Type {
  if (resolved(channel).kind === "unknown")
    relate(channel, { kind: "chan", element: partOf(channel, "element") });
  const under = core(channel);
  return under.kind === "chan" ? under.element : makeOpaque(channel);
}

const UNTYPED_RANKS = ["int", "int32", "float64", "complex128"];

export function checkBinary(checker: Checker, node: go.Binary): Type {
  const { constants, types } = checker.program;
  const left = checkExpr(checker, node.left);
  const right = checkExpr(checker, node.right);
  const type = operandType(checker, node, left, right);

  const operands = [node.left, node.right].map((side, i) => {
    const value = constants.get(side);
    const keepsItsType = value === undefined || (i === 1 && isShift(node.op));
    return keepsItsType ? value : (convertConstant(value, type) ?? value);
  });
  const [a, b] = operands;
  const value = a === undefined || b === undefined ? undefined : binaryConstant(node.op, a, b);
  if (value !== undefined)
    constants.set(node, typeof value === "boolean" ? value : (convertConstant(value, type) ?? value));
  if (!isComparison(node.op)) return type;
  if (value === undefined)
    for (const side of [node.left, node.right])
      settle(checker, side, isUntyped(types.get(side) ?? type) ? type : undefined);
  return basic("bool", true);
}

/** The type in which the operation is done. */
function operandType(checker: Checker, node: go.Binary, left: Type, right: Type): Type {
  if (node.op === "&&" || node.op === "||") {
    relate(left, BOOL);
    relate(right, BOOL);
    return isUntyped(left) ? right : left;
  }
  if (isShift(node.op)) {
    for (const side of [left, right]) if (isUnknown(side)) relate(side, INT);
    settle(checker, node.right, INT);
    return isUntyped(left) && basicName(left) === "float64" ? basic("int", true) : left;
  }
  if (left.kind === "nil" || right.kind === "nil") {
    const [other, side] = left.kind === "nil" ? [right, node.right] : [left, node.left];
    const name = lastName(side.kind === "Call" ? side.callee : side);
    if (name === "Error" || looksLikeError(name)) guess(other, ERROR);
    if (/^(basic|struct)$/.test(core(other).kind)) makeOpaque(other);
    const hole = resolved(other);
    if (hole.kind === "unknown") hole.comparedWithNil = true;
    return other;
  }
  if (isUntyped(left) && isUntyped(right)) {
    const rank = (type: Type): number => UNTYPED_RANKS.indexOf(basicName(type) ?? "");
    return rank(left) >= rank(right) ? left : right;
  }
  const leftDecides = !isUntyped(left) && !(isUnknown(left) && !isUntyped(right) && !isUnknown(right));
  const [main, other] = leftDecides ? [left, right] : [right, left];
  if (isInterface(other) && !isInterface(main)) relate(main, other);
  else relate(other, main);
  if (isUnknown(main) && !/^[=!]=$/.test(node.op)) makeOpaque(main);
  settle(checker, leftDecides ? node.right : node.left, main);
  return main;
}
