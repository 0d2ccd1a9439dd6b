import overlay from "./overlay.css?inline";

export const HOST = "go2result-overlay";

/** The one element that we add to a page. All else is in its shadow root, and drawn in the top layer. */
export class Host {
  readonly element = document.createElement(HOST);
  readonly root = this.element.attachShadow({ mode: "open" });
  readonly #styles = new Set<string>();

  constructor(signal: AbortSignal) {
    // Left by the script of an earlier version.
    document.querySelector(HOST)?.remove();
    this.addStyles(overlay);
    // Pages bind single keys and take clicks as dismissals; neither is meant when it is on our controls.
    for (const type of ["keydown", "keyup", "keypress", "pointerdown", "mousedown", "click"]) {
      this.root.addEventListener(type, (event) => event.stopPropagation());
    }
    signal.addEventListener("abort", () => this.element.remove());
  }

  /** Firefox holds a `style` element to the page's content policy, but not a constructed sheet. */
  addStyles(css: string): void {
    if (this.#styles.has(css)) return;
    this.#styles.add(css);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    // Older Firefox lets a content script reach this list only through the page's view of the root.
    const { wrappedJSObject = this.root } = this.root as { wrappedJSObject?: ShadowRoot };
    wrappedJSObject.adoptedStyleSheets.push(sheet);
  }

  /** Puts the host where it has to be now: pages replace their body, and open and close modal dialogs. */
  attach(): void {
    const parent = openModal() ?? pageEnd();
    if (this.element.parentNode !== parent) parent.append(this.element);
    // Pages that make their own modals mark everything else in the body as inert.
    if (this.element.inert) this.element.inert = false;
    for (const layer of this.root.querySelectorAll<HTMLElement>("[popover]:not(:popover-open)")) {
      // We place things in the viewport's pixels, which a page's `zoom` would scale.
      layer.style.zoom = `${1 / (parent.currentCSSZoom ?? 1)}`;
      layer.showPopover();
    }
  }
}

/** Everything outside a modal dialog is inert, even in the top layer. */
export function openModal(): Element | undefined {
  const modals = [...document.getElementsByTagName("dialog")].filter((dialog) => dialog.matches(":modal"));
  return modals.findLast((dialog) => dialog.contains(document.activeElement)) ?? modals.at(-1);
}

/** React hydrates past a stranger at the end of `body`, but not of `html`. An editable body would save it. */
function pageEnd(): Element {
  const { body, documentElement } = document;
  return body?.localName === "body" && !body.isContentEditable ? body : documentElement;
}
