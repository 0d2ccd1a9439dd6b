import { render } from "preact";
import { translate } from "../../extension/jobs.ts";
import type { Style } from "../../translator/answer.ts";
import controls from "../controls.css?inline";
import type { Host } from "../overlay/host.ts";
import translation from "../translation/translation.css?inline";
import popover from "./popover.css?inline";
import { Popover, type PopoverProps } from "./popover.tsx";

const STYLES = controls + translation + popover;

/** A popover that was built off the page while the pointer rested, so that a click has only to show it. */
let ahead: { source: string; style: Style; root: HTMLElement } | undefined;
let isOpen = false;
let hasFonts = false;

/** What the content script can ask of the popover's script. */
export const popoverScript = {
  async translateAhead(host: Host, source: string, style: Style): Promise<void> {
    const outcome = await translate(source, style).finished;
    if (!outcome.ok || isOpen || isAhead(source, style)) return;
    if (ahead) render(null, ahead.root);
    const root = newRoot();
    ahead = { source, style, root };
    render(<Popover host={host} subject={{ source, anchor: root }} style={style} isAhead />, root);
    if (!hasFonts) setTimeout(() => loadFonts(host, root));
  },

  draw(container: HTMLElement, props: PopoverProps): void {
    isOpen = hasFonts = true;
    props.host.addStyles(STYLES);
    render(<Popover {...props} />, container.firstElementChild ?? container.appendChild(takeRoot(props)));
  },

  erase(container: HTMLElement): void {
    isOpen = false;
    if (container.firstElementChild) render(null, container.firstElementChild);
  },
};

export type PopoverScript = typeof popoverScript;

const isAhead = (source: string, style: Style): boolean => ahead?.source === source && ahead.style === style;

function newRoot(): HTMLElement {
  const root = document.createElement("div");
  root.style.display = "contents";
  return root;
}

function takeRoot({ subject, style }: PopoverProps): HTMLElement {
  if (!ahead || !isAhead(subject.source, style)) return newRoot();
  const { root } = ahead;
  ahead = undefined;
  return root;
}

/** A page's first layout of the popover loads fonts, which takes frames. So it is done unseen, ahead. */
function loadFonts(host: Host, root: HTMLElement): void {
  if (hasFonts) return;
  hasFonts = true;
  host.addStyles(STYLES);
  host.root.appendChild(root).firstElementChild?.getBoundingClientRect();
  root.remove();
}
