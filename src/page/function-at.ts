import { type Block, blockOn, GAP, type GoBlock } from "./block.ts";
import { codeLines } from "./code-lines.ts";
import { lineAt } from "./line-at.ts";
import { joinLines, type Line } from "./lines.ts";

/** A block of up to this many lines is taken in at once, and is translated whole. */
const SHORT_BLOCK = 60;
const FUNCTION = /^func [\w(]/;
const OTHER_DECLARATION = /^(type|var|const) /;

type Span = [first: number, last: number];

interface Outline {
  lines: Line[];
  spans: Span[];
  /** The text of the block's textarea, whose changes no observer reports. */
  value: string | undefined;
  changes: MutationObserver;
}

const outlines = new WeakMap<Block, Outline>();

/** In a long file or a diff: the top-level declaration under the pointer, with its doc comment. */
export function functionAt({ element }: GoBlock, target: Node, clientY: number): string | undefined {
  const block = blockOn(element);
  if (!block) return undefined;
  const { lines, spans } = outlineOf(block);
  if (spans.length === 0) return undefined;
  const pointed = lineAt(block, lines, target, clientY);
  const span = spans.find(([first, last]) => first <= pointed && pointed <= last);
  return span && joinLines(lines.slice(span[0], span[1] + 1));
}

/** The pointer rests many times on one long file, so the file is read again only once it has changed. */
function outlineOf(block: Block): Outline {
  const value = block.textarea?.value;
  const known = outlines.get(block);
  if (known && known.value === value && known.changes.takeRecords().length === 0) return known;
  known?.changes.disconnect();

  const lines = block.lines();
  const isDiff = block.site?.gap !== undefined;
  const spans = isDiff || lines.length > SHORT_BLOCK ? [...declarations(lines, isDiff)] : [];
  const changes = new MutationObserver(() => {
    outlines.delete(block);
    changes.disconnect();
  });
  changes.observe(block.element, { childList: true, characterData: true, subtree: true });
  const outline = { lines, spans, value, changes };
  outlines.set(block, outline);
  return outline;
}

/** The first and last line of each declaration. A hunk of a diff may show only a part of one. */
function* declarations(lines: readonly Line[], isDiff: boolean): Generator<Span> {
  const allCode = codeLines(lines.map((line) => line.text).join("\n"));
  const code = (index: number): string => allCode[index]?.trimEnd() ?? "";
  const isGap = (index: number): boolean => lines[index] === GAP;
  const isComment = (index: number): boolean => !code(index) && !!lines[index]?.text.trim() && !isGap(index);

  for (let last = 0; last < lines.length; last++) {
    const startsInBody = isDiff && /^\s/.test(code(last));
    if (!startsInBody && !FUNCTION.test(code(last)) && !OTHER_DECLARATION.test(code(last))) continue;
    let first = last;
    while (isComment(first - 1)) first--;
    // Elided code can leave a brace open, so the next function ends this one in any case.
    for (
      let depth = 0;
      last < lines.length - 1 && !isGap(last + 1) && !FUNCTION.test(code(last + 1));
      last++
    ) {
      const line = code(last);
      depth += line.split(/[([{]/).length - line.split(/[)\]}]/).length;
      if (startsInBody ? /^[)}]$/.test(line) : depth <= 0 && !/[-+,.=&|]$/.test(line)) break;
    }
    yield [first, last];
  }
}
