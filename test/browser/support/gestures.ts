/** No automation reaches the browser's own menu or shortcuts, so these raise their events, in Chromium. */
import type { Session } from "./session.ts";

export function clickMenu(session: Session, click = {}) {
  return session.inWorker(async (click) => {
    const [tab] = await chrome.tabs.query({ active: true });
    chrome.contextMenus.onClicked.dispatch({ menuItemId: "translate", frameId: 0, ...click }, tab);
  }, click);
}

export function pressShortcut(session: Session) {
  return session.inWorker(async () => {
    const [tab] = await chrome.tabs.query({ active: true });
    chrome.commands.onCommand.dispatch("translate", tab);
  });
}
