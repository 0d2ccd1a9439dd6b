/** `go f(x)` and `defer f(x)`: the function and its arguments are evaluated now, and the call is made later. */
import type * as ts from "@babel/types";
import {
  assignedPlaces,
  hasEffects,
  isAggregate,
  isObjectType,
  isUnary,
  shareLoop,
  takesAddress,
} from "../check/syntax.ts";
import type { Routine } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { isWithin } from "../parse/walk.ts";
import { camelCase, identifier, Name } from "../tree/name.ts";
import { arrow, awaits, mentions, statement } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { allResults, awaited, invoke } from "./calls.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerFunctionLiteral } from "./functions.ts";
import { nameFor } from "./signatures.ts";
import { copyOf, lowerInto, operandOf } from "./values.ts";
import { declareVariable } from "./variables.ts";

/** Whether an expression will have the same value later as now. */
export function isStable(cx: Lowering, node: go.Expr): boolean {
  const { program, facts } = cx;
  const type = program.typeOf(node);
  if (
    program.constants.has(node) ||
    node.kind === "FuncLit" ||
    program.isNil(node) ||
    program.typeExpressions.has(node)
  )
    return true;
  if (isUnary(node, "&"))
    return (
      node.operand.kind === "Ident" ||
      (isObjectType(program.typeOf(node.operand)) &&
        node.operand.kind === "Selector" &&
        isStableOwner(cx, node.operand))
    );
  if (isAggregate(type) && facts.mutation.isMutable(type)) return false;
  const variable = program.variable(node);
  if (variable) {
    const { writes, captures } = facts.usages.of(variable);
    // Each iteration has its own copy of a loop's variable, which the post statement leaves alone.
    const isStep = (write: go.Ident): boolean =>
      [...program.ancestors(write)].some(
        (up) =>
          up.kind === "For" &&
          up.post &&
          isWithin(write, up.post) &&
          variable.node !== undefined &&
          isWithin(variable.node, up),
      );
    const isEarlier = (write: go.Ident): boolean =>
      variable.owner !== undefined &&
      write.end <= node.start &&
      !captures.includes(write) &&
      !shareLoop(program, node, write, variable.node);
    const losesNarrowing = writes.length > 0 && facts.reaching.narrowed.has(node);
    return (
      !facts.variables.isRef(variable) &&
      !losesNarrowing &&
      writes.every((write) => isStep(write) || isEarlier(write))
    );
  }
  if (node.kind !== "Selector") return program.symbols.get(node)?.kind === "func";
  if (program.symbols.has(node)) return true;
  const isAssigned = [...assignedPlaces(program)].some(
    ([target]) => target.kind === "Selector" && target.name.name === node.name.name,
  );
  return !isAssigned && !facts.reaching.narrowed.has(node) && isStableOwner(cx, node);
}

/** A struct whose field or method is taken is not copied, so it may change. */
function isStableOwner(cx: Lowering, { operand }: go.Selector): boolean {
  if (!isAggregate(cx.program.typeOf(operand))) return isStable(cx, operand);
  return operand.kind === "Ident" || (operand.kind === "Selector" && isStableOwner(cx, operand));
}

function evaluateNow(cx: Lowering, node: go.Expr, parameter?: string): void {
  if (isStable(cx, node)) return;
  const type = cx.program.typeOf(node);
  const js = node.kind === "Call" && type.kind === "tuple" ? allResults(cx, node) : lowerExpression(cx, node);
  const copied =
    isAggregate(type) && cx.facts.mutation.isMutable(type) && !cx.facts.copies.isDisposable(node)
      ? copyOf(cx, js, type)
      : js;
  const name =
    node.kind === "Ident"
      ? `${camelCase(node.name)}Now`
      : node.kind === "Selector"
        ? camelCase(node.name.name)
        : camelCase(parameter && parameter !== "_" ? parameter : nameFor(type));
  cx.evaluated.set(node, cx.hoist(copied, name));
}

/** A function with no parameters that makes the call. */
export function thunkFor(cx: Lowering, call: go.Call): ts.ArrowFunctionExpression {
  const { program } = cx;
  const callee = program.calleeOf(call);
  const routine = callee.kind === "FuncLit" ? program.routineOf.get(callee) : undefined;
  if (
    routine &&
    callee.kind === "FuncLit" &&
    !routine.type.variadic &&
    routine.params.length === call.args.length
  ) {
    bindArguments(cx, routine, call.args);
    return lowerFunctionLiteral(cx, callee, true) as ts.ArrowFunctionExpression;
  }
  const member = callee.kind === "Selector" ? program.members.get(callee) : undefined;
  if (callee.kind === "Selector" && member && member.kind !== "field") {
    if (!(takesAddress(program, callee) && !hasEffects(program, callee) && callee.operand.kind !== "Index"))
      evaluateNow(cx, callee.operand);
  } else if (!program.builtinCalled(call)) evaluateNow(cx, callee);
  const info = program.calls.get(call);
  const parameters = info?.kind === "function" && !info.symbol?.path ? info.type.paramNames : [];
  for (const [i, arg] of call.args.entries()) evaluateNow(cx, arg, parameters[i]);
  const body = cx.isolated(() => invoke(cx, call).js);
  return arrow([], body, { async: awaits(body) });
}

/** go func(i int) { … }(i): the parameters become constants that the function sees. */
function bindArguments(cx: Lowering, routine: Routine, args: go.Expr[]): void {
  const { facts } = cx;
  routine.params.forEach((param, i) => {
    const js = lowerInto(cx, args[i]);
    const isSame =
      js.type === "Identifier" &&
      (isStable(cx, args[i]) || isUnary(args[i], "&")) &&
      facts.usages.of(param).writes.length === 0 &&
      !facts.variables.isRef(param) &&
      !facts.mutation.isChanged(param);
    if (isSame) cx.overrides.set(param, () => js);
    else cx.hoistStatement(declareVariable(cx, param, js, operandOf(cx, args[i])));
  });
}

export const lowerGo = (cx: Lowering, { call }: go.Go): ts.Statement[] => [
  statement(expr`go(${thunkFor(cx, call)})`),
];

export function lowerDefer(cx: Lowering, { call }: go.Defer): ts.Statement[] {
  const { defer, routine } = cx.frame;
  const plan = cx.facts.defers.get(routine);
  if (!defer) return [statement(awaited(invoke(cx, call)))];
  const outcome = new Name("outcome");
  const thunk = cx.overriding(
    plan?.mode === "outcome" ? plan.viewedError : undefined,
    () => expr`${outcome}.error`,
    () => thunkFor(cx, call),
  );
  return [
    statement(
      expr`${defer}(${mentions(thunk, outcome) ? { ...thunk, params: [identifier(outcome)] } : thunk})`,
    ),
  ];
}
