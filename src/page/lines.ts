import { isDecoration, isGutter } from "./noise.ts";
import { childrenWithin } from "./ranges.ts";
import { REMOVED_LINE } from "./sites.ts";

export interface Line {
  text: string;
  /** Where the line's first character is, to find it on screen. Blank lines have no place. */
  start?: { node: Text; offset: number };
}

export interface ReadOptions {
  /** Reads only what lies in this range. */
  range?: Range;
  /** Stops after about this many characters. */
  limit?: number;
}

/** How an element sits among its siblings. A row is a block whose children share one line. */
type Flow = "inline" | "block" | "row" | "hidden";

const CONTAINER_TAG = /^(div|li|ol|t[dr]|table|tbody)$/;
const MAX_DEPTH = 200;

/**
 * The lines of each part in turn, as a reader sees them. `textContent` runs line elements together,
 * and `innerText` keeps gutters, invents blank lines and forces a layout.
 */
export function readLines(parts: Iterable<Element | Line>, options: ReadOptions = {}): Line[] {
  const reader = new LineReader(options);
  for (const part of parts) {
    if (reader.isFull) break;
    if ("tagName" in part) reader.readPart(part);
    else reader.lines.push(part);
  }
  return reader.lines;
}

export function joinLines(lines: readonly Line[]): string {
  const hasText = (line: Line): boolean => line.text.trim() !== "";
  return lines
    .slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1)
    .map((line) => line.text)
    .join("\n");
}

class LineReader {
  readonly lines: Line[] = [];
  private line: Line = { text: "" };
  /** Markup ended the last line, so a newline that follows is the same break, not a second one. */
  private endedByMarkup = false;
  private room: number;
  private readonly range: Range | undefined;
  /** Thousands of tokens share a dozen styles, and asking for a style is the costly step. */
  private readonly flows = new Map<string, Flow>();

  constructor({ range, limit = Number.POSITIVE_INFINITY }: ReadOptions) {
    this.range = range;
    this.room = limit;
  }

  get isFull(): boolean {
    return this.room <= 0;
  }

  readPart(part: Element): void {
    const linesBefore = this.lines.length;
    this.endedByMarkup = false;
    if (part.localName === "textarea") this.write((part as HTMLTextAreaElement).value);
    else this.readChildren(part, 0, false);
    if (this.line.text || this.lines.length === linesBefore) this.endLine();
  }

  private readChildren(parent: Element, depth: number, isRow: boolean): void {
    const [first, end] = this.range ? childrenWithin(parent, this.range) : [parent.firstChild, null];
    for (let node = first; node && node !== end && !this.isFull; node = node.nextSibling) {
      if (node.nodeType === node.TEXT_NODE) this.readText(node as Text);
      else if (node.nodeType === node.ELEMENT_NODE && depth < MAX_DEPTH) {
        this.readElement(node as Element, depth, isRow);
      }
    }
  }

  private readElement(element: Element, depth: number, isInRow: boolean): void {
    this.room--;
    if (element.localName === "br") {
      this.endLine();
      this.endedByMarkup = !keepsNewlines(element);
      return;
    }
    if (element.matches(REMOVED_LINE)) {
      this.endedByMarkup = true;
      return;
    }
    const flow = this.flowOf(element, depth);
    if (flow === "hidden" || isDecoration(element)) return;
    if (!this.line.text.trim() && isGutter(element)) return;
    if (flow === "inline" || isInRow) {
      this.readChildren(element, depth + 1, flow === "row");
      return;
    }
    if (this.line.text.trim()) this.endLine();
    this.line = { text: "" };
    this.endedByMarkup = false;
    const linesBefore = this.lines.length;
    this.readChildren(element, depth + 1, flow === "row");
    if (this.line.text || (this.lines.length === linesBefore && isOneOfAKind(element))) this.endLine();
    this.endedByMarkup = true;
  }

  private readText(node: Text): void {
    if (isMarkupIndentation(node)) return;
    let from = node === this.range?.startContainer ? this.range.startOffset : 0;
    const to = node === this.range?.endContainer ? this.range.endOffset : node.length;
    if (this.endedByMarkup) from += /^[ \t]*\r?\n/.exec(node.data.slice(from, to))?.[0].length ?? 0;
    this.write(node.data.slice(from, to), node, from);
  }

  private write(text: string, node?: Text, offset = 0): void {
    const pieces = text.slice(0, this.room).split("\n");
    this.room -= text.length;
    this.endedByMarkup = false;
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) this.endLine();
      if (node && piece) this.line.start ??= { node, offset };
      this.line.text += piece;
      offset += piece.length + 1;
    }
  }

  private endLine(): void {
    // Editors and blog software write spaces as U+00A0, and prop a blank line open with one character.
    this.line.text = this.line.text.replaceAll("\u00a0", " ").replace(/^[ \u200b]$|\r$/, "");
    this.lines.push(this.line);
    this.line = { text: "" };
  }

  private flowOf(element: Element, depth: number): Flow {
    const key = `${depth} ${element.localName} ${element.className} ${element.getAttribute("style")}`;
    const flow = this.flows.get(key) ?? computeFlow(element);
    this.flows.set(key, flow);
    return flow;
  }
}

function computeFlow(element: Element): Flow {
  const { display, flexDirection } = getComputedStyle(element);
  if (display === "none") return "hidden";
  if (display === "flex") return flexDirection.startsWith("column") ? "block" : "row";
  if (display === "table-row") return "row";
  return /^(inline|contents|table-cell)/.test(display) ? "inline" : "block";
}

function keepsNewlines(element: Element): boolean {
  return element.closest("pre") !== null || /^(pre|break)/.test(getComputedStyle(element).whiteSpace);
}

function isMarkupIndentation({ data, parentElement: parent }: Text): boolean {
  return /^\n\s*$/.test(data) && !!parent && CONTAINER_TAG.test(parent.localName) && !keepsNewlines(parent);
}

/** An empty element is a blank line if it is one of a run, and otherwise only a wrapper or an icon. */
function isOneOfAKind(element: Element): boolean {
  const previous = element.previousElementSibling;
  return previous?.localName === element.localName && previous.classList[0] === element.classList[0];
}
