import { fromRunes, toRunes } from "../core/text.ts";
import { nonNil } from "../core/values.ts";

export function trimPrefix(text: string, prefix: string): string {
  return text.startsWith(prefix) ? text.slice(prefix.length) : text;
}

export function trimSuffix(text: string, suffix: string): string {
  return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
}

/** Unlike `trim`, it removes U+0085 and keeps a byte order mark. */
export function trimSpace(text: string): string {
  return text.replace(/^\p{White_Space}+|(?<!\p{White_Space})\p{White_Space}+$/gu, "");
}

/** A set of characters: those of a string, or the runes that pass a test. */
export type RuneSet = string | ((code: number) => boolean);

export function inRuneSet(set: RuneSet, character: string): boolean {
  const [code] = toRunes(character);
  return typeof set === "string" ? toRunes(set).includes(code) : set(code);
}

export function trimLeft(text: string, unwanted: RuneSet): string {
  const characters = [...text];
  const start = characters.findIndex((character) => !inRuneSet(unwanted, character));
  return start < 0 ? "" : characters.slice(start).join("");
}

export function trimRight(text: string, unwanted: RuneSet): string {
  const characters = [...text];
  const last = characters.findLastIndex((character) => !inRuneSet(unwanted, character));
  return characters.slice(0, last + 1).join("");
}

export function trimBoth(text: string, unwanted: RuneSet): string {
  return trimRight(trimLeft(text, unwanted), unwanted);
}

export function containsAny(text: string, wanted: RuneSet): boolean {
  return [...text].some((character) => inRuneSet(wanted, character));
}

/** `measure` gives the length of the text before the match. */
export function indexAny(text: string, wanted: RuneSet, measure = (head: string) => head.length): number {
  const characters = [...text];
  const index = characters.findIndex((character) => inRuneSet(wanted, character));
  return index < 0 ? -1 : measure(characters.slice(0, index).join(""));
}

export function lastIndexAny(text: string, wanted: RuneSet, measure = (head: string) => head.length): number {
  const characters = [...text];
  const index = characters.findLastIndex((character) => inRuneSet(wanted, character));
  return index < 0 ? -1 : measure(characters.slice(0, index).join(""));
}

export function indexRune(text: string, code: number, measure?: (head: string) => number): number {
  return indexAny(text, (other) => other === code, measure);
}

export function containsRune(text: string, code: number): boolean {
  return toRunes(text).includes(code);
}

export function countOf(text: string, part: string): number {
  return part === "" ? [...text].length + 1 : text.split(part).length - 1;
}

export function cutAround(text: string, separator: string): [before: string, after: string, found: boolean] {
  const index = text.indexOf(separator);
  return index < 0 ? [text, "", false] : [text.slice(0, index), text.slice(index + separator.length), true];
}

export function cutPrefix(text: string, prefix: string): [after: string, found: boolean] {
  return [trimPrefix(text, prefix), text.startsWith(prefix)];
}

export function cutSuffix(text: string, suffix: string): [before: string, found: boolean] {
  return [trimSuffix(text, suffix), text.endsWith(suffix)];
}

/** At most `limit` parts, of which the last is the rest of the text. An empty separator splits into runes. */
export function splitN(text: string, separator: string, limit = -1): string[] {
  if (limit === 0) return [];
  const parts = separator === "" ? [...text] : text.split(separator);
  if (limit > 0 && parts.length > limit) parts.push(parts.splice(limit - 1).join(separator));
  return parts;
}

export function splitAfter(text: string, separator: string, limit = -1): string[] {
  return splitN(text, separator, limit).map((part, i, all) => (i < all.length - 1 ? part + separator : part));
}

/** Each line with its line break. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export function splitFields(text: string): string[] {
  return text.match(/\P{White_Space}+/gu) ?? nonNil([]);
}

export function splitFieldsBy(text: string, isSeparator: (code: number) => boolean): string[] {
  const parts = [""];
  for (const character of text) {
    if (isSeparator(toRunes(character)[0])) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return nonNil(parts.filter((part) => part !== ""));
}

/** Replaces the first `limit` matches, or all. A `$` in the replacement has no meaning. */
export function replaceText(text: string, old: string, replacement: string, limit = -1): string {
  const parts = old === "" ? ["", ...text, ""] : text.split(old);
  if (text === "" && old === "") return limit === 0 ? "" : replacement;
  if (limit >= 0 && parts.length > limit) parts.push(parts.splice(limit).join(old));
  return parts.join(replacement);
}

/** Maps each rune, and drops those mapped to a negative number. */
export function mapRunes(change: (code: number) => number, text: string): string {
  const changed = toRunes(text).map((code) => change(code));
  return fromRunes(changed.filter((code) => code >= 0));
}

export function toValidUTF8(text: string, replacement: string): string {
  return text.replace(/\p{Cs}+/gu, () => replacement);
}
