import type { Note } from "../answer.ts";
import type { File } from "../parse/ast.ts";
import type { GoParser } from "../parse/parser.ts";
import { isWellFormed, scanCode } from "../parse/tokens.ts";
import { Refused } from "../refusal.ts";
import { balanceBrackets, openBlocks } from "./brackets.ts";
import { decodeEntities, straightenCharacters, stripColours } from "./characters.ts";
import { Draft } from "./draft.ts";
import { stripFences } from "./fences.ts";
import { checkLanguage, notGo } from "./language.ts";
import { checkNesting, checkRepairable, checkSize, startBudget } from "./limits.ts";
import { addCommas, joinLines } from "./line-breaks.ts";
import { closeLiterals } from "./literals.ts";
import { stripMargins } from "./margins.ts";
import { applyMasks, type Mask, unmask } from "./masks.ts";
import { commentOutOmissions, noteOmittedValues, omittedValues } from "./omissions.ts";
import { findUnparsable } from "./salvage.ts";
import { pointAtSelf } from "./self-holding.ts";
import { mendSlips } from "./slips.ts";
import { commentOutIdle, commentOutRemarks, commentOutSurroundings } from "./surroundings.ts";
import { checkEnoughIsGo, checkLookalike, isMisread } from "./verdict.ts";
import { openSwitch, type TryParse, wrapMembers } from "./wrappers.ts";

export interface Reading {
  file: File;
  /** With lines of the source as given. */
  notes: Note[];
  /** From a line of `file.text` to one of the source as given. */
  originalLine(line: number): number;
}

/** Reads Go as it is found on pages. Throws `Refused` for text that is not Go, or is past a limit. */
export function readSource(source: string, parser: GoParser): Reading {
  checkSize(source);
  const keepGoing = startBudget(source);
  const tryParse: TryParse = (text) => {
    keepGoing();
    const tokens = text === draft.text ? draft.tokens : scanCode(text);
    return isWellFormed(tokens) ? parser.tryParse(text, keepGoing) : undefined;
  };
  const lines = source.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const draft = new Draft(`${lines.trimEnd()}\n`);
  undoCopying(draft);
  if (draft.text.trim() === "") throw new Refused("There is no Go to translate: the text is empty.");
  checkNesting(draft);

  const asWritten = tryParse(draft.text);
  const file = asWritten && !isMisread(asWritten) ? asWritten : repair(draft, tryParse, keepGoing);
  checkLookalike(file, draft);
  commentOutIdle(file, draft);
  pointAtSelf(file, draft);
  notePackages(draft);
  const notes = draft.notes.toSorted((a, b) => a.line - b.line);
  return { file, notes, originalLine: (line) => draft.originalLine(line) };
}

/** These come before the first parse, since a diff mark or a line number can pass for Go. */
function undoCopying(draft: Draft): void {
  stripColours(draft);
  stripMargins(draft);
  if (stripFences(draft)) stripMargins(draft);
  decodeEntities(draft);
  straightenCharacters(draft);
}

/** Each leaves valid Go as it is, and counts on those before it. */
const MENDS = [
  commentOutSurroundings,
  commentOutRemarks,
  closeLiterals,
  openSwitch,
  joinLines,
  openBlocks,
  balanceBrackets,
  commentOutOmissions,
  mendSlips,
  addCommas,
];

function repair(draft: Draft, tryParse: TryParse, keepGoing: () => void): File {
  checkRepairable(draft);
  const original = draft.copy();
  const looksLikeGo = checkLanguage(draft);
  for (const mend of MENDS) {
    keepGoing();
    mend(draft);
  }

  let masks: Mask[] = omittedValues(draft.tokens);
  const masked = (): string => applyMasks(draft.text, masks);
  let file = tryParse(masked());
  if (!file || isMisread(file)) {
    wrapMembers(draft, masked(), tryParse);
    masks = omittedValues(draft.tokens);
    file = tryParse(masked());
  }
  const unparsable = file ? [] : findUnparsable(draft, masked(), tryParse);
  checkEnoughIsGo({ original, draft, unparsable, looksLikeGo });
  noteOmittedValues(draft, masks, unparsable);
  masks = masks.concat(unparsable);
  file ??= tryParse(masked());
  if (!file) throw notGo(draft, draft.lineAt(unparsable[0]?.start ?? draft.tokens[0]?.start ?? 0));
  return unmask(file, draft.text, masks);
}

function notePackages(draft: Draft): void {
  const [, ...others] = draft.tokens.filter((token) => token.text === "package" && token.startsLine);
  for (const { start } of others) draft.note(start, "A second file starts here. All files are read as one.");
}
