import { rune } from "../core/text.ts";
import { casesOf } from "./letter-case.ts";
import { namedClass, PatternError, patternLiteral, readPatternEscape } from "./regexp-tokens.ts";

/** Rewrites a pattern of Go's for JavaScript's `u` mode. Throws a PatternError where Go refuses it. */
export class PatternReader {
  /** Each group's name or "", after one for the whole match. */
  readonly names = [""];
  readonly flags: string;
  readonly source: string;
  #rest: string;
  #modes = "";

  constructor(private readonly pattern: string) {
    // Node 20 can ignore case only in a whole pattern. For a part, each letter's cases are spelled out.
    const ignoresCase = /^\(\?[msU]*i[msU]*\)/.test(pattern) && !/\(\?\w*-\w*i/.test(pattern);
    this.flags = ignoresCase ? "iu" : "u";
    this.#rest = pattern;
    this.source = this.#alternatives();
    if (this.#rest !== "") throw new PatternError("unexpected )", pattern);
  }

  #take(token: RegExp): RegExpExecArray | null {
    const match = token.exec(this.#rest);
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match;
  }

  #alternatives(): string {
    const items: string[] = [];
    for (let lastRepeat = ""; this.#rest !== "" && this.#rest[0] !== ")"; ) {
      const repeat = this.#take(/^([*+?]|\{(0|[1-9]\d*)(?:,(0|[1-9]\d*)?)?\})(\??)/);
      if (repeat && lastRepeat)
        throw new PatternError("invalid nested repetition operator", lastRepeat + repeat[0]);
      items.push(...(repeat ? [this.#repeated(items.pop(), repeat)] : this.#items()));
      lastRepeat = repeat?.[0] ?? "";
    }
    return items.join("");
  }

  #repeated(item: string | undefined, [whole, operator, least = "0", most = least, lazy]: string[]): string {
    if (Number(most) > 1000 || Number(least) > Number(most))
      throw new PatternError("invalid repeat count", whole);
    if (item === undefined || item === "|")
      throw new PatternError("missing argument to repetition operator", whole);
    const needsGroup = /^(\^|\$|\\[bB]|\(\?<?=)|(?<!\\)[*+?]$|\{[\d,]+\}$/.test(item) && !/^\\u/.test(item);
    return (
      (needsGroup ? `(?:${item})` : item) +
      operator +
      (Boolean(lazy) === this.#modes.includes("U") ? "" : "?")
    );
  }

  #items(): string[] {
    if (this.#rest[0] === "(") return this.#group();
    if (this.#rest[0] === "[") return [this.#class()];
    const quoted = this.#take(/^\\Q(.*?)(\\E|$)/s);
    if (quoted) return [...quoted[1]].map((character) => this.#literal(rune(character)));

    const operator = this.#take(/^([|.^$]|\\[AzbB])/)?.[0];
    if (operator === ".") return [this.#modes.includes("s") ? "[^]" : "[^\\n]"];
    if (operator === "^" && this.#modes.includes("m")) return ["(?<=^|\\n)"];
    if (operator === "$" && this.#modes.includes("m")) return ["(?=\\n|$)"];
    if (operator) return [{ "\\A": "^", "\\z": "$" }[operator] ?? operator];

    if (this.#take(/^\\S/)) return [`[^${namedClass("\\s")}]`];
    const members = this.#classByName(/^\\([dswDSW]|[pP](\{[^}]*\}?|.?))/u);
    if (members === undefined) return [this.#literal(this.#character())];
    return [/^\\([dwDW]|[pP]\{[^}]*\})$/.test(members) ? members : `[${members}]`];
  }

  #group(): string[] {
    const outer = this.#modes;
    const capture = this.#take(/^\((?:\?P?<(\w+)>|(?!\?))/);
    if (capture) this.names.push(capture[1] ?? "");
    else {
      const badName = /^\(\?P?<(?=.)[^>]*>?/s.exec(this.#rest);
      if (badName) throw new PatternError("invalid named capture", badName[0]);
      const change = this.#take(/^\(\?([imsU]*)(?:-([imsU]+))?([:)])/);
      if (!change) {
        const [read] = /^\(\?[imsU]*(-[imsU]*)?.?/su.exec(this.#rest) ?? [""];
        throw new PatternError("invalid or unsupported Perl syntax", read);
      }
      this.#modes = [...outer, ...change[1]].filter((mode) => !change[2]?.includes(mode)).join("");
      if (change[3] === ")") return [];
    }
    // Go allows a name twice, or one that starts with a digit.
    const name = capture?.[1] ?? "";
    const keepsName = /^\D/.test(name) && this.names.indexOf(name) === this.names.length - 1;
    const body = this.#alternatives();
    if (!this.#take(/^\)/)) throw new PatternError("missing closing )", this.pattern);
    this.#modes = outer;
    return [`(${keepsName ? `?<${name}>` : capture ? "" : "?:"}${body})`];
  }

  #class(): string {
    const start = this.#rest;
    const opening = this.#take(/^\[\^?/)?.[0];
    let members = "";
    do {
      if (this.#rest === "") throw new PatternError("missing closing ]", start);
      members +=
        this.#classByName(/^(\[:.*?:\]|\\([dswDSW]|[pP](\{[^}]*\}?|.?)))/u) ?? this.#range(members === "");
    } while (!this.#take(/^\]/));
    return `${opening}${members}]`;
  }

  #range(isFirst: boolean): string {
    const start = this.#rest;
    const low = this.#character();
    const high = this.#take(/^-(?=[^\]])/) ? this.#character() : low;
    if (high < low) {
      throw new PatternError(
        "invalid character class range",
        start.slice(0, start.length - this.#rest.length),
      );
    }
    if (start[0] === "-" && high === low && (isFirst || this.#rest[0] === "]")) return "-";
    const member = (code: number): string => patternLiteral(code, /[\\\]^-]/);
    const range = high === low ? member(low) : `${member(low)}-${member(high)}`;
    return range + this.#otherCases(low, high).map(member).join("");
  }

  #classByName(token: RegExp): string | undefined {
    const name = this.#take(token)?.[0];
    if (name === undefined) return undefined;
    const isCased = /^(\[:(upper|lower):\]|\\p\{L[ul]\})$/.test(name);
    return namedClass(isCased && this.#spellsCases() ? (name[0] === "[" ? "[:alpha:]" : "\\p{LC}") : name);
  }

  #character(): number {
    const [code, length] = readPatternEscape(this.#rest);
    this.#rest = this.#rest.slice(length);
    return code;
  }

  #literal(code: number): string {
    const others = this.#otherCases(code, code);
    const spelled = [code, ...others].map((each) => patternLiteral(each)).join("");
    return others.length > 0 ? `[${spelled}]` : spelled;
  }

  #spellsCases(): boolean {
    return this.#modes.includes("i") && this.flags === "u";
  }

  #otherCases(low: number, high: number): number[] {
    if (!this.#spellsCases()) return [];
    const all = Array.from({ length: high - low + 1 }, (_, i) => low + i);
    const letters = all.filter((code) => /\p{Cased}/u.test(String.fromCodePoint(code)));
    return [...new Set(letters.flatMap(casesOf))].filter((code) => code < low || code > high);
  }
}
