import { defineUnlistedScript } from "wxt/utils/define-unlisted-script";
import { world } from "../src/extension/content/world.ts";
import { popoverScript } from "../src/ui/popover/script.tsx";

// Injected beside the content script, and only into frames that have something to translate.
export default defineUnlistedScript({
  main() {
    world.go2resultPopover = popoverScript;
  },
});
