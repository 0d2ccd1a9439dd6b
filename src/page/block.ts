import { joinLines, type Line, type ReadOptions, readLines } from "./lines.ts";
import { elementsWithin } from "./ranges.ts";
import { NOT_CODE, SITES, type Site } from "./sites.ts";
import { commonAncestor, elementOf } from "./tree.ts";

export interface GoBlock {
  element: HTMLElement;
  /** The current source, with its line breaks and without gutters. */
  read(): string;
}

/** Stands for lines that a diff leaves out. As a comment, it is valid wherever it falls. */
export const GAP: Line = { text: "// ..." };

export const SITE_CODE = SITES.map((site) => site.code).join();

/** Every block is, or holds, an element that matches this. */
export const CODE = `pre, :not(pre) > code[class*=lang], ${SITE_CODE}`;

/** A code block in any language. */
export class Block implements GoBlock {
  readonly element: HTMLElement;
  readonly site: Site | undefined;

  constructor(element: HTMLElement, site: Site | undefined) {
    this.element = element;
    this.site = site;
  }

  // A property, so that it still works when passed on without its block.
  readonly read = (): string => joinLines(this.lines());

  lines(options?: ReadOptions): Line[] {
    return readLines(this.parts(options ?? {}), options);
  }

  /** The element whose `value` is the source, where there is one. */
  get textarea(): HTMLTextAreaElement | undefined {
    const code = this.site?.code;
    if (!code) return undefined;
    const first = this.element.matches(code) ? this.element : this.element.querySelector("textarea");
    return first?.localName === "textarea" && first.matches(code)
      ? (first as HTMLTextAreaElement)
      : undefined;
  }

  private *parts(options: ReadOptions): Generator<Element | Line> {
    const { element, site, textarea } = this;
    if (textarea && !options.range) yield textarea;
    else if (!site || element.matches(site.code)) yield withoutToolbar(element);
    else yield* siteParts(element, site, options);
  }
}

function* siteParts(
  element: HTMLElement,
  site: Site,
  { range, limit }: ReadOptions,
): Generator<Element | Line> {
  // A sample can do without its gaps, and a list of selectors is slow in a long diff.
  const found = element.querySelectorAll<HTMLElement>(
    site.gap && !limit ? `${site.code}, ${site.gap}` : site.code,
  );
  const parts = range ? elementsWithin(found, range) : found;
  const top = (line: HTMLElement): number => Number.parseFloat(line.style.top);
  let previous: HTMLElement | undefined;
  let isAfterGap = false;
  for (const part of site.isPositioned ? [...parts].sort((a, b) => top(a) - top(b)) : parts) {
    if (range && part.localName === "textarea") continue;
    if (site.gap && part.closest(site.gap)) isAfterGap = true;
    else if (isShown(part, element, site) && !previous?.contains(part)) {
      if (previous && isAfterGap) yield GAP;
      yield part;
      previous = part;
      isAfterGap = false;
    }
  }
}

function isShown(part: Element, element: Element, { block, skip }: Site): boolean {
  // A review comment inside a diff can hold a table of its own.
  if (block && part.closest(block) !== element) return false;
  const skipped = skip && part.closest(skip);
  return !skipped || !element.contains(skipped);
}

/** A `pre` with a single `code` and no text of its own keeps only its toolbar outside that `code`. */
function withoutToolbar(element: Element): Element {
  const codes = element.getElementsByTagName("code");
  if (!codes[0] || codes[1]) return element;
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE && node.nodeValue?.trim()) return element;
  }
  return codes[0];
}

const blocks = new WeakMap<Element, Block>();

/** The block that an element matching `CODE` belongs to. An element always gives the same object. */
export function blockOf(code: Element): Block | undefined {
  const part = code.closest(SITE_CODE);
  const site = part ? SITES.find((row) => part.matches(row.code)) : undefined;
  const element = part && site ? siteElement(part, site) : plainElement(code);
  if (!element) return undefined;
  let block = blocks.get(element);
  if (!block || block.site !== site) {
    block = new Block(element as HTMLElement, site);
    blocks.set(element, block);
  }
  return block;
}

function siteElement(part: Element, site: Site): Element {
  if (!site.wholePage) return (site.block && part.closest(site.block)) || part;
  const parts = (part.getRootNode() as ParentNode).querySelectorAll(site.code);
  return commonAncestor(parts[0] ?? part, parts[parts.length - 1] ?? part);
}

function plainElement(code: Element): Element | undefined {
  const pre = code.closest("pre");
  if (!pre) return isInline(code) ? undefined : code;
  // A `pre` around an editor or another `pre` is only its frame.
  return pre.matches(NOT_CODE) || pre.querySelector(`pre, ${SITE_CODE}`) ? undefined : pre;
}

function isInline(code: Element): boolean {
  return !code.textContent?.trim().includes("\n") && !code.querySelector("br, div");
}

/** The block last found on an element, if the page has not changed so as to undo it. */
export function blockOn(element: Element): Block | undefined {
  const block = blocks.get(element);
  const code = block?.site?.code ?? CODE;
  const part = element.matches(`${code}, code`) ? element : element.querySelector(code);
  return part && blockOf(part) === block ? block : undefined;
}

/** The code block around a node, Go or not. */
export function blockAt(target: Node): Block | undefined {
  const start = elementOf(target);
  const code = start?.closest(`${CODE}, code`);
  const block = code && blockOf(code);
  if (block) return block;
  // Gutters, removed lines and toolbars are in a block's frame but outside its code.
  const frame = start?.closest("table, pre, .CodeMirror, .cm-editor, .monaco-editor");
  const part = frame?.querySelector(SITE_CODE);
  const framed = part ? blockOf(part) : undefined;
  // A table may also be the layout of a whole page.
  return frame?.localName === "table" && framed?.element !== frame ? undefined : framed;
}
