import { fromRune } from "../core/text.ts";

/** A Go string literal for the text. `escaped` matches the characters that may not stand for themselves. */
export function quote(text: string, escaped = /["\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/gu): string {
  return `"${text.replace(escaped, escapeCharacter)}"`;
}

export function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const digits = (value: number, count: number): string => value.toString(16).padStart(count, "0");
  if (`"'\\`.includes(character)) return `\\${character}`;
  if (code >= 7 && code <= 13) return `\\${"abtnvfr"[code - 7]}`;
  // A lone surrogate holds a byte that is not UTF-8.
  if (code < 0x80 || (code >= 0xdc80 && code <= 0xdcff)) return `\\x${digits(code & 0xff, 2)}`;
  return code < 0x10000 ? `\\u${digits(code, 4)}` : `\\U${digits(code, 8)}`;
}

export function quoteToASCII(text: string): string {
  return quote(text, /["\\]|[^ -~]/gu);
}

export function quoteToGraphic(text: string): string {
  return quote(text, /["\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}]/gu);
}

export function quoteRune(code: number, escaped = /['\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/gu): string {
  return `'${fromRune(code).replace(escaped, escapeCharacter)}'`;
}

export function quoteRuneToASCII(code: number): string {
  return quoteRune(code, /['\\]|[^ -~]/gu);
}

export function quoteRuneToGraphic(code: number): string {
  return quoteRune(code, /['\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}]/gu);
}

/** Whether the text can stand unchanged, on one line, between backquotes. */
export function canBackquote(text: string): boolean {
  return !/[`\ufeff\p{Cs}]|[^\t -~\u0080-\u{10ffff}]/u.test(text);
}
