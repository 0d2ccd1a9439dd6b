/** Sends, receives and `select`. */
import type * as ts from "@babel/types";
import { BOOL, core, identical } from "../check/predicates.ts";
import { isUnary, rootOf } from "../check/syntax.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { objectLiteral, stringLiteral } from "../tree/literals.ts";
import { camelCase, identifier, Name } from "../tree/name.ts";
import { declaration, statement } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { assignOperands } from "./assignments.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { switchCases } from "./switches.ts";
import { lowerInto, mayBeNull, valueOperand } from "./values.ts";
import { zeroValue } from "./zero.ts";

export function lowerChannel(cx: Lowering, node: go.Expr): ts.Expression {
  return mayBeNull(cx, node) ? expr`orNever(${lowerExpression(cx, node)})` : lowerExpression(cx, node);
}

export const lowerSend = (cx: Lowering, node: go.Send): ts.Expression =>
  expr`await ${lowerChannel(cx, node.channel)}.send(${lowerInto(cx, node.value)})`;

/** Whether the snippet closes any channel of these values, after which a receive gives their zero. */
function mayBeClosed({ program }: Lowering, element: Type): boolean {
  return program.all("Call").some((call) => {
    const channel =
      program.builtinCalled(call) === "close" && call.args[0]
        ? core(program.typeOf(call.args[0]))
        : undefined;
    return (
      channel?.kind === "chan" && (identical(channel.element, element) || channel.element.kind === "param")
    );
  });
}

const zeroIfClosed = (cx: Lowering, js: ts.Expression, type: Type): ts.Expression =>
  expr`${js} ?? ${zeroValue(cx, type, cx.facts.nullable.element(type))}`;

export function lowerReceive(cx: Lowering, node: go.Unary): ts.Expression {
  const channel = lowerChannel(cx, node.operand);
  const type = cx.program.typeOf(node);
  const isUsed = cx.program.parents.get(node)?.kind !== "ExprStmt";
  return isUsed && mayBeClosed(cx, type)
    ? zeroIfClosed(cx, expr`await ${channel}.next()`, type)
    : expr`await ${channel}.receive()`;
}

/** select { case msg := <-box: … }  →  const selected = await select({ box }); switch (selected.case) { … } */
export function lowerSelect(cx: Lowering, node: go.Select): ts.Statement[] {
  const selected = new Name("selected");
  const keys = new Map<go.SelectCase, string>();
  const entries = node.cases.flatMap((clause): [string, ts.Expression][] => {
    const { operation } = clause;
    if (!operation) return [];
    const received =
      operation.kind === "Send"
        ? undefined
        : operation.kind === "Assign"
          ? operation.values[0]
          : operation.expr;
    const channel =
      operation.kind === "Send"
        ? operation.channel
        : isUnary(received, "<-")
          ? received.operand
          : (received as go.Expr);
    let key = caseName(channel);
    while ([...keys.values(), "default"].includes(key)) key += keys.size + 1;
    keys.set(clause, key);
    return [
      [
        key,
        operation.kind === "Send"
          ? expr`sending(${lowerExpression(cx, channel)}, ${lowerInto(cx, operation.value)})`
          : lowerExpression(cx, channel),
      ],
    ];
  });
  const waiting = expr`await ${entries.length < node.cases.length ? "trySelect" : "select"}(${objectLiteral(entries)})`;
  if (node.cases.length === 0) return [statement(waiting)];

  const cases = switchCases(cx, node, node.cases, (clause) => {
    const { operation } = clause;
    return {
      tests: [operation ? stringLiteral(keys.get(clause) ?? "") : null],
      prologue: operation?.kind === "Assign" ? takeReceived(cx, operation, selected) : [],
    };
  });
  return [
    declaration("const", identifier(selected), waiting),
    { type: "SwitchStatement", discriminant: expr`${selected}.case`, cases },
  ];
}

function takeReceived(
  cx: Lowering,
  { targets, values: [receive] }: go.Assign,
  selected: Name,
): ts.Statement[] {
  const type = cx.program.typeOf(receive);
  const js = mayBeClosed(cx, type)
    ? zeroIfClosed(cx, expr`${selected}.value`, type)
    : expr`${selected}.value`;
  const value = {
    ...valueOperand(js, type, cx.facts.nullable.element(type)),
    flow: cx.program.flowOf.get(receive) ?? cx.partFlows(receive)[0],
  };
  return cx.statements(() => assignOperands(cx, targets, [value, valueOperand(expr`${selected}.ok`, BOOL)]));
}

function caseName(channel: go.Expr): string {
  const named = channel.kind === "Call" ? channel.callee : channel;
  const name = named.kind === "Selector" && named.name.name !== "C" ? named.name : rootOf(named);
  return name.kind !== "Ident" ? "channel" : name.name === "After" ? "timeout" : camelCase(name.name);
}
