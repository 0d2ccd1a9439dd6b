/** Values meeting the types that they are assigned to. */
import type * as go from "../parse/ast.ts";
import type { Checker } from "./checker.ts";
import { convertConstant } from "./constants.ts";
import { lastName, looksLikeError, typeSuggestedBy } from "./conventions.ts";
import { checkExpr } from "./expressions.ts";
import { guess, makeOpaque, relate } from "./infer.ts";
import { BOOL, core, defaulted, ERROR, isError, isUntyped, resolved, unknown } from "./predicates.ts";
import type { Flow, Slot } from "./program.ts";
import { suspect } from "./suspects.ts";
import type { Type } from "./types.ts";

/** Gives an untyped expression the type that its place wants, or else its default. */
export function settle(checker: Checker, node: go.Expr, wanted?: Type): Type {
  const { types, constants } = checker.program;
  const own = types.get(node) ?? unknown();
  if (!isUntyped(own)) return own;
  const type = wanted && core(wanted).kind === "basic" ? defaulted(resolved(wanted)) : defaulted(own);
  types.set(node, type);
  const value = constants.get(node);
  if (value !== undefined) constants.set(node, convertConstant(value, type) ?? value);
  else if (node.kind === "Unary") settle(checker, node.operand, type);
  else if (node.kind === "Binary" && core(own).kind === "basic" && !/^[=!<>]=?$/.test(node.op)) {
    settle(checker, node.left, type);
    settle(checker, node.right, node.op === "<<" || node.op === ">>" ? undefined : type);
  }
  return type;
}

/** For a value that is already checked. */
export function flowInto(checker: Checker, value: go.Expr, to: Type, place: Partial<Flow> = {}): void {
  const own = checker.program.types.get(value);
  const flow: Flow = { value, from: settle(checker, value, to), to, ...place };
  relate(own && isUntyped(own) && resolved(to).kind === "unknown" ? own : flow.from, to);
  checker.program.flows.push(flow);
  checker.program.flowOf.set(value, flow);
}

export function checkInto(checker: Checker, value: go.Expr, to: Type, slot?: Slot): void {
  checkExpr(checker, value, { type: to });
  flowInto(checker, value, to, { slot });
}

/** A target with no type is a new variable, or `_`, and takes the value's. */
export interface Target {
  node?: go.Expr;
  type?: Type;
  slot?: Slot;
}

/** Returns the type of each target. */
export function assignAll(checker: Checker, targets: Target[], values: go.Expr[]): Type[] {
  for (const { slot } of targets) if (slot && "role" in slot) checker.tested.delete(slot);
  if (values.length === 1 && targets.length > 1) return assignSeveral(checker, targets, values[0]);
  const types = values.map((value, i) => {
    const { node, type, slot } = targets[i] ?? {};
    const own = resolved(checkExpr(checker, value, { type }));
    if (node && (!type || isError(type))) guess(own, typeSuggestedBy(node), lastName(node));
    if (own.kind === "tuple" && own.types.length === 0) suspect(checker, value);
    // Articles ignore the error by writing `n := f()`.
    const natural =
      own.kind === "nil" || own.kind === "tuple" ? makeOpaque(unknown()) : checker.program.types.get(value);
    const to = type ?? defaulted(natural ?? own);
    flowInto(checker, value, to, { slot });
    return to;
  });
  return targets.map((target, i) => types[i] ?? target.type ?? unknown());
}

function assignSeveral(checker: Checker, targets: Target[], value: go.Expr): Type[] {
  const guesses = targets.map(({ node, type }, i) => {
    const isLast = i === targets.length - 1;
    const name = node?.kind === "Ident" ? node.name : "";
    return type ?? (isLast && (name === "_" || looksLikeError(name)) ? ERROR : node && typeSuggestedBy(node));
  });
  const type = checkExpr(checker, value, { results: guesses });
  const given = type.kind === "tuple" ? type.types : value.kind === "Call" ? [type] : [type, BOOL];
  if (given.length !== targets.length) suspect(checker, value);
  return targets.map((target, index) => {
    const from = given[index] ?? guesses[index] ?? makeOpaque(unknown());
    if (!target.type) guess(from, guesses[index]);
    const to = target.type ?? from;
    relate(from, to);
    checker.program.flows.push({ value, index, from, to, slot: target.slot });
    return to;
  });
}

export function slotOf(checker: Checker, target: go.Expr): Slot | undefined {
  const member = target.kind === "Selector" ? checker.program.members.get(target) : undefined;
  if (member?.kind === "inferred") member.type.written = true;
  return member?.kind === "field" ? (member.field.origin ?? member.field) : checker.program.variable(target);
}
