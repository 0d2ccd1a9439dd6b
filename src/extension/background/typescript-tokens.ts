/** Colours come from Babel, which the translator has loaded and warmed already. */
import { parse } from "@babel/parser";
import type { Node } from "@babel/types";
import { forEachNode } from "../../translator/tree/nodes.ts";
import type { TokenKind } from "../presentation.ts";

export interface Span {
  start: number;
  end: number;
  kind: TokenKind;
}

interface BabelToken {
  start: number;
  end: number;
  /** A string for a comment. */
  type: string | { label: string; keyword?: string };
}

/** The `?` of the question-mark style. */
const POSTFIX_QUESTION_MARK = /(?<=[\w)\]])\?(?=[;.,)\]\s])/g;
const STRINGS = ["string", "template", "`", "regexp"];
const CONSTANTS = ["num", "bigint", "true", "false", "null", "this"];

/** The coloured parts of the code, in order; none if it does not parse. */
export function typeScriptSpans(code: string): Span[] {
  // A postfix `!` parses wherever that `?` stands, and only positions are taken from the tree.
  const file = tryParse(code.replace(POSTFIX_QUESTION_MARK, "!"));
  if (!file) return [];
  const names = kindsOfNames(file.program);
  return (file.tokens as BabelToken[]).flatMap((token) => {
    const kind = names.has(token.start) ? names.get(token.start) : kindOf(token);
    return kind && token.end > token.start ? { start: token.start, end: token.end, kind } : [];
  });
}

function tryParse(code: string): ReturnType<typeof parse> | undefined {
  try {
    const options = { tokens: true, errorRecovery: true, attachComment: false };
    return parse(code, { ...options, sourceType: "module", plugins: ["typescript"] });
  } catch {
    return undefined;
  }
}

/** For a token that is no identifier in the tree, so that a name here is a word such as `async`. */
function kindOf({ type }: BabelToken): TokenKind | undefined {
  if (typeof type === "string") return "comment";
  if (STRINGS.includes(type.label)) return "string";
  if (CONSTANTS.includes(type.label)) return "constant";
  return type.keyword || type.label === "name" ? "keyword" : undefined;
}

/** By where each name starts. A plain name has an entry with no kind. */
function kindsOfNames(program: Node): Map<number, TokenKind | undefined> {
  const kinds = new Map<number, TokenKind | undefined>();
  const mark = (node: Node | null | undefined, kind?: TokenKind): void => {
    const name = node?.type === "MemberExpression" ? node.property : node;
    const isWord = name && /^(Identifier|TSTypeParameter|TS\w+Keyword)$/.test(name.type);
    if (isWord && !kinds.has(name.start ?? 0)) kinds.set(name.start ?? 0, kind);
  };
  // A list and not recursion, since an expression of a thousand operands is as deep.
  const nodes = [program];
  for (const node of nodes) {
    if (node.type === "Identifier") mark(node, node.name === "undefined" ? "constant" : undefined);
    else if (node.type === "TSTypeReference") mark(node.typeName, "type");
    else if (node.type.startsWith("TS")) mark(node, "type");
    if ("callee" in node) mark(node.callee, node.type === "NewExpression" ? "type" : "function");
    else if ("params" in node)
      mark("key" in node ? node.key : "id" in node ? node.id : undefined, "function");
    else if ("id" in node && node.type !== "VariableDeclarator") mark(node.id, "type");
    forEachNode(node, (child) => void nodes.push(child));
  }
  return kinds;
}
