import type { PopoverScript } from "../../ui/popover/script.tsx";
import { ask } from "../client.ts";
import { world } from "./world.ts";

let loading: Promise<PopoverScript | undefined> | undefined;

/** The popover is half of our code, and most pages never need it. If it fails to load, the next call tries again. */
export function loadPopover(): Promise<PopoverScript | undefined> {
  loading ??= ask({ type: "load-popover" }).then((isLoaded) => {
    if (isLoaded) return world.go2resultPopover;
    loading = undefined;
    return undefined;
  });
  return loading;
}
