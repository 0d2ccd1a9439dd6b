import { isOrphaned } from "../../extension/client.ts";
import type { GoBlock } from "../../page/index.ts";
import { buttonSpot, clippersOf, type Spot } from "./button-spot.ts";
import { type Host, openModal } from "./host.ts";
import type { Point, Subject } from "./subject.ts";

/** Blocks this close to the viewport have a button, so that it scrolls in with them and Tab can reach it. */
const NEARBY = "100% 0px";

/** After any of these, a block may have moved, or been covered or uncovered. */
const PAGE_EVENTS = ["scroll", "resize", "click", "keyup", "focusin", "transitionend", "toggle", "close"];

interface Entry {
  block: GoBlock;
  button: HTMLButtonElement;
  clippers: Element[];
}

export interface ButtonEvents {
  onPress(block: GoBlock, button: HTMLElement): void;
  /** The pointer or the focus has reached a block's button. */
  onApproach(block: GoBlock): void;
  onPressFunction(subject: Subject): void;
  onOrphaned(): void;
}

/** Draws a button on each Go block near the viewport, without touching the block. */
export class BlockButtons {
  readonly #layer = Object.assign(document.createElement("div"), {
    className: "buttons",
    popover: "manual",
  });
  readonly #functionButton = createButton("Translate this function");
  readonly #entries = new Map<Element, Entry>();
  readonly #nearby = new IntersectionObserver((changes) => this.#onNearby(changes), {
    rootMargin: NEARBY,
  });
  readonly #sizes = new ResizeObserver(() => this.#schedule());
  #blocks = new Map<Element, GoBlock>();
  #hovered: GoBlock | undefined;
  #offered: Subject | undefined;
  #frame = 0;
  readonly #host: Host;
  readonly #events: ButtonEvents;

  constructor(host: Host, events: ButtonEvents, signal: AbortSignal) {
    this.#host = host;
    this.#events = events;
    this.#functionButton.hidden = true;
    this.#functionButton.addEventListener(
      "click",
      () => this.#offered && events.onPressFunction(this.#offered),
    );
    this.#layer.append(this.#functionButton);
    host.root.append(this.#layer);
    this.#sizes.observe(document.documentElement);
    for (const type of PAGE_EVENTS) {
      addEventListener(type, () => this.#schedule(), { capture: true, passive: true, signal });
    }
    addEventListener("scroll", () => this.offerFunction(undefined), { capture: true, passive: true, signal });
    signal.addEventListener("abort", () => {
      this.#nearby.disconnect();
      this.#sizes.disconnect();
      cancelAnimationFrame(this.#frame);
    });
  }

  setBlocks(blocks: GoBlock[]): void {
    const before = this.#blocks;
    this.#blocks = new Map(blocks.map((block) => [block.element, block]));
    for (const [element, block] of before) {
      if (this.#blocks.get(element) === block) continue;
      this.#nearby.unobserve(element);
      this.#remove(element);
    }
    for (const element of this.#blocks.keys()) this.#nearby.observe(element);
    this.#schedule();
  }

  hover(block: GoBlock | undefined): void {
    if (block === this.#hovered) return;
    this.#hovered = block;
    this.offerFunction(undefined);
    this.#schedule();
  }

  /** Shows a second button, level with the pointer, for just the function under it. */
  offerFunction(subject: Subject | undefined, title?: string): void {
    if (subject?.source === this.#offered?.source) return;
    this.#offered = subject;
    const entry = subject && this.#entries.get(subject.anchor);
    const corner = entry && buttonSpot(entry.block.element, entry.clippers, true);
    const y = subject?.near?.y ?? 0;
    this.#functionButton.textContent = `TS · ${title}`;
    moveTo(
      this.#functionButton,
      corner && { x: corner.x, y: Math.max(y - 11, corner.y + 28) },
      this.#origin(),
    );
  }

  #onNearby(changes: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of changes) {
      const block = this.#blocks.get(target);
      if (!isIntersecting) this.#remove(target);
      else if (block && !this.#entries.has(target)) this.#add(block);
    }
    this.#schedule();
  }

  #add(block: GoBlock): void {
    const { element } = block;
    const button = createButton("Show as TypeScript");
    // Begins with the visible text, for those who operate a page by voice.
    button.ariaLabel = "TS: show as TypeScript";
    button.hidden = true;
    button.addEventListener("click", () => this.#events.onPress(block, button));
    for (const type of ["pointerenter", "focus"])
      button.addEventListener(type, () => this.#events.onApproach(block));
    this.#entries.set(element, { block, button, clippers: clippersOf(element) });
    this.#sizes.observe(element);

    // Buttons are kept in the order of their blocks, which is then the order of Tab.
    const inOrder = [...this.#blocks.keys()];
    const next = inOrder.slice(inOrder.indexOf(element) + 1).find((later) => this.#entries.has(later));
    this.#layer.insertBefore(button, (next && this.#entries.get(next)?.button) ?? this.#functionButton);
  }

  #remove(element: Element): void {
    this.#entries.get(element)?.button.remove();
    this.#entries.delete(element);
    this.#sizes.unobserve(element);
  }

  #schedule(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (isOrphaned()) this.#events.onOrphaned();
      else if (this.#entries.size > 0) this.#place();
    });
  }

  /** Measures everything and then moves everything, so that the page is laid out once. */
  #place(): void {
    this.#host.attach();
    const modal = openModal();
    const origin = this.#origin();
    const entries = [...this.#entries.values()];
    const spots = entries.map(({ block, clippers }) =>
      modal && !modal.contains(block.element)
        ? undefined
        : buttonSpot(block.element, clippers, block === this.#hovered),
    );
    entries.forEach(({ block, button }, index) => {
      button.classList.toggle("awake", block === this.#hovered);
      moveTo(button, spots[index], origin);
    });
  }

  #origin(): Point {
    return this.#layer.getBoundingClientRect();
  }
}

function createButton(title: string): HTMLButtonElement {
  return Object.assign(document.createElement("button"), {
    type: "button",
    className: "block-button",
    textContent: "TS",
    title,
    ariaHasPopup: "dialog",
  });
}

/** The browser scrolls ahead of scripts, so each kind of spot gets the position that holds still by itself. */
function moveTo(button: HTMLElement, spot: Spot | undefined, pageOrigin: Point): void {
  button.hidden = !spot;
  if (!spot) return;
  const origin = spot.isPinned ? { x: 0, y: 0 } : pageOrigin;
  button.style.position = spot.isPinned ? "fixed" : "";
  button.style.right = `calc(100% - ${Math.round(spot.x - origin.x)}px)`;
  button.style.top = `${Math.round(spot.y - origin.y)}px`;
}
