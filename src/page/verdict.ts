import type { Block } from "./block.ts";
import { couldBeGo, hasGoHint, looksLikeGo } from "./language.ts";
import { joinLines } from "./lines.ts";
import { FILE_ATTRIBUTES } from "./sites.ts";
import { parentOf } from "./tree.ts";

/** Enough to get past a licence header, and little enough to read within a frame. */
const SAMPLE_LENGTH = 6000;
const LABEL_DEPTH = 5;
const LABEL_ATTRIBUTES = ["lang", "data-lang", "data-language", "data-mode-id", "data-code-block-lang"];
const GO_NAME = /^go(lang)?$/i;
const GO_CLASS = /(^|\s)((language|lang|highlight|highlight-source|type)-|brush: ?)go(lang)?($|[\s;])/i;
const BARE_GO_CLASS = /(^|\s)go(lang)?($|\s)/;

/** Whether a block deserves a button. A label lowers the bar; the content has the last word. */
export function isGoBlock(block: Block): boolean {
  const { element, site } = block;
  if (element.hidden || element.style?.display === "none") return false;
  const file = site && fileName(block);
  if (file && !file.endsWith(".go")) return false;
  if (file || site?.isGo || isLabelledGo(element)) return couldBeGo(sample(block));
  return (site !== undefined || hasGoHint(element.textContent ?? "")) && looksLikeGo(sample(block));
}

function sample(block: Block): string {
  return joinLines(block.lines({ limit: SAMPLE_LENGTH }));
}

function fileName({ element, site }: Block): string | undefined {
  const path = site?.wholePage
    ? element.ownerDocument.location?.pathname
    : FILE_ATTRIBUTES.map((name) => element.closest(`[${name}]`)?.getAttribute(name)).find(Boolean);
  return path && /\/blob\/|\.go$|^[^/].*\.\w+$/.test(path) ? path : undefined;
}

function isLabelledGo(block: Element): boolean {
  let element: Element | null = block.querySelector("code") ?? block;
  for (let depth = 0; element && depth <= LABEL_DEPTH + (block.localName === "pre" ? 2 : 0); depth++) {
    if (namesGo(element)) return true;
    element = parentOf(element);
  }
  return false;
}

function namesGo(element: Element): boolean {
  if (!element.hasAttributes()) return false;
  const { className, localName } = element;
  if (GO_CLASS.test(className)) return true;
  if (BARE_GO_CLASS.test(className) && /^(pre|code|figure)$/.test(localName)) return true;
  return LABEL_ATTRIBUTES.some((name) => GO_NAME.test(element.getAttribute(name) ?? ""));
}
