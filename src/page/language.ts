import { codeLines } from "./code-lines.ts";
import { FOREIGN_SIGNS, GO_SIGNS, NOT_SOURCE, type Sign } from "./signs.ts";

// The signs may backtrack within a line. These bounds cap the work whatever the text is.
const MAX_TEXT = 20_000;
const MAX_LINES = 80;
const MAX_LINE_LENGTH = 160;

const ENOUGH = 2;
const GO_HINT =
  /:=|func\b|nil|package |import ?[("]|\btype |var |const \(|iota|defer |go |chan|\.[A-Z]|\[\]\w|map\[| (string|bool|error|int)/;

/** A quick test that spares most other code a closer look. It holds even if lines have run together. */
export function hasGoHint(text: string): boolean {
  return GO_HINT.test(text.slice(0, MAX_TEXT));
}

/** Whether text is Go, on its own evidence. */
export function looksLikeGo(text: string): boolean {
  if (!hasGoHint(text)) return false;
  const lines = significantLines(text);
  const go = goScore(lines);
  return go >= ENOUGH && go > foreignScore(lines);
}

/** Whether text that is said to be Go may be so. Pages put that label on output and go.mod too. */
export function couldBeGo(text: string): boolean {
  const lines = significantLines(text);
  const go = goScore(lines);
  if (go >= ENOUGH) return go * 2 > foreignScore(lines);
  if (lines.length === 0) return text.trim() !== "";
  if (lines.some((line) => NOT_SOURCE.test(line)) || foreignScore(lines) > go + 1) return false;
  const isJson = /^[[{] ?("" ?:|\{|$)/.test(lines[0] ?? "") && lines.some((line) => /"" ?:/.test(line));
  return !isJson && (go > 0 || lines.some((line) => /[({=]|\+\+|\w\[|^(return|var|type) /.test(line)));
}

function significantLines(text: string): string[] {
  const lines: string[] = [];
  for (const line of codeLines(text.slice(0, MAX_TEXT))) {
    // Line numbers, diff signs and quoting come along when code is pasted into a page.
    const code = line
      .replace(/[\s\u200b]+/g, " ")
      .replace(/^ ?(\d+[.:]? |[+-](?![+>-])|> )?/, "")
      .trim();
    if (code && lines.push(shorten(code)) === MAX_LINES) break;
  }
  return lines;
}

/** Signs look at both ends of a line, so the middle is what goes. */
function shorten(line: string): string {
  return line.length > MAX_LINE_LENGTH ? line.slice(0, MAX_LINE_LENGTH - 20) + line.slice(-20) : line;
}

function goScore(lines: readonly string[]): number {
  const weakSigns = new Set<Sign>();
  let score = 0;
  for (const line of lines) {
    const sign = GO_SIGNS.find(([pattern]) => pattern.test(line));
    if (sign?.[1] === 1) weakSigns.add(sign);
    else score += sign?.[1] ?? 0;
  }
  return score + weakSigns.size;
}

function foreignScore(lines: readonly string[]): number {
  return lines.reduce((sum, line) => sum + (FOREIGN_SIGNS.find(([sign]) => sign.test(line))?.[1] ?? 0), 0);
}
