import { parser as goParser } from "@lezer/go";
import { highlightCode } from "@lezer/highlight";
import { parser as javaScriptParser } from "@lezer/javascript";
import type { Line, TokenKind } from "../presentation.ts";
import { tokenKinds } from "../token-kinds.ts";

/** Colour is not worth a wait: text past this length is shown plain. */
const COLOURED_CHARACTERS = 150_000;

const typeScriptParser = javaScriptParser.configure({ dialect: "ts" });

/** The `?` of the question-mark style. */
const POSTFIX_QUESTION_MARK = /(?<=[\w)\]])\?(?=[;.,)\]\s])/g;

export function highlightGo(source: string): Line[] {
  const text = source.replace(/\r\n?/g, "\n").trimEnd();
  return toLines(text, goParser.parse(text.slice(0, COLOURED_CHARACTERS)));
}

export function highlightTypeScript(code: string): Line[] {
  const text = code.trimEnd();
  // A postfix `!` parses wherever that `?` stands, and only positions are taken from the tree.
  const parsable = text.slice(0, COLOURED_CHARACTERS).replace(POSTFIX_QUESTION_MARK, "!");
  return toLines(text, typeScriptParser.parse(parsable));
}

function toLines(text: string, tree: ReturnType<typeof goParser.parse>): Line[] {
  if (text === "") return [];
  const lines: Line[] = [[]];
  highlightCode(
    text,
    tree,
    tokenKinds,
    (token, kind) => lines[lines.length - 1].push(kind ? [token, kind as TokenKind] : [token]),
    () => lines.push([]),
  );
  return lines;
}
