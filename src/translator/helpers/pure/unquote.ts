import { err, ok, type Result } from "neverthrow";
import { fromBytes, fromRune, isValidRune, toBytes, toRunes } from "../core/text.ts";
import { ErrSyntax } from "./parse-numbers.ts";

/** Reads one character or escape of a literal that `delimiter` encloses. */
export function unquoteChar(
  text: string,
  delimiter: number,
): Result<[value: number, multibyte: boolean, tail: string], Error> {
  const token = /^(?:\\(?:[abtnvfr\\'"]|[0-3][0-7]{2}|x\p{AHex}{2}|u\p{AHex}{4}|U\p{AHex}{8})|[^\\])/u.exec(
    text,
  )?.[0];
  if (token === undefined) return err(ErrSyntax);
  const tail = text.slice(token.length);
  const [first, second] = toRunes(token);
  if (/^['"]$/.test(token) && first === delimiter) return err(ErrSyntax);
  if (/^\\['"]/.test(token) && second !== delimiter) return err(ErrSyntax);
  if (token[0] !== "\\") return ok([first, first >= 0x80, tail]);
  if (token.length === 2)
    return ok([/\w/.test(token) ? 7 + "abtnvfr".indexOf(token[1]) : second, false, tail]);
  const value = /\d/.test(token[1])
    ? Number.parseInt(token.slice(1), 8)
    : Number.parseInt(token.slice(2), 16);
  return isValidRune(value) ? ok([value, token.length > 4, tail]) : err(ErrSyntax);
}

/** The value of the Go literal that the text starts with, and the text after it. */
export function readQuoted(text: string): Result<[value: string, rest: string], Error> {
  const raw = /^`([^`]*)`/.exec(text);
  if (raw) return ok([raw[1].replaceAll("\r", ""), text.slice(raw[0].length)]);
  if (!/^['"]/.test(text)) return err(ErrSyntax);
  const characters: number[][] = [];
  let rest = text.slice(1);
  while (rest[0] !== text[0]) {
    const character = unquoteChar(rest, text.charCodeAt(0));
    if (character.isErr() || rest[0] === "\n") return err(ErrSyntax);
    const [value, multibyte, tail] = character.value;
    characters.push(multibyte ? toBytes(fromRune(value)) : [value]);
    rest = tail;
  }
  return text[0] === "'" && characters.length > 1
    ? err(ErrSyntax)
    : ok([fromBytes(characters.flat()), rest.slice(1)]);
}

export function unquote(text: string): Result<string, Error> {
  return readQuoted(text).andThen(([value, rest]) => (rest === "" ? ok(value) : err(ErrSyntax)));
}

export function quotedPrefix(text: string): Result<string, Error> {
  return readQuoted(text).map(([, rest]) => text.slice(0, text.length - rest.length));
}
