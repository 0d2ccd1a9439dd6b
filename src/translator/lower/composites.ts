/** Literals of structs, slices, arrays and maps. */
import type * as ts from "@babel/types";
import { elementIndexes } from "../check/composites.ts";
import { findMember, isEmptyInterface, pointee } from "../check/members.ts";
import { core, defOf, identical, isInterface, underlying } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { memberRow, typeRow } from "../stdlib/index.ts";
import { numberLiteral, property } from "../tree/literals.ts";
import { camelCase } from "../tree/name.ts";
import { expr, tsType } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerSize } from "./indexing.ts";
import { inferredName, isAny } from "./inferred.ts";
import { isOptionalField, lowerType } from "./types.ts";
import { lowerInto, mayBeNull } from "./values.ts";
import { buildStruct, type FieldValue, filledArray, newMap, zeroValue } from "./zero.ts";

const MOST_PADDING = 8;

export function lowerComposite(cx: Lowering, node: go.Composite): ts.Expression {
  const js = lowerLiteral(cx, node);
  const literal = js.type === "TSAsExpression" ? js.expression : js;
  const isEmpty =
    (literal.type === "ObjectExpression" && literal.properties.length === 0) ||
    (literal.type === "ArrayExpression" && literal.elements.length === 0) ||
    (literal.type === "NewExpression" && literal.arguments.length === 0);
  if (isEmpty) cx.comments.close(literal, [], opening(node), node.end);
  if (js.type !== "TSAsExpression" || !node.elements.some(({ value }) => isNarrower(cx, value))) return js;
  return literal.type === "ObjectExpression" ? expr`${literal} as unknown as ${js.typeAnnotation}` : js;
}

const opening = ({ type, start }: go.Composite): number => type?.end ?? start;

/** TypeScript rejects an `as` that both leaves a field out and gives another a narrower type than its own. */
function isNarrower({ program }: Lowering, value: go.Expr): boolean {
  const flow = program.flowOf.get(value);
  const owner = program.parents.get(value) as go.Composite;
  const shape = underlying(pointee(program.typeOf(owner)));
  const isComplete =
    shape.kind === "unknown" &&
    (shape.opaque || (!shape.interfaces && shape.members.size <= owner.elements.length));
  if (!flow || isComplete) return false;
  if (program.isNil(value)) return !isEmptyInterface(flow.to);
  if (isAny(flow.to) || isAny(flow.from) || isEmptyInterface(flow.to)) return false;
  if (program.variable(value)?.role === "receiver") return true;
  if ((value.kind === "Composite" && value.elements.length === 0) || program.builtinCalled(value) === "make")
    return core(flow.from).kind === "slice";
  return isInterface(flow.to) && !identical(flow.from, flow.to);
}

function lowerLiteral(cx: Lowering, node: go.Composite): ts.Expression {
  const type = pointee(cx.program.typeOf(node));
  const shape = core(type);
  const isKeyed = node.elements.every(({ key }) => key?.kind === "Ident");
  if (shape.kind === "struct" || (shape.kind === "unknown" && isKeyed && type.kind === "named"))
    return buildStruct(cx, type, fieldValues(cx, node, type));
  if (shape.kind === "map") {
    const entries = list(cx, node, ({ key, value }) =>
      key && cx.facts.isSet(shape)
        ? lowerInto(cx, key)
        : expr`[${key ? lowerInto(cx, key) : expr`undefined!`}, ${lowerInto(cx, value)}]`,
    );
    if (entries.length === 0 && typeRow(defOf(type))?.zero) return zeroValue(cx, type);
    return markedNonNil(cx, newMap(cx, shape, entries.length > 0 ? expr`[...${entries}]` : undefined), type);
  }
  if (shape.kind !== "slice" && shape.kind !== "array") return unknownLiteral(cx, node, type);

  const indexes = elementIndexes(node, cx.program.constants);
  const length =
    shape.kind === "array" ? shape.length : indexes.reduce((most, index) => Math.max(most, index + 1), 0);
  const padding = length - node.elements.length;
  if (node.elements.length === 0)
    return shape.kind === "array" ? zeroValue(cx, type) : markedNonNil(cx, emptyArray(cx, node, type), type);
  if (indexes.every((index, i) => index === i) && padding <= MOST_PADDING) {
    const zeros = Array.from({ length: Math.max(0, padding) }, () => zeroValue(cx, shape.element, true));
    return expr`[...${list(cx, node, ({ value }) => lowerInto(cx, value))}, ...${zeros}]`;
  }
  const properties = list(cx, node, ({ key, value }, i) => {
    const index = key ? lowerSize(cx, key) : numberLiteral(indexes[i]);
    return { ...property("", lowerInto(cx, value)), key: index, computed: index.type !== "NumericLiteral" };
  });
  return expr`Object.assign(${filledArray(cx, shape.element, numberLiteral(length))}, ${{ type: "ObjectExpression", properties }})`;
}

