import { type Block, SITE_CODE } from "./block.ts";
import { couldBeGo, hasGoHint, looksLikeGo } from "./language.ts";
import { joinLines } from "./lines.ts";
import { FILE_ATTRIBUTES } from "./sites.ts";
import { parentOf } from "./tree.ts";

/** Enough to get past a licence header, and little enough to read within a frame. */
const SAMPLE_LENGTH = 4000;
/** How far above a block its label can be. Rouge's numbered table puts it highest. */
const LABEL_DEPTH = 9;
const LABEL_ATTRIBUTES = ["lang", "data-lang", "data-language", "data-mode-id"];
const GO_CLASS = /(^|\s)((language|lang|highlight|source|type)-|brush: ?)+go(lang)?($|[\s;])/i;
const GO_WORD = /(^|\s)go(lang)?($|\s)/i;
const WORTH_A_LOOK = `[class*=-go i], .go, ${LABEL_ATTRIBUTES.map((name) => `[${name}^=go i]`)}, ${SITE_CODE}`;

/** A glance that costs far less than a verdict. It misses only Go with no label and no plain sign. */
export function mayHoldGo(code: Element): boolean {
  return hasGoHint(code.textContent ?? "") || (code.lastElementChild ?? code).closest(WORTH_A_LOOK) !== null;
}

/** Whether a block deserves a button. A label lowers the bar, and the content has the last word. */
export function isGoBlock(block: Block): boolean {
  const { element, site } = block;
  if (element.hidden || element.style?.display === "none") return false;
  const sample = (): string => joinLines(block.lines({ limit: SAMPLE_LENGTH }));
  const around = ancestry(element.querySelector("code") ?? element);
  const file = site?.wholePage ? fileInAddress(element) : site?.block && fileAround(around);
  if (file) return file.endsWith(".go") && sample() !== "";
  if (site?.isGo || around.some(isLabelledGo)) return couldBeGo(sample());
  return looksLikeGo(sample());
}

function ancestry(start: Element): Element[] {
  const elements = [start];
  for (let next = parentOf(start); next && elements.length < LABEL_DEPTH; next = parentOf(next)) {
    elements.push(next);
  }
  return elements;
}

function fileInAddress(element: Element): string | undefined {
  return /\/(blob|blame)\/.*/.exec(element.ownerDocument.location?.pathname ?? "")?.[0];
}

function fileAround(elements: readonly Element[]): string | undefined {
  for (const element of elements) {
    const header = element.previousElementSibling;
    const holders = header?.className.includes?.("header") ? [element, header] : [element];
    const file = holders.flatMap((holder) => attributes(holder, FILE_ATTRIBUTES)).find(Boolean);
    if (file && /\.\w+$/.test(file)) return file;
  }
  return undefined;
}

function isLabelledGo(element: Element): boolean {
  if (!element.hasAttributes()) return false;
  // Only on these is a bare `go` a language. Elsewhere it may be a link's style or a kind of token.
  const isCode = /^(pre|code|figure)$/.test(element.localName);
  const names = [isCode && element.className, ...attributes(element, LABEL_ATTRIBUTES)];
  return GO_CLASS.test(element.className) || GO_WORD.test(names.join(" "));
}

function attributes(element: Element, names: readonly string[]): (string | null)[] {
  return names.map((name) => element.getAttribute(name));
}
