import type { ArithmeticOp, Assign, Block, Branch, Case, If, SelectCase, Span, Stmt } from "./ast.ts";
import { declaration } from "./declarations.ts";
import { expression, expressionList, ident, optionalExpression } from "./expressions.ts";
import { every, optional, required, type Syntax, spanning } from "./syntax.ts";

/** Thrown for a tree that the grammar accepts and Go does not. */
export class NotGo extends Error {}

export function block(node: Syntax): Block {
  return { kind: "Block", ...node.span, body: bodyOf(node) };
}

function bodyOf(node: Syntax): Stmt[] {
  const list = node.children.at(-1);
  return list?.type === "statement_list" ? list.children.filter(isWritten).map(statement) : [];
}

/** False for an empty statement, and for one that was inserted to please the grammar. */
export function isWritten(node: Syntax): boolean {
  return node.type !== "empty_statement" && node.span.end > node.span.start;
}

function optionalStatement(node: Syntax, field: string): Stmt | undefined {
  const child = optional(node, field);
  return child && isWritten(child) ? statement(child) : undefined;
}

export function statement(node: Syntax): Stmt {
  const { span, tokens } = node;
  const [first, second] = node.children;
  switch (node.type) {
    case "block":
      return block(node);
    case "expression_statement":
      return { kind: "ExprStmt", ...span, expr: expression(first) };
    case "send_statement":
      return { kind: "Send", ...span, channel: expression(first), value: expression(second) };
    case "inc_statement":
    case "dec_statement":
      return { kind: "IncDec", ...span, target: expression(first), op: tokens[0] as "++" | "--" };
    case "short_var_declaration":
    case "assignment_statement":
      return assignment(node);
    case "receive_statement": {
      if (!second) return { kind: "ExprStmt", ...span, expr: expression(first) };
      const define = tokens[0] === ":=";
      return {
        kind: "Assign",
        ...span,
        targets: expressionList(first),
        values: [expression(second)],
        define,
      };
    }
    case "go_statement":
    case "defer_statement": {
      const call = expression(first);
      if (call.kind !== "Call") throw new NotGo();
      return { kind: node.type === "go_statement" ? "Go" : "Defer", ...span, call };
    }
    case "return_statement":
      return { kind: "Return", ...span, values: expressionList(first) };
    case "break_statement":
    case "continue_statement":
    case "goto_statement":
    case "fallthrough_statement": {
      const keyword = node.type.replace("_statement", "") as Branch["keyword"];
      return { kind: "Branch", ...span, keyword, label: first?.text };
    }
    case "labeled_statement": {
      const body = second && isWritten(second) ? statement(second) : undefined;
      return { kind: "Labeled", ...span, label: first.text, body };
    }
    case "if_statement":
      return ifStatement(node);
    case "for_statement":
      return forStatement(node);
    case "expression_switch_statement": {
      const init = optionalStatement(node, "initializer");
      return { kind: "Switch", ...span, init, tag: optionalExpression(node, "value"), cases: cases(node) };
    }
    case "type_switch_statement": {
      const alias = optional(node, "alias");
      return {
        kind: "TypeSwitch",
        ...span,
        init: optionalStatement(node, "initializer"),
        name: alias && ident(alias.children[0]),
        subject: expression(required(node, "value")),
        cases: cases(node),
      };
    }
    case "select_statement":
      return { kind: "Select", ...span, cases: node.children.map(selectCase) };
    default:
      return declaration(node);
  }
}

function assignment({ span, tokens: [operator], children }: Syntax): Stmt {
  const [targets, values] = children.map(expressionList);
  if (operator === "=" || operator === ":=") {
    const define = operator === ":=";
    if (define && targets.some((target) => target.kind !== "Ident")) throw new NotGo();
    return { kind: "Assign", ...span, targets, values, define } satisfies Assign;
  }
  if (targets.length > 1 || values.length > 1) throw new NotGo();
  const op = operator.slice(0, -1) as ArithmeticOp;
  return { kind: "OpAssign", ...span, target: targets[0], op, value: values[0] };
}

function ifStatement(node: Syntax): If {
  const alternative = optional(node, "alternative");
  return {
    kind: "If",
    ...node.span,
    init: optionalStatement(node, "initializer"),
    test: expression(required(node, "condition")),
    body: block(required(node, "consequence")),
    otherwise: alternative && (alternative.type === "block" ? block(alternative) : ifStatement(alternative)),
  };
}

function forStatement(node: Syntax): Stmt {
  const [header] = node.children;
  const body = block(required(node, "body"));
  if (header.type === "range_clause") {
    const [key, value, extra] = expressionList(optional(header, "left"));
    if (extra) throw new NotGo();
    const over = expression(required(header, "right"));
    return { kind: "Range", ...node.span, key, value, define: header.tokens[0] === ":=", over, body };
  }
  if (header.type !== "for_clause") {
    return {
      kind: "For",
      ...node.span,
      test: header.field === "body" ? undefined : expression(header),
      body,
    };
  }
  return {
    kind: "For",
    ...node.span,
    init: optionalStatement(header, "initializer"),
    test: optionalExpression(header, "condition"),
    post: optionalStatement(header, "update"),
    body,
  };
}

function cases(node: Syntax): Case[] {
  return node.children
    .filter((child) => child.type.endsWith("_case"))
    .map((clause) => {
      const isTypeCase = clause.type === "type_case";
      const values = isTypeCase
        ? every(clause, "type").map(expression)
        : expressionList(optional(clause, "value"));
      const body = bodyOf(clause);
      return { ...clauseSpan(clause, body), values, body };
    });
}

function selectCase(clause: Syntax): SelectCase {
  const operation = optionalStatement(clause, "communication") as SelectCase["operation"];
  const body = bodyOf(clause);
  return { ...clauseSpan(clause, body), operation, body };
}

function clauseSpan(clause: Syntax, body: Stmt[]): Span {
  return spanning(clause.span, body.at(-1) ?? clause.span);
}
