import { rune } from "../core/text.ts";

export class PatternError extends Error {
  override readonly name = "PatternError";

  constructor(problem: string, part: string) {
    super(`error parsing regexp: ${problem}: \`${part}\``);
  }
}

/** A character as a pattern spells it. `special` matches those that need a backslash. */
export function patternLiteral(code: number, special = /[\\^$.*+?()[\]{}|]/): string {
  const character = String.fromCodePoint(code);
  if (special.test(character)) return `\\${character}`;
  if (code >= 9 && code <= 13) return `\\${"tnvfr"[code - 9]}`;
  return /[\p{L}\p{N}\p{P}\p{S} ]/u.test(character) ? character : `\\u{${code.toString(16)}}`;
}

/** The character or escape that the text starts with, and its length. */
export function readPatternEscape(text: string): [code: number, length: number] {
  if (text[0] !== "\\") return [rune(text), rune(text) > 0xffff ? 2 : 1];
  if (text === "\\") throw new PatternError("trailing backslash at end of expression", "");
  const [token, octal, hex, control, punctuation] =
    /^\\(?:(0[0-7]{0,2}|[1-7][0-7]{1,2})|x(\p{AHex}{2}|\{\p{AHex}+\})|([atnvfr])|([^a-zA-Z\d\P{ASCII}]))/u.exec(
      text,
    ) ?? [];
  let code = Number.parseInt(octal ?? hex?.replace("{", ""), octal ? 8 : 16);
  if (control) code = 7 + "abtnvfr".indexOf(control);
  if (punctuation) code = rune(punctuation);
  if (token && code <= 0x10ffff) return [code, token.length];
  throw new PatternError("invalid escape sequence", /^\\(x\{\p{AHex}*.?|x..?|.)/su.exec(text)?.[0] ?? text);
}

/** What `\s`, `[:alpha:]` or `\p{Greek}` stands for, as members of a class. */
export function namedClass(token: string): string {
  if (/^\\[dw]$/i.test(token)) return token;
  if (token === "\\s") return "\\t\\n\\f\\r ";
  if (token === "\\S") return "\\0-\\x08\\v\\x0e-\\x1f!-\\u{10ffff}";
  const name = token.replace(/^(\[:|\\[pP]\{?)\^?|(:\]|\})$/g, "");
  const negated = token.startsWith("\\P") !== token.includes("^");
  const members = token[0] === "[" ? asciiClass(name, negated) : unicodeClass(name, negated);
  if (members && token.includes("{") === token.endsWith("}")) return members;
  throw new PatternError("invalid character class range", token);
}

export function asciiClass(name: string, negated: boolean): string | undefined {
  const members = new Map([
    ["alnum", "0-9A-Za-z"],
    ["alpha", "A-Za-z"],
    ["ascii", "\\0-\\x7f"],
    ["blank", "\\t "],
    ["cntrl", "\\0-\\x1f\\x7f"],
    ["digit", "0-9"],
    ["graph", "!-~"],
    ["lower", "a-z"],
    ["print", " -~"],
    ["punct", "!-/:-@[-`{-~"],
    ["space", "\\t-\\r "],
    ["upper", "A-Z"],
    ["word", "\\w"],
    ["xdigit", "0-9A-Fa-f"],
  ]).get(name);
  if (!members || !negated) return members;
  const ascii = String.fromCharCode(...Array(0x80).keys());
  const others = [...ascii.replace(new RegExp(`[${members}]`, "g"), "")];
  return `${others.map((character) => patternLiteral(rune(character), /[\\\]^-]/)).join("")}\\P{ASCII}`;
}

export function unicodeClass(name: string, negated: boolean): string | undefined {
  const capitalized = name.replace(/(?<![a-zA-Z])[a-z]/g, (letter) => letter.toUpperCase());
  for (const property of [`Script=${capitalized}`, capitalized]) {
    const members = `\\${negated ? "P" : "p"}{${property}}`;
    try {
      // Of JavaScript's other properties, Go has only these three.
      const isCheckedAsIs = /^(Any|ASCII|Assigned)$/.test(property) || property.includes("=");
      new RegExp(isCheckedAsIs ? members : `\\p{General_Category=${property}}`, "u");
      return members;
    } catch {}
  }
  return undefined;
}
