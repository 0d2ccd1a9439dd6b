/** Go's built-in functions. */
import type * as ts from "@babel/types";
import { isErrorLike, pointee } from "../check/members.ts";
import { core, defOf, isNumber, isString } from "../check/predicates.ts";
import { isObjectType, nextStatement, samePlace } from "../check/syntax.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { argumentsOf, call, construct, member } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { lowerAppend } from "./append.ts";
import { lowerChannel } from "./channels.ts";
import { emptyArray, markedNonNil } from "./composites.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression, todo } from "./expressions.ts";
import { containerOf, countsBytes, lowerContainer, lowerSize } from "./indexing.ts";
import { elementType, lowerType } from "./types.ts";
import { copyOf, lowerInto, lowerPresent, mayBeNull, withoutFallback } from "./values.ts";
import { filledArray, zeroValue } from "./zero.ts";

const LEAST_ARGUMENTS: Record<string, number> = {
  recover: 0,
  print: 0,
  println: 0,
  copy: 2,
  delete: 2,
  complex: 2,
};

export function lowerBuiltin(cx: Lowering, node: go.Call, name: string): ts.Expression {
  const [first, second] = node.args;
  const all = (): ts.Expression[] => node.args.map((arg) => lowerExpression(cx, arg));
  if (node.args.length < (LEAST_ARGUMENTS[name] ?? 1))
    return todo(cx, node, `${name} is called with too few arguments.`);
  switch (name) {
    case "len":
      return length(cx, first);
    case "cap":
      return capacity(cx, first);
    case "make":
      return make(cx, node);
    case "new":
      return allocate(cx, first);
    case "append":
      return lowerAppend(cx, node);
    case "copy":
      return copy(cx, first, second);
    case "delete":
      return expr`${lowerContainer(cx, first)}.delete(${lowerInto(cx, second)})`;
    case "clear":
      return clear(cx, first);
    case "close":
      return cx.facts.recovers && mayBeNull(cx, first)
        ? expr`((${lowerExpression(cx, first)} as ${lowerType(cx, cx.program.typeOf(first), true)}) ?? panic(new Error("close of nil channel"))).close()`
        : expr`${lowerPresent(cx, first)}.close()`;
    case "min":
    case "max": {
      const type = cx.program.typeOf(node);
      return isNumber(type) && !cx.facts.numbers.isBigint(type)
        ? call(member(expr`Math`, name), all())
        : call(name === "min" ? "smallest" : "largest", all(), [lowerType(cx, type)]);
    }
    case "panic":
      return expr`panic(${lowerInto(cx, first)})`;
    case "recover":
      return expr`recover()`;
    case "print":
    case "println":
      return call(expr`console.error`, all());
    case "complex":
      return construct("Complex", all());
    case "real":
    case "imag":
      return member(all()[0], name === "real" ? "re" : "im");
    default:
      return todo(cx, node, `${name} cannot be called.`);
  }
}

/** `panic("…")` as a statement is a `throw`, where nothing can tell the difference. */
export function thrown(cx: Lowering, node: go.Expr): ts.Expression | undefined {
  if (node.kind !== "Call" || cx.program.builtinCalled(node) !== "panic" || node.args.length !== 1)
    return undefined;
  const type = cx.program.typeOf(node.args[0]);
  if (isString(type) && !cx.facts.recovers) return expr`new Error(${lowerExpression(cx, node.args[0])})`;
  return isErrorLike(type) ? lowerInto(cx, node.args[0]) : undefined;
}

function length(cx: Lowering, node: go.Expr): ts.Expression {
  const js = containerOf(cx, node).kind === "chan" ? lowerChannel(cx, node) : lowerContainer(cx, node);
  const property = containerOf(cx, node).kind === "map" ? "size" : "length";
  const encoded = argumentsOf(js, "toBytes")?.[0];
  if (countsBytes(cx, node) || encoded) return expr`byteLength(${encoded ?? js})`;
  if (withoutFallback(js) === js) return member(js, property);
  return expr`${{ ...member(withoutFallback(js), property), type: "OptionalMemberExpression", optional: true } as ts.Expression} ?? 0`;
}

function capacity(cx: Lowering, node: go.Expr): ts.Expression {
  const { program, facts } = cx;
  if (containerOf(cx, node).kind === "chan") return expr`${lowerChannel(cx, node)}.capacity`;
  const variable = program.variable(node);
  const initial = variable && facts.usages.of(variable).initial;
  const startsEmpty =
    variable?.role === "local" &&
    (!initial || (initial.kind === "Composite" && initial.elements.length === 0));
  if (startsEmpty && facts.usages.of(variable).writes.length > 0)
    cx.note("differs", "Go may give a small slice more capacity than this, as it can start it on the stack.");
  return expr`cap(${lowerContainer(cx, node)})`;
}

