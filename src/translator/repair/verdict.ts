/** Whether a reading can be believed. Repairs can make a tree out of nearly any text. */

import type { File, Stmt } from "../parse/ast.ts";
import type { Draft } from "./draft.ts";
import { notGo } from "./language.ts";
import type { Mask } from "./masks.ts";

/** Text that parses, but not as its author meant: a body below its signature, or keyed fields as labels. */
export function isMisread({ body }: File): boolean {
  if (body.length > 0 && body.every(isKeyedField)) return true;
  return body.some(
    (node, index) => node.kind === "FuncDecl" && !node.body && body[index + 1]?.kind === "Block",
  );
}

function isKeyedField(node: Stmt): boolean {
  return node.kind === "Labeled" && (!node.body || node.body.kind === "ExprStmt" || isKeyedField(node.body));
}

interface Repaired {
  original: Draft;
  draft: Draft;
  unparsable: Mask[];
  hasGoSigns: boolean;
}

/** Without a sure sign of Go, most of the words must have been read as code. With one, any will do. */
export function checkEnoughIsGo({ original, draft, unparsable, hasGoSigns }: Repaired): void {
  const hidden = unparsable.toSorted((a, b) => a.start - b.start);
  const readLines = new Set<number>();
  const unreadLines = new Set<number>();
  let next = 0;
  for (const token of draft.tokens) {
    while (next < hidden.length && hidden[next].end <= token.start) next++;
    const isHidden = next < hidden.length && hidden[next].start <= token.start;
    if (isHidden) unreadLines.add(draft.originalLineAt(token.start));
    else if (token.kind !== "operator") readLines.add(draft.originalLineAt(token.start));
  }
  const words = original.tokens.filter(({ kind }) => kind !== "operator");
  const unread = words.filter(({ start }) => {
    const line = original.originalLineAt(start);
    return unreadLines.has(line) || !readLines.has(line);
  });
  if (hasGoSigns ? readLines.size > 0 : unread.length * 2 < words.length) return;
  const first = unread[0] ?? original.tokens[0];
  throw notGo(original, original.lineAt(first?.start ?? 0));
}
