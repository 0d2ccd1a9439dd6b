import { browser } from "wxt/browser";
import { STYLES, type Style } from "../translator/answer.ts";

export interface Settings {
  style: Style;
  /** Hosts, with their port if they have one, on which the extension is switched off. */
  offSites: string[];
}

export const SETTINGS_KEY = "settings";

export function isStyle(value: unknown): value is Style {
  return STYLES.includes(value as Style);
}

/** Fills in whatever is missing or damaged, or was written by another release. */
export function toSettings(stored: unknown): Settings {
  const { style, offSites } = (stored ?? {}) as Record<string, unknown>;
  return {
    style: isStyle(style) ? style : "safe-try",
    offSites: Array.isArray(offSites) ? offSites.filter((site) => typeof site === "string") : [],
  };
}

/**
 * Calls back with the settings now, and again at each change. This runs on every page, so it reads the
 * stored value directly; writing and migrating it are left to storage.ts.
 */
export async function watchSettings(onChange: (settings: Settings) => void): Promise<void> {
  browser.storage.local.onChanged.addListener((changes) => {
    if (SETTINGS_KEY in changes) onChange(toSettings(changes[SETTINGS_KEY].newValue));
  });
  const stored = await browser.storage.local.get(SETTINGS_KEY);
  onChange(toSettings(stored[SETTINGS_KEY]));
}
