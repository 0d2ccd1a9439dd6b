import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { narrowestLink, type Side } from "../../extension/links.ts";
import type { Link } from "../../translator/answer.ts";

/** The lines that are lit, and what chose them. */
export interface Pointing {
  link: Link;
  by: Side | "keyboard";
}

interface Props {
  side: Side;
  label: string;
  links: Link[];
  pointing: Pointing | undefined;
  onPoint: (pointing: Pointing | undefined) => void;
  children: ComponentChildren;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** A scrolling pane of code whose lines are linked to those of the other side. */
export function Pane({ side, label, links, pointing, onPoint, children }: Props): JSX.Element {
  const pane = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    if (pane.current && pointing && pointing.by !== side) revealLine(pane.current, pointing.link[side][0]);
  }, [pointing, side]);

  function onPointerMove({ target }: PointerEvent): void {
    const line = Number((target as Element).closest(".linked [data-line]")?.getAttribute("data-line"));
    const link = narrowestLink(links, side, line);
    if (link !== pointing?.link) onPoint(link && { link, by: side });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = event.target === pane.current && STEPS[event.key];
    if (!step) return;
    const inOrder = links.toSorted((a, b) => a[side][0] - b[side][0]);
    const link = inOrder[pointing ? inOrder.indexOf(pointing.link) + step : 0];
    if (!link) return;
    event.preventDefault();
    onPoint({ link, by: "keyboard" });
  }

  return (
    <section
      ref={pane}
      class={`pane ${side}`}
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a pane that scrolls must be reachable by keyboard
      tabIndex={0}
      onPointerMove={onPointerMove}
      onPointerLeave={() => onPoint(undefined)}
      onKeyDown={onKeyDown}
    >
      {children}
    </section>
  );
}

/** Scrolls only the pane: `scrollIntoView` would move the page behind it too. */
function revealLine(pane: HTMLElement, line: number): void {
  const row = pane.querySelector(`.linked [data-line="${line}"]`)?.getBoundingClientRect();
  const view = pane.getBoundingClientRect();
  if (row && (row.top < view.top || row.bottom > view.bottom - row.height)) {
    pane.scrollBy({ top: row.top - view.top - view.height / 3 });
  }
}
