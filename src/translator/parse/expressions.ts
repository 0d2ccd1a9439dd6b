import type { Binary, Composite, Element, Expr, Ident, Literal, Span, Unary } from "./ast.ts";
import { block } from "./statements.ts";
import { optional, required, type Syntax, spanning } from "./syntax.ts";
import { signature, typeLiteral } from "./types.ts";

export function ident(node: Syntax): Ident {
  return { kind: "Ident", ...node.span, name: node.text };
}

export function literal(node: Syntax): Literal {
  const type = node.type.includes("string") ? "string" : node.type.replace("_literal", "");
  return { kind: "Literal", ...node.span, type: type as Literal["type"], text: node.text };
}

export function optionalExpression(node: Syntax, field: string): Expr | undefined {
  const child = optional(node, field);
  return child && expression(child);
}

export function expressionList(list: Syntax | undefined): Expr[] {
  return list ? list.children.map(expression) : [];
}

export function expression(node: Syntax): Expr {
  const { span, children } = node;
  const [first, second] = children;
  switch (node.type) {
    case "identifier":
    case "type_identifier":
    case "package_identifier":
    case "nil":
    case "true":
    case "false":
    case "iota":
      return ident(node);
    case "int_literal":
    case "float_literal":
    case "imaginary_literal":
    case "rune_literal":
    case "raw_string_literal":
    case "interpreted_string_literal":
      return literal(node);
    case "parenthesized_expression":
    case "parenthesized_type":
    case "literal_element":
    case "variadic_argument":
      return expression(first);
    case "selector_expression":
    case "qualified_type":
      return { kind: "Selector", ...span, operand: expression(first), name: ident(second) };
    case "index_expression":
      return { kind: "Index", ...span, operand: expression(first), indexes: [expression(second)] };
    case "generic_type":
      return index(span, first, second.children);
    case "type_instantiation_expression":
      return index(span, first, children.slice(1));
    case "slice_expression":
      return {
        kind: "Slice",
        ...span,
        operand: expression(first),
        low: optionalExpression(node, "start"),
        high: optionalExpression(node, "end"),
        max: optionalExpression(node, "capacity"),
      };
    case "type_assertion_expression":
      return { kind: "Assertion", ...span, operand: expression(first), type: expression(second) };
    case "call_expression":
      return call(node);
    case "type_conversion_expression":
      return applySuffix(first, span, (callee, at) => ({
        kind: "Call",
        ...at,
        callee,
        args: [expression(second)],
        spread: false,
      }));
    case "unary_expression":
    case "pointer_type":
    case "negated_type":
      return { kind: "Unary", ...span, op: node.tokens[0] as Unary["op"], operand: expression(first) };
    case "binary_expression": {
      const op = node.tokens[0] as Binary["op"];
      return { kind: "Binary", ...span, op, left: expression(first), right: expression(second) };
    }
    case "type_elem":
    case "type_constraint":
      return children
        .map(expression)
        .reduce((left, right) => ({ kind: "Binary", ...spanning(left, right), op: "|", left, right }));
    case "composite_literal":
      return { kind: "Composite", ...span, type: expression(first), elements: second.children.map(element) };
    case "literal_value":
      return { kind: "Composite", ...span, elements: children.map(element) } satisfies Composite;
    case "func_literal":
      return { kind: "FuncLit", ...span, signature: signature(node), body: block(required(node, "body")) };
    default:
      return typeLiteral(node);
  }
}

function element(node: Syntax): Element {
  if (node.type !== "keyed_element") return { ...node.span, value: expression(node) };
  return { ...node.span, key: expression(node.children[0]), value: expression(node.children[1]) };
}

function call(node: Syntax): Expr {
  const target = required(node, "function");
  const typeArguments = optional(node, "type_arguments");
  const args = required(node, "arguments").children;
  const callee = typeArguments
    ? index(spanning(target.span, typeArguments.span), target, typeArguments.children)
    : expression(target);
  const spread = args.at(-1)?.type === "variadic_argument";
  return { kind: "Call", ...node.span, callee, args: args.map(expression), spread };
}

function index(span: Span, target: Syntax, indexes: Syntax[]): Expr {
  return applySuffix(target, span, (operand, at) => ({
    kind: "Index",
    ...at,
    operand,
    indexes: indexes.map(expression),
  }));
}

/**
 * *fs[i](x)   is   *(fs[i](x))
 * The grammar may take the operator for part of a type, though in Go a suffix binds tighter.
 */
function applySuffix(target: Syntax, span: Span, apply: (operand: Expr, span: Span) => Expr): Expr {
  if (target.type === "pointer_type" || target.type === "negated_type") {
    const inner = target.children[0];
    const operand = applySuffix(inner, spanning(inner.span, span), apply);
    return { kind: "Unary", ...span, op: target.tokens[0] as Unary["op"], operand };
  }
  if (target.type === "channel_type" && target.tokens[0] === "<-") {
    const channel = expression({ ...target, tokens: ["chan"] });
    return { kind: "Unary", ...span, op: "<-", operand: apply(channel, span) };
  }
  return apply(expression(target), span);
}
