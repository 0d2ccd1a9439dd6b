/** Where a block's button goes: on its top edge, clear of the page's own buttons and of what covers it. */
import { parentOf } from "../../page/tree.ts";
import { HOST } from "./host.ts";
import type { Point } from "./subject.ts";

const WIDTH = 34;
const HEIGHT = 22;
/** How much of the button rises above the block, to leave its corner to the page's Copy button. */
const RISE = 13;
const GAP = 10;
const ATTEMPTS = 4;
const CONTROL = "button, [role=button]";

/** A button's top right corner in the viewport. */
export interface Spot extends Point {
  /** True while the button waits at the top of the window for a long block to scroll past. */
  isPinned?: boolean;
}

interface Box {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** The ancestors that can cut an element off, which are costly to find and so are found once. */
export function clippersOf(element: Element): Element[] {
  const clippers: Element[] = [];
  // The overflow of `body` and `html` is the viewport's.
  for (let parent = parentOf(element); parent && !parent.matches("body, html"); parent = parentOf(parent)) {
    const { overflow, display, position } = getComputedStyle(parent);
    if (overflow !== "visible" && display !== "inline" && display !== "contents") clippers.push(parent);
    if (position === "fixed" || parent.matches(":modal")) break;
  }
  return clippers;
}

/** Undefined if the block cannot be seen. */
export function buttonSpot(block: Element, clippers: Element[], isHovered: boolean): Spot | undefined {
  const whole = block.getBoundingClientRect();
  const box = clippers.reduce<Box>((box, clipper) => overlap(box, clipper.getBoundingClientRect()), whole);
  const right = Math.min(box.right, document.documentElement.clientWidth) - GAP;
  if (right - box.left < WIDTH || box.bottom - box.top < GAP) return undefined;

  const isOffScreen = box.top > innerHeight - GAP || box.bottom < 0;
  if (isOffScreen) {
    // A button past the end of the page would lengthen it.
    const isOnPage = box.top + scrollY + HEIGHT < document.documentElement.scrollHeight;
    return isOnPage ? { x: right, y: box.top - RISE } : undefined;
  }

  const isTopEdgeShown = box.top === whole.top && box.top >= RISE;
  const first = { x: right, y: isTopEdgeShown ? box.top - RISE : Math.max(box.top, 0) + GAP / 2 };
  const spot = firstClearSpot(block, whole, box, first) ?? (isHovered ? first : undefined);
  return spot && { ...spot, isPinned: box.top < 0 };
}

function firstClearSpot(block: Element, whole: Box, shown: Box, first: Point): Point | undefined {
  let { x, y } = first;
  for (let attempt = 0; attempt < ATTEMPTS && y + HEIGHT <= Math.min(shown.bottom, innerHeight); attempt++) {
    const stack = stackOver(block, x - WIDTH / 2, y + HEIGHT - 2);
    const covers = stack.filter((element) => !block.contains(element) && !isWithin(element, whole));
    // A bar above the block may hold its Copy button.
    const above = y < whole.top ? stackOver(block, x - WIDTH / 2, y + 2)[0] : undefined;
    const control = stack[0]?.closest(CONTROL) ?? above?.closest(CONTROL);
    if (covers.length > 0)
      y = Math.max(...covers.map((cover) => cover.getBoundingClientRect().bottom)) + GAP / 2;
    else if (control && !control.contains(block)) x = control.getBoundingClientRect().left - GAP / 2;
    else return { x, y };
  }
  return undefined;
}

/** The page's elements at a point, from the topmost down to the block. */
function stackOver(block: Element, x: number, y: number): Element[] {
  const stack = (block.getRootNode() as Document | ShadowRoot).elementsFromPoint(x, y);
  const end = stack.findIndex((element) => element.contains(block));
  return stack.slice(0, Math.max(end, 0)).filter((element) => element.localName !== HOST);
}

/** A block's own toolbar lies within it, whereas a sticky header or a page's dialog reaches beyond. */
function isWithin(element: Element, box: Box): boolean {
  const { top, right, left } = element.getBoundingClientRect();
  return top >= box.top - 1 && left >= box.left - 1 && right <= box.right + 1;
}

function overlap(a: Box, b: Box): Box {
  return {
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
    left: Math.max(a.left, b.left),
  };
}
