import { blockAt, GAP, type GoBlock } from "./block.ts";
import { codeLines } from "./code-lines.ts";
import { lineAt } from "./line-at.ts";
import { joinLines, type Line } from "./lines.ts";

/** A block of up to this many lines is taken in at once, and is translated whole. */
const SHORT_BLOCK = 60;
const DECLARATION = /^(func [\w(]|(type|var|const) )/;

/** In a long file or a diff: the top-level declaration under the pointer, with its doc comment. */
export function functionAt({ element }: GoBlock, target: Node, clientY: number): string | undefined {
  const block = blockAt(element);
  const lines = block?.lines() ?? [];
  if (!block || (lines.length <= SHORT_BLOCK && !block.site?.isDiff)) return undefined;
  const pointed = lineAt(block, lines, target, clientY);
  for (const [first, last] of declarations(lines, block.site?.isDiff === true)) {
    if (first <= pointed && pointed <= last) return joinLines(lines.slice(first, last + 1));
  }
  return undefined;
}

/** The first and last line of each declaration. A diff may show only a part of one. */
function* declarations(lines: readonly Line[], isDiff: boolean): Generator<[first: number, last: number]> {
  const code = codeLines(lines.map((line) => line.text).join("\n"));
  const isGap = (index: number): boolean => isDiff && lines[index]?.text === GAP && !lines[index]?.start;
  const isComment = (index: number): boolean =>
    !code[index]?.trim() && Boolean(lines[index]?.text.trim()) && !isGap(index);

  for (let index = 0; index < code.length; index++) {
    const startsInBody = isDiff && /^\s+\S/.test(code[index] ?? "");
    if (!startsInBody && !DECLARATION.test(code[index] ?? "")) continue;
    let first = index;
    while (isComment(first - 1)) first--;
    let depth = 0;
    for (; index < code.length - 1 && !isGap(index + 1); index++) {
      const line = code[index] ?? "";
      depth += line.replace(/[^([{]/g, "").length - line.replace(/[^)\]}]/g, "").length;
      const isClosed = startsInBody ? /^[)}]/.test(line) : depth <= 0 && !continues(line, index);
      if (isClosed || /^func [\w(]/.test(code[index + 1] ?? "")) break;
    }
    yield [first, index];
  }

  /** Go ends no statement after an operator, nor inside a raw string. */
  function continues(line: string, index: number): boolean {
    const startsRawString = line.endsWith('""') || !line;
    return /[-+,.=&|]$/.test(line.trimEnd()) || (startsRawString && isInRawString(index));
  }

  function isInRawString(index: number): boolean {
    const ticks = (lines[index]?.text ?? "").split("`").length - 1;
    return code[index] ? ticks % 2 === 1 : ticks % 2 === 0;
  }
}
