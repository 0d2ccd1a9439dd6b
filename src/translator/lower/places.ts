/** What can be assigned to, or have its address taken. */
import type * as ts from "@babel/types";
import { core, defOf } from "../check/predicates.ts";
import { isObjectType, isUnary } from "../check/syntax.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { objectLiteral, stringLiteral } from "../tree/literals.ts";
import { identifier, Name } from "../tree/name.ts";
import { argumentsOf, assignment } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression, readVariable, todo } from "./expressions.ts";
import { containerOf, lowerContainer, lowerSize, orZero } from "./indexing.ts";
import { isOptionalField } from "./types.ts";
import { asserted, lowerInto, withoutFallback } from "./values.ts";

export interface Place {
  read(): ts.Expression;
  write(value: ts.Expression): ts.Expression;
  /** Set if it can stand on the left of `=`. */
  target?: ts.Expression;
}

/** Decides what is done with each part of a place, such as evaluating it beforehand. */
export type Keep = (js: ts.Expression, node: go.Expr) => ts.Expression;

const plainPlace = (target: ts.Expression): Place => ({
  target,
  read: () => target,
  write: (value) => assignment(target, value),
});

export function placeOf(cx: Lowering, node: go.Expr, keep: Keep = (js) => js): Place {
  const { program, facts } = cx;
  const place = barePlace(cx, node, keep);
  if (facts.mutation.assignsInPlace(node) && !program.definitions.has(node))
    return { read: place.read, write: (value) => overwritten(cx, place.read(), value, program.typeOf(node)) };
  const member = node.kind === "Selector" ? program.members.get(node) : undefined;
  if (member?.kind !== "field" || !isOptionalField(member.field)) return place;
  const absent = (value: ts.Expression): ts.Expression =>
    value.type === "NullLiteral"
      ? expr`undefined`
      : /^(Object|New)Expression$/.test(value.type)
        ? value
        : expr`${withoutFallback(value)} ?? undefined`;
  return { read: place.read, write: (value) => place.write(absent(value)) };
}

function overwritten(cx: Lowering, target: ts.Expression, value: ts.Expression, type: Type): ts.Expression {
  const kept = pinnedParts(cx, type);
  return kept.properties.length > 0
    ? expr`overwrite(${target}, ${value}, ${kept})`
    : expr`Object.assign(${target}, ${value})`;
}

/** The structs and arrays inside a value that pointers may lead to. */
function pinnedParts(cx: Lowering, type: Type): ts.ObjectExpression {
  const { mutation, structs } = cx.facts;
  const shape = core(type);
  const parts: [string, Type][] =
    shape.kind === "array"
      ? [["each", shape.element]]
      : shape.kind === "struct" && defOf(type)?.origin !== "library"
        ? shape.fields.map((field) => [structs.property(field), field.type])
        : [];
  return objectLiteral(
    parts.filter(([, part]) => mutation.isPinned(part)).map(([key, part]) => [key, pinnedParts(cx, part)]),
  );
}

function barePlace(cx: Lowering, node: go.Expr, keep: Keep): Place {
  if (node.kind === "Index") return elementPlace(cx, node, keep);
  const variable = cx.program.variable(node);
  const js =
    variable && !variable.path
      ? (cx.overrides.get(variable)?.() ?? readVariable(cx, variable))
      : withoutFallback(lowerExpression(cx, node));
  const field = argumentsOf(js, "BigInt")?.[0];
  if (field) return { read: () => js, write: (value) => assignment(field, expr`Number(${value})`) };
  if (js.type === "MemberExpression" && "operand" in node)
    return plainPlace({ ...js, object: keep(js.object as ts.Expression, node.operand) });
  if (isUnary(node, "*") && js.type !== "MemberExpression")
    return { read: () => js, write: (value) => expr`Object.assign(${js}, ${value})` };
  if ((js.type === "Identifier" && !variable?.path) || js.type === "MemberExpression") return plainPlace(js);
  return {
    read: () => js,
    write: () =>
      todo(cx, cx.program.parents.get(node) ?? node, `${cx.program.text(node)} cannot be assigned to here.`),
  };
}

function elementPlace(cx: Lowering, node: go.Index, keep: Keep): Place {
  const { recovers, nilCollections } = cx.facts;
  const container = containerOf(cx, node.operand);
  const lowered = lowerContainer(cx, node.operand);
  // Writing into a missing inner map or slice panics in Go too.
  const operand = keep(
    withoutFallback(lowered) === lowered ? lowered : asserted(withoutFallback(lowered)),
    node.operand,
  );
  const [indexNode] = node.indexes;
  if (isSpreadInto(cx, node.operand))
    cx.note(
      "differs",
      "A rest parameter is a copy, so a slice that was passed with `...` does not see this change.",
    );
  if (container.kind !== "map") {
    const index = keep(lowerSize(cx, indexNode), indexNode);
    if (!recovers || container.kind === "unknown") return plainPlace(expr`${operand}[${index}]`);
    const items = cx.repeatable(operand, "items");
    return plainPlace(expr`${items}[checkIndex(${index}, ${items}.length)]`);
  }
  const key = keep(lowerInto(cx, indexNode), indexNode);
  const map =
    recovers && (nilCollections.marks(container) || !nilCollections.isEverMade(container))
      ? expr`writable(${operand})`
      : operand;
  return {
    read: () => orZero(cx, expr`${operand}.get(${key})`, container.element),
    write: (value) =>
      cx.facts.isSet(container) ? expr`${map}.add(${key})` : expr`${map}.set(${key}, ${value})`,
  };
}

function isSpreadInto({ program, facts }: Lowering, node: go.Expr): boolean {
  const variable = program.variable(node);
  const routine = variable?.owner;
  return (
    routine !== undefined &&
    routine.params.at(-1) === variable &&
    program.all("Call").some((call) => call.spread && facts.callees.routinesCalledBy(call).includes(routine))
  );
}

/** `&x`: the object itself, or a `Ref`. */
export function addressOf(cx: Lowering, node: go.Expr): ts.Expression {
  const { program, facts } = cx;
  if (isObjectType(program.typeOf(node))) {
    if (node.kind === "Index" && facts.slices.isMovedUnderPointer(node))
      cx.note(
        "differs",
        "When the elements are moved or replaced, this stays with its object; Go's pointer stays at its position.",
      );
    return lowerExpression(cx, node);
  }
  if (isUnary(node, "*")) return lowerExpression(cx, node.operand);
  const variable = program.variable(node);
  if (variable && facts.variables.isRef(variable)) return identifier(cx.name(variable));
  if (!variable && node.kind !== "Selector" && node.kind !== "Index")
    return expr`{ value: ${lowerExpression(cx, node)} }`;
  const place = placeOf(cx, node);
  return place.target ? referenceTo(place.target) : expr`{ value: ${place.read()} }`;
}

export function referenceTo(target: ts.Expression): ts.Expression {
  if (target.type === "MemberExpression")
    return expr`refTo(${target.object}, ${target.computed ? target.property : stringLiteral((target.property as ts.Identifier).name)})`;
  const value = new Name("value");
  return target.type === "Identifier"
    ? expr`refOf(() => ${target}, (${value}) => ${assignment(target, identifier(value))})`
    : expr`{ value: ${target} }`;
}
