// An unclosed comment or string runs to its limit, so no text is scanned twice.
const COMMENT_OR_LITERAL =
  /^```.*|\/\/.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|`[^`]*`?|"(?:[^"\\\n]|\\.)*"?|'(?:\\.\w{0,8}|[^'\\\n]{1,2})'/gm;

/**
 * The text's lines, one for one, without comments or Markdown fences and with `""` for each literal.
 * A raw string of several lines becomes a pair of parentheses, so that it still holds them together.
 */
export function codeLines(text: string): string[] {
  return text
    .replace(COMMENT_OR_LITERAL, (match) => {
      const newlines = match.replace(/[^\n]+/g, "");
      if (match.startsWith("/") || match.startsWith("```")) return newlines;
      return newlines ? `(${newlines})` : '""';
    })
    .split("\n");
}
