/** `return`, in the shape that the function gives its results in. */
import type * as ts from "@babel/types";
import { isError, isNumber } from "../../check/predicates.ts";
import { hasEffects } from "../../check/syntax.ts";
import type * as go from "../../parse/ast.ts";
import { isBlank } from "../../parse/walk.ts";
import { identifier, Name, nameOf } from "../../tree/name.ts";
import { argumentsOf, arrayPattern, arrow, awaits, call, packed, typed } from "../../tree/nodes.ts";
import { expr, stmt, tsType } from "../../tree/template.ts";
import { partOperand } from "../assignments.ts";
import { awaited, destructured, invoke, isUntypedCall } from "../calls.ts";
import type { Lowering } from "../context.ts";
import { lowerExpression } from "../expressions.ts";
import { nameFor } from "../signatures.ts";
import { arrived, asserted, lowerInto, mayBeNull, type Operand, operandOf } from "../values.ts";
import { variableType } from "../variables.ts";
import { lowerOptional } from "./flags.ts";
import { inlineSourceOf, resultOf } from "./views.ts";

export function lowerReturn(cx: Lowering, node: go.Return): ts.Statement {
  const { routine, shape } = cx.frame;
  const { results } = routine.type;
  const [first] = node.values;
  if (!first)
    return results.length === 0
      ? stmt`return`
      : stmt`return ${shape === "result" && results.length === 1 ? expr`ok()` : expr`undefined!`}`;
  if (results.length === 0) return stmt`return void ${lowerExpression(cx, first)}`;
  const type = cx.program.typeOf(first);
  if (node.values.length === 1 && first.kind === "Call" && (type.kind === "tuple" || shape === "result"))
    return stmt`return ${forward(cx, first)}`;
  if (node.values.length !== results.length) {
    cx.note("assumed", "This return does not match its function's results; it is kept as written.");
    return stmt`return ${packed(node.values.map((value) => lowerExpression(cx, value)))[0]} as any`;
  }
  if (shape === "plain") return stmt`return ${packed(node.values.map((value) => lowerInto(cx, value)))[0]}`;
  return stmt`return ${shape === "result" ? asResult(cx, node) : asOptional(cx, node)}`;
}

/** Results that are already evaluated, as the function gives them. */
export function fromOperands(cx: Lowering, operands: Operand[]): ts.Expression {
  const { routine, shape } = cx.frame;
  const all = operands.map((operand) =>
    isError(operand.type) && shape === "result" && operand === operands.at(-1)
      ? operand.js()
      : arrived(cx, operand),
  );
  const last = all[all.length - 1];
  if (shape === "plain") return packed(all)[0];
  if (shape === "optional") return expr`${last} ? ${all[0]} : undefined`;
  return all.length > 1 && cx.facts.failures.keepsValues(routine)
    ? expr`partial(${packed(all.slice(0, -1))[0]}, ${last})`
    : expr`toResult(${last}, ...${packed(all.slice(0, -1))})`;
}

/** `return f()` */
function forward(cx: Lowering, node: go.Call): ts.Expression {
  const { shape } = cx.frame;
  const type = cx.program.typeOf(node);
  const own = cx.facts.shapes.ofCall(node);
  const forwarded = (): ts.Expression => {
    const invocation = invoke(cx, node);
    cx.frame.propagatesUntyped ||= invocation.isUntyped;
    return awaited(invocation);
  };
  if (type.kind !== "tuple") return own === "result" ? forwarded() : failure(cx, node, []);
  const values = own === "plain" ? type.types : type.types.slice(0, -1);
  const names = values.map((value) => identifier(new Name(nameFor(value))));
  const converted = names.map((name, i) => arrived(cx, partOperand(cx, name, node, i)));
  if (own === shape && converted.every((js, i) => js === names[i])) return forwarded();
  if (own !== "result" || shape !== "result" || cx.facts.failures.isPartial(node))
    return fromOperands(cx, destructured(cx, node, type.types));
  return expr`${awaited(invoke(cx, node))}.map(${arrow([names.length > 1 ? arrayPattern(names) : names[0]], packed(converted)[0])})`;
}

