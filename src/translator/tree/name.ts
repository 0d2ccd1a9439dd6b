import type * as ts from "@babel/types";

/** Something that the output declares. The namer chooses its spelling, once, when the tree is whole. */
export class Name {
  /** Spellings in order of preference; the last is numbered if none is free. */
  readonly wanted: string[];
  spelling?: string;

  constructor(...wanted: string[]) {
    this.wanted = wanted;
  }
}

/** A string is a fixed name: a global, a helper, an import or a property. */
export function identifier(name: Name | string): ts.Identifier {
  if (typeof name === "string") return { type: "Identifier", name };
  return { type: "Identifier", name: name.wanted[0], extra: { name } };
}

export function nameOf(node: ts.Node): Name | undefined {
  return node.type === "Identifier" ? (node.extra?.name as Name | undefined) : undefined;
}

/** `ServeHTTP` → `serveHTTP`, `URLPath` → `urlPath`, `IDs` → `ids`. SCREAMING_CASE stays. */
export function camelCase(name: string): string {
  if (/^[A-Z0-9]+_[A-Z0-9_]*$/.test(name)) return name;
  const capitals = /^\p{Lu}[\p{Lu}\d]*/u.exec(name)?.[0] ?? "";
  const rest = name.slice(capitals.length);
  const startsNextWord = capitals.length > 1 && /^\p{Ll}/u.test(rest) && !/^s($|\p{Lu})/u.test(rest);
  const cut = startsNextWord && !/\d$/.test(capitals) ? capitals.length - 1 : capitals.length;
  return name.slice(0, cut).toLowerCase() + name.slice(cut);
}

export const pascalCase = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** `String` takes the name that JavaScript calls by itself. The others give up names that `await`, printing and `==` would call. */
const METHOD_NAMES = new Map([
  ["String", "toString"],
  ["ToString", "asString"],
  ["Then", "andThen"],
  ["Equals", "isEqual"],
]);

/** The name of a field or method. */
export function memberName(goName: string, isMethod: boolean): string {
  const renamed = isMethod && goName !== "string" ? METHOD_NAMES.get(pascalCase(goName)) : undefined;
  return renamed ?? camelCase(goName);
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield NaN Infinity globalThis`.split(
    /\s+/,
  ),
);

export const isReserved = (name: string): boolean => RESERVED.has(name);
