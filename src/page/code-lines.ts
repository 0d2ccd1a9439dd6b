/** A comment, or a string or rune literal. An unclosed one runs to its limit, so no text is scanned twice. */
const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|`[^`]*`?|"(?:[^"\\\n]|\\.)*"?|'(?:\\[^\n][^'\n]{0,8}|[^'\\\n]{1,2})'/g;

/** The text's lines, one for one, with comments removed and each literal reduced to `""`. */
export function codeLines(text: string): string[] {
  return text
    .replace(COMMENT_OR_LITERAL, (match) => (match[0] === "/" ? "" : '""') + match.replace(/.+/g, ""))
    .split("\n");
}
