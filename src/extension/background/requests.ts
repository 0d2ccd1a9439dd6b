import type { Request } from "../messages.ts";
import { isStyle } from "../settings.ts";

/** A content script shares a process with its page, so what it sends is checked like any input. */
export function isRequest(message: unknown): message is Request {
  const { type, source, style } = (message ?? {}) as Record<string, unknown>;
  switch (type) {
    case "translate":
      return typeof source === "string" && isStyle(style);
    case "set-style":
      return isStyle(style);
    case "highlight":
    case "open-editor":
      return typeof source === "string";
    case "load-popover":
    case "blocks-changed":
      return true;
    default:
      return false;
  }
}
