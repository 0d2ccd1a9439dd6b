/** Whether a reading can be believed. Repairs can make a tree out of nearly any text. */

import type { File, Stmt } from "../parse/ast.ts";
import { isCloser, isDots } from "../parse/tokens.ts";
import type { Draft } from "./draft.ts";
import { checkLanguage, hasGoSigns, notGo } from "./language.ts";
import type { Mask } from "./masks.ts";

/** Text that parses, but not as its author meant: a body below its signature, or fields on their own. */
export function isMisread({ body, text }: File): boolean {
  const isPointerField = (node: Stmt): boolean =>
    node.kind === "ExprStmt" && /^\w+\s+\*\w/.test(text.slice(node.start, node.end));
  if (body.length > 0 && (body.every(isKeyedField) || body.every(isPointerField))) return true;
  return body.some(
    (node, index) => node.kind === "FuncDecl" && !node.body && body[index + 1]?.kind === "Block",
  );
}

function isKeyedField(node: Stmt): boolean {
  return node.kind === "Labeled" && (!node.body || node.body.kind === "ExprStmt" || isKeyedField(node.body));
}

/** A line or two of another language can parse as Go. */
export function checkLookalike({ body, packageName }: File, draft: Draft): void {
  if (packageName !== undefined || body.length === 0) return;
  if (body.every(isKeyedField)) throw notGo(draft, body[0].line, "YAML");
  if (/\bconsole\.log\(|\bSystem\.out\.|= require\(/.test(draft.text) && !hasGoSigns(draft.text))
    checkLanguage(draft);
}

interface Repaired {
  original: Draft;
  draft: Draft;
  unparsable: Mask[];
  looksLikeGo: boolean;
}

/** Without a sure sign of Go, most of the words must have been read as code. With one, any will do. */
export function checkEnoughIsGo({ original, draft, unparsable, looksLikeGo }: Repaired): void {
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
  // A line that marks an omission, or ends a call from before the snippet, counts neither way.
  let isNeutral = false;
  const words = original.tokens.filter((token) => {
    if (token.startsLine)
      isNeutral =
        (isDots(token) || isCloser(token)) && !unreadLines.has(original.originalLineAt(token.start));
    return !isNeutral && token.kind !== "operator";
  });
  const unread = words.filter(({ start }) => {
    const line = original.originalLineAt(start);
    return unreadLines.has(line) || !readLines.has(line);
  });
  const doesSomething = (): boolean =>
    draft.tokens.some(({ text, start }) => /^[({]$/.test(text) && readLines.has(draft.originalLineAt(start)));
  const isMostlyRead = unread.length * 2 < words.length && (unread.length === 0 || doesSomething());
  const hasNothingToJudge =
    words.length === 0 && (readLines.size > 0 || original.text.includes("//")) && unparsable.length === 0;
  if (hasNothingToJudge || (looksLikeGo ? readLines.size > 0 : isMostlyRead)) return;
  const first = unread[0] ?? original.tokens[0];
  throw notGo(original, original.lineAt(first?.start ?? 0));
}
