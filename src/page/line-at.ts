import type { Block } from "./block.ts";
import type { Line } from "./lines.ts";

/** The index of the line under the pointer, or -1. */
export function lineAt(block: Block, lines: readonly Line[], target: Node, clientY: number): number {
  const { textarea } = block;
  if (textarea) return numberedLineAt(block.element, clientY) ?? textareaLineAt(textarea, clientY);

  const range = block.element.ownerDocument.createRange();
  let above = -1;
  for (const [index, { start }] of lines.entries()) {
    if (!start) continue;
    range.setStart(start.node, start.offset);
    range.setEnd(start.node, start.offset + 1);
    const { top, bottom, height } = range.getBoundingClientRect();
    if (height === 0) continue;
    if (top > clientY) break;
    // Below a line that blank ones follow, the pointer is on a blank one.
    above = clientY > bottom + height / 2 && lines[index + 1]?.text === "" ? index + 1 : index;
  }
  return above >= 0 ? above : lines.findIndex(({ start }) => start && target.contains(start.node));
}

/** GitHub lays a transparent textarea over numbered lines, and those may wrap where it does not. */
function numberedLineAt(element: Element, clientY: number): number | undefined {
  for (const line of element.querySelectorAll("[data-line-number]")) {
    const { top, bottom } = line.getBoundingClientRect();
    if (top <= clientY && clientY < bottom) return Number(line.getAttribute("data-line-number")) - 1;
  }
  return undefined;
}

function textareaLineAt(textarea: HTMLTextAreaElement, clientY: number): number {
  const style = getComputedStyle(textarea);
  const [padding, lineHeight] = [Number.parseFloat(style.paddingTop), Number.parseFloat(style.lineHeight)];
  const top = textarea.getBoundingClientRect().top + textarea.clientTop + padding - textarea.scrollTop;
  const height = lineHeight || (textarea.scrollHeight - 2 * padding) / textarea.value.split("\n").length;
  return Math.floor((clientY - top) / height);
}
