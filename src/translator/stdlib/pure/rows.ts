/** What the rows of several packages share. */
import type * as ts from "@babel/types";
import { basicName, core, isFloat, isNumber, isString } from "../../check/predicates.ts";
import type { Type } from "../../check/types.ts";
import { identifier, Name } from "../../tree/name.ts";
import { argumentsOf, arrow, isRepeatable } from "../../tree/nodes.ts";
import { expr, exprFrom } from "../../tree/template.ts";
import type { Argument, LibraryCall, Rewrite } from "../table.ts";

/** Fills a row's text with the call's arguments. `extra` gives holes by name, and may replace an argument. */
export function filled(
  text: string,
  call: LibraryCall,
  extra: Record<string, ts.Node | ts.Node[]> = {},
): ts.Expression {
  return exprFrom(text, (hole) => extra[hole] ?? call.args[Number(hole)]?.js());
}

/** A row that picks its text by looking at the call. */
export const choose =
  (pick: (call: LibraryCall) => string): Rewrite =>
  (call) =>
    filled(pick(call), call);

export const constantText = (arg: Argument): string | undefined =>
  typeof arg.constant === "string" ? arg.constant : undefined;

export const constantInteger = (arg: Argument): number | undefined =>
  typeof arg.constant === "bigint" ? Number(arg.constant) : undefined;

/** The variadic arguments, ready to stand in a call or an array. */
export function tail(call: LibraryCall, from: number): (ts.Expression | ts.SpreadElement)[] {
  const values = call.args.slice(from).map((arg) => arg.js());
  return call.spread ? [{ type: "SpreadElement", argument: values[0] }] : values;
}

/** The argument of `helper(argument)`, if the expression is such a call. */
export const argumentOf = (node: ts.Node, helper: string): ts.Expression | undefined =>
  argumentsOf(node, helper)?.[0];

/** Bytes as a string, without a round trip if they were made from one. */
export function asText(bytes: Argument): ts.Expression {
  const value = bytes.js();
  return argumentOf(value, "toBytes") ?? expr`fromBytes(${value})`;
}

/** A row that takes the bytes at these places as strings. */
export const onText =
  (text: string, ...places: number[]): Rewrite =>
  (call) =>
    filled(text, call, Object.fromEntries(places.map((place) => [place, asText(call.args[place])])));

/** Of a slice, a map or an `iter.Seq`. */
export function elementOf(type: Type): Type {
  const under = core(type);
  if ("element" in under) return under.element;
  const visit = under.kind === "func" && under.params[0] ? core(under.params[0]) : undefined;
  return (visit?.kind === "func" && visit.params.at(-1)) || type;
}

/** Whether `===` is Go's `==` for the type. */
export function comparesByIdentity(type: Type): boolean {
  return basicName(type) !== undefined || ["pointer", "chan"].includes(core(type).kind);
}

/** The last argument of a helper that compares values of the type, unless `===` will do. */
export function equality(call: LibraryCall, type: Type): ts.Expression[] {
  if (comparesByIdentity(type)) return [];
  const shape = core(type);
  if (shape.kind !== "struct" && shape.kind !== "array") return [expr`equal`];
  const parts = shape.kind === "struct" ? shape.fields.map((field) => field.type) : [shape.element];
  return [parts.every(comparesByIdentity) ? expr`sameFields` : expr`equalAs(${call.descriptor(type)})`];
}

/** Gives each item of a new array a copy of its own, if they are structs that something changes. */
export function withCopies(call: LibraryCall, items: ts.Expression, type: Type): ts.Expression {
  const item = identifier(new Name("item"));
  const copy = call.copy(item, type);
  return copy === item ? items : expr`${items}.map(${arrow([item], copy)})`;
}

/** For a row whose result is nil only if its first argument is, in a snippet that can tell nil from empty. */
export const keepingNil =
  (rewrite: (call: LibraryCall) => ts.Expression): Rewrite =>
  (call) => {
    const result = rewrite(call);
    if (!call.facts.nilCollections.marks(call.results[0])) return result;
    const source = call.args[0].js();
    return isRepeatable(source) ? expr`nilLike(${source}, ${result})` : expr`nonNil(${result})`;
  };

/** The arguments of `sort` that put values of the type in Go's order. */
export function naturalOrder(call: LibraryCall, type: Type): ts.Expression[] {
  if (isString(type)) return call.utf8 ? [expr`compareText`] : [];
  const subtracts = isNumber(type) && !isFloat(type) && !call.isBigint(type);
  return [subtracts && type.kind !== "param" ? expr`(a, b) => a - b` : expr`compare`];
}

/** A helper's bigint, as whichever of bigint and number the snippet holds the result in. */
export const wide = (call: LibraryCall, value: ts.Expression): ts.Expression =>
  call.isBigint(call.results[0]) ? value : expr`Number(${value})`;
