import { type Browser, browser } from "wxt/browser";
import { framesOf, inject, injectAndTell, TOP_FRAME } from "../frames.ts";
import type { Request } from "../messages.ts";
import { updateSettings } from "../storage.ts";
import { updateBadge } from "./badge.ts";
import { openEditor } from "./editor-tab.ts";
import { createMenu, onMenuClick, onShortcut } from "./gestures.ts";
import { highlightTypeScript } from "./highlight.ts";
import { isRequest } from "./requests.ts";
import { translateForDisplay } from "./translator.ts";

/** Listeners are added synchronously: only those can wake a sleeping worker. */
export function startBackground(): void {
  browser.runtime.onMessage.addListener((message: unknown, sender, reply) => {
    if (sender.id !== browser.runtime.id || !isRequest(message)) return false;
    serve(message, sender).then(reply, () => reply());
    return true;
  });
  browser.runtime.onInstalled.addListener(() => Promise.all([createMenu(), enterOpenTabs()]));
  browser.runtime.onStartup.addListener(createMenu);
  browser.contextMenus.onClicked.addListener(onMenuClick);
  browser.commands.onCommand.addListener((_name, tab) => onShortcut(tab));
}

async function serve(
  request: Request,
  { tab, frameId = TOP_FRAME }: Browser.runtime.MessageSender,
): Promise<unknown> {
  const frame = tab?.id === undefined ? undefined : { tabId: tab.id, frameId };
  switch (request.type) {
    case "translate":
      return translateForDisplay(request.source, request.style);
    case "highlight":
      return highlightTypeScript(request.source);
    case "set-style":
      return updateSettings(() => ({ style: request.style }));
    case "open-editor":
      return openEditor(request.source);
    case "load-popover":
      return frame && inject(frame, "/popover.js");
    case "blocks-changed":
      return frame && updateBadge(frame.tabId);
  }
}

/** Chromium runs a content script only in pages that load after an install or update. */
async function enterOpenTabs(): Promise<void> {
  const tabs = await browser.tabs.query({ url: ["http://*/*", "https://*/*"], discarded: false });
  await Promise.all(
    tabs.map(async ({ id }) => {
      if (id === undefined) return;
      for (const frame of await framesOf(id)) await injectAndTell(frame, { type: "count-blocks" });
    }),
  );
}
