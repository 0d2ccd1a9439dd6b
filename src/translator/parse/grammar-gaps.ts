/** Valid Go that the grammar rejects, and the text to insert so that it does not. */

import { countUpTo } from "./lines.ts";
import { isName, isOpener, pairBrackets, scanCode, type Token } from "./tokens.ts";

export interface Bridged {
  text: string;
  /** Inserted text has no width in the source, so names and spans come out as they were written. */
  toSource(offset: number): number;
}

type Insertion = [offset: number, text: string];

/** Undefined if `source` has nothing that needs it. */
export function bridgeGaps(source: string, isType: (text: string) => boolean): Bridged | undefined {
  const tokens = scanCode(source);
  const partners = pairBrackets(tokens);
  const insertions: Insertion[] = [];
  tokens.forEach((token, index) => {
    const next = tokens[index + 1];
    const close = next?.text === "(" ? partners[index + 1] : -1;
    switch (token.text) {
      // new(7)  →  new_(7), since the grammar wants a type after these two names
      case "new":
      case "make": {
        const argument = close < 0 ? [] : firstArgument(tokens, partners, index + 2, close);
        if (!needsTypeSyntax(argument, source, isType)) insertions.push([token.end, "_"]);
        break;
      }
      // const (A = iota; B)  →  const (A = iota; B;)
      case "const":
      case "var":
        if (close > index + 2 && !tokens[close].startsLine && tokens[close - 1].text !== ";") {
          insertions.push([tokens[close].start, ";"]);
        }
        break;
      // func (l List) Map[T any]()  →  func (l List) Map(); func _[T any]()
      case "func":
        if (close > 0 && token.startsLine && isName(tokens[close + 1]) && tokens[close + 2]?.text === "[") {
          const isMethod = tokens[partners[close + 2] + 1]?.text === "(";
          if (isMethod) insertions.push([tokens[close + 1].end, "();func _"]);
        }
        break;
      // if ; ok {  →  if _; ok {
      case "if":
      case "switch":
        if (next?.text === ";") insertions.push([next.start, " _"]);
        break;
    }
  });
  return insertions.length > 0 ? insert(source, insertions) : undefined;
}

function firstArgument(tokens: Token[], partners: Int32Array, from: number, close: number): Token[] {
  let end = from;
  while (end < close && tokens[end].text !== ",") end = isOpener(tokens[end]) ? partners[end] + 1 : end + 1;
  return tokens.slice(from, end);
}

/** A named type also reads as a value; `[]int` and `chan T` do not. */
function needsTypeSyntax(argument: Token[], source: string, isType: (text: string) => boolean): boolean {
  const first = argument.find(({ text }) => text !== "*" && text !== "(" && text !== "<-");
  if (!first || !/^(\[|map|chan|func|struct|interface)$/.test(first.text)) return false;
  const last = argument[argument.length - 1];
  return last.kind === "word" || isType(source.slice(argument[0].start, last.end));
}

function insert(source: string, insertions: Insertion[]): Bridged {
  insertions.sort(([a], [b]) => a - b);
  const starts: number[] = [];
  let text = "";
  let copied = 0;
  for (const [offset, addition] of insertions) {
    text += source.slice(copied, offset);
    starts.push(text.length);
    text += addition;
    copied = offset;
  }
  return {
    text: text + source.slice(copied),
    toSource(offset: number): number {
      const last = countUpTo(starts, offset) - 1;
      if (last < 0) return offset;
      const [at, addition] = insertions[last];
      return at + Math.max(0, offset - starts[last] - addition.length);
    },
  };
}
