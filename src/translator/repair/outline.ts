/** The structure that brackets and line breaks give to tokens, whether or not they parse. */

import { endsStatement, isCloser, isName, isOpener, pairBrackets, type Token } from "../parse/tokens.ts";

/** What a pair of brackets holds. */
export type Holds =
  | "statements"
  | "struct"
  | "interface"
  | "import"
  | "const"
  | "var"
  | "type"
  | "parameters"
  | "elements"
  | "index";

export interface Outline {
  tokens: Token[];
  partners: Int32Array;
  /** For an opening bracket, what it holds. */
  holds: Map<number, Holds>;
  /** For each token, what the brackets around it hold. */
  within: Holds[];
  /** For each token, how many brackets are around it. */
  depths: number[];
}

/** Indexes of tokens, both included. */
export interface Range {
  first: number;
  last: number;
}

interface Level {
  holds: Holds;
  /** The keyword whose block has yet to open. */
  header?: string;
}

export function outline(tokens: Token[]): Outline {
  const result: Outline = {
    tokens,
    partners: pairBrackets(tokens),
    holds: new Map(),
    within: [],
    depths: [],
  };
  const levels: Level[] = [{ holds: "statements" }];
  tokens.forEach((token, index) => {
    if (isCloser(token) && result.partners[index] >= 0) levels.pop();
    const level = levels[levels.length - 1];
    const before = tokens[index - 1];
    result.within.push(level.holds);
    result.depths.push(levels.length - 1);
    if (token.startsLine && !isCloser(token) && endsStatement(before)) level.header = undefined;
    if (/^(if|else|for|switch|select)$/.test(token.text)) level.header = token.text;
    if (token.text === "func" && (token.startsLine || before.text !== "]")) level.header ??= "func";
    if (!isOpener(token)) return;
    const holds = token.text === "{" ? braceHolds(result, index, level) : bracketHolds(result, index, level);
    if (holds === "statements") level.header = undefined;
    result.holds.set(index, holds);
    levels.push({ holds });
  });
  return result;
}

function braceHolds({ tokens, partners }: Outline, index: number, level: Level): Holds {
  const before = tokens[index - 1];
  if (before?.text === "struct" || before?.text === "interface") return before.text;
  if (level.header === "func") return "statements";
  if (level.header) {
    // for _, n := range []int{1, 2} {
    const followsType = isName(before)
      ? tokens[index - 2]?.text === "]"
      : before?.text === "}" && tokens[partners[index - 1] - 1]?.text === "struct";
    if (followsType) return "elements";
    const after = partners[index] < 0 ? undefined : tokens[partners[index] + 1];
    return after && !after.startsLine && /^[{[.,]$/.test(after.text) ? "elements" : "statements";
  }
  return level.holds === "elements" || (!tokens[index].startsLine && endsStatement(before))
    ? "elements"
    : "statements";
}

function bracketHolds({ tokens, holds, partners }: Outline, index: number, level: Level): Holds {
  if (tokens[index].text === "[") return "index";
  const before = tokens[index - 1]?.text;
  if (before === "import" || before === "const" || before === "var" || before === "type") return before;
  const followsParameters = before === ")" && holds.get(partners[index - 1]) === "parameters";
  const isSignature =
    before === "func" ||
    followsParameters ||
    (level.header === "func" && (isName(tokens[index - 1]) || before === "]"));
  return isSignature || level.holds === "interface" ? "parameters" : "elements";
}

/** Splits a range into statements, fields or specs. A label or `case …:` is an item of its own. */
export function items({ tokens, partners }: Outline, { first, last }: Range): Range[] {
  const found: Range[] = [];
  let start = first;
  let inHeader = false;
  for (let index = first; index <= last; index++) {
    const { text } = tokens[index];
    if (text === "if" || text === "for" || text === "switch") inHeader = true;
    if (partners[index] > index) index = partners[index];
    const next = tokens[index + 1];
    const endsClause = text === ":" && /^(case|default)$/.test(tokens[start].text);
    const endsLine = next?.startsLine && (endsStatement(tokens[index]) || startsStatement(next));
    if (index < last && !endsClause && !endsLine && (text !== ";" || inHeader)) continue;
    found.push({ first: start, last: index });
    start = index + 1;
    inHeader = false;
  }
  return found;
}

/** These keywords never continue an expression, so a line that was cut short does not take the next with it. */
function startsStatement({ text }: Token): boolean {
  return /^(break|case|const|continue|default|defer|for|go|goto|if|import|package|return|select|switch|type|var)$/.test(
    text,
  );
}

/** func name(…  or  func (r T) name(…, as opposed to a function literal. */
export function startsDeclaration(tokens: Token[], index: number): boolean {
  const token = tokens[index];
  if (token.text === "package" || token.text === "import") return true;
  if (token.text !== "func" || !token.startsLine) return false;
  if (isName(tokens[index + 1])) return true;
  const close = tokens.slice(index, index + 16).findIndex(({ text }) => text === ")") + index;
  return close > index && isName(tokens[close + 1]) && tokens[close + 2]?.text === "(";
}
