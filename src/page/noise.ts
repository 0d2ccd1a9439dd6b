import { NOISE } from "./sites.ts";

const NEVER_SOURCE = `button, svg, style, script, select, textarea, figcaption, [hidden], [role=button], [role=tooltip], ${NOISE}`;
const TOOLBAR_CLASS = /copy|clipboard|toolbar|header/i;
const GUTTER_CLASS = /\blnt?\b|gutter|line[-_]?n[ou]|-num\b/i;
const GUTTER_TEXT = /^\s*(\d+[.:|]?|[+$>-])\s*$/;
const MAX_TOOLBAR_TEXT = 60;

/** Buttons, headers and the like, which some sites put inside the block. */
export function isDecoration(element: Element): boolean {
  if (element.matches(NEVER_SOURCE)) return true;
  if (!TOOLBAR_CLASS.test(element.className)) return false;
  // A wrapper such as `code.copyable` has the same words in its class.
  const text = element.textContent ?? "";
  return text.length < MAX_TOOLBAR_TEXT && !/[({=]/.test(text);
}

/** Whether an element that starts a line is its number or its diff sign. A literal can start one too. */
export function isGutter(element: Element): boolean {
  if (element.childElementCount > 1 && element.localName !== "td") return false;
  const text = element.textContent ?? "";
  if (element.localName === "td") return /^[\d\s]*$/.test(text) && element.nextElementSibling !== null;
  if (!GUTTER_TEXT.test(text)) return false;
  return (
    GUTTER_CLASS.test(element.className) ||
    element.getAttribute("aria-hidden") === "true" ||
    // Pages that forbid copying make everything unselectable, literals included.
    (isUnselectable(element) && !isUnselectable(element.parentElement ?? element))
  );
}

function isUnselectable(element: Element): boolean {
  const style = getComputedStyle(element);
  return (style.getPropertyValue("user-select") || style.getPropertyValue("-webkit-user-select")) === "none";
}
