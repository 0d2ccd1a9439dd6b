import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Host } from "../overlay/host.ts";
import type { Pointing } from "../translation/pane.tsx";
import { Result } from "../translation/result.tsx";
import { useTranslation } from "../translation/use-translation.ts";
import { type Placement, place } from "./placement.ts";
import { type Controls, TitleBar } from "./title-bar.tsx";

const GO_COLUMNS = { least: 32, most: 76 };
const TS_COLUMNS = { least: 56, most: 80 };
const MEASURED_LINES = 500;
const HINT = <p>No Go here. Select some, or right-click on a code block.</p>;

export interface PopoverProps extends Controls {
  host: Host;
  /** It is being built off the page, and is not to be placed or focused yet. */
  isAhead?: boolean;
}

export function Popover({ host, subject, style, isAhead, ...bar }: PopoverProps): JSX.Element {
  const { source, anchor } = subject;
  const progress = useTranslation(source, style);
  const [pointing, setPointing] = useState<Pointing>();
  const [isEnlarged, setEnlarged] = useState(false);
  const [isGoStacked, setGoStacked] = useState(false);
  const popover = useRef<HTMLDivElement>(null);
  const placement = useRef<Placement>(null);
  const isDark = useMemo(() => isOnDarkPage(anchor), [anchor]);
  const { outcome } = progress;
  // The Go alone sets the popover's width, so that it opens at that width before the translation is known.
  const goColumns = useMemo(() => columnsFor(source.split("\n", MEASURED_LINES), GO_COLUMNS), [source]);
  const tsColumns = useMemo(() => {
    const lines = outcome?.ok ? outcome.code.slice(0, MEASURED_LINES) : [];
    return columnsFor(
      lines.map((tokens) => tokens.map(([text]) => text).join("")),
      TS_COLUMNS,
    );
  }, [outcome]);
  const hasCode = outcome ? outcome.ok : progress.isBusy;
  const isAnswered = outcome !== undefined;

  useLayoutEffect(() => {
    if (!popover.current || isAhead) return;
    host.attach();
    placement.current = place(popover.current, subject);
    popover.current.focus({ preventScroll: true });
    return placement.current.stop;
  }, [host, subject, isAhead]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: these are what change the popover's size
  useLayoutEffect(() => placement.current?.choose(), [hasCode, isAnswered, isAhead]);

  const classes = { dark: isDark, enlarged: isEnlarged, stacked: isGoStacked, "without-code": !hasCode };
  return (
    <div
      ref={popover}
      class={["popover", ...Object.entries(classes).flatMap(([name, isOn]) => (isOn ? name : []))].join(" ")}
      style={{ "--go-columns": goColumns, "--ts-columns": tsColumns }}
      popover="manual"
      role="dialog"
      aria-label="Go as TypeScript"
      lang="en"
      tabIndex={-1}
      onKeyDown={keepTabInside}
    >
      <TitleBar
        {...bar}
        subject={subject}
        style={style}
        isEnlarged={isEnlarged}
        onEnlarged={setEnlarged}
        isGoStacked={isGoStacked}
        onGoStacked={setGoStacked}
        onDrag={(press) => placement.current?.drag(press)}
      />
      <Result progress={progress} hint={HINT} showGo pointing={pointing} onPoint={setPointing} />
    </div>
  );
}

function columnsFor(lines: string[], { least, most }: typeof GO_COLUMNS): number {
  const widths = lines.map((line) => line.replaceAll("\t", "    ").length);
  return Math.min(Math.max(least, ...widths), most);
}

/** Judged by the text around the block, since text colour is inherited and backgrounds are often clear. */
function isOnDarkPage(anchor: Element): boolean {
  const prose = anchor.closest("article, main, dialog, body") ?? document.documentElement;
  const { color } = getComputedStyle(prose);
  const [first, green, blue] = (color.match(/[\d.]+/g) ?? []).map(Number);
  if (color.startsWith("rgb")) return first + green + blue > 450;
  // The other notations start with a lightness, out of 100 or out of 1.
  return first > (color.startsWith("l") ? 60 : 0.6);
}

/** The popover is the last thing in the document, so Tab would otherwise leave for the browser's toolbar. */
function keepTabInside(event: KeyboardEvent): void {
  if (event.key !== "Tab") return;
  const popover = event.currentTarget as HTMLElement;
  const stops = [...popover.querySelectorAll<HTMLElement>("button, a, input:checked, .pane, summary")].filter(
    (stop) => stop.checkVisibility(),
  );
  if (event.shiftKey) stops.reverse();
  if (event.target === stops.at(-1) || event.target === popover) {
    event.preventDefault();
    stops[0].focus();
  }
}
