/** Strings and comments that the edge of the block, or a typo, has left open. */

import { scan, type Token } from "../parse/tokens.ts";
import { type Draft, type Edit, insertion } from "./draft.ts";

export function closeLiterals(draft: Draft): void {
  openComment(draft);
  closeRawString(draft);
  const tokens = scan(draft.text);
  const edits: Edit[] = [];
  let parentheses = 0;
  tokens.forEach((token, index) => {
    if (token.startsLine) parentheses = 0;
    if (token.text === "(") parentheses++;
    if (token.text === ")") parentheses--;
    if (token.kind === "comment" && token.text.startsWith("/*") && !token.text.slice(2).endsWith("*/")) {
      draft.note(token.start, "Closed this comment at the end of the text.");
      edits.push(insertion(token.end, "*/\n"));
    } else if (token.kind === "stray" && token.text.startsWith('"')) {
      edits.push(...closeString(draft, token, tokens[index - 1], parentheses));
    }
  });
  draft.apply(edits);
}

/** f("text)   →   f("text") */
function closeString(draft: Draft, token: Token, before: Token | undefined, parentheses: number): Edit[] {
  let end = token.text.trimEnd().length;
  if (/[,;{]/.test(token.text[end - 1])) end = token.text.slice(0, end - 1).trimEnd().length;
  for (let open = parentheses; open > 0 && token.text[end - 1] === ")"; open--) end--;
  // A quote directly after a word or a string is the closing one, and nothing tells where the opening one was.
  const isClosing = before?.end === token.start && before.kind !== "operator";
  if (isClosing || token.text[end - 1] === "\\") return [];
  draft.note(token.start, 'Added a missing `"` at the end of this string.');
  return [insertion(token.start + end, '"')];
}

function closeRawString(draft: Draft): void {
  const index = draft.tokens.findIndex(({ text }) => text === "`");
  if (!/^(:?=|[(,+:]|return)$/.test(draft.tokens[index - 1]?.text ?? "")) return;
  draft.note(draft.tokens[index].start, "Closed this raw string at the end of the text.");
  draft.apply([insertion(draft.text.trimEnd().length, "`")]);
}

/** For a block that starts inside a comment. */
function openComment(draft: Draft): void {
  const { tokens, text } = draft;
  const close = /\*\/[^\S\n]*$/m.exec(text);
  if (!close || text.lastIndexOf("/*", close.index) >= 0) return;
  if (!tokens.some(({ start }) => start === close.index)) return;
  draft.note(close.index, "Read the text up to this `*/` as the end of a comment.");
  draft.apply([insertion(0, "/* ")]);
}
