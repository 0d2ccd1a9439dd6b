import { storage } from "wxt/utils/storage";
import { SETTINGS_KEY, type Settings, toSettings } from "./settings.ts";

// To change a stored shape, raise its version and add a migration under the new number.
const settings = storage.defineItem<Settings>(`local:${SETTINGS_KEY}`, { version: 1, migrations: {} });

/** The editor's text, shared by the popup and the full tab. */
export const draft = storage.defineItem<string>("local:draft", { fallback: "", version: 1, migrations: {} });

/** Go on its way to an editor tab. It is not put in the tab's address, which the history would keep. */
export const handover = storage.defineItem<string>("session:handover");

export async function updateSettings(change: (current: Settings) => Partial<Settings>): Promise<void> {
  // The popup and the background both write, and neither may undo the other's change.
  await navigator.locks.request(SETTINGS_KEY, async () => {
    const current = toSettings(await settings.getValue());
    await settings.setValue({ ...current, ...change(current) });
  });
}

export function switchSite(site: string, on: boolean): Promise<void> {
  return updateSettings(({ offSites }) => {
    const others = offSites.filter((other) => other !== site);
    return { offSites: on ? others : [...others, site] };
  });
}
