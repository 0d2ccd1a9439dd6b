/** `v, err := f()`, in the form that analysis chose for it. */
import type * as ts from "@babel/types";
import type { Guard } from "../../analyze/guards.ts";
import { isHeldError, type Source } from "../../analyze/sources.ts";
import { ERROR } from "../../check/predicates.ts";
import type * as go from "../../parse/ast.ts";
import { isBlank } from "../../parse/walk.ts";
import { identifier } from "../../tree/name.ts";
import { declaration, statement, typed } from "../../tree/nodes.ts";
import { expr, tsType } from "../../tree/template.ts";
import { assignFromTuple, assignOperands, lowerAssignment, partOperand } from "../assignments.ts";
import { allResults, awaited, failureValues, type Invocation } from "../calls.ts";
import type { Lowering } from "../context.ts";
import { valueOperand } from "../values.ts";
import { lowerFlagSource } from "./flags.ts";
import { unwrapped } from "./guards.ts";
import { invokeSource, resultName } from "./views.ts";

const callOf = (source: Source): go.Call => (source.statement as go.Assign).values[0] as go.Call;
const hasValues = (source: Source): boolean => source.values.some((value) => !isBlank(value));

export function lowerSource(cx: Lowering, source: Source): ts.Statement[] {
  const lowered = source.kind === "flag" ? lowerFlagSource(cx, source) : lowerErrorSource(cx, source);
  return [...lowered, ...keepIndicator(cx, source)];
}

function lowerErrorSource(cx: Lowering, source: Source): ts.Statement[] {
  const { errors } = cx.facts;
  const guard = errors.guardOf.get(source);
  const form = errors.form(source);
  if (errors.immediateUse(source)) return [];
  const { targets, values } = source.statement as go.Assign;
  if (form === "pair" && isHeldError(cx.program, cx.facts.shapes, values[0]))
    return lowerAssignment(cx, targets, values);
  const invocation = invokeSource(cx, source);
  if (form === "pair") return lowerPair(cx, source, invocation);
  if (form === "guarded" && guard?.isImmediate)
    return bindValues(cx, source, unwrapped(cx, guard, invocation));
  if (form === "unchecked") {
    cx.note(
      "assumed",
      `${source.indicator?.name} is never read, which Go does not allow, so a failure here throws.`,
    );
    return bindValues(cx, source, expr`must(${awaited(invocation)})`);
  }
  const isRead =
    errors.isFolded(guard) || source.indicatorUses.some((use) => errors.views.get(use)?.source === source);
  if (!isRead)
    return bindValues(
      cx,
      source,
      hasValues(source) ? orZeros(cx, source, awaited(invocation)) : awaited(invocation),
    );
  const name = resultName(cx, source);
  const held = declaration(
    "const",
    typed(name, invocation.isUntyped ? tsType`Result<any, Error>` : undefined),
    awaited(invocation),
  );
  return [
    held,
    ...(form === "eager" && hasValues(source)
      ? cx.statements(() => bindValues(cx, source, orZeros(cx, source, identifier(name))))
      : []),
  ];
}

/** v, _ := f()  →  const v = f().unwrapOr(0) */
function orZeros(cx: Lowering, source: Source, result: ts.Expression): ts.Expression {
  const node = callOf(source);
  const zeros = failureValues(cx, node).map((zero) =>
    zero.type === "TSAsExpression" && zero.expression.type === "ArrayExpression" ? zero.expression : zero,
  );
  if (zeros.length > 1) return expr`valueEvenIfFailed(${result}, [...${zeros}])`;
  const isPartial = cx.facts.failures.isPartial(node) && cx.facts.failures.failingUses(source).length > 0;
  return isPartial
    ? expr`valueEvenIfFailed(${result}, ${zeros[0].type === "NullLiteral" ? expr`null!` : zeros[0]})`
    : expr`${result}.unwrapOr(${zeros[0]})`;
}

/** n, err := r.Read(p)  →  const [n, error] = toPair(r.read(p), 0) */
function lowerPair(cx: Lowering, source: Source, invocation: Invocation): ts.Statement[] {
  const node = callOf(source);
  const { targets } = source.statement as go.Assign;
  const error = targets[targets.length - 1];
  if (isBlank(error))
    return bindValues(
      cx,
      source,
      hasValues(source) ? orZeros(cx, source, awaited(invocation)) : awaited(invocation),
    );
  if (!hasValues(source))
    return assignOperands(
      cx,
      [error],
      [
        {
          ...valueOperand(expr`errorOf(${awaited(invocation)})`, ERROR, true),
          flow: cx.program.flowOf.get(node) ?? cx.partFlows(node).at(-1),
        },
      ],
    );
  if (cx.facts.failures.isPartial(node) && cx.facts.failures.failingUses(source).length > 0) {
    cx.note(
      "explains",
      "This call can give a value and an error at once, and both are used, so they stay side by side as in Go.",
    );
  }
  return assignFromTuple(cx, targets, allResults(cx, node, invocation), node);
}

function bindValues(cx: Lowering, source: Source, js: ts.Expression): ts.Statement[] {
  if (!hasValues(source)) return [{ ...statement(js), extra: { givesValue: source.values.length > 0 } }];
  const node = callOf(source);
  return source.values.length > 1
    ? assignFromTuple(cx, source.values, js, node)
    : assignOperands(cx, source.values, [partOperand(cx, js, node, 0)]);
}

/** An error variable that lives on for other reasons is still declared, or set to nil, here. */
function keepIndicator(cx: Lowering, source: Source): ts.Statement[] {
  const { program, facts } = cx;
  const target = source.statement?.targets.at(-1);
  if (
    !target ||
    !source.indicator ||
    facts.errors.form(source) === "pair" ||
    facts.errors.isVirtual(source.indicator)
  )
    return [];
  if (facts.variables.declaringWrite(source.indicator) && program.definitions.has(target)) return [];
  const name = cx.name(source.indicator);
  if (source.kind === "flag")
    return program.definitions.has(target) ? [declaration("let", typed(name, tsType`boolean`))] : [];
  if (program.definitions.has(target))
    return [declaration("let", typed(name, tsType`Error | null`), expr`null`)];
  return facts.errors.resets.has(source) ? [statement(expr`${name} = null`)] : [];
}

/** What is left to do at a guard: all of it, if the call was made earlier, or taking the values out. */
export function finishGuard(cx: Lowering, guard: Guard): ts.Statement[] {
  const { errors } = cx.facts;
  const [source] = guard.sources;
  const form = errors.form(source);
  const result = (): ts.Expression => identifier(resultName(cx, source));
  if (!errors.isFolded(guard))
    return form === "after" && hasValues(source) ? bindValues(cx, source, expr`${result()}.value`) : [];
  if (form === "guarded" && guard.isImmediate) return [];
  const js = unwrapped(cx, guard, { js: result(), shape: "result", timing: "sync" });
  return form === "guarded" && source.statement
    ? bindValues(cx, source, js)
    : [{ ...statement(js), extra: { givesValue: true } }];
}
