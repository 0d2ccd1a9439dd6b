/** `append`, and the assignments that change a slice's length in place. */
import type * as ts from "@babel/types";
import { bitsOf, core, isString, underlying } from "../check/predicates.ts";
import { samePlace } from "../check/syntax.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { numberLiteral, objectLiteral } from "../tree/literals.ts";
import { identifier, Name } from "../tree/name.ts";
import { arrow, call, member, spread } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { withOwnElements } from "./builtins.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { fromEnd, lowerSize } from "./indexing.ts";
import { copyOf, lowerInto } from "./values.ts";
import { zeroValue } from "./zero.ts";

const WORD = 8;

function addedItems(cx: Lowering, node: go.Call): ts.Node[] {
  const rest = node.args.slice(1);
  if (!node.spread || rest.length === 0)
    return rest.map((arg, i) =>
      arg.line > node.args[i].endLine
        ? cx.comments.attach(lowerInto(cx, arg), arg, { after: node.args[i].end })
        : lowerInto(cx, arg),
    );
  const js = lowerExpression(cx, rest[0]);
  if (js.type === "ArrayExpression") return js.elements as ts.Node[];
  return [
    spread(isString(cx.program.typeOf(rest[0])) ? expr`toBytes(${js})` : withOwnElements(cx, js, rest[0])),
  ];
}

/** append(items, x) → [...items, x] */
export function lowerAppend(cx: Lowering, node: go.Call): ts.Expression {
  const { program, facts } = cx;
  const shape = core(program.typeOf(node));
  const [first] = node.args;
  const base = lowerExpression(cx, first);
  const added = addedItems(cx, node);
  if (shape.kind === "slice" && facts.slices.isShared(node)) {
    const [only] = added;
    const items = added.length === 1 && only.type === "SpreadElement" ? only.argument : expr`[...${added}]`;
    const size = sizeOf(shape.element);
    const fills = facts.slices.showsCapacity(node) && core(shape.element).kind !== "param";
    const zero = fills && arrow([], zeroValue(cx, shape.element, facts.nullable.element(shape.element)));
    const item = new Name("item");
    const clone =
      facts.mutation.isMutable(shape.element) &&
      arrow([identifier(item)], copyOf(cx, identifier(item), shape.element));
    const traits = Object.entries({ bytes: size !== WORD && numberLiteral(size), zero, clone }).filter(
      (trait): trait is [string, ts.Expression] => trait[1] !== false,
    );
    return call("append", [base, items, ...(traits.length > 0 ? [objectLiteral(traits)] : [])]);
  }
  const bare = base.type === "TSAsExpression" ? base.expression : base;
  const parent = program.parents.get(node);
  const replacesBase =
    parent?.kind === "Assign" &&
    parent.targets.some(
      (target) =>
        samePlace(program, target, first.kind === "Slice" ? first.operand : first) &&
        !facts.slices.hasAlias(target),
    );
  const kept =
    bare.type === "ArrayExpression"
      ? (bare.elements as ts.Node[])
      : [spread(replacesBase ? base : withOwnElements(cx, base, first))];
  return expr`[...${kept}, ...${added}]`;
}

/** The size of a value in Go's memory, which decides how a slice of them grows. */
function sizeOf(type: Type): number {
  const shape = underlying(type);
  if (shape.kind === "basic")
    return shape.name === "string" ? 2 * WORD : shape.name === "bool" ? 1 : bitsOf(shape.name) / 8;
  if (shape.kind === "array") return shape.length * sizeOf(shape.element);
  if (shape.kind !== "struct")
    return shape.kind === "slice" ? 3 * WORD : shape.kind === "interface" ? 2 * WORD : WORD;
  const sizes = shape.fields.map((field) => sizeOf(field.type));
  const aligned = (offset: number, size: number): number =>
    Math.ceil(offset / Math.min(size || 1, WORD)) * Math.min(size || 1, WORD);
  return aligned(
    sizes.reduce((offset, size) => aligned(offset, size) + size, 0),
    Math.max(1, ...sizes),
  );
}

/**
 * items = append(items, x)                     → items.push(x)
 * items = append(items[:i], items[i+1:]...)    → items.splice(i, 1)
 * items = items[:len(items)-1], items[1:]      → items.pop(), items.shift()
 */
export function changeInPlace(cx: Lowering, target: go.Expr, value: go.Expr): ts.Expression | undefined {
  const { program, facts } = cx;
  const isSelf = (node: go.Expr): boolean => samePlace(program, target, node);
  const isAppend =
    value.kind === "Call" && program.builtinCalled(value) === "append" && value.args.length > 1;
  if (
    (!isAppend && value.kind !== "Slice") ||
    core(program.typeOf(target)).kind !== "slice" ||
    !facts.slices.isExclusive(target)
  )
    return undefined;
  const items = (): ts.Expression => lowerExpression(cx, target);
  if (value.kind === "Slice") {
    if (!isSelf(value.operand) || facts.recovers || facts.nilCollections.isCompared(program.typeOf(target)))
      return undefined;
    if (!value.low && fromEnd(cx, value.high, target) === 1n) return expr`${items()}.pop()`;
    return !value.high && value.low && program.constants.get(value.low) === 1n
      ? expr`${items()}.shift()`
      : undefined;
  }
  const [base, tail] = (value as go.Call).args;
  if (isSelf(base)) return call(member(items(), "push"), addedItems(cx, value as go.Call));
  if (
    base.kind !== "Slice" ||
    tail.kind !== "Slice" ||
    !isSelf(base.operand) ||
    !isSelf(tail.operand) ||
    base.low ||
    !base.high ||
    tail.high
  )
    return undefined;
  const removesOne =
    tail.low?.kind === "Binary" &&
    tail.low.op === "+" &&
    samePlace(program, tail.low.left, base.high) &&
    program.constants.get(tail.low.right) === 1n;
  return removesOne ? expr`${items()}.splice(${lowerSize(cx, base.high)}, 1)` : undefined;
}
