import { render } from "preact";
import { translate } from "../../extension/jobs.ts";
import type { Presentation } from "../../extension/presentation.ts";
import type { Style } from "../../translator/answer.ts";
import controls from "../controls.css?inline";
import type { Host } from "../overlay/host.ts";
import { Result } from "../translation/result.tsx";
import translation from "../translation/translation.css?inline";
import popover from "./popover.css?inline";
import { Popover, type PopoverProps } from "./popover.tsx";
import { TitleBar } from "./title-bar.tsx";

const STYLES = controls + translation + popover;

let isWarm = false;

/** What the content script can ask of the popover's script. */
export const popoverScript = {
  async translateAhead(host: Host, source: string, style: Style): Promise<void> {
    const outcome = await translate(source, style).finished;
    if (isWarm || !outcome.ok) return;
    isWarm = true;
    warmUp(host, outcome);
  },

  draw(container: HTMLElement, props: PopoverProps): void {
    isWarm = true;
    props.host.addStyles(STYLES);
    render(<Popover {...props} />, container);
  },

  erase(container: HTMLElement): void {
    render(null, container);
  },
};

export type PopoverScript = typeof popoverScript;

/** A page's first draw compiles this code and loads fonts, which takes frames. So it is done unseen, ahead. */
function warmUp(host: Host, outcome: Presentation): void {
  const unseen = Object.assign(document.createElement("section"), { className: "popover" });
  const nothing = (): void => {};
  const progress = { outcome, isBusy: false, retry: nothing };
  render(
    <>
      <TitleBar subject={{ source: "", anchor: unseen }} style={outcome.style} />
      <Result progress={progress} hint="" showGo pointing={undefined} onPoint={nothing} />
    </>,
    unseen,
  );
  setTimeout(() => {
    host.addStyles(STYLES);
    host.root.appendChild(unseen).getBoundingClientRect();
    unseen.remove();
    render(null, unseen);
  });
}
