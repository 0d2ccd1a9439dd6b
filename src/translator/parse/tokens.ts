/** A forgiving scanner, for the questions that come up before there is a tree. It accepts any text. */

export type TokenKind = "word" | "number" | "string" | "comment" | "operator" | "stray";

export interface Token {
  kind: TokenKind;
  text: string;
  start: number;
  end: number;
  /** Whether a line break lies between this token and the one before it that is not a comment. */
  startsLine: boolean;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  `break case chan const continue default defer else fallthrough for func go goto if import interface map
   package range return select struct switch type var`.split(/\s+/),
);

const PATTERNS: [TokenKind, RegExp][] = [
  ["comment", /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/],
  ["word", /[\p{L}_][\p{L}\p{Nd}_]*/u],
  ["number", /0[xX](?:[pP][+-]|\w|\.(?!\.))*|\.?\d(?:[eE][+-]|\w|\.(?!\.))*/],
  ["string", /"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.[\da-fA-F]{0,8})'/],
  [
    "operator",
    /\.{2,}|\.(?: \.){2,}|[…⋮⋯]+|&&|\|\||<-|\+\+|--|(?:<<|>>|&\^|[-+*/%&|^<>=!:])=?|[()[\]{},;.~]/,
  ],
  // An unclosed string takes its line, so that a line of many quotes is read only once.
  ["stray", /"[^\n]*|[^ \t\r\n]/],
];
const TOKEN = new RegExp(PATTERNS.map(([, pattern]) => `(${pattern.source})`).join("|"), "gu");

export function scan(text: string): Token[] {
  const tokens: Token[] = [];
  let lineEnd = -1;
  for (const match of text.matchAll(TOKEN)) {
    let group = 1;
    while (match[group] === undefined) group++;
    const kind = PATTERNS[group - 1][0];
    const start = match.index;
    const end = start + match[0].length;
    tokens.push({ kind, text: match[0], start, end, startsLine: start > lineEnd });
    if (kind === "comment" || end <= lineEnd) continue;
    lineEnd = text.indexOf("\n", end);
    if (lineEnd < 0) lineEnd = text.length;
  }
  return tokens;
}

export function scanCode(text: string): Token[] {
  return scan(text).filter((token) => token.kind !== "comment");
}

export const CLOSER_OF: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export function isOpener({ text }: Token): boolean {
  return text === "(" || text === "[" || text === "{";
}

export function isCloser({ text }: Token): boolean {
  return text === ")" || text === "]" || text === "}";
}

export function isName(token: Token | undefined): boolean {
  return token?.kind === "word" && !KEYWORDS.has(token.text);
}

/** Whether a line break after this token ends the statement. */
export function endsStatement(token: Token | undefined): boolean {
  if (!token) return false;
  if (token.kind === "operator")
    return isCloser(token) || token.text === "++" || token.text === "--" || isDots(token);
  return !KEYWORDS.has(token.text) || /^(break|continue|fallthrough|return)$/.test(token.text);
}

export function isDots(token: Token | undefined): boolean {
  if (token?.kind !== "operator") return false;
  return token.text[0] === "." ? token.text.length > 1 : "…⋮⋯".includes(token.text[0]);
}

/** False for tokens that cannot be Go. Asking first spares the parser its slow recovery from errors. */
export function isWellFormed(tokens: readonly Token[]): boolean {
  const closers: string[] = [];
  let names = 0;
  let afterLiteral = false;
  for (const token of tokens) {
    if (token.kind === "stray" || (isDots(token) && token.text !== "...")) return false;
    // On one line, only an operator follows a literal, and no more than a name and its type stand side by side.
    if (afterLiteral && !token.startsLine && token.kind !== "operator") return false;
    afterLiteral = token.kind === "number" || token.kind === "string";
    if (token.startsLine || !isName(token)) names = 0;
    if (isName(token) && ++names > 2) return false;
    if (isOpener(token)) closers.push(CLOSER_OF[token.text]);
    else if (isCloser(token) && closers.pop() !== token.text) return false;
  }
  return closers.length === 0;
}

/** For each bracket, the index of its partner; -1 for a bracket without one, and for other tokens. */
export function pairBrackets(tokens: readonly Token[]): Int32Array {
  const partners = new Int32Array(tokens.length).fill(-1);
  const open: number[] = [];
  tokens.forEach((token, index) => {
    if (isOpener(token)) open.push(index);
    const opener = open.at(-1);
    if (opener === undefined || CLOSER_OF[tokens[opener].text] !== token.text) return;
    open.pop();
    partners[opener] = index;
    partners[index] = opener;
  });
  return partners;
}
