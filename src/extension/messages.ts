import type { Style } from "../translator/answer.ts";
import type { Line, Outcome } from "./presentation.ts";

/** Sent by content scripts and our own pages to the background. */
export type Request =
  | { type: "translate"; source: string; style: Style }
  | { type: "highlight"; source: string }
  | { type: "set-style"; style: Style }
  | { type: "open-editor"; source: string }
  | { type: "load-popover" }
  | { type: "blocks-changed" };

/** Sent by the background and the popup to the content script of one frame. */
export type Command =
  | { type: "count-blocks" }
  | { type: "list-blocks" }
  | { type: "reveal-block"; index: number }
  | { type: "menu-clicked"; selectionText?: string }
  | { type: "shortcut-pressed"; onlyIfFocused: boolean };

export interface BlockSummary {
  title: string;
  lines: number;
}

interface Replies {
  translate: Outcome;
  highlight: Line[];
  "set-style": unknown;
  "open-editor": unknown;
  "load-popover": boolean;
  "blocks-changed": unknown;
  "count-blocks": number;
  "list-blocks": BlockSummary[];
  "reveal-block": Handled;
  "menu-clicked": Handled;
  "shortcut-pressed": Handled;
}

/** False if the frame declined, as it does on a site where the extension is switched off. */
type Handled = boolean;

export type Reply<Message extends Request | Command> = Replies[Message["type"]];
