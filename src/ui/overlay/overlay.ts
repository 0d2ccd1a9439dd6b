import { summarizeBlock } from "../../extension/block-summary.ts";
import { ask } from "../../extension/client.ts";
import { loadPopover } from "../../extension/content/load-popover.ts";
import { blockAt, type GoBlock } from "../../page/index.ts";
import type { Style } from "../../translator/answer.ts";
import type { PopoverScript } from "../popover/script.tsx";
import { BlockButtons } from "./block-buttons.ts";
import { Host } from "./host.ts";
import {
  functionUnder,
  looseText,
  nearestBlock,
  type Pointer,
  type Subject,
  selection,
  underPointer,
  wholeBlock,
} from "./subject.ts";

const REST_MS = 90;
/** Longer blocks would keep the background busy, so they wait until their button is approached. */
const LONGEST_TRANSLATED_AHEAD = 20_000;

interface Open {
  subject: Subject;
  container: HTMLElement;
  /** Where the focus goes back to. */
  opener: Element | null;
  button: HTMLElement | undefined;
  /** Set once the popover is drawn. */
  script?: PopoverScript;
}

/** All that we show on a page. Nothing is created until there is a Go block or a request. */
export class Overlay {
  blocks: GoBlock[] = [];
  readonly #lifetime = new AbortController();
  readonly signal = this.#lifetime.signal;
  #createdHost: Host | undefined;
  #buttons: BlockButtons | undefined;
  #open: Open | undefined;
  #hovered: GoBlock | undefined;
  #rightClick: Pointer | undefined;
  #restTimer: ReturnType<typeof setTimeout> | undefined;
  #style: Style;