function make(cx: Lowering, node: go.Call): ts.Expression {
  const type = cx.program.typeOf(node);
  const shape = core(type);
  const [, size, reserved] = node.args;
  if (shape.kind === "map") return markedNonNil(cx, zeroValue(cx, type), type);
  if (shape.kind === "chan")
    return construct("Channel", size ? [lowerSize(cx, size)] : [], [elementType(cx, shape.element)]);
  if (shape.kind !== "slice") {
    const empty = size ? expr`[]` : expr`{}`;
    return expr`${cx.facts.structs.isClass(defOf(type)) ? expr`${empty} as unknown` : empty} as ${lowerType(cx, type)}`;
  }
  if (size && reserved && cx.facts.slices.isShared(node))
    return expr`subslice(${filledArray(cx, shape.element, lowerSize(cx, reserved))}, 0, ${lowerSize(cx, size)})`;
  const isEmpty = !size || cx.program.constants.get(size) === 0n;
  const array = isEmpty ? emptyArray(cx, node, type) : zeroed(cx, node, shape.element, lowerSize(cx, size));
  return isEmpty || !cx.program.constants.has(size) ? markedNonNil(cx, array, type) : array;
}

/** Generic code is passed a zero value only if an element may be read before it is set. */
function zeroed(cx: Lowering, node: go.Call, element: Type, size: ts.Expression): ts.Expression {
  const array = filledArray(cx, element, size);
  const hasHoles = array.type === "NewExpression" && !isFilledNext(cx, node);
  return hasHoles ? expr`${array}.fill(${zeroValue(cx, element)})` : array;
}

/** `out := make([]T, len(in))`, and then `for i := range in { out[i] = … }` or `copy(out, in)`. */
function isFilledNext({ program }: Lowering, node: go.Call): boolean {
  const [declaration, size] = [program.parents.get(node), node.args[1]];
  if (declaration?.kind !== "Assign" || size.kind !== "Call" || program.builtinCalled(size) !== "len")
    return false;
  const [made, source] = [declaration.targets[0], size.args[0]];
  const next = nextStatement(program, declaration);
  if (next?.kind === "ExprStmt" && next.expr.kind === "Call" && program.builtinCalled(next.expr) === "copy") {
    return next.expr.args.every((arg, i) => samePlace(program, arg, i === 0 ? made : source));
  }
  if (next?.kind !== "Range" || !samePlace(program, next.over, source)) return false;
  const [{ key }, [first]] = [next, next.body.body];
  const target = first?.kind === "Assign" ? first.targets[0] : undefined;
  if (!key || target?.kind !== "Index" || next.body.body.length > 1) return false;
  return samePlace(program, target.operand, made) && samePlace(program, target.indexes[0], key);
}

function allocate(cx: Lowering, node: go.Expr): ts.Expression {
  const type = cx.program.typeOf(node);
  const value = cx.program.typeExpressions.has(node) ? zeroValue(cx, type, true) : lowerInto(cx, node);
  return isObjectType(type) ? value : expr`{ value: ${value} }`;
}

function copy(cx: Lowering, target: go.Expr, source: go.Expr): ts.Expression {
  const items = lowerExpression(cx, source);
  return expr`copy(${lowerExpression(cx, target)}, ${isString(cx.program.typeOf(source)) ? expr`toBytes(${items})` : withOwnElements(cx, items, source)})`;
}

/** Structs that move to another slice are copied. */
export function withOwnElements(cx: Lowering, js: ts.Expression, node: go.Expr): ts.Expression {
  const shape = core(pointee(cx.program.typeOf(node)));
  const isMutable = shape.kind === "slice" && cx.facts.mutation.isMutable(shape.element);
  return isMutable ? copyOf(cx, js, { kind: "array", element: shape.element, length: 0 }) : js;
}

function clear(cx: Lowering, node: go.Expr): ts.Expression {
  const shape = containerOf(cx, node);
  const js = lowerContainer(cx, node);
  if (shape.kind !== "slice") return expr`${js}.clear()`;
  const zero = zeroValue(cx, shape.element, cx.facts.nullable.element(shape.element));
  if (!/^(Object|New|Array|Call)Expression$/.test(zero.type)) return expr`${js}.fill(${zero})`;
  const items = cx.repeatable(js, "items");
  return expr`copy(${items}, ${items}.map(() => ${zero}))`;
}
