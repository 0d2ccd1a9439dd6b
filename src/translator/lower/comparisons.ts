/** `==` and the orderings. */
import type * as ts from "@babel/types";
import { isPointer } from "../check/members.ts";
import {
  core,
  defOf,
  isBool,
  isComplex,
  isInterface,
  isUnknown,
  resolved,
  underlying,
} from "../check/predicates.ts";
import { isAggregate } from "../check/syntax.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { typeRow } from "../stdlib/index.ts";
import { numberLiteral } from "../tree/literals.ts";
import { identifier, Name } from "../tree/name.ts";
import { argumentsOf, binary, isRepeatable, member, not, spread } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { compareError, errorIsNil } from "./errors/views.ts";
import { lowerType } from "./types.ts";
import { convert, type Operand, operandOf, withoutFallback } from "./values.ts";

export function lowerComparison(cx: Lowering, node: go.Binary): ts.Expression {
  const [left, right] = [operandOf(cx, node.left), operandOf(cx, node.right)];
  if (node.op === "==" || node.op === "!=") return equality(cx, left, right, node.op === "==");
  const [a, b] = asCharacters(left.js(), right.js());
  return binary(node.op, emptiness(a, b), b);
}

/** `rune("a")` → `"a"`, and `s.charCodeAt(i)` → `s[i]`. */
export function asCharacter(js: ts.Expression): ts.Expression | undefined {
  const callee = js.type === "CallExpression" ? js.callee : undefined;
  const isCode =
    callee?.type === "MemberExpression" &&
    callee.property.type === "Identifier" &&
    callee.property.name === "charCodeAt";
  return isCode && js.type === "CallExpression"
    ? expr`${callee.object}[${js.arguments[0]}]`
    : argumentsOf(js, "rune")?.[0];
}

function asCharacters(a: ts.Expression, b: ts.Expression): [ts.Expression, ts.Expression] {
  const [first, second] = [asCharacter(a), asCharacter(b)];
  return first && second ? [first, second] : [a, b];
}

/** Whether a string is empty does not depend on how it is measured. */
function emptiness(a: ts.Expression, b: ts.Expression): ts.Expression {
  const measured = argumentsOf(a, "byteLength")?.[0];
  return measured && b.type === "NumericLiteral" && b.value === 0 ? member(measured, "length") : a;
}

export function equality(cx: Lowering, left: Operand, right: Operand, holds: boolean): ts.Expression {
  const isNil = ({ node }: Operand): boolean => node !== undefined && cx.program.isNil(node);
  if (isNil(left) || isNil(right)) return nilTest(cx, isNil(left) ? right : left, holds);
  const isBoolean = [left, right].every(({ type }) => isBool(type)) && left.constant === undefined;
  // found == false   →   !found
  if (
    isBoolean &&
    typeof right.constant === "boolean" &&
    right.node?.kind === "Ident" &&
    /^(true|false)$/.test(right.node.name)
  )
    return right.constant === holds ? left.js() : not(left.js());
  const test = compareError(cx, left, right) ?? same(cx, left, right);
  return holds ? test : not(test);
}

function nilTest(cx: Lowering, operand: Operand, holds: boolean): ts.Expression {
  const ofResult = operand.node && errorIsNil(cx, operand.node, holds);
  if (ofResult) return ofResult;
  const { kind } = core(operand.type);
  const js = operand.js();
  if (kind === "slice" || kind === "map") {
    const test = cx.facts.nilCollections.marks(operand.type)
      ? expr`isNil(${js})`
      : expr`${member(js, kind === "map" ? "size" : "length")} === 0`;
    return holds ? test : not(test);
  }
  const bare = js.type === "LogicalExpression" && /Null/.test(js.right.type) ? withoutFallback(js) : js;
  const mayBeUndefined = bare !== js || isUnknown(operand.type);
  return binary(`${holds ? "=" : "!"}=${mayBeUndefined ? "" : "="}`, bare, expr`null`);
}

