import { browser } from "wxt/browser";
import { handover } from "../storage.ts";

export async function openEditor(source: string | undefined): Promise<void> {
  if (source) await handover.setValue(source);
  await browser.tabs.create({ url: browser.runtime.getURL("/editor.html") });
}
