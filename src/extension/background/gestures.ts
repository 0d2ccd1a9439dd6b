/** The right-click menu and the keyboard shortcut, both of which the browser delivers to the background. */
import { type Browser, browser } from "wxt/browser";
import { framesOf, injectAndTell, TOP_FRAME, tell } from "../frames.ts";
import { openEditor } from "./editor-tab.ts";

export async function createMenu(): Promise<void> {
  await browser.contextMenus.removeAll();
  browser.contextMenus.create(
    {
      id: "translate",
      title: "Show Go as TypeScript",
      contexts: ["page", "frame", "selection", "editable", "link"],
    },
    // After a browser update both onInstalled and onStartup fire, and the second finds the item there.
    () => void browser.runtime.lastError,
  );
}

/** The page reads its own selection, because `selectionText` has lost its line breaks in Chromium. */
export async function onMenuClick(
  { frameId = TOP_FRAME, selectionText }: Browser.contextMenus.OnClickData,
  tab: Browser.tabs.Tab | undefined,
): Promise<void> {
  const tabId = tab?.id ?? browser.tabs.TAB_ID_NONE;
  const shown =
    tabId >= 0 && (await injectAndTell({ tabId, frameId }, { type: "menu-clicked", selectionText }));
  if (!shown) await openEditor(selectionText);
}

export async function onShortcut(tab: Browser.tabs.Tab | undefined): Promise<void> {
  if (tab?.id === undefined) return;
  const [top, ...inner] = await framesOf(tab.id);
  const replies = await Promise.all(
    inner.map((frame) => tell(frame, { type: "shortcut-pressed", onlyIfFocused: true })),
  );
  const shown =
    replies.includes(true) || (await injectAndTell(top, { type: "shortcut-pressed", onlyIfFocused: false }));
  if (!shown) await openEditor(undefined);
}
