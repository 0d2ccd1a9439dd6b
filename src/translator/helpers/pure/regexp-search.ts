import { fromBytes, sliceBytes, toBytes } from "../core/text.ts";
import { nonNil } from "../core/values.ts";
import { copyRegExp, groupIndex } from "./regexp-source.ts";

/** At most `limit` matches. Unlike `matchAll`, it skips an empty match that touches the one before. */
export function matchesOf(pattern: RegExp, text: string, limit = -1): RegExpExecArray[] {
  const scanner = copyRegExp(pattern, `${pattern.flags}dg`);
  const matches: RegExpExecArray[] = [];
  for (let end = -1; matches.length !== limit; ) {
    const match = scanner.exec(text);
    if (!match) break;
    if (match[0] !== "" || match.index !== end) matches.push(match);
    end = match.index + match[0].length;
    scanner.lastIndex = match[0] === "" ? end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1) : end;
  }
  return matches;
}

export function findAll(pattern: RegExp, text: string, limit = -1): string[] {
  return matchesOf(pattern, text, limit).map((match) => match[0]);
}

/** The match and its groups, or nothing. A group that took no part is "". */
export function findGroups(pattern: RegExp, text: string): string[] {
  return Array.from(pattern.exec(text) ?? [], (group) => group ?? "");
}

export function findAllGroups(pattern: RegExp, text: string, limit = -1): string[][] {
  return matchesOf(pattern, text, limit).map((match) => Array.from(match, (group) => group ?? ""));
}

/** For each match, where it and each group start and end. `measure` gives the length of the text before a place. */
export function findAllGroupSpans(
  pattern: RegExp,
  text: string,
  limit = -1,
  measure = (head: string) => head.length,
): number[][] {
  return matchesOf(pattern, text, limit).map((match) =>
    [...(match.indices ?? [])].flatMap(
      (span) => span?.map((place) => measure(text.slice(0, place))) ?? [-1, -1],
    ),
  );
}

export function findAllSpans(
  pattern: RegExp,
  text: string,
  limit = -1,
  measure?: (head: string) => number,
): number[][] {
  return findAllGroupSpans(pattern, text, limit, measure).map((spans) => spans.slice(0, 2));
}

export function findGroupSpans(pattern: RegExp, text: string, measure?: (head: string) => number): number[] {
  return findAllGroupSpans(pattern, text, 1, measure)[0] ?? [];
}

export function findSpan(pattern: RegExp, text: string, measure?: (head: string) => number): number[] {
  return findGroupSpans(pattern, text, measure).slice(0, 2);
}

/** As bytes, an empty group is not nil, and one that took no part is. */
export function findAllByteGroups(pattern: RegExp, bytes: number[], limit = -1): number[][][] {
  return matchesOf(pattern, fromBytes(bytes), limit).map((match) =>
    Array.from(match, (group) => (group === undefined ? [] : nonNil(toBytes(group)))),
  );
}

export function findByteGroups(pattern: RegExp, bytes: number[]): number[][] {
  return findAllByteGroups(pattern, bytes, 1)[0] ?? [];
}

/** Fills in `$1`, `$name` and `${name}`. A name runs as far as it can: `$1x` is the group "1x". */
export function expandGroups(pattern: RegExp, template: string, groups: (string | undefined)[]): string {
  return template.replace(
    /\$(?:\$|([\p{L}\p{Nd}_]+)|\{([\p{L}\p{Nd}_]+)\})/gu,
    (_, bare?: string, braced?: string) => {
      const name = bare ?? braced;
      if (name === undefined) return "$";
      return groups[/^(0|[1-9]\d*)$/.test(name) ? Number(name) : groupIndex(pattern, name)] ?? "";
    },
  );
}

export function appendExpanded(
  pattern: RegExp,
  bytes: number[],
  template: string,
  text: string,
  spans: number[],
): number[] {
  const groups = spans.flatMap((start, i) =>
    i % 2 === 1 ? [] : start < 0 ? "" : sliceBytes(text, start, spans[i + 1]),
  );
  return bytes.concat(toBytes(expandGroups(pattern, template, groups)));
}

export function rewriteMatches(
  pattern: RegExp,
  text: string,
  rewrite: (match: RegExpExecArray) => string,
): string {
  let [result, end] = ["", 0];
  for (const match of matchesOf(pattern, text)) {
    result += text.slice(end, match.index) + rewrite(match);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

export function replaceMatches(pattern: RegExp, text: string, template: string): string {
  return rewriteMatches(pattern, text, (match) => expandGroups(pattern, template, match));
}

/** A string stands for itself, `$` and all. */
export function substituteMatches(
  pattern: RegExp,
  text: string,
  replacement: string | ((match: string) => string),
): string {
  return rewriteMatches(pattern, text, ([match]) =>
    typeof replacement === "string" ? replacement : replacement(match),
  );
}

export function substituteBytes(
  pattern: RegExp,
  bytes: number[],
  replace: (match: number[]) => number[],
): number[] {
  return toBytes(rewriteMatches(pattern, fromBytes(bytes), ([match]) => fromBytes(replace(toBytes(match)))));
}

/** The text between matches, in at most `limit` parts. An empty match at either end makes no part. */
export function splitByPattern(pattern: RegExp, text: string, limit = -1): string[] {
  if (limit === 0) return [];
  if (text === "") return pattern.source === "(?:)" ? [] : [""];
  const parts: string[] = [];
  let [start, lastMatchAt] = [0, 0];
  for (const { 0: match, index } of matchesOf(pattern, text, limit)) {
    if (parts.length === limit - 1) break;
    if (index + match.length > 0) parts.push(text.slice(start, index));
    [start, lastMatchAt] = [index + match.length, index];
  }
  return lastMatchAt === text.length ? parts : [...parts, text.slice(start)];
}
