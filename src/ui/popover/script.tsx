import { render } from "preact";
import { translate } from "../../extension/jobs.ts";
import controls from "../controls.css?inline";
import translation from "../translation/translation.css?inline";
import popover from "./popover.css?inline";
import { Popover, type PopoverProps } from "./popover.tsx";

const STYLES = controls + translation + popover;

/** What the content script can ask of the popover's script. */
export const popoverScript = {
  translateAhead: translate,

  draw(container: HTMLElement, props: PopoverProps): void {
    props.host.addStyles(STYLES);
    render(<Popover {...props} />, container);
  },

  erase(container: HTMLElement): void {
    render(null, container);
  },
};

export type PopoverScript = typeof popoverScript;
