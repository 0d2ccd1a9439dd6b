/** What the library gives its callers. Fields may be added; none may change. */

export const STYLES = ["safe-try", "early-return", "question-mark"] as const;
export type Style = (typeof STYLES)[number];

export interface Options {
  style?: Style;
}

export type NoteKind = "differs" | "untranslated" | "external" | "assumed" | "explains";

export interface Note {
  kind: NoteKind;
  /** In the Go as given, from 1. */
  line: number;
  message: string;
}

/** First and last line, both from 1. */
export type LineRange = [first: number, last: number];

/** Lines of the Go, and the lines of `code` that they became. Links nest as statements do. */
export interface Link {
  go: LineRange;
  ts: LineRange;
}

export interface Translation {
  ok: true;
  /** The translation as the popover shows it. */
  code: string;
  /** A whole module: code, inferred declarations, helpers and the call of main. */
  module: string;
  notes: Note[];
  /** The part of `module` that declares what the snippet only uses; may be empty. */
  declarations: string;
  /** The part of `module` that holds helpers; may be empty. */
  helpers: string;
  links: Link[];
  /** How many error checks the Go has, how many became propagation, and how many other Result code. */
  checks: { total: number; propagated: number; handled: number };
}

export interface Refusal {
  ok: false;
  /** Names the cause, and the line if there is one. */
  message: string;
}

export type Answer = Translation | Refusal;
