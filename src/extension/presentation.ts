/** A translation made ready to draw. The background does this work so that the content script stays small. */
import type { Link, Note, Style } from "../translator/answer.ts";

export type TokenKind = "keyword" | "string" | "constant" | "comment" | "type" | "function";
export type Token = [text: string, kind?: TokenKind];
export type Line = Token[];

export interface PlacedNote extends Note {
  /** The line of `code` that the note is drawn under, from 1. */
  under: number;
}

export interface Presentation {
  ok: true;
  style: Style;
  go: Line[];
  code: Line[];
  /** These two are folded and can be long, so they are highlighted only when opened. */
  declarations: string;
  helpers: string;
  links: Link[];
  notes: PlacedNote[];
  summary: string;
  /** What Copy and Save give. */
  module: string;
  fileName: string;
  /** Absent if the module is too long for an address. */
  playgroundUrl?: string;
}

export interface Failure {
  ok: false;
  message: string;
  /** True for a fault of ours, false for a refusal, which asking again would only repeat. */
  canRetry: boolean;
}

export type Outcome = Presentation | Failure;
