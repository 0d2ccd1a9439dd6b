import { defineUnlistedScript } from "wxt/utils/define-unlisted-script";
import { startContentScript } from "../src/extension/content/start.ts";

// Listed by hand in wxt.config.ts, because WXT's own content scripts post a message to every page.
export default defineUnlistedScript({ main: startContentScript });
