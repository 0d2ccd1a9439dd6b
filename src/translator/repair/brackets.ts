/** Gives every bracket a partner, for a block that was cut out of a larger one or lost a brace. */

import {
  CLOSER_OF,
  endsStatement,
  isCloser,
  isDots,
  isOpener,
  pairBrackets,
  type Token,
} from "../parse/tokens.ts";
import { type Draft, type Edit, insertion } from "./draft.ts";
import { endsWithBlock, isHeader } from "./line-breaks.ts";
import { lostOpener } from "./lost-openers.ts";
import { startsDeclaration } from "./outline.ts";

function indentOf(draft: Draft, token: Token): number {
  return draft.text.slice(draft.lineStart(token.start), token.start).replaceAll("\t", "    ").length;
}

/** How many more of each opening bracket there are than of its closing one. */
function surplusOf(tokens: Token[]): Record<string, number> {
  const count = (text: string): number => tokens.reduce((sum, token) => sum + Number(token.text === text), 0);
  return Object.fromEntries(
    Object.entries(CLOSER_OF).map(([opener, closer]) => [opener, count(opener) - count(closer)]),
  );
}

/** func f() error⏎   →   func f() error {⏎, where a `}` is left over. */
export function openBlocks(draft: Draft): void {
  const { tokens } = draft;
  const partners = pairBrackets(tokens);
  let missing = -surplusOf(tokens)["{"];
  const edits: Edit[] = [];
  for (let first = 0; first < tokens.length && missing > 0; first++) {
    const head = tokens[first];
    const keyword = head.text === "}" && tokens[first + 1]?.text === "else" ? tokens[first + 1] : head;
    if (!head.startsLine || !(isHeader(keyword) || keyword.text === "type")) continue;
    let last = first;
    while (tokens[last + 1]?.startsLine === false) last++;
    const next = tokens[last + 1];
    const isBare = /^(else|for|select|switch|struct|interface)$/.test(tokens[last].text);
    const isComplete = isBare || (keyword.text !== "type" && endsStatement(tokens[last]));
    if (!next || next.text === "{" || !isComplete || endsWithBlock(tokens, partners, last)) continue;
    if (tokens.slice(first, last).some((token, at) => isOpener(token) && partners[first + at] > last))
      continue;
    // A signature alone is valid, so it takes indentation or a statement to show that a body follows.
    if (
      keyword.text === "func" &&
      indentOf(draft, next) <= indentOf(draft, head) &&
      startsDeclaration(tokens, last + 1)
    )
      continue;
    draft.note(head.start, "Added a missing `{` at the end of this line.");
    edits.push(insertion(tokens[last].end, " {"));
    missing--;
  }
  draft.apply(edits);
}

const MAX_LOST_OPENERS = 20;

interface Open {
  token: Token;
  /** Of the line that it is on. */
  indent: number;
  /** Whether the lines inside are indented, so that indentation tells where it ends. */
  indents?: boolean;
  /** As `x := []struct {` does, once its fields are closed. */
  needsValue: boolean;
}

