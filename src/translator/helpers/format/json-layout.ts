import type { Result } from "neverthrow";
import { fromBytes, toBytes } from "../core/text.ts";
import { type Writer, writeString } from "../system/io.ts";
import { byteString, readJson } from "./json-parse.ts";

export function withoutJsonSpace(json: string): string {
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|[ \t\r\n]+/g, "$1");
}

/** Makes JSON safe inside a script tag. */
export function escapeJsonForHtml(json: string, unsafe = /[<>&\u2028\u2029]/g): string {
  return json.replace(unsafe, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Puts each element of compact JSON on a line of its own. */
export function indentJsonText(json: string, prefix: string, indent: string): string {
  let depth = 0;
  const newLine = (): string => `\n${prefix}${indent.repeat(depth)}`;
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\{\}|\[\]|[{}[\],:]/g, (token) => {
    if (token.length > 1) return token;
    if (token === ":") return ": ";
    if (token !== ",") depth += "{[".includes(token) ? 1 : -1;
    return "}]".includes(token) ? newLine() + token : token + newLine();
  });
}

export function compactJsonText(data: readonly number[]): Result<string, Error> {
  return readJson(byteString(data)).map(() => withoutJsonSpace(fromBytes(data)));
}

export function compactJson(target: Writer, data: readonly number[]): Result<void, Error> {
  return compactJsonText(data)
    .andThen((json) => writeString(target, json))
    .map(() => undefined);
}

/** White space after the value is kept. */
export function indentJson(
  target: Writer,
  data: readonly number[],
  prefix: string,
  indent: string,
): Result<void, Error> {
  const trailing = data.slice(data.findLastIndex((byte) => byte > 32) + 1);
  return compactJsonText(data)
    .andThen((json) => target.write([...toBytes(indentJsonText(json, prefix, indent)), ...trailing]))
    .map(() => undefined);
}
