import { browser } from "wxt/browser";
import { framesOf, tell } from "../frames.ts";

/** Counts afresh each time: a tally would be lost when the worker sleeps, and wrong once a frame is gone. */
export async function updateBadge(tabId: number): Promise<void> {
  // In turn, so that a slow count cannot overwrite a later one.
  await navigator.locks.request(`badge ${tabId}`, async () => {
    const frames = await framesOf(tabId);
    const counts = await Promise.all(frames.map((frame) => tell(frame, { type: "count-blocks" })));
    const total = counts.reduce((sum: number, count) => sum + (count ?? 0), 0);
    const text = total > 999 ? "999+" : String(total || "");
    await Promise.all([
      browser.action.setBadgeBackgroundColor({ tabId, color: "#1f5fa8" }),
      browser.action.setBadgeTextColor({ tabId, color: "#ffffff" }),
      browser.action.setBadgeText({ tabId, text }),
    ]);
  });
}
