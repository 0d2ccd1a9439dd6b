/** Bare statements have no signature, so their `return`s have to give one. */
import type * as go from "../parse/ast.ts";
import { assignAll } from "./assignments.ts";
import type { Checker } from "./checker.ts";
import { lastName, looksLikeError } from "./conventions.ts";
import { makeOpaque } from "./infer.ts";
import { ERROR, isError, unknown } from "./predicates.ts";
import type { Program } from "./program.ts";
import type { Type } from "./types.ts";

const anything = (): Type => makeOpaque(unknown());

/** Sets the results at the first `return`. Returns whether that took checking the statement. */
export function fitScriptResults(checker: Checker, first: go.Return): boolean {
  const { program, routine } = checker;
  const { results } = routine.type;
  if (results.length > 0) return false;
  const returns = program.all("Return").filter((node) => isOutsideFunctions(program, node));
  const count = Math.max(...returns.map(({ values }) => values.length));
  const lastValues = returns.flatMap(({ values }) => (values.length === count ? values.slice(-1) : []));
  const showsError = lastValues.some(readsAsError);
  const onlyNil = lastValues.every((value) => lastName(value) === "nil" || value.kind === "Call");
  if (showsError || (onlyNil && lastValues.some((value) => lastName(value) === "nil"))) {
    results.push(...Array.from({ length: count - 1 }, anything), ERROR);
    return false;
  }
  if (first.values.length < count) {
    results.push(...Array.from({ length: count }, anything));
    return false;
  }
  const targets = first.values.map((_, index) => ({ slot: { routine, index } }));
  const types = assignAll(checker, targets, first.values);
  results.push(...types.map((type, i) => (i === count - 1 && isError(type) ? type : anything())));
  return true;
}

function isOutsideFunctions(program: Program, node: go.Return): boolean {
  return !program.parents.has([node, ...program.ancestors(node)].at(-1) as go.Node);
}

/** `err`, `ErrClosed`, `res.Error`, `ctx.Err()`, `errors.New(…)`, `fmt.Errorf(…)` or `&ParseError{…}`. */
function readsAsError(value: go.Expr): boolean {
  if (value.kind === "Unary") return readsAsError(value.operand);
  if (value.kind === "Composite") return /Err(or)?$/.test(lastName(value.type));
  if (value.kind !== "Call")
    return lastName(value) === "Error" || (looksLikeError(lastName(value)) && lastName(value) !== "e");
  const { callee } = value;
  const qualifier = callee.kind === "Selector" ? lastName(callee.operand) : "";
  return (
    /^(Err|Errorf)$/.test(lastName(callee)) || (qualifier === "errors" && !/^(Is|As)/.test(lastName(callee)))
  );
}
