/** A tab's content scripts, as the background and the popup see them. */
import { browser } from "wxt/browser";
import type { Command, Reply } from "./messages.ts";

export const TOP_FRAME = 0;

export interface Frame {
  tabId: number;
  frameId: number;
}

/** Gives undefined if no content script is listening there. */
export function tell<Message extends Command>(
  { tabId, frameId }: Frame,
  command: Message,
): Promise<Reply<Message> | undefined> {
  return browser.tabs.sendMessage(tabId, command, { frameId }).catch(() => undefined);
}

/** Like `tell`, but first puts the content script into a frame that was opened without it. */
export async function injectAndTell<Message extends Command>(
  frame: Frame,
  command: Message,
): Promise<Reply<Message> | undefined> {
  const reply = await tell(frame, command);
  if (reply !== undefined) return reply;
  await inject(frame, "/content-script.js");
  return tell(frame, command);
}

/** Gives false where the browser refuses, as it does on its own pages and stores. */
export function inject(
  { tabId, frameId }: Frame,
  file: "/content-script.js" | "/popover.js",
): Promise<boolean> {
  return browser.scripting
    .executeScript({ target: { tabId, frameIds: [frameId] }, files: [file], injectImmediately: true })
    .then(
      () => true,
      () => false,
    );
}

/** The frames that we may script, top first. Asking this way saves the webNavigation permission. */
export async function framesOf(tabId: number): Promise<Frame[]> {
  const results = await browser.scripting
    .executeScript({ target: { tabId, allFrames: true }, func: () => true, injectImmediately: true })
    .catch(() => []);
  const frameIds = new Set([TOP_FRAME, ...results.map(({ frameId }) => frameId)]);
  return [...frameIds].sort((a, b) => a - b).map((frameId) => ({ tabId, frameId }));
}
