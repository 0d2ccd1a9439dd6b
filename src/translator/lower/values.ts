/** What happens to a value on its way to a place: it may be copied, boxed, or asserted not to be null. */
import type * as ts from "@babel/types";
import { isInferredTooNarrow, isNarrowedStale } from "../analyze/stale-narrowing.ts";
import { implementsInterface, isEmptyInterface, isErrorLike, isPointer } from "../check/members.ts";
import { defOf, isError, isInterface, isUnknown, resolved, underlying } from "../check/predicates.ts";
import type { Flow } from "../check/program.ts";
import { canBeNull, isAggregate } from "../check/syntax.ts";
import type { Constant, Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { helperTypeOf, typeRow } from "../stdlib/index.ts";
import { objectLiteral } from "../tree/literals.ts";
import { identifier, Name } from "../tree/name.ts";
import { isRepeatable, member, spread } from "../tree/nodes.ts";
import { expr, exprFrom } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { asUnwaited, declareMethods } from "./library-interfaces.ts";
import { nameFor } from "./signatures.ts";
import { lowerType } from "./types.ts";
import { nullAs, zeroValue } from "./zero.ts";

/** A value, whether or not the Go has an expression for it. */
export interface Operand {
  type: Type;
  nullable: boolean;
  js(): ts.Expression;
  node?: go.Expr;
  constant?: Constant;
  /** How it gets to the place that it is assigned, passed or returned to. */
  flow?: Flow;
}

export function operandOf(cx: Lowering, node: go.Expr): Operand {
  const { program, facts } = cx;
  let lowered: ts.Expression | undefined;
  const isKnownNil = facts.errors.views.get(node)?.outcome === "ok" && isError(program.typeOf(node));
  return {
    node,
    type: isKnownNil ? { kind: "nil" } : program.typeOf(node),
    constant: program.constants.get(node),
    nullable: mayBeNull(cx, node),
    flow: program.flowOf.get(node),
    js: () => {
      lowered ??= withDeclaredType(cx, node, lowerExpression(cx, node));
      return lowered;
    },
  };
}

/** Adds an `as` where TypeScript would take a value for something narrower than it is. */
function withDeclaredType(cx: Lowering, node: go.Expr, js: ts.Expression): ts.Expression {
  const type = cx.program.typeOf(node);
  const isTooNarrow =
    js.type === "ArrayExpression"
      ? isInferredTooNarrow(cx.facts, node)
      : !isError(type) && isNarrowedStale(cx.facts, node);
  return isTooNarrow ? expr`${js} as ${lowerType(cx, type, mayBeNull(cx, node))}` : js;
}

/** Inside a folded guard, the error is a callback's parameter. */
export function mayBeNull(cx: Lowering, node: go.Expr): boolean {
  const { program, facts } = cx;
  if (!facts.nullable.expression(node)) return false;
  const variable = program.variable(node);
  return !(
    variable &&
    isError(variable.type) &&
    cx.overrides.has(variable) &&
    facts.failures.of(node) === "always"
  );
}

export const valueOperand = (js: ts.Expression, type: Type, nullable = false): Operand => ({
  type,
  nullable,
  js: () => js,
});

/** The `x` of `x ?? fallback`, for places where a missing value would make Go panic anyway. */
export const withoutFallback = (js: ts.Expression): ts.Expression =>
  js.type === "LogicalExpression" && js.operator === "??" ? js.left : js;

export const asserted = (js: ts.Expression): ts.Expression =>
  js.type === "TSNonNullExpression" ? js : expr`${js}!`;

/** For a value whose members are about to be used. */
export function present({ js, nullable }: Operand): ts.Expression {
  const value = js();
  const isNullFallback =
    value.type === "LogicalExpression" && value.operator === "??" && /Null/.test(value.right.type);
  return isNullFallback ? asserted(value.left) : nullable ? asserted(value) : value;
}

export const lowerPresent = (cx: Lowering, node: go.Expr): ts.Expression => present(operandOf(cx, node));

/** An expression as the place that it is assigned, passed or returned to takes it. */
export const lowerInto = (cx: Lowering, node: go.Expr): ts.Expression => arrived(cx, operandOf(cx, node));

export function arrived(cx: Lowering, operand: Operand): ts.Expression {
  const { copies, dynamic } = cx.facts;
  const { flow } = operand;
  if (!flow) return operand.js();
  const copied =
    copies.clones(flow) && !cx.evaluated.has(flow.value)
      ? { ...operand, js: () => copyOf(cx, operand.js(), operand.type) }
      : operand;
  return convert(
    cx,
    copied,
    flow.to,
    acceptsNull(cx, flow),
    dynamic.entersInterface(flow) || resolved(flow.from).kind === "param",
  );
}

function acceptsNull(cx: Lowering, flow: Flow): boolean {
  const { program, facts } = cx;
  const { slot, call, to, value } = flow;
  const isForeignField =
    slot && "embedded" in slot
      ? !program.parents.has(slot.node.type)
      : to.kind === "unknown" && to.parent !== undefined && !slot;
  if ((isForeignField && !call) || (slot && "role" in slot && slot.role === "library")) return isError(to);
  const target = facts.slots.target(flow);
  if (target !== undefined) return facts.nullable.slot(target);
  if (!call) return program.parents.get(value)?.kind !== "Index";
  const row = facts.callees.row(call);
  const receivers = program.members.get(program.calleeOf(call) as go.Selector)?.kind === "method" ? 1 : 0;
  const takesNil = row?.takesNil?.includes((flow.position ?? 0) + receivers) ?? program.isNil(value);
  return !row || takesNil || isError(to);
}

export function convert(
  cx: Lowering,
  operand: Operand,
  to: Type,
  nullable: boolean,
  boxes = true,
): ts.Expression {
  const { dynamic } = cx.facts;
  const from = resolved(operand.type);
  if (from.kind === "nil")
    return canBeNull(to) || isUnknown(to) ? nullAs(nullable || isEmptyInterface(to)) : zeroValue(cx, to);
  const fitted = (): ts.Expression =>
    nullable || isEmptyInterface(to) || !operand.nullable ? operand.js() : present(operand);
  if (!isInterface(to)) return fitted();
  declareMethods(cx, from, to);
  const adapter = isEmptyInterface(to) || isPointer(from) ? undefined : typeRow(defOf(from))?.asInterface;
  if (adapter) return exprFrom(adapter, () => present(operand));
  if (from.kind === "param")
    return boxes && cx.generics.isBoxed(from)
      ? expr`${cx.generics.extra(from, "boxed")}(${operand.js()})`
      : operand.js();
  if (
    (defOf(from)?.origin === "snippet" || cx.facts.structs.isClass(defOf(from))) &&
    !isInterface(from) &&
    !implementsInterface(from, to)
  )
    return expr`${operand.js()} as any`;
  if (!boxes || isInterface(from) || isUnknown(from)) return fitted();
  if (dynamic.boxes(from, operand.constant) && !carriesMethods(from))
    return asUnwaited(cx, boxed(cx, operand.js(), from), from, to);
  // A nil pointer in an interface is not a nil interface.
  const isOwnPointer = isPointer(from) && defOf(from)?.origin !== "library" && operand.nullable;
  const js = isOwnPointer
    ? expr`${withoutFallback(operand.js())} ?? box<${lowerType(cx, to)}>(null, ${cx.descriptors.of(from)})`
    : fitted();
  return asUnwaited(cx, js, from, to);
}

/** A named type of the library whose row is a class or a function that the helpers take as it is. */
function carriesMethods(type: Type): boolean {
  const row = typeRow(defOf(type));
  if (!row || row.convert) return row !== undefined;
  const { kind } = underlying(type);
  if (kind === "basic") return helperTypeOf(defOf(type)) !== undefined;
  return /^(map|func|pointer)$/.test(kind) && /^[A-Z]\w*$/.test(row.type) && !isErrorLike(type);
}

export const boxed = (cx: Lowering, js: ts.Expression, type: Type): ts.Expression =>
  expr`box(${js}, ${cx.descriptors.of(type)})`;

/** A struct or an array of its own. */
export function copyOf(cx: Lowering, js: ts.Expression, type: Type, usesMethod = true): ts.Expression {
  const { mutation, structs } = cx.facts;
  const shape = underlying(type);
  const needsCopy = (part: Type): boolean => isAggregate(part) && mutation.isMutable(part);
  const item = new Name(nameFor(shape.kind === "array" ? shape.element : type));
  if (shape.kind === "array")
    return needsCopy(shape.element)
      ? expr`${js}.map((${item}) => ${copyOf(cx, identifier(item), shape.element)})`
      : expr`[...${js}]`;
  if (shape.kind !== "struct") return js;
  const isLibrary = defOf(type)?.origin === "library";
  const nested = isLibrary ? [] : shape.fields.filter((field) => needsCopy(field.type));
  const def = defOf(type);
  if (usesMethod && def && nested.length > 0 && structs.isClass(def) && !structs.hasMember(def, "clone")) {
    cx.needClones.add(def);
    return expr`${js}.clone()`;
  }
  if (nested.length > 0 && !isRepeatable(js))
    return expr`((${item}) => ${copyOf(cx, identifier(item), type)})(${js})`;
  const changes = objectLiteral(
    nested.map((field) => [
      structs.property(field),
      copyOf(cx, member(js, structs.property(field)), field.type),
    ]),
  );
  if (isLibrary || structs.isClass(defOf(type)))
    return expr`clone(${js}, ...${nested.length > 0 ? [changes] : []})`;
  return { ...changes, properties: [spread(js), ...changes.properties] };
}
