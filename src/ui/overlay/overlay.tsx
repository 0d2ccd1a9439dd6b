import { render } from "preact";
import { summarizeBlock } from "../../extension/block-summary.ts";
import { ask, translate } from "../../extension/client.ts";
import { blockAt, type GoBlock } from "../../page/index.ts";
import type { Style } from "../../translator/answer.ts";
import { BlockButtons } from "./block-buttons.ts";
import { Host } from "./host.ts";
import { Popover } from "./popover.tsx";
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
}

/** All that we show on a page. Nothing is created until there is a Go block or a request. */
export class Overlay {
  blocks: GoBlock[] = [];
  private readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  private createdHost: Host | undefined;
  private buttons: BlockButtons | undefined;
  private open: Open | undefined;
  private hovered: GoBlock | undefined;
  private rightClick: Pointer | undefined;
  private restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private style: Style) {
    this.listen("contextmenu", (event) => {
      this.rightClick = pointerOf(event);
    });
  }

  stop(): void {
    this.close();
    clearTimeout(this.restTimer);
    this.lifetime.abort();
  }

  setStyle(style: Style): void {
    this.style = style;
    this.draw();
  }

  setBlocks(blocks: GoBlock[]): void {
    this.blocks = blocks;
    this.buttons ??= this.createButtons();
    this.buttons.setBlocks(blocks);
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
    this.show(wholeBlock(block));
    return true;
  }

  /** The browser's own copy of the selection is the last resort, as it may have lost its line breaks. */
  openAtPointer(selectionText = ""): void {
    // A script that was injected for this very click has seen no event.
    const pointer = this.rightClick ?? hoveredElement();
    const pointed = selectionText || !pointer ? undefined : underPointer(pointer);
    this.show(selection() ?? pointed ?? looseText(selectionText, pointer));
  }

  toggleNearest(): void {
    if (this.open) return this.close();
    const selected = selection();
    if (selected) return this.show(selected);
    const block = this.hovered ?? nearestBlock(this.blocks);
    if (!block) return this.show(looseText("", undefined));
    const { top, bottom } = block.element.getBoundingClientRect();
    if (bottom < 0 || top > innerHeight) this.reveal(this.blocks.indexOf(block));
    else this.show(wholeBlock(block));
  }

  private get host(): Host {
    if (!this.createdHost) {
      this.createdHost = new Host(this.signal);
      this.listen("keydown", (event) => event.key === "Escape" && this.closeByEscape(event));
      this.listen("pointerdown", (event) => this.isOurs(event) || isOnScrollBar(event) || this.close());
      // A click in a frame reaches this window only as a loss of focus.
      this.listen("blur", ({ target }) => target === window && setTimeout(() => this.closeIfFrameHasFocus()));
    }
    return this.createdHost;
  }

  private createButtons(): BlockButtons {
    this.listen("pointermove", (event) => this.followPointer(event));
    return new BlockButtons(
      this.host,
      {
        onPress: (block, button) =>
          this.open?.opener === button ? this.close() : this.show(wholeBlock(block), button),
        onApproach: (block) => translate(block.read(), this.style),
        onPressFunction: (subject) => this.show(subject),
        onOrphaned: () => this.stop(),
      },
      this.signal,
    );
  }

  private followPointer(event: PointerEvent): void {
    clearTimeout(this.restTimer);
    if (this.isOurs(event)) return;
    const pointer = pointerOf(event);
    const block = blockAt(pointer.target);
    this.hovered = block && this.blocks.includes(block) ? block : undefined;
    this.buttons?.hover(this.hovered);
    if (block && this.hovered && !event.buttons) {
      this.restTimer = setTimeout(() => this.translateAhead(block, pointer), REST_MS);
    }
  }

  private translateAhead(block: GoBlock, pointer: Pointer): void {
    const pointed = functionUnder(block, pointer);
    if (pointed) this.buttons?.offerFunction(pointed, summarizeBlock(pointed.source).title);
    const source = pointed?.source ?? block.read();
    if (source.length <= LONGEST_TRANSLATED_AHEAD) translate(source, this.style);
  }

  private show(subject: Subject, button?: HTMLElement): void {
    this.close();
    const { host } = this;
    const opener = button ?? host.root.activeElement ?? document.activeElement;
    host.attach();
    this.open = { subject, opener, container: host.root.appendChild(document.createElement("div")) };
    this.draw();
  }

  private draw(): void {
    if (!this.open) return;
    render(
      <Popover
        subject={this.open.subject}
        style={this.style}
        onStyle={(style) => {
          this.setStyle(style);
          ask({ type: "set-style", style });
        }}
        onOpen={(subject) => this.show(subject)}
        onClose={() => this.close()}
      />,
      this.open.container,
    );
  }

  private close(): void {
    if (!this.open) return;
    const { container, opener } = this.open;
    const hadFocus = container.contains(this.host.root.activeElement);
    this.open = undefined;
    render(null, container);
    container.remove();
    if (hadFocus && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  }

  /** The key is used up, or it would also close a dialog of the page's. */
  private closeByEscape(event: KeyboardEvent): void {
    if (!this.open) return;
    event.preventDefault();
    event.stopPropagation();
    this.close();
  }

  private closeIfFrameHasFocus(): void {
    if (document.activeElement instanceof HTMLIFrameElement) this.close();
  }

  private isOurs(event: Event): boolean {
    return event.target === this.createdHost?.element;
  }

  private listen<Type extends keyof WindowEventMap>(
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
