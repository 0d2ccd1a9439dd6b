/**
 * Builds trees from TypeScript text with holes: expr`${left} + ${right}`.
 * Each text is parsed once. Holes take nodes, so precedence and escaping stay the printer's job.
 */
import { type ParserOptions, parse, parseExpression } from "@babel/parser";
import type * as ts from "@babel/types";
import { memoized } from "../collections.ts";
import { identifier, Name } from "./name.ts";

/** A list is spliced in among arguments, elements or statements. A string is a fixed name. */
export type Slot = ts.Node | Name | string | readonly (ts.Node | Name)[];

const OPTIONS: ParserOptions = {
  plugins: ["typescript"],
  sourceType: "module",
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  allowYieldOutsideFunction: true,
  errorRecovery: true,
};
const POSITIONS = new Set(["start", "end", "loc", "extra", "errors", "comments", "range"]);

const UNBOUND = new Map<string, Name>();

type Parse = (text: string) => ts.Node;
const asExpression: Parse = (text) => parseExpression(text, OPTIONS);
const asStatement: Parse = (text) => parse(text, OPTIONS).program.body[0];
const asType: Parse = (text) => (asStatement(`type T = ${text}`) as ts.TSTypeAliasDeclaration).typeAnnotation;
const asMember: Parse = (text) =>
  (asStatement(`class C extends B {${text}}`) as ts.ClassDeclaration).body.body[0];

const bare = (node: ts.Node): ts.Node =>
  JSON.parse(JSON.stringify(node, (key, value) => (POSITIONS.has(key) ? undefined : value)));

function tag<Result extends ts.Node>(read: Parse) {
  const patternOf = memoized((strings: TemplateStringsArray) =>
    bare(read(strings.reduce((text, part, i) => `${text}$${i - 1}${part}`))),
  );
  return (strings: TemplateStringsArray, ...slots: Slot[]): Result => {
    return fill(patternOf(strings), (hole) => slots[Number(hole)], UNBOUND) as Result;
  };
}

export const expr = tag<ts.Expression>(asExpression);
export const stmt = tag<ts.Statement>(asStatement);
export const tsType = tag<ts.TSType>(asType);
export const classMember = tag<ts.ClassBody["body"][number]>(asMember);

function fromText<Result extends ts.Node>(read: Parse) {
  const patternOf = memoized((text: string) => bare(read(text)));
  return (text: string, slot: (hole: string) => Slot | undefined = () => undefined): Result => {
    return fill(patternOf(text), slot, UNBOUND) as Result;
  };
}

/** For the rows of tables, where a hole is written `$0` or `$zero`. Never give these a user's text. */
export const exprFrom = fromText<ts.Expression>(asExpression);
export const typeFrom = fromText<ts.TSType>(asType);

type Lookup = (hole: string) => Slot | undefined;

function slotAt(node: ts.Node, lookup: Lookup): Slot | undefined {
  return node.type === "Identifier" && node.name[0] === "$" ? lookup(node.name.slice(1)) : undefined;
}

const toNode = (slot: ts.Node | Name | string): ts.Node =>
  slot instanceof Name || typeof slot === "string" ? identifier(slot) : slot;

function isList(slot: Slot | undefined): slot is readonly (ts.Node | Name)[] {
  return Array.isArray(slot);
}

/** The hole that a statement, a spread or a type consists of, if what fills it replaces the whole. */
function wholeSlot(node: ts.Node, lookup: Lookup): Slot | undefined {
  if (node.type === "SpreadElement") {
    const slot = slotAt(node.argument, lookup);
    return isList(slot) ? slot : undefined;
  }
  if (node.type === "ExpressionStatement") {
    const slot = slotAt(node.expression, lookup);
    return isList(slot) || (slot && /Statement$|Declaration$/.test(toNode(slot).type)) ? slot : undefined;
  }
  if (node.type === "TSTypeReference" && !node.typeParameters) {
    const slot = slotAt(node.typeName, lookup);
    return isList(slot) || (slot && /^TS(?!QualifiedName)/.test(toNode(slot).type)) ? slot : undefined;
  }
  return undefined;
}

function fill(node: ts.Node, lookup: Lookup, outer: Map<string, Name>): ts.Node | ts.Node[] {
  const slot = wholeSlot(node, lookup) ?? slotAt(node, lookup);
  if (isList(slot)) return slot.map(toNode);

  // A pattern's own parameters become Names, so that they cannot capture what fills the holes.
  let bound = outer;
  if (node.type === "ArrowFunctionExpression") {
    bound = new Map(outer);
    for (const param of node.params.flatMap((p) => (p.type === "ArrayPattern" ? p.elements : [p]))) {
      if (param?.type === "Identifier" && param.name[0] !== "$") bound.set(param.name, new Name(param.name));
    }
  }

  const replacement = slot ?? (node.type === "Identifier" ? bound.get(node.name) : undefined);
  if (replacement !== undefined) {
    const annotation = node.type === "Identifier" && node.typeAnnotation;
    if (!annotation) return toNode(replacement);
    return { ...toNode(replacement), typeAnnotation: fill(annotation, lookup, bound) } as ts.Node;
  }

  const copy: Record<string, unknown> = {};
  for (const key in node) {
    const value: unknown = node[key as keyof ts.Node];
    const isFixedName = (key === "property" || key === "key") && !("computed" in node && node.computed);
    if (typeof value !== "object" || value === null || !(Array.isArray(value) || "type" in value))
      copy[key] = value;
    else if (Array.isArray(value)) copy[key] = fillList(value, lookup, bound);
    else copy[key] = fill(value as ts.Node, lookup, isFixedName ? UNBOUND : bound);
  }
  return copy as unknown as ts.Node;
}

function fillList(items: (ts.Node | null)[], lookup: Lookup, bound: Map<string, Name>): (ts.Node | null)[] {
  const filled: (ts.Node | null)[] = [];
  for (const item of items) {
    const part = item && fill(item, lookup, bound);
    if (Array.isArray(part)) for (const one of part) filled.push(one);
    else filled.push(part);
  }
  return filled;
}
