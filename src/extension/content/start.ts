import { browser } from "wxt/browser";
import { watchGoBlocks } from "../../page/index.ts";
import { Overlay } from "../../ui/overlay/overlay.ts";
import { summarizeBlock } from "../block-summary.ts";
import { ask, isOrphaned } from "../client.ts";
import type { Command, Reply } from "../messages.ts";
import { type Settings, watchSettings } from "../settings.ts";
import { world } from "./world.ts";

const BADGE_DELAY_MS = 150;

export function startContentScript(): void {
  // The background may inject this script just as the browser does.
  if (world.go2resultIsRunning?.() || !(document.documentElement instanceof HTMLElement)) return;
  world.go2resultIsRunning = () => !isOrphaned();

  let overlay: Overlay | undefined;
  const settingsAreRead = watchSettings((settings) => {
    if (isSwitchedOff(settings)) {
      overlay?.stop();
      overlay = undefined;
    } else if (overlay) overlay.setStyle(settings.style);
    else overlay = startOverlay(settings);
  });

  browser.runtime.onMessage.addListener((command: Command, sender, reply) => {
    if (sender.id !== browser.runtime.id) return false;
    settingsAreRead.then(() => obey(command, overlay)).then(reply);
    return true;
  });
}

/** A frame is off with its own site, and with any site that embeds it. */
function isSwitchedOff({ offSites }: Settings): boolean {
  if (offSites.length === 0) return false;
  const origins = [self.origin, location.origin, ...(location.ancestorOrigins ?? [])];
  return origins.some((origin) => offSites.includes(origin.replace(/^\w+:\/\//, "")));
}

function startOverlay({ style }: Settings): Overlay {
  const overlay = new Overlay(style);
  const { signal } = overlay;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // A page with no Go sends nothing, so the background sleeps on.
  const reportIfAny = (): unknown => overlay.blocks.length > 0 && ask({ type: "blocks-changed" });
  signal.addEventListener("abort", reportIfAny);
  addEventListener("pagehide", reportIfAny, { signal });
  addEventListener("pageshow", reportIfAny, { signal });

  watchGoBlocks(
    document,
    (blocks) => {
      const countChanged = blocks.length !== overlay.blocks.length;
      overlay.setBlocks(blocks);
      if (!countChanged || timer) return;
      timer = setTimeout(() => {
        timer = undefined;
        ask({ type: "blocks-changed" });
      }, BADGE_DELAY_MS);
    },
    signal,
  );
  return overlay;
}

function obey(command: Command, overlay: Overlay | undefined): Reply<Command> {
  const blocks = overlay?.blocks ?? [];
  switch (command.type) {
    case "count-blocks":
      return blocks.length;
    case "list-blocks":
      return blocks.map((block) => summarizeBlock(block.read()));
    case "reveal-block":
      return overlay?.reveal(command.index) ?? false;
    case "menu-clicked":
      overlay?.openAtPointer(command.selectionText);
      return overlay !== undefined;
    case "shortcut-pressed":
      if (command.onlyIfFocused && !holdsFocus()) return false;
      overlay?.toggleNearest();
      return overlay !== undefined;
  }
}

function holdsFocus(): boolean {
  return document.hasFocus() && !document.activeElement?.matches("iframe, frame");
}