function asResult(cx: Lowering, node: go.Return): ts.Expression {
  const { program, facts } = cx;
  const { failures, errors } = facts;
  const error = node.values[node.values.length - 1];
  const given = node.values.slice(0, -1);
  const values = (): ts.Expression[] => packed(given.map((value) => lowerInto(cx, value)));
  const outcome = failures.of(error);
  if (outcome === "never") return expr`ok(...${values()})`;
  const drops = given.length === 0 || failures.dropsValues(node);
  if (outcome === "always" && drops) {
    const counted = given.find(
      (value) =>
        isNumber(program.typeOf(value)) &&
        !program.constants.has(value) &&
        !failures.isZeroOnFailure(value, node),
    );
    if (counted && !facts.isProgram)
      cx.note(
        "explains",
        `Go also returns ${program.text(counted).replace(/^return$/, "a value")} beside this error. Nothing here reads it, so the Result has only the error.`,
      );
    return failure(cx, error, []);
  }
  if (!drops && (outcome === "always" || failures.keepsValues(cx.frame.routine)))
    return expr`partial(${values()[0]}, ${isError(program.typeOf(error)) ? lowerExpression(cx, error) : lowerInto(cx, error)})`;

  const viewed = errors.views.get(error)?.source;
  const source = viewed?.kind === "error" ? viewed : undefined;
  const isCall = error.kind === "Call" && facts.shapes.ofCall(error) === "result";
  if (!source && !isCall) return failure(cx, error, values());
  // The values are evaluated whether or not the error is nil.
  const early = given.some((value) => hasEffects(program, value))
    ? values().map((js) => cx.hoist(js))
    : undefined;
  const variable = program.variable(source?.values[0]);
  const inline = inlineSourceOf(cx, variable) === source ? variable : undefined;
  const parameter = new Name(inline ? cx.name(inline).wanted[0] : "value");
  const [value] =
    early ??
    cx.overriding(
      inline,
      () => identifier(parameter),
      () => (given.length > 0 ? [cx.isolated(() => values()[0])] : []),
    );
  const result = source ? resultOf(cx, source) : awaited(invoke(cx, error as go.Call));
  if (value ? nameOf(value) === parameter : !source?.values.length) return result;
  if (value && awaits(value)) return failure(cx, error, values());
  const type =
    inline && isUntypedCall(cx, source?.statement?.values[0]) ? variableType(cx, inline) : undefined;
  return expr`${result}.map(${arrow(inline && !isBlank(source?.values[0]) && value ? [typed(parameter, type)] : [], value ?? [])})`;
}

/** An error as a value, which may or may not be nil, as a Result. */
function failure(cx: Lowering, error: go.Expr, values: ts.Expression[]): ts.Expression {
  const operand = operandOf(cx, error);
  const isConcrete = !isError(operand.type);
  const js = isConcrete ? typedAsError(arrived(cx, operand)) : operand.js();
  if (cx.facts.failures.of(error) !== "always") return expr`toResult(${js}, ...${values})`;
  return expr`err(${!isConcrete && mayBeNull(cx, error) ? asserted(js) : js})`;
}

/** `err` would take a box for a string, as that is its first overload. */
function typedAsError(js: ts.Expression): ts.Expression {
  const boxed = argumentsOf(js, "box");
  return boxed ? call("box", boxed, [tsType`Error`]) : js;
}

function asOptional(cx: Lowering, { values: [value, flag] }: go.Return): ts.Expression {
  const { program, facts } = cx;
  const known = program.constants.get(flag);
  if (known !== undefined) return known ? lowerInto(cx, value) : expr`undefined`;
  const source = facts.errors.views.get(flag)?.source;
  const variable = program.variable(value);
  if (!source || !variable || inlineSourceOf(cx, variable) !== source)
    return expr`${lowerExpression(cx, flag)} ? ${lowerInto(cx, value)} : undefined`;
  return facts.errors.immediateUse(source)
    ? lowerOptional(cx, (source.statement as go.Assign).values[0])
    : identifier(cx.name(variable));
}
