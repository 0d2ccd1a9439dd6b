import { isCloser, isOpener } from "../parse/tokens.ts";
import { Refused } from "../refusal.ts";
import type { Draft } from "./draft.ts";

export const MAX_SOURCE_BYTES = 1024 * 1024;
export const TOO_LARGE = "The text is larger than the limit of 1 MiB. Translate a part of it.";
const MAX_NESTING = 200;
const MAX_REPAIRED_TOKENS = 100_000;
const MIN_BUDGET_MS = 900;
const CHARACTERS_PER_MS = 1000;
const ORDINARY_STEPS = 15_000;
const CHARACTERS_PER_STEP = 100;
const PATIENCE = 8;

export function checkSize(source: string): void {
  if (source.length > MAX_SOURCE_BYTES || utf8Length(source) > MAX_SOURCE_BYTES) throw new Refused(TOO_LARGE);
}

function utf8Length(text: string): number {
  let bytes = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const isSurrogate = unit >= 0xd800 && unit < 0xe000;
    if (unit >= 0x80) bytes += unit < 0x800 || isSurrogate ? 1 : 2;
  }
  return bytes;
}

export function checkNesting(draft: Draft): void {
  let depth = 0;
  for (const token of draft.tokens) {
    if (isCloser(token)) depth = Math.max(0, depth - 1);
    else if (isOpener(token) && ++depth > MAX_NESTING) {
      const line = draft.originalLineAt(token.start);
      throw new Refused(`Line ${line} passes the limit of ${MAX_NESTING} levels of nesting.`);
    }
  }
}

/** Repairs go over the text many times. The limit is some 15,000 lines of ordinary Go. */
export function checkRepairable(draft: Draft): void {
  if (draft.tokens.length <= MAX_REPAIRED_TOKENS) return;
  throw new Refused(
    "This is not Go as it stands, and passes the limit of 100,000 tokens for repairs. Translate a part of it.",
  );
}

/**
 * Gives a function to call for each step of work, which throws once the time for reading `source` is used up.
 * While the steps are no more than valid Go takes, the time is longer, so that a busy machine refuses none.
 */
export function startBudget(source: string): () => void {
  const budget = Math.max(MIN_BUDGET_MS, source.length / CHARACTERS_PER_MS);
  const started = Date.now();
  let ordinarySteps = ORDINARY_STEPS + source.length / CHARACTERS_PER_STEP;
  return () => {
    const allowed = --ordinarySteps > 0 ? budget * PATIENCE : budget;
    if (Date.now() - started <= allowed) return;
    const seconds = (allowed / 1000).toFixed(1);
    throw new Refused(
      `Reading the text passed the time limit of ${seconds} seconds. Translate a part of it.`,
    );
  };
}
