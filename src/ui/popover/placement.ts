import type { Point, Subject } from "../overlay/subject.ts";

const MARGIN = 8;
/** Leaves the block's button uncovered. */
const BELOW_BUTTON = 14;

export interface Placement {
  /** Chooses a place afresh, unless the user has chosen one. */
  choose(): void;
  /** Moves the popover with the pointer that was just pressed. */
  drag(press: PointerEvent): void;
  stop(): void;
}

/** Keeps a popover at a fixed offset from its anchor, as far as it can while staying on screen. */
export function place(popover: HTMLElement, { anchor, near }: Subject): Placement {
  let anchorBox = anchor.getBoundingClientRect();
  const target = near ?? anchorBox;
  const targetOffset = { x: target.x - anchorBox.x, y: target.y - anchorBox.y };
  let offset: Point = targetOffset;
  let isChosenByUser = false;

  function update(): void {
    if (anchor.isConnected) anchorBox = anchor.getBoundingClientRect();
    const { width, height } = viewport();
    popover.style.left = `${clamp(anchorBox.x + offset.x, width - popover.offsetWidth)}px`;
    popover.style.top = `${clamp(anchorBox.y + offset.y, height - popover.offsetHeight)}px`;
  }

  function choose(): void {
    if (!isChosenByUser) {
      const below = targetOffset.y + target.height + MARGIN;
      const fitsBelow = anchorBox.y + below + popover.offsetHeight + MARGIN <= viewport().height;
      // A popover that shows the Go itself may as well cover it.
      const showsGo = popover.querySelector(".pane.go")?.checkVisibility();
      offset = {
        x: targetOffset.x + (target.width - popover.offsetWidth) / 2,
        y: fitsBelow && !showsGo ? below : targetOffset.y + BELOW_BUTTON,
      };
    }
    update();
  }

  function holdStill(): void {
    isChosenByUser = true;
    const { x, y } = popover.getBoundingClientRect();
    offset = { x: x - anchorBox.x, y: y - anchorBox.y };
  }

  function drag(press: PointerEvent): void {
    holdStill();
    const start = offset;
    const handle = press.currentTarget as HTMLElement;
    const move = ({ clientX, clientY }: PointerEvent): void => {
      offset = { x: start.x + clientX - press.clientX, y: start.y + clientY - press.clientY };
      update();
    };
    handle.setPointerCapture(press.pointerId);
    handle.addEventListener("pointermove", move);
    handle.addEventListener("lostpointercapture", () => handle.removeEventListener("pointermove", move), {
      once: true,
    });
  }

  // The resize grip is the only part of the popover that is not covered by a child.
  popover.addEventListener("pointerdown", (event) => event.target === popover && holdStill());
  return { choose, drag, stop: follow(anchor, popover, update) };
}

/** Calls back whenever the anchor may have moved or the popover changed size, until the result is called. */
function follow(anchor: Element, popover: Element, update: () => void): () => void {
  const following = new AbortController();
  const options = { capture: true, passive: true, signal: following.signal };
  // A scroll event does not leave its shadow root.
  for (const root of [document, anchor.getRootNode()]) root.addEventListener("scroll", update, options);
  addEventListener("resize", update, options);
  const sizes = new ResizeObserver(update);
  for (const element of [anchor, popover, document.documentElement]) sizes.observe(element);
  return () => {
    following.abort();
    sizes.disconnect();
  };
}

/** Without scroll bars. In quirks mode it is the body that reports the viewport's size. */
function viewport(): { width: number; height: number } {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  return { width: Math.min(clientWidth, innerWidth), height: Math.min(clientHeight, innerHeight) };
}

function clamp(position: number, room: number): number {
  return Math.round(Math.max(Math.min(position, room - MARGIN), Math.min(MARGIN, room / 2), 0));
}
