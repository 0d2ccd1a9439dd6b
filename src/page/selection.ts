import { blockAt } from "./block.ts";
import { joinLines, readLines } from "./lines.ts";
import { elementOf } from "./tree.ts";

/** The selection with its line breaks and without gutters, also in a `textarea` or an `input`. */
export function readSelection(document: Document): string | undefined {
  const text = selectedInField(document) || selectedInPage(document);
  return text?.trim() ? text : undefined;
}

function selectedInField(document: Document): string | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  if (!focused?.matches("textarea, input:not([type=password])")) return undefined;
  const { value, selectionStart, selectionEnd } = focused as HTMLTextAreaElement | HTMLInputElement;
  return value.slice(selectionStart ?? 0, selectionEnd ?? 0);
}

function selectedInPage(document: Document): string | undefined {
  const selection = document.getSelection();
  if (!selection?.rangeCount || document.activeElement?.matches("input[type=password]")) return undefined;
  // Firefox splits a selection into ranges around whatever is unselectable.
  const range = selection.getRangeAt(0).cloneRange();
  const last = selection.getRangeAt(selection.rangeCount - 1);
  range.setEnd(last.endContainer, last.endOffset);
  const around = elementOf(range.commonAncestorContainer);
  // Chromium hides a range that lies in a shadow root, and still gives its text.
  if (range.collapsed || !around) return selection.toString();

  const block = blockAt(range.startContainer);
  const inBlock = block?.site && block.element.contains(around) && joinLines(block.lines({ range }));
  return inBlock || joinLines(readLines([around], { range }));
}
