/** The parts of a printed text, and the ways of putting them together. */
import type * as ts from "@babel/types";
import { concatenation, stringLiteral } from "../../tree/literals.ts";
import { argumentsOf, someNode } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";

/**
 * `text` is a string. A `plain` value prints rightly both in a template string and from console.log;
 * a `coerced` one, such as a bigint, only in a template string.
 */
export interface Piece {
  js: ts.Expression;
  kind: "text" | "plain" | "coerced";
  /** Made of numbers alone, and so without a `%`. */
  isNumeric?: boolean;
}

export const text = (js: ts.Expression | string): Piece => ({
  js: typeof js === "string" ? stringLiteral(js) : js,
  kind: "text",
});

export function asString({ js, kind }: Piece): ts.Expression {
  return kind === "text" ? js : expr`String(${js})`;
}

/** `${x.toString()}` and `${String(x)}` → `${x}`, and `${3}` → 3 */
function inTemplate({ js }: Piece): ts.Expression {
  if (js.type === "BooleanLiteral" || js.type === "NumericLiteral") return stringLiteral(String(js.value));
  const [converted] = argumentsOf(js, "String") ?? [];
  if (converted) return converted;
  if (js.type !== "CallExpression" || js.arguments.length > 0 || js.callee.type !== "MemberExpression")
    return js;
  const { object, property, computed } = js.callee;
  return !computed && property.type === "Identifier" && property.name === "toString" ? object : js;
}

/** One string of all the pieces. */
export function joined(pieces: readonly Piece[]): ts.Expression {
  const present = pieces.filter(({ js }) => js.type !== "StringLiteral" || js.value !== "");
  return present.length === 1 ? asString(present[0]) : concatenation(present.map(inTemplate));
}

export const spaced = (pieces: readonly Piece[]): Piece[] =>
  pieces.flatMap((piece, i) => (i > 0 ? [text(" "), piece] : [piece]));

/** The pieces without their final line break, if they are known to end in one. */
export function withoutNewline(pieces: readonly Piece[]): Piece[] | undefined {
  const last = pieces.at(-1)?.js;
  if (last?.type !== "StringLiteral" || !last.value.endsWith("\n")) return undefined;
  return [...pieces.slice(0, -1), text(last.value.slice(0, -1))];
}

/** The arguments with which console.log prints the pieces with spaces between. */
export function consoleArguments(pieces: readonly Piece[]): ts.Expression[] {
  if (pieces.length === 0) return [];
  const [first] = pieces;
  // console.log takes a first string as a format when more follows.
  const mayBeFormat =
    first.kind === "text" &&
    !first.isNumeric &&
    (first.js.type !== "StringLiteral" || first.js.value.includes("%"));
  const apart = pieces.map((piece) => (piece.kind === "coerced" ? asString(piece) : piece.js));
  if (pieces.length === 1) return apart;
  if (pieces.some(({ js }) => someNode(js, spansLines)))
    return mayBeFormat ? [stringLiteral("%s"), ...apart] : apart;
  return mayBeFormat || pieces.some(({ kind }) => kind === "coerced") ? [joined(spaced(pieces))] : apart;
}

/** Such a value reads badly inside a template string. */
function spansLines(node: ts.Node): boolean {
  if (node.type === "ArrayExpression") return node.elements.some((item) => item?.type === "ArrayExpression");
  return node.type === "ObjectExpression" || node.type === "BlockStatement";
}
