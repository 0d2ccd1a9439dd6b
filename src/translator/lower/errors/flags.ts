/**
 * v, ok := m[k]; if !ok { … }   →   const v = m.get(k); if (v === undefined) { … }
 * The same goes for assertions, receives, and functions that give `T | undefined`.
 */
import type * as ts from "@babel/types";
import type { Source } from "../../analyze/sources.ts";
import { BOOL, core } from "../../check/predicates.ts";
import type { VarSymbol } from "../../check/types.ts";
import type * as go from "../../parse/ast.ts";
import { contains, isBlank } from "../../parse/walk.ts";
import { identifier } from "../../tree/name.ts";
import { declaration, isRepeatable, typed } from "../../tree/nodes.ts";
import { expr, tsType } from "../../tree/template.ts";
import { typeTest } from "../assertions.ts";
import { assignFromTuple, assignOperands, partOperand } from "../assignments.ts";
import { awaited, failureValues, invoke } from "../calls.ts";
import { lowerChannel } from "../channels.ts";
import type { Lowering } from "../context.ts";
import { lowerExpression } from "../expressions.ts";
import { lowerContainer } from "../indexing.ts";
import { lowerType } from "../types.ts";
import { copyOf, lowerInto, valueOperand } from "../values.ts";

const originOf = (source: Source): go.Expr => (source.statement as go.Assign).values[0];

/** The value, or undefined. */
export function lowerOptional(cx: Lowering, node: go.Expr): ts.Expression {
  if (node.kind === "Call") return awaited(invoke(cx, node));
  if (node.kind === "Unary") return expr`await ${lowerChannel(cx, node.operand)}.next()`;
  if (node.kind === "Assertion") {
    const { test, value } = typeTest(cx, cx.program.typeOf(node));
    const subject = cx.repeatable(lowerExpression(cx, node.operand));
    const [flow] = cx.partFlows(node);
    const own = flow && cx.facts.copies.clones(flow) ? copyOf(cx, value(subject), flow.from) : value(subject);
    return expr`${test(subject)} ? ${own} : undefined`;
  }
  const { operand, indexes } = node as go.Index;
  const [flow] = cx.partFlows(node);
  const [map, key] = [lowerContainer(cx, operand), lowerInto(cx, indexes[0])];
  if (!flow || !cx.facts.copies.clones(flow)) return expr`${map}.get(${key})`;
  const stored = cx.hoist(expr`${map}.get(${key})`, "stored");
  return expr`${stored} && ${copyOf(cx, stored, flow.from)}`;
}

/** Whether there is a value, where the value is not wanted. */
function lowerPresence(cx: Lowering, node: go.Expr): ts.Expression {
  if (node.kind === "Index")
    return expr`${lowerContainer(cx, node.operand)}.has(${lowerInto(cx, node.indexes[0])})`;
  if (node.kind !== "Assertion") return expr`${lowerOptional(cx, node)} !== undefined`;
  const subject = lowerExpression(cx, node.operand);
  const { test } = typeTest(cx, cx.program.typeOf(node));
  return test(test(subject).type === "LogicalExpression" ? cx.repeatable(subject) : subject);
}

/** In `if s, ok := x.(string); ok { … }`, TypeScript narrows `x` itself, and `s` is not needed. */
function narrowedSubject(cx: Lowering, source: Source): ts.Expression | undefined {
  const { program, facts } = cx;
  const node = originOf(source);
  const [subject, variable] =
    node.kind === "Assertion" ? [program.variable(node.operand), program.variable(source.values[0])] : [];
  if (
    node.kind !== "Assertion" ||
    !subject ||
    !variable ||
    !facts.usages.isFixed(subject) ||
    !facts.usages.isFixed(variable) ||
    subject.role === "global"
  )
    return undefined;
  const isInIf = program.parents.get(source.statement as go.Stmt)?.kind === "If";
  if (
    !isInIf ||
    facts.failures.failingUses(source).length > 0 ||
    facts.copies.clonesOnEntry(variable) ||
    core(subject.type).kind !== "interface"
  )
    return undefined;
  const js = lowerExpression(cx, node.operand);
  return js.type === "Identifier" && isRepeatable(js) && typeTest(cx, program.typeOf(node)).kind === "narrows"
    ? js
    : undefined;
}

export function flagTest(cx: Lowering, source: Source): ts.Expression {
  const node = originOf(source);
  if (cx.facts.errors.immediateUse(source) || narrowedSubject(cx, source)) return lowerPresence(cx, node);
  const variable = cx.program.variable(source.values[0]);
  return variable
    ? expr`${cx.name(variable)} !== undefined`
    : identifier(cx.named(source, source.indicator?.name ?? "ok"));
}

/** for … { child, ok := node.kids[k]; node = child }: where `node` is narrowed, inferring `child` goes round in a circle. */
function feedsItself({ program, facts }: Lowering, variable: VarSymbol, value: go.Expr): boolean {
  return facts.usages.of(variable).reads.some((read) => {
    const assignment = program.parents.get(read);
    const fed =
      assignment?.kind === "Assign"
        ? program.variable(assignment.targets[assignment.values.indexOf(read)])
        : undefined;
    return (
      fed !== undefined &&
      facts.nullable.variable(fed) &&
      contains(value, (node) => node.kind === "Ident" && program.variable(node) === fed)
    );
  });
}

export function lowerFlagSource(cx: Lowering, source: Source): ts.Statement[] {
  const { program, facts } = cx;
  const node = originOf(source);
  const { targets } = source.statement as go.Assign;
  if (facts.errors.form(source) === "pair") {
    if (isBlank(targets[0]))
      return assignOperands(cx, [targets[1]], [valueOperand(lowerPresence(cx, node), BOOL)]);
    const [zero] = failureValues(cx, node);
    if (isBlank(targets[1]))
      return assignOperands(
        cx,
        [targets[0]],
        [partOperand(cx, expr`${lowerOptional(cx, node)} ?? ${zero}`, node, 0)],
      );
    return assignFromTuple(cx, targets, expr`found(${lowerOptional(cx, node)}, ${zero})`, node);
  }
  const variable = program.variable(targets[0]) as VarSymbol | undefined;
  const subject = narrowedSubject(cx, source);
  if (variable && subject) cx.overrides.set(variable, () => subject);
  if (subject || facts.errors.immediateUse(source)) return [];
  if (!variable)
    return [declaration("const", flagTest(cx, source) as ts.Identifier, lowerPresence(cx, node))];
  const mayBeSetToNil = facts.variables.isReassigned(variable) && facts.nullable.variable(variable);
  const type =
    mayBeSetToNil || feedsItself(cx, variable, node)
      ? tsType`${lowerType(cx, variable.type, mayBeSetToNil || facts.nullable.element(variable.type))} | undefined`
      : undefined;
  return [
    declaration(
      facts.variables.isReassigned(variable) ? "let" : "const",
      typed(cx.name(variable), type),
      lowerOptional(cx, node),
    ),
  ];
}
