/** What `err`, `ok` and the values beside them become where one constant holds the whole outcome. */
import type * as ts from "@babel/types";
import { calleeName } from "../../analyze/shapes.ts";
import { isHeldError, type Source } from "../../analyze/sources.ts";
import { isError } from "../../check/predicates.ts";
import { canBeNull } from "../../check/syntax.ts";
import type { VarSymbol } from "../../check/types.ts";
import type * as go from "../../parse/ast.ts";
import { isBlank, isWithin } from "../../parse/walk.ts";
import { camelCase, identifier, type Name } from "../../tree/name.ts";
import { binary } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";
import { awaited, type Invocation, invoke } from "../calls.ts";
import { same } from "../comparisons.ts";
import type { Lowering } from "../context.ts";
import { lowerExpression } from "../expressions.ts";
import { asserted, lowerInto, type Operand, valueOperand } from "../values.ts";
import { zeroValue } from "../zero.ts";
import { flagTest } from "./flags.ts";

/** The constant that holds a source's Result. */
export function resultName(cx: Lowering, source: Source): Name {
  const [call] = source.statement?.values ?? [];
  const variable = cx.program.variable(source.values[0]);
  if (variable && cx.facts.errors.form(source) === "inline") return cx.name(variable);
  const callee = call?.kind === "Call" ? camelCase(calleeName(cx.program, call)) : "";
  if (variable && source.values.length === 1) return cx.named(source, `${camelCase(variable.name)}Result`);
  return cx.named(source, "result", `${callee || "other"}Result`);
}

/** The Result itself: its constant, or the call if this is its only use. */
export function resultOf(cx: Lowering, source: Source): ts.Expression {
  return cx.facts.errors.immediateUse(source)
    ? awaited(invokeSource(cx, source))
    : identifier(resultName(cx, source));
}

/** An error that is held as a value becomes a Result here. */
export function invokeSource(cx: Lowering, { statement }: Source): Invocation {
  const [value] = (statement as go.Assign).values;
  if (!isHeldError(cx.program, cx.facts.shapes, value)) return invoke(cx, value as go.Call);
  return { js: expr`toResult(${lowerExpression(cx, value)})`, shape: "result", timing: "sync" };
}

/** The source whose constant has a variable's name. */
export function inlineSourceOf(
  { program, facts }: Lowering,
  variable: VarSymbol | undefined,
): Source | undefined {
  const declaration =
    variable?.role === "param" ? variable.owner?.node : variable?.node && program.parents.get(variable.node);
  const source = facts.sources.get(declaration as go.Stmt);
  return source &&
    source.values[0] === variable?.node &&
    !isBlank(variable.node) &&
    facts.errors.form(source) === "inline"
    ? source
    : undefined;
}

export function lowerView(cx: Lowering, use: go.Expr, variable: VarSymbol): ts.Expression | undefined {
  const { errors, reaching, nullable } = cx.facts;
  const passed = errors.passedOn.get(use);
  if (passed) return lowerInto(cx, passed.values[0]);
  const view = errors.views.get(use);
  if (view?.source?.kind === "flag") return flagTest(cx, view.source);
  if (view) {
    if (!view.source || view.outcome === "ok") return expr`null`;
    if (view.outcome === "failed" && isLeftOver(cx, use))
      return expr`${resultOf(cx, view.source)}.error as Error`;
    return view.outcome === "failed"
      ? expr`${resultOf(cx, view.source)}.error`
      : expr`errorOf(${resultOf(cx, view.source)})`;
  }
  // A closure's check of an error that was nil when it was made leaves `never`.
  const isStale =
    isError(variable.type) &&
    reaching.narrowed.has(use) &&
    reaching.at(use).length > 0 &&
    reaching.at(use).every(({ outcome }) => outcome === "ok");
  if (isStale && !cx.facts.failures.isPinned(variable)) return expr`${cx.name(variable)} as Error`;
  const source = inlineSourceOf(cx, variable);
  if (!source) return undefined;
  const name = identifier(cx.name(variable));
  if (source.kind === "error") return expr`${name}.value`;
  const isMissing = reaching.at(use).some(({ origin, outcome }) => origin === source && outcome !== "ok");
  if (!isMissing) return name;
  return canBeNull(variable.type) && !nullable.variable(variable)
    ? asserted(name)
    : expr`${name} ?? ${zeroValue(cx, variable.type, true)}`;
}

/** In the default case of a type switch, TypeScript may have narrowed a union of errors to nothing. */
function isLeftOver({ program, facts }: Lowering, use: go.Expr): boolean {
  const isDefaultOf = (node: go.Node): boolean =>
    node.kind === "TypeSwitch" &&
    program.variable(node.subject) === program.variable(use) &&
    node.cases.some((clause) => clause.values.length === 0 && isWithin(use, clause));
  return facts.unions.ofExpression(use) !== undefined && [...program.ancestors(use)].some(isDefaultOf);
}

/** err != nil → v.isErr(); f() != nil → f().isErr() */
export function errorIsNil(cx: Lowering, node: go.Expr, holds: boolean): ts.Expression | undefined {
  if (!isError(cx.program.typeOf(node))) return undefined;
  const source = cx.facts.errors.views.get(node)?.source;
  const variable = cx.program.variable(node);
  const viewed = variable && cx.overrides.get(variable)?.();
  // A deferred function's `outcome.error`.
  if (viewed?.type === "MemberExpression" && variable?.role === "result")
    return holds ? expr`!${viewed.object}.isErr()` : expr`${viewed.object}.isErr()`;
  const isResult = node.kind === "Call" && cx.facts.shapes.ofCall(node) === "result";
  const result = source ? resultOf(cx, source) : isResult ? awaited(invoke(cx, node)) : undefined;
  return result && (holds ? expr`${result}.isOk()` : expr`${result}.isErr()`);
}

/** err == io.EOF → v.isErr() && v.error === EOF */
export function compareError(cx: Lowering, left: Operand, right: Operand): ts.Expression | undefined {
  const { errors, shapes, unions } = cx.facts;
  const view = left.node && errors.views.get(left.node);
  if (!left.node || !right.node || view?.source?.kind !== "error" || view.outcome === "ok") return undefined;
  const result = resultOf(cx, view.source);
  // TypeScript rejects a comparison with an error that is not in the union.
  const kinds = unions.ofExpression(left.node);
  const isForeign = kinds !== undefined && !kinds.some((kind) => kind === cx.program.variable(right.node));
  const isKnown = view.outcome === "failed" || shapes.isCertainError(right.node);
  const error = isKnown ? expr`${result}.error` : expr`errorOf(${result})`;
  const test = same(cx, valueOperand(isForeign ? expr`${error} as Error` : error, left.type), right);
  return view.outcome === "failed" || !isKnown ? test : binary("&&", expr`${result}.isErr()`, test);
}
