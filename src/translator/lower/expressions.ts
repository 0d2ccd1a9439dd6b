/** The dispatch over Go's expressions, and the smallest of them. */
import type * as ts from "@babel/types";
import { isComparison } from "../check/operators.ts";
import { core, isError, isUnknown } from "../check/predicates.ts";
import { isObjectType } from "../check/syntax.ts";
import type { VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { numberLiteral, stringLiteral } from "../tree/literals.ts";
import { identifier } from "../tree/name.ts";
import { binary, not } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { arithmetic, negation } from "./arithmetic.ts";
import { lowerAssertion } from "./assertions.ts";
import { lowerCall } from "./calls.ts";
import { lowerReceive } from "./channels.ts";
import { lowerComparison } from "./comparisons.ts";
import { lowerComposite } from "./composites.ts";
import { lowerConstant } from "./constants.ts";
import type { Lowering } from "./context.ts";
import { lowerView } from "./errors/views.ts";
import { lowerFunctionLiteral } from "./functions.ts";
import { lowerIndex, lowerSlice } from "./indexing.ts";
import { libraryValue } from "./library-calls.ts";
import { functionValue, lowerSelector } from "./members.ts";
import { addressOf } from "./places.ts";
import { lowerPresent, operandOf } from "./values.ts";

/** Go that has no translation: it throws if it is reached. */
export function todo(
  cx: Lowering,
  span: go.Span,
  reason: string,
  text = cx.program.text(span),
): ts.Expression {
  cx.note("untranslated", reason, span.line);
  return expr`todo(${stringLiteral(text)})`;
}

/** The value as the snippet holds it, which may be null. */
export function lowerExpression(cx: Lowering, node: go.Expr): ts.Expression {
  const js = lowerAsWritten(cx, node);
  return givesErrorAsValue(cx, node) ? expr`withErrorValue(${js})` : js;
}

/** A `func() error` that is passed for a `func() T` must give the error itself, not a Result. */
function givesErrorAsValue({ program }: Lowering, node: go.Expr): boolean {
  const flow = program.flowOf.get(node);
  const info =
    flow?.call && flow.from.kind === "func" && flow.from.results.length === 1 && isError(flow.from.results[0])
      ? program.calls.get(flow.call)
      : undefined;
  const wanted =
    info?.kind === "function" && info.symbol?.node
      ? core(info.declared.params[flow?.position ?? 0] ?? flow?.to)
      : undefined;
  return wanted?.kind === "func" && wanted.results[0]?.kind === "param";
}

function lowerAsWritten(cx: Lowering, node: go.Expr): ts.Expression {
  const { program } = cx;
  const constant = program.constants.get(node);
  const known =
    cx.evaluated.get(node) ??
    (constant === undefined ? undefined : lowerConstant(cx, node, constant, program.typeOf(node)));
  if (known) return known;
  if (program.typeExpressions.has(node)) return todo(cx, node, "A type stands where a value is needed.");
  switch (node.kind) {
    case "Ident":
      return lowerName(cx, node);
    case "Literal":
      return lowerOddLiteral(cx, node);
    case "Composite":
      return lowerComposite(cx, node);
    case "FuncLit":
      return lowerFunctionLiteral(cx, node);
    case "Selector":
      return program.symbols.has(node) ? lowerName(cx, node) : lowerSelector(cx, node);
    case "Index":
      return core(program.typeOf(node.operand)).kind === "func"
        ? lowerExpression(cx, node.operand)
        : lowerIndex(cx, node);
    case "Slice":
      return lowerSlice(cx, node);
    case "Assertion":
      return lowerAssertion(cx, node);
    case "Call":
      return lowerCall(cx, node);
    case "Unary":
      return lowerUnary(cx, node);
    case "Binary":
      return lowerBinary(cx, node);
    case "Omitted":
      if (node.isMissing) cx.note("untranslated", "This call lacks an argument.", node.line);
      return expr`todo(${stringLiteral(node.text)})`;
    default:
      return todo(cx, node, "A type stands where a value is needed.");
  }
}

function lowerName(cx: Lowering, node: go.Ident | go.Selector): ts.Expression {
  const symbol = cx.program.symbols.get(node);
  if (cx.program.isNil(node)) return expr`null`;
  if (symbol?.kind === "func") return functionValue(cx, node, symbol);
  if (symbol?.kind === "const" && !symbol.path) return identifier(cx.name(symbol));
  if (symbol?.kind !== "var") return todo(cx, node, `${cx.program.text(node)} has no value here.`);
  if (symbol.path) return libraryValue(cx, symbol, node);
  return cx.overrides.get(symbol)?.() ?? lowerView(cx, node, symbol) ?? readVariable(cx, symbol);
}

export function readVariable(cx: Lowering, variable: VarSymbol): ts.Expression {
  const name = identifier(cx.name(variable));
  if (cx.facts.characters.has(variable)) return expr`rune(${name})`;
  return cx.facts.variables.isRef(variable) ? expr`${name}.value` : name;
}

/** An imaginary number, or one too large to be exact. */
function lowerOddLiteral(cx: Lowering, node: go.Literal): ts.Expression {
  const value = Number(node.text.replace(/_|i$/g, ""));
  if (Number.isNaN(value)) return todo(cx, node, "This number cannot be represented.");
  return node.type === "imaginary" ? expr`new Complex(0, ${numberLiteral(value)})` : numberLiteral(value);
}

function lowerUnary(cx: Lowering, node: go.Unary): ts.Expression {
  const type = cx.program.typeOf(node);
  switch (node.op) {
    case "&":
      return addressOf(cx, node.operand);
    case "*": {
      const pointer = lowerPresent(cx, node.operand);
      if (
        cx.program.builtinCalled(node.operand) === "new" &&
        pointer.type === "ObjectExpression" &&
        !isObjectType(type)
      )
        return (pointer.properties[0] as ts.ObjectProperty).value as ts.Expression;
      return isObjectType(type) || isUnknown(cx.program.typeOf(node.operand))
        ? pointer
        : expr`${pointer}.value`;
    }
    case "<-":
      return lowerReceive(cx, node);
    case "!":
      return not(lowerExpression(cx, node.operand));
    case "-":
    case "^":
      return negation(cx, node.op, lowerExpression(cx, node.operand), type);
    default:
      return lowerExpression(cx, node.operand);
  }
}

function lowerBinary(cx: Lowering, node: go.Binary): ts.Expression {
  const { op } = node;
  if (op === "&&" || op === "||")
    return binary(
      op,
      lowerExpression(cx, node.left),
      cx.isolated(() => lowerExpression(cx, node.right)),
    );
  if (isComparison(op)) return lowerComparison(cx, node);
  return arithmetic(
    cx,
    op,
    operandOf(cx, node.left),
    operandOf(cx, node.right),
    cx.program.typeOf(node),
    node,
  );
}
