/** For a closing bracket whose partner lies before the snippet: what must have been opened there. */

import { isCloser, isName, type Token } from "../parse/tokens.ts";
import { startsDeclaration } from "./outline.ts";

export interface Stray {
  tokens: Token[];
  /** The first token since the last whole declaration. */
  first: number;
  /** The bracket. */
  index: number;
  isIndented: boolean;
}

/** Undefined where the text reads as well without the bracket, as when it ends the enclosing function. */
export function lostOpener(stray: Stray): string | undefined {
  const { tokens, first, index } = stray;
  const [before, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (token.text === ")" && index > first) return openerOfParenthesis(stray);
  if (token.text !== "}") return undefined;
  if (next?.text === "{" && !next.startsLine) {
    return before?.text === "," ? "for _, item := range []Snippet{" : "snippet := []struct {";
  }
  if (index > first && before.text === ",") return openerOfLiteral(stray);
  return endsInnerBlock(stray) ? "if condition {" : undefined;
}

function openerOfParenthesis({ tokens, first, index }: Stray): string | undefined {
  if (tokens[index - 1].kind === "string" && tokens[index].startsLine) {
    const isImport = (token: Token, at: number, run: Token[]): boolean =>
      token.kind === "string" || (token.startsLine && run[at + 1]?.kind === "string");
    if (tokens.slice(first, index).every(isImport)) return "import (";
  }
  const secondLine = tokens.slice(first + 1, index + 1).findIndex((token) => token.startsLine) + first + 1;
  return secondLine > first && /^[,+]$/.test(tokens[secondLine - 1].text) && startsValue(tokens, first)
    ? "call("
    : undefined;
}

function openerOfLiteral({ tokens, first, index }: Stray): string | undefined {
  if (!startsValue(tokens, first)) return undefined;
  if (tokens[index + 1]?.text === ",")
    return tokens[index + 2] && !isCloser(tokens[index + 2]) ? "{" : undefined;
  if (tokens[first + 1].text === ":")
    return tokens[first].kind === "word" ? "snippet := Snippet{" : "snippet := map[any]any{";
  return tokens[first].text === "{" ? "snippet := []Snippet{" : "snippet := []any{";
}

function startsValue(tokens: Token[], first: number): boolean {
  const token = tokens[first];
  return (
    !isCloser(token) && (token.kind !== "word" || (isName(token) && !/^:?=$/.test(tokens[first + 1].text)))
  );
}

function endsInnerBlock({ tokens, first, index, isIndented }: Stray): boolean {
  const next = tokens[index + 1];
  if (next?.text === "else") return true;
  if (!next?.startsLine || isCloser(next) || startsDeclaration(tokens, index + 1)) return false;
  let head = index - 1;
  while (head > first && !tokens[head].startsLine) head--;
  return index > first && (isIndented || /^(return|break|continue)$/.test(tokens[head].text));
}