export function same(cx: Lowering, left: Operand, right: Operand): ts.Expression {
  const { dynamic, shapes } = cx.facts;
  const open = [left, right].find(({ type }) => isInterface(type) || resolved(type).kind === "param");
  if (open) {
    const [a, b] = [left, right].map((side) =>
      isInterface(open.type) ? convert(cx, side, open.type, true) : side.js(),
    );
    const isSentinel = ({ node }: Operand): boolean =>
      node !== undefined &&
      (shapes.isSentinel(cx.program.variable(node)) || cx.program.variable(node)?.role === "library");
    const isIdentity = (side: Operand): boolean =>
      isPointer(side.type) ||
      isSentinel(side) ||
      (core(side.type).kind === "basic" && !dynamic.boxes(side.type));
    const holdsValues =
      dynamic.needsEqual ||
      [a, b].some((js) => argumentsOf(js, "box")) ||
      [left, right].some(({ type }) => isAggregate(type));
    return holdsValues && ![left, right].some(isIdentity) ? expr`equal(${a}, ${b})` : binary("===", a, b);
  }
  if (isComplex(left.type)) return expr`${left.js()}.equals(${right.js()})`;
  if (isAggregate(left.type)) return sameValue(cx, left.js(), right.js(), left.type);
  // TypeScript rejects a comparison of two different literal types.
  if (left.constant !== undefined && right.constant !== undefined && left.constant !== right.constant) {
    return binary("===", expr`${left.js()} as ${lowerType(cx, core(left.type))}`, right.js());
  }
  const [a, b] = asCharacters(left.js(), right.js());
  return binary("===", emptiness(a, b), b);
}

const isOpaque = (type: Type): boolean =>
  defOf(type)?.origin === "library" && typeRow(defOf(type)) !== undefined;

/** Go's `==` on two structs or arrays. */
export function sameValue(cx: Lowering, a: ts.Expression, b: ts.Expression, type: Type): ts.Expression {
  const shape = underlying(type);
  const parts =
    shape.kind === "struct"
      ? shape.fields.map((field) => field.type)
      : shape.kind === "array"
        ? [shape.element]
        : [];
  const needsCare = (part: Type): boolean =>
    isAggregate(part) || isComplex(part) || (isInterface(part) && cx.facts.dynamic.needsEqual);
  const compare = (x: ts.Expression, y: ts.Expression, part: Type): ts.Expression =>
    isAggregate(part)
      ? sameValue(cx, x, y, part)
      : needsCare(part)
        ? expr`equal(${x}, ${y})`
        : binary("===", x, y);
  const isShort =
    shape.kind === "struct" && parts.length > 0 && parts.length <= 3 && isRepeatable(a) && isRepeatable(b);
  if (defOf(type)?.origin === "library" || (!parts.some(needsCare) && !isShort))
    return expr`sameFields(${a}, ${b})`;
  const [x, y, i] = [new Name("a"), new Name("b"), new Name("i")];
  if (!isRepeatable(a) || !isRepeatable(b))
    return expr`((${x}, ${y}) => ${sameValue(cx, identifier(x), identifier(y), type)})(${a}, ${b})`;
  if (shape.kind !== "struct")
    return expr`${a}.every((${x}, ${i}) => ${compare(identifier(x), expr`${b}[${i}]`, parts[0])})`;
  const tests = shape.fields.map((field) =>
    compare(
      member(a, cx.facts.structs.property(field)),
      member(b, cx.facts.structs.property(field)),
      field.type,
    ),
  );
  return tests.reduce((all, test) => binary("&&", all, test));
}

/** The plain values that make up a map's key. */
export function keyParts(cx: Lowering, js: ts.Expression, type: Type): ts.Node[] {
  const shape = underlying(type);
  if (shape.kind === "struct" && isOpaque(type)) return [spread(expr`Object.values(${js})`)];
  if (shape.kind === "struct" && defOf(type)?.origin !== "library")
    return shape.fields.flatMap((field) =>
      keyParts(cx, member(js, cx.facts.structs.property(field)), field.type),
    );
  if (shape.kind !== "array") return [js];
  if (!isAggregate(shape.element)) return [spread(js)];
  return Array.from({ length: Math.min(shape.length, 4096) }, (_, i) =>
    keyParts(cx, expr`${js}[${numberLiteral(i)}]`, shape.element),
  ).flat();
}
