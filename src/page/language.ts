import { codeLines } from "./code-lines.ts";
import { FOREIGN_SIGNS, GO_SIGNS, NOT_SOURCE, type Sign } from "./signs.ts";

// A sign may backtrack within a line. These bounds cap the work, whatever the text is.
const MAX_TEXT = 20_000;
const MAX_LINES = 80;
const LINE_HEAD = 100;
const LINE_TAIL = 20;

const ENOUGH = 2;
const PLAIN_GO =
  /:=|func[ (]|\bnil\b|package main|fmt\.|(struct|interface) ?\{|(import|var|const) \(|\[\](byte|int|string)/;

/** One quick test that most Go passes and little other code does, even if lines have run together. */
export function hasGoHint(text: string): boolean {
  return PLAIN_GO.test(text.slice(0, MAX_TEXT));
}

/** Whether text is Go, on its own evidence. */
export function looksLikeGo(text: string): boolean {
  const lines = significantLines(text);
  const go = goScore(lines);
  return go >= ENOUGH && go > foreignScore(lines);
}

/** Whether text that is said to be Go may be so. Pages put that label on output and go.mod too. */
export function couldBeGo(text: string): boolean {
  const lines = significantLines(text);
  if (lines.length === 0) return text.trim() !== "";
  const go = goScore(lines);
  if (go >= ENOUGH) return go * 2 > foreignScore(lines);
  if (lines.some(isNotSource)) return false;
  const isJson = /^[[{\s]+"" ?:/.test(lines.join(""));
  const hasSyntax = lines.some((line) => /[\w.][({[]|=|\+\+|&&|^(return|var|type) /.test(line));
  return !isJson && (go > 0 || hasSyntax) && foreignScore(lines) <= go + 1;
}

function significantLines(text: string): string[] {
  const lines: string[] = [];
  for (const line of codeLines(text.slice(0, MAX_TEXT))) {
    const code = line
      .replace(/[\s\u200b]+/g, " ")
      // Line numbers, diff signs and quoting come along when code is pasted into a page.
      .replace(/^ ?(\d+[.:]? (?!\d)|[+-](?![+>-])|> )/, "")
      .trim();
    // Signs look at both ends of a line, so the middle is what goes.
    if (code) lines.push(code.slice(0, LINE_HEAD) + code.slice(LINE_HEAD).slice(-LINE_TAIL));
    if (lines.length === MAX_LINES) break;
  }
  return lines;
}

function goScore(lines: readonly string[]): number {
  const weakSigns = new Set<Sign>();
  let score = 0;
  for (const line of lines) {
    const sign = firstSign(GO_SIGNS, line);
    // A compiler's message quotes Go without being Go.
    if (!sign || isNotSource(line)) continue;
    if (sign[0] === 1) weakSigns.add(sign);
    else score += sign[0];
  }
  return score + weakSigns.size;
}

function foreignScore(lines: readonly string[]): number {
  return lines.reduce((sum, line) => sum + (firstSign(FOREIGN_SIGNS, line)?.[0] ?? 0), 0);
}

function isNotSource(line: string): boolean {
  return NOT_SOURCE.some((pattern) => pattern.test(line));
}

function firstSign(signs: readonly Sign[], line: string): Sign | undefined {
  return signs.find(([, pattern]) => pattern.test(line));
}