/** With nothing to give it a type, `[]` would be `never[]`. */
export function emptyArray(cx: Lowering, node: go.Expr, type: Type): ts.Expression {
  const flow = cx.program.flowOf.get(node);
  const hasContext = flow && core(flow.to).kind === "slice" && !cx.program.libraryName(flow.call);
  return hasContext ? expr`[]` : expr`[] as ${lowerType(cx, type)}`;
}

export function markedNonNil(cx: Lowering, js: ts.Expression, type: Type): ts.Expression {
  return cx.facts.nilCollections.marks(type) ? expr`nonNil(${js})` : js;
}

/** Lowers the elements, each with its comments. */
function list<Node extends ts.Node>(
  cx: Lowering,
  node: go.Composite,
  lower: (element: go.Element, index: number) => Node,
): Node[] {
  const { elements, end } = node;
  const start = opening(node);
  const nodes = elements.map((element, i) =>
    cx.comments.attach(lower(element, i), element, { after: elements[i - 1]?.end ?? start }),
  );
  cx.comments.attachRest(nodes, elements.at(-1)?.end ?? start, end);
  return nodes;
}

function fieldValues(cx: Lowering, node: go.Composite, type: Type): FieldValue[] {
  const { elements, end } = node;
  const start = opening(node);
  const shape = underlying(type);
  return elements.map((element, i) => {
    const field = cx.program.elementFields.get(element);
    const name = element.key?.kind === "Ident" ? element.key.name : `field${i}`;
    const inferred = shape.kind === "unknown" ? shape.members.get(name) : undefined;
    const member = field && defOf(type)?.origin === "library" ? findMember(type, field.name) : undefined;
    if (member && !memberRow(member)) cx.externals.use(member, !typeRow(defOf(type)));
    const lowered = lowerInto(cx, element.value);
    const isAbsent = field && !member && isOptionalField(field) && mayBeNull(cx, element.value);
    return {
      field,
      key: field
        ? cx.facts.structs.property(field)
        : inferred
          ? inferredName(name, inferred)
          : camelCase(name),
      value: !isAbsent
        ? lowered
        : cx.program.isNil(element.value)
          ? expr`undefined`
          : expr`${lowered} ?? undefined`,
      decorate(built) {
        const own = cx.comments.attach(built, element, { after: elements[i - 1]?.end ?? start });
        if (i === elements.length - 1) cx.comments.attachRest([own], element.end, end);
        return own;
      },
    };
  });
}

/** The type could be a list, a map or a struct, so the literal keeps its form. */
function unknownLiteral(cx: Lowering, node: go.Composite, type: Type): ts.Expression {
  const entry = ({ key, value }: go.Element): ts.ObjectProperty => {
    const constant = key && cx.program.constants.get(key);
    if (key?.kind === "Ident" || (key?.kind === "Literal" && typeof constant === "string"))
      return property(
        key.kind === "Ident" ? camelCase(key.name) : String(constant),
        lowerExpression(cx, value),
      );
    return {
      ...property("", lowerExpression(cx, value)),
      key: key ? expr`String(${lowerExpression(cx, key)})` : expr`""`,
      computed: true,
    };
  };
  const literal: ts.Expression = node.elements.some(({ key }) => key)
    ? { type: "ObjectExpression", properties: list(cx, node, entry) }
    : expr`[...${list(cx, node, ({ value }) => lowerExpression(cx, value))}]`;
  const isAlias = core(type).kind === "unknown" && !cx.facts.structs.isClass(defOf(type));
  return node.type ? expr`${literal} as ${isAlias ? lowerType(cx, type) : tsType`any`}` : literal;
}
