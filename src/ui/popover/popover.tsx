import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { ask } from "../../extension/client.ts";
import type { Style } from "../../translator/answer.ts";
import { IconButton } from "../icon.tsx";
import type { Host } from "../overlay/host.ts";
import type { Subject } from "../overlay/subject.ts";
import type { Pointing } from "../translation/pane.tsx";
import { Result } from "../translation/result.tsx";
import { StyleSwitch } from "../translation/style-switch.tsx";
import { useTranslation } from "../translation/use-translation.ts";
import { type Placement, place } from "./placement.ts";

const GO_COLUMNS = { least: 32, most: 76 };
const TS_COLUMNS = { least: 56, most: 80 };
const MEASURED_LINES = 500;
const HINT = <p>No Go here. Select some, or right-click on a code block.</p>;

export interface PopoverProps {
  host: Host;
  subject: Subject;
  style: Style;
  onStyle: (style: Style) => void;
  onWholeBlock: () => void;
  onClose: () => void;
}

export function Popover({ host, subject, style, onStyle, onWholeBlock, onClose }: PopoverProps): JSX.Element {
  const { source, part, block, anchor } = subject;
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
    if (!popover.current) return;
    host.attach();
    placement.current = place(popover.current, subject);
    popover.current.focus({ preventScroll: true });
    return placement.current.stop;
  }, [host, subject]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: these are what change the popover's size
  useLayoutEffect(() => placement.current?.choose(), [hasCode, isAnswered]);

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
      <div
        class="bar title-bar"
        onPointerDown={(event) => isBareBar(event.target) && placement.current?.drag(event)}
      >
        <p class="title">
          Go <span class="arrow">→</span> TypeScript
        </p>
        {part && <span class="chip">{part}</span>}
        {part && block && (
          <button type="button" class="button quiet" onClick={onWholeBlock}>
            Whole block
          </button>
        )}
        <div class="options">
          <StyleSwitch style={style} onChange={onStyle} />
          <button
            type="button"
            class="button quiet go-toggle"
            aria-pressed={isGoStacked}
            onClick={() => setGoStacked(!isGoStacked)}
          >
            Show Go
          </button>
        </div>
        <div class="window-buttons">
          <IconButton
            icon="edit"
            label="Edit in a new tab"
            // The page can reach into an open shadow root, and must not open tabs through it.
            onClick={({ isTrusted }) => isTrusted && ask({ type: "open-editor", source })}
          />
          <IconButton
            icon={isEnlarged ? "shrink" : "enlarge"}
            label={isEnlarged ? "Restore size" : "Enlarge"}
            onClick={() => setEnlarged(!isEnlarged)}
          />
          <IconButton icon="close" label="Close" onClick={onClose} />
        </div>
      </div>
      <Result progress={progress} hint={HINT} showGo pointing={pointing} onPoint={setPointing} />
    </div>
  );
}

function isBareBar(target: EventTarget | null): boolean {
  return !(target as Element).closest("button, label");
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
