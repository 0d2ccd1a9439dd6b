import { parser as goParser } from "@lezer/go";
import { highlightTree } from "@lezer/highlight";
import type { Line, TokenKind } from "../presentation.ts";
import { tokenKinds } from "../token-kinds.ts";
import { type Span, typeScriptSpans } from "./typescript-tokens.ts";

/** Colour is not worth a wait: text past this length is shown plain. */
const LONGEST_COLOURED = 300_000;

export function highlightGo(source: string): Line[] {
  return toLines(source.replace(/\r\n?/g, "\n").trimEnd(), goSpans);
}

export function highlightTypeScript(code: string): Line[] {
  return toLines(code.trimEnd(), typeScriptSpans);
}

/** The editor's grammar, which colours Go that is broken too. */
function goSpans(source: string): Span[] {
  const spans: Span[] = [];
  highlightTree(goParser.parse(source), tokenKinds, (start, end, kind) => {
    spans.push({ start, end, kind: kind as TokenKind });
  });
  return spans;
}

function toLines(text: string, findSpans: (text: string) => Span[]): Line[] {
  if (text === "") return [];
  const lines: Line[] = [[]];
  let position = 0;
  function addUpTo(end: number, kind?: TokenKind): void {
    for (const [index, part] of text.slice(position, end).split("\n").entries()) {
      if (index > 0) lines.push([]);
      if (part) lines[lines.length - 1].push(kind ? [part, kind] : [part]);
    }
    position = Math.max(position, end);
  }
  for (const { start, end, kind } of text.length > LONGEST_COLOURED ? [] : findSpans(text)) {
    addUpTo(start);
    addUpTo(end, kind);
  }
  addUpTo(text.length);
  return lines;
}