export function balanceBrackets(draft: Draft): void {
  const { tokens } = draft;
  const surplus = surplusOf(tokens);
  const open: Open[] = [];
  const edits: Edit[] = [];
  const openers: Edit[] = [];
  let indent = 0;
  /** The first token since the last whole declaration. */
  let runStart = 0;
  let inDeclaration = false;
  let skipTo = 0;

  function closeInnermost(before: number, inline: boolean): void {
    const { token, needsValue } = open.pop() as Open;
    const closer = CLOSER_OF[token.text];
    const last = tokens[before - 1];
    surplus[token.text]--;
    draft.note(
      token.start,
      `Added a \`${closer}\` for the \`${token.text}\` on this line, which is never closed.`,
    );
    const isBlockEnd =
      !inline && (closer === "}" || edits.at(-1)?.start === endOfBody(draft, last, tokens[before]));
    if (isBlockEnd)
      edits.push(insertion(endOfBody(draft, last, tokens[before]), `\n${closer}${needsValue ? "{}" : ""}`));
    else edits.push(insertion(last.end, closer));
  }

  function dropOrOpen(index: number): void {
    const token = tokens[index];
    const next = tokens[index + 1];
    surplus[token.text === "}" ? "{" : token.text === ")" ? "(" : "["]++;
    // Each opener encloses those before it, so their number is bounded as nesting is.
    const canOpen = open.length === 0 && openers.length < MAX_LOST_OPENERS;
    const opener = canOpen
      ? lostOpener({ tokens, first: runStart, index, isIndented: indent > 0 })
      : undefined;
    if (opener) {
      draft.note(
        token.start,
        `What this \`${token.text}\` closes starts before the snippet. It is shown as \`${opener}\`.`,
      );
      openers.unshift(insertion(draft.lineStart(tokens[runStart].start), `${opener}\n`));
    } else if (open.length === 0 && token.startsLine && continuesCall(tokens, index)) {
      draft.note(
        token.start,
        "This line ends a call that starts before the snippet, and is kept as a comment.",
      );
      edits.push(insertion(token.start, "// "));
      skipTo = draft.lineEnd(token.start);
    } else {
      draft.note(token.start, `Left out a \`${token.text}\` that closes nothing in the snippet.`);
      const takesComma = open.length === 0 && next?.text === "," && !next.startsLine;
      if (index === runStart) runStart += takesComma ? 2 : 1;
      edits.push({ start: token.start, end: takesComma ? next.end : token.end, text: " " });
    }
  }

  tokens.forEach((token, index) => {
    if (token.start < skipTo) return;
    if (token.startsLine) {
      indent = indentOf(draft, token);
      const innermost = open.at(-1);
      if (innermost && !isClause(tokens, index)) innermost.indents ??= indent > innermost.indent;
      for (let top = innermost; top && surplus[top.token.text] > 0; top = open.at(-1)) {
        if (!endsBefore(top, tokens, index, indent)) break;
        closeInnermost(index, false);
      }
      if (open.length === 0) {
        if (inDeclaration) runStart = index;
        inDeclaration = startsDeclaration(tokens, index);
      }
    }
    if (isOpener(token)) open.push({ token, indent, needsValue: opensLiteralType(tokens, index) });
    if (!isCloser(token)) return;
    const partner = open.findLastIndex((entry) => CLOSER_OF[entry.token.text] === token.text);
    const between = open.slice(partner + 1);
    if (partner < 0 || between.some((entry) => surplus[entry.token.text] <= 0)) {
      dropOrOpen(index);
      return;
    }
    while (open.length > partner + 1) closeInnermost(index, !token.startsLine);
    open.pop();
  });
  while (open.length > 0) closeInnermost(tokens.length, false);
  draft.apply(openers.concat(edits));
}

function opensLiteralType(tokens: Token[], index: number): boolean {
  if (tokens[index - 1]?.text !== "struct") return false;
  const lead = tokens.slice(Math.max(0, index - 8), index).map(({ text }) => text);
  return (
    /(=|range) (\[ (\.\.\. )?\] |map \[ \w+ \] |& )?struct$/.test(lead.join(" ")) && lead.at(-4) !== "type"
  );
}

/** }(i)   or   }, 5) */
function continuesCall(tokens: Token[], first: number): boolean {
  let last = first;
  while (tokens[last + 1]?.startsLine === false) last++;
  return tokens[last].text === ")" && last > first;
}

/** Whether a bracket that is never closed should be, before the line that starts at `index`. */
function endsBefore(open: Open, tokens: Token[], index: number, indent: number): boolean {
  const token = tokens[index];
  if (startsDeclaration(tokens, index) && indent <= open.indent) return true;
  if (isDots(token) || isClause(tokens, index)) return false;
  if (open.token.text !== "{" && !open.indents)
    return endsStatement(tokens[index - 1]) && token.text !== CLOSER_OF[open.token.text];
  return open.indents === true && (indent < open.indent || (indent === open.indent && !isCloser(token)));
}

/** gofmt sets these out to the left of the statements around them. */
function isClause(tokens: Token[], index: number): boolean {
  const isLabel = tokens[index + 1]?.text === ":" && tokens[index + 2]?.startsLine !== false;
  return tokens[index].text === "case" || tokens[index].text === "default" || isLabel;
}

/** Comments after a block's last statement belong to it, unless they introduce the next statement. */
function endOfBody(draft: Draft, last: Token, next: Token | undefined): number {
  if (!next) return draft.text.trimEnd().length;
  const end = draft.lineEnd(last.end);
  return draft.text.slice(last.end, end).includes("/*") ? last.end : end;
}
