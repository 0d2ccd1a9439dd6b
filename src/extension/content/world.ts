import type { PopoverScript } from "../../ui/popover/script.tsx";

/** Globals of the extension's isolated world, which our scripts in a frame share and the page cannot see. */
export const world = globalThis as {
  go2resultIsRunning?: () => boolean;
  go2resultPopover?: PopoverScript;
};
