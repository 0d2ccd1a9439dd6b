import { blockAt, functionAt, type GoBlock, readSelection } from "../../page/index.ts";

export interface Point {
  x: number;
  y: number;
}

export interface Pointer extends Point {
  target: Element;
}

/** What a popover translates, and where it opens. */
export interface Subject {
  source: string;
  /** Set if the source is less than a whole block. */
  part?: "Selection" | "Function";
  block?: GoBlock;
  /** The popover moves with this element. */
  anchor: Element;
  /** The box in the viewport by which the popover opens, if not the anchor's own. */
  near?: DOMRect;
}

export function wholeBlock(block: GoBlock): Subject {
  return { source: block.read(), block, anchor: block.element };
}

export function functionUnder(block: GoBlock, { target, y }: Pointer): Subject | undefined {
  const source = functionAt(block, target, y);
  if (!source) return undefined;
  const { x, width } = block.element.getBoundingClientRect();
  return { source, part: "Function", block, anchor: block.element, near: new DOMRect(x, y, width, 0) };
}

export function selection(): Subject | undefined {
  const source = readSelection(document);
  if (!source) return undefined;
  const selected = getSelection();
  const range = selected?.rangeCount && !selected.isCollapsed ? selected.getRangeAt(0) : undefined;
  const anchor = range?.startContainer.parentElement ?? document.activeElement ?? document.documentElement;
  const near = range?.getBoundingClientRect();
  return { source, part: "Selection", block: blockAt(anchor), anchor, near: near?.height ? near : undefined };
}

/** The user asked for this place, so it need not look like Go: a refusal says more than silence would. */
export function underPointer(pointer: Pointer): Subject | undefined {
  const { target } = pointer;
  const block = blockAt(target);
  if (block) return functionUnder(block, pointer) ?? wholeBlock(block);
  return target instanceof HTMLTextAreaElement ? { source: target.value, anchor: target } : undefined;
}

/** Text with no place on the page. If it is empty, the popover says how to choose some Go. */
export function looseText(source: string, point: Point | undefined): Subject {
  const near = new DOMRect(point?.x ?? innerWidth / 2, point?.y ?? innerHeight / 4);
  return { source, anchor: document.documentElement, near };
}

/** The first block on screen, or else the one closest to it. */
export function nearestBlock(blocks: GoBlock[]): GoBlock | undefined {
  const distances = blocks.map(({ element }) => {
    const { top, bottom, height } = element.getBoundingClientRect();
    return height ? Math.max(0, -bottom, top - innerHeight) : Number.MAX_VALUE;
  });
  return blocks[distances.indexOf(Math.min(...distances))];
}