  constructor(style: Style) {
    this.#style = style;
    this.#listen("contextmenu", (event) => {
      this.#rightClick = pointerOf(event);
    });
  }

  stop(): void {
    this.#close();
    clearTimeout(this.#restTimer);
    this.#lifetime.abort();
  }

  setStyle(style: Style): void {
    this.#style = style;
    this.#draw();
  }

  setBlocks(blocks: GoBlock[]): void {
    this.blocks = blocks;
    this.#buttons ??= this.#createButtons();
    this.#buttons.setBlocks(blocks);
    // A block that appears under a resting pointer raises no event.
    this.#hover(blocks.find((block) => block === this.#hovered || block.element.matches(":hover")));
  }

  reveal(index: number): boolean {
    const block = this.blocks[index];
    if (!block) return false;
    const { element } = block;
    // pkg.go.dev keeps its examples folded.
    for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
      fold.open = true;
    }
    element.scrollIntoView({
      block: element.offsetHeight < innerHeight ? "center" : "start",
      behavior: "instant",
    });
    this.#show(wholeBlock(block));
    return true;
  }

  /** The browser's own copy of the selection is the last resort, as it may have lost its line breaks. */
  openAtPointer(selectionText = ""): void {
    // A script that was injected for this very click has seen no event.
    const pointer = this.#rightClick ?? hoveredElement();
    const pointed = selectionText || !pointer ? undefined : underPointer(pointer);
    this.#show(selection() ?? pointed ?? looseText(selectionText, pointer));
  }

  toggleNearest(): void {
    const selected = selection();
    const block = this.#hovered ?? nearestBlock(this.blocks);
    if (this.#open) this.#close();
    else if (selected || !block) this.#show(selected ?? looseText("", undefined));
    else if (isOnScreen(block.element)) this.#show(wholeBlock(block));
    else this.reveal(this.blocks.indexOf(block));
  }

  get #host(): Host {
    if (!this.#createdHost) {
      this.#createdHost = new Host(this.signal);
      this.#listen("keydown", (event) => event.key === "Escape" && this.#closeByEscape(event));
      this.#listen("pointerdown", (event) => this.#isOurs(event) || isOnScrollBar(event) || this.#close());
      // A click in a frame reaches this window only as a loss of focus.
      this.#listen(
        "blur",
        ({ target }) => target === window && setTimeout(() => this.#closeIfFrameHasFocus()),
      );
    }
    return this.#createdHost;
  }

  #createButtons(): BlockButtons {
    // Now, so that a click is answered at once even if the background has gone to sleep by then.
    loadPopover();
    this.#listen("pointermove", (event) => this.#followPointer(event));
    return new BlockButtons(
      this.#host,
      {
        onPress: (block, button) =>
          this.#open?.button === button ? this.#close() : this.#show(wholeBlock(block), button),
        onApproach: (block) => this.#translateAhead(block.read()),
        onPressFunction: (subject) => this.#show(subject),
        onOrphaned: () => this.stop(),
      },
      this.signal,
    );
  }

  #followPointer(event: PointerEvent): void {
    clearTimeout(this.#restTimer);
    if (this.#isOurs(event)) return;
    const pointer = pointerOf(event);
    const block = blockAt(pointer.target);
    this.#hover(block && this.blocks.includes(block) ? block : undefined);
    if (block && this.#hovered && !event.buttons) {
      this.#restTimer = setTimeout(() => this.#onRest(block, pointer), REST_MS);
    }
  }

  #hover(block: GoBlock | undefined): void {
    this.#hovered = block;
    this.#buttons?.hover(block);
  }

  #onRest(block: GoBlock, pointer: Pointer): void {
    const pointed = functionUnder(block, pointer);
    if (pointed) this.#buttons?.offerFunction(pointed, summarizeBlock(pointed.source).title);
    const source = pointed?.source ?? block.read();
    if (source.length <= LONGEST_TRANSLATED_AHEAD) this.#translateAhead(source);
  }

  async #translateAhead(source: string): Promise<void> {
    (await loadPopover())?.translateAhead(this.#host, source, this.#style);
  }

  async #show(subject: Subject, button?: HTMLElement): Promise<void> {
    this.#close();
    const { root } = this.#host;
    const opener = button ?? root.activeElement ?? document.activeElement;
    const open: Open = {
      subject,
      opener,
      button,
      container: root.appendChild(document.createElement("div")),
    };
    this.#open = open;
    button?.setAttribute("aria-expanded", "true");
    open.script = await loadPopover();
    if (this.#open !== open) return;
    if (open.script) this.#draw();
    else this.#close();
  }

  #draw(): void {
    if (!this.#open) return;
    const { script, container, subject } = this.#open;
    script?.draw(container, {
      host: this.#host,
      subject,
      style: this.#style,
      onStyle: (style) => {
        this.setStyle(style);
        ask({ type: "set-style", style });
      },
      onWholeBlock: () => subject.block && this.#show(wholeBlock(subject.block)),
      onClose: () => this.#close(),
    });
  }

  #close(): void {
    if (!this.#open) return;
    const { script, container, opener, button } = this.#open;
    const hadFocus = container.contains(this.#host.root.activeElement);
    this.#open = undefined;
    script?.erase(container);
    container.remove();
    button?.removeAttribute("aria-expanded");
    if (hadFocus && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  }

  /** The key is used up, or it would also close a dialog of the page's. */
  #closeByEscape(event: KeyboardEvent): void {
    if (!this.#open) return;
    event.preventDefault();
    event.stopPropagation();
    this.#close();
  }

  #closeIfFrameHasFocus(): void {
    if (document.activeElement instanceof HTMLIFrameElement) this.#close();
  }

  #isOurs(event: Event): boolean {
    return event.target === this.#createdHost?.element;
  }

  #listen<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
  ): void {
    addEventListener(type, listener, { capture: true, signal: this.signal });
  }
}

function pointerOf(event: MouseEvent): Pointer {
  return { target: event.composedPath()[0] as Element, x: event.clientX, y: event.clientY };
}

function hoveredElement(): Pointer | undefined {
  const target = [...document.querySelectorAll(":hover")].at(-1);
  const box = target?.getBoundingClientRect();
  return target && box && { target, x: box.x, y: box.y };
}

function isOnScrollBar({ target, clientX }: PointerEvent): boolean {
  return target === document.documentElement && clientX >= document.documentElement.clientWidth;
}

function isOnScreen(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}
