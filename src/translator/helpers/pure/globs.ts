import { err, ok, type Result } from "neverthrow";
import { sentinel } from "../core/errors.ts";
import { rune } from "../core/text.ts";

export const ErrBadPattern = sentinel("syntax error in pattern");

export function globToRegExp(pattern: string): Result<RegExp, Error> {
  const code = (character: string): number => rune(character.replace(/^\\/, ""));
  const literal = (character: string): string => `\\u{${code(character).toString(16)}}`;
  const range = /(\\.|[^\\\]-])(?:-(\\.|[^\\\]-]))?/gsu;
  const tokens = new RegExp(`\\[(\\^|(?!\\^))((?:${range.source})+)\\]|\\\\.|.`, "gsu");
  let source = "";
  for (const [token, negation, members] of pattern.matchAll(tokens)) {
    if (token === "[" || token === "\\") return err(ErrBadPattern);
    if (members) {
      const ranges = members.replace(range, (_, low: string, high: string = low) =>
        code(low) <= code(high) ? `${literal(low)}-${literal(high)}` : "",
      );
      source += `[${negation}${ranges}]`;
    } else source += { "*": "[^/]*", "?": "[^/]" }[token] ?? literal(token);
  }
  return ok(new RegExp(`^${source}$`, "u"));
}

export function matchGlob(pattern: string, name: string): Result<boolean, Error> {
  return globToRegExp(pattern).map((glob) => glob.test(name));
}
