/** Copies tree-sitter's tree out of WASM in one pass, so that nothing after it has to cross over. */

import type { Language, TreeCursor } from "web-tree-sitter";
import { Refused } from "../refusal.ts";
import type { Comment, Span } from "./ast.ts";
import { lineFinder } from "./lines.ts";

/** Later stages recurse over the tree, and each link of `a + b + …` or `else if` is one level of it. */
const MAX_CHAIN = 1500;

export interface Syntax {
  type: string;
  span: Span;
  /** The grammar's name for this node's place in its parent. */
  field: string | null;
  /** Only of names and literals. */
  text: string;
  /** Named nodes other than comments. */
  children: Syntax[];
  /** Keywords and punctuation directly in this node. */
  tokens: string[];
}

const LEAF =
  /identifier$|^(int|float|imaginary|rune|\w+_string)_literal$|^(nil|true|false|iota|dot|label_name|comment)$/;

export interface NodeType {
  name: string;
  named: boolean;
  leaf: boolean;
}

export function nodeTypes(language: Language): NodeType[] {
  return Array.from({ length: language.nodeTypeCount }, (_, id) => {
    const name = language.nodeTypeForId(id) ?? "";
    return { name, named: language.nodeTypeIsNamed(id), leaf: LEAF.test(name) };
  });
}

/** `toSource` takes an offset in the text that was parsed to one in `text`. */
export function copySyntax(
  cursor: TreeCursor,
  types: readonly NodeType[],
  text: string,
  toSource: (offset: number) => number,
): { root: Syntax; comments: Comment[] } {
  const lineAt = lineFinder(text);
  const comments: Comment[] = [];

  function copy(type: NodeType, depth: number): Syntax {
    const start = toSource(cursor.startIndex);
    const end = toSource(cursor.endIndex);
    const span = { start, end, line: lineAt(start), endLine: lineAt(Math.max(start, end - 1)) };
    if (depth > MAX_CHAIN) {
      throw new Refused(`Line ${span.line} has a chain of operations that passes the limit of 1,500 links.`);
    }
    const node: Syntax = {
      type: type.name,
      span,
      field: cursor.currentFieldName,
      text: type.leaf ? text.slice(start, end) : "",
      children: [],
      tokens: [],
    };
    if (type.leaf || !cursor.gotoFirstChild()) return node;
    do {
      const childType = types[cursor.nodeTypeId];
      if (!childType.named) {
        node.tokens.push(childType.name);
        // A case clause would otherwise take in the blank lines and comments before the next one.
        if (childType.name === ":" && type.name.endsWith("_case")) {
          span.end = toSource(cursor.endIndex);
          span.endLine = lineAt(span.end - 1);
        }
        continue;
      }
      const child = copy(childType, depth + 1);
      if (child.type === "comment")
        comments.push({ ...child.span, text: child.text.replace(/(?<![ \t])[ \t]+$/gm, "") });
      else node.children.push(child);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return node;
  }

  return { root: copy(types[cursor.nodeTypeId], 0), comments };
}

export function optional(node: Syntax, field: string): Syntax | undefined {
  return node.children.find((child) => child.field === field);
}

export function required(node: Syntax, field: string): Syntax {
  const child = optional(node, field);
  if (!child) throw new Error(`The grammar gave a ${node.type} without its ${field}.`);
  return child;
}

export function every(node: Syntax, field: string): Syntax[] {
  return node.children.filter((child) => child.field === field);
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end, line: first.line, endLine: last.endLine };
}
