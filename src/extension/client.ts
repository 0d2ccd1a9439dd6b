/** The background, as content scripts and our own pages see it. */
import { browser } from "wxt/browser";
import type { Reply, Request } from "./messages.ts";

/** True in a content script that outlived an update or removal of its extension. */
export function isOrphaned(): boolean {
  return !browser.runtime?.id;
}

/** Gives undefined if the background is gone. */
export async function ask<Message extends Request>(request: Message): Promise<Reply<Message> | undefined> {
  try {
    return await browser.runtime.sendMessage(request);
  } catch {
    return undefined;
  }
}
