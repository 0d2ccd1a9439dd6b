/** What gets copied along with code, at the start of its lines. */

import { endsStatement, isDots } from "../parse/tokens.ts";
import type { Draft } from "./draft.ts";
import { hasGoSigns } from "./language.ts";

export function stripMargins(draft: Draft): void {
  stripQuoting(draft);
  stripLineNumbers(draft);
  stripDiffMarks(draft);
}

function isBlank(line: string): boolean {
  return line.trim() === "";
}

/** > x := 1   →   x := 1 */
function stripQuoting(draft: Draft): void {
  const marks = /^\s*(>(?:[ \u00a0]?>){0,9})/.exec(draft.text)?.[1];
  if (!marks) return;
  const lines = draft.text.split("\n");
  if (!lines.every((line) => isBlank(line) || line.trimStart().startsWith(">"))) return;
  const margin = new RegExp(`^\\s*(?:>[ \\u00a0]?){1,${marks.split(">").length - 1}}`);
  draft.note(draft.text.indexOf(">"), "Removed the `>` quoting at the start of each line.");
  draft.setLines(lines.map((line) => line.replace(margin, "")));
}

/** 12  x := 1   →   x := 1 */
function stripLineNumbers(draft: Draft): void {
  if (!/^\s*\d/.test(draft.text)) return;
  const lines = draft.text.split("\n");
  const stripped = withoutLeadingNumbers(lines) ?? withoutNumberLines(lines);
  if (!stripped || stripped.every((line) => isBlank(line ?? ""))) return;
  draft.note(draft.text.search(/\d/), "Removed the line numbers.");
  draft.setLines(stripped);
}

const NUMBER_MARKS = [/^\s*(\d+)\./, /^\s*(\d+):/, /^\s*(\d+)\)/, /^\s*(\d+)\s{0,3}[|│]/];

function withoutLeadingNumbers(lines: string[]): string[] | undefined {
  const stripped: string[] = [];
  // A mark that only some numbers have is code, as the `)` that ends an import is.
  const numbered = lines.filter((line) => /^\s*\d/.test(line));
  const mark = NUMBER_MARKS.find((pattern) => numbered.every((line) => pattern.test(line))) ?? /^\s*(\d+)/;
  let previous = -1;
  let count = 0;
  let steps = 0;
  for (const line of lines) {
    const match = mark.exec(line);
    if (!match) {
      if (!isBlank(line) && !/^\s*(\.\.+|…)\s*$/.test(line)) return undefined;
      stripped.push(line);
      continue;
    }
    // With no gap, a line that starts with a digit runs into its number.
    const runsOn = count > 0 && match[0].endsWith(match[1]) && match[1].startsWith(String(previous + 1));
    const number = runsOn ? previous + 1 : Number(match[1]);
    if (number <= previous) return undefined;
    if (count++ > 0 && number === previous + 1) steps++;
    previous = number;
    stripped.push(line.slice(match[0].length - (runsOn ? match[1].length - String(number).length : 0)));
  }
  // `1 << 10` and `5 * time.Second` are expressions, alone or in a list.
  const isCode = stripped.some((line) => /^\s+[\p{L}_]|^[\p{L}_][\w.]+[( ]/u.test(line));
  return isCode || (steps > 0 && hasGoSigns(stripped.join("\n"))) ? withoutGap(stripped) : undefined;
}

/** A gutter that is a column of its own gets copied as lines of its own. */
function withoutNumberLines(lines: string[]): (string | undefined)[] | undefined {
  const first = Number.parseInt(lines.find((line) => !isBlank(line)) ?? "", 10);
  let next = first;
  const stripped = lines.map((line) => {
    if (line.trim() !== String(next)) return line;
    next++;
    return undefined;
  });
  const isOneLine = first === 1 && next === 2 && lines.filter((line) => !isBlank(line)).length === 2;
  return next - first >= 2 || isOneLine ? stripped : undefined;
}

/** The gap after a margin is no part of the code, which matters inside a raw string. */
function withoutGap<Line extends string | undefined>(lines: Line[]): Line[] {
  const indents = lines.flatMap((line) => (line === undefined || isBlank(line) ? [] : line.search(/\S/)));
  const gap = indents.reduce((least, indent) => Math.min(least, indent), Number.POSITIVE_INFINITY);
  return lines.map((line) => line?.slice(gap) as Line);
}

const DIFF_HEADER =
  /^(diff --git |index [\da-f]+\.\.|(---|\+\+\+) \S+[./]\w|@@ .*@@|\\ No newline|(new|deleted) file mode)/;

/** Keeps the new side of a diff, or the old one if there is no other. */
function stripDiffMarks(draft: Draft): void {
  const start = firstDiffMark(draft);
  if (start === undefined) return;
  const lines = draft.text.split("\n").map((line) => (DIFF_HEADER.test(line) ? undefined : line));
  const hasNewSide = lines.some((line) => line && !isBlank(line) && !line.startsWith("-"));
  const dropsLines = hasNewSide && lines.some((line) => line?.startsWith("-"));
  draft.note(start, `Read as a diff${dropsLines ? ", leaving out the lines that it removes" : ""}.`);
  draft.setLines(
    withoutGap(
      lines.map((line) => (dropsLines && line?.startsWith("-") ? undefined : line?.replace(/^[-+ ]/, ""))),
    ),
  );
}

/** A sign at the start of a line can also be Go, as in an unindented list of numbers. */
function firstDiffMark(draft: Draft): number | undefined {
  const { text } = draft;
  if (!/^[-+]/m.test(text) || !(/^\+/m.test(text) || hasGoSigns(text))) return undefined;
  const mark = draft.tokens.find((token, index, tokens) => {
    if (!/^[-+]/.test(token.text) || (token.start > 0 && text[token.start - 1] !== "\n")) return false;
    const before = tokens[index - 1];
    if (!before) return tokens.length > 2;
    if (endsStatement(before) && !isDots(before)) return true;
    const after = text.slice(token.start + 1, token.start + 80);
    return /^[{(,:]$/.test(before.text) && /^(\s|\/\/|"|\w+(:| :?= | \w|\(.*\)\n))/.test(after);
  });
  return mark?.start;
}
