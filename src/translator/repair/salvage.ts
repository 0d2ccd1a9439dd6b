/** Finds the smallest parts that will not parse, by trying each statement on its own. */

import { isName, KEYWORDS } from "../parse/tokens.ts";
import { type Draft, excerpt } from "./draft.ts";
import { applyMasks, type Mask } from "./masks.ts";
import { type Holds, items, outline, type Range } from "./outline.ts";
import { KEPT_AS_COMMENT } from "./surroundings.ts";
import type { TryParse } from "./wrappers.ts";

type Place = Holds | "file" | "cases";

const BATCH = 32;

/** What to put around an item to try it alone. Lists are not here: they are tried with their statement. */
const SETTINGS: Partial<Record<Place, [before: string, after: string][]>> = {
  file: [["", ""]],
  statements: [["{\n", "\n}"]],
  cases: ["switch", "switch _.(type)", "select"].map((header) => [`${header} {\n`, "\n}"]),
  struct: [["type _ struct {\n", "\n}"]],
  interface: [["type _ interface {\n", "\n}"]],
  import: [["import (\n", "\n)"]],
  const: [["const (\n", "\n)"]],
  var: [["var (\n", "\n)"]],
  type: [["type (\n", "\n)"]],
};

/** `masked` is the draft's text with its omitted values hidden. Its brackets must be balanced. */
export function findUnparsable(draft: Draft, masked: string, tryParse: TryParse): Mask[] {
  const shape = outline(draft.tokens);
  const { tokens, partners, holds } = shape;
  const found: Mask[] = [];
  const maskOf = (kind: Mask["kind"], { first, last }: Range): Mask => ({
    kind,
    start: tokens[first].start,
    end: tokens[last].end,
  });

  function parses(item: Range, place: Place, hidden: Mask[] = []): boolean {
    const { start, end } = maskOf("Bad", item);
    const shifted = hidden.map((mask) => ({ ...mask, start: mask.start - start, end: mask.end - start }));
    const text = applyMasks(masked.slice(start, end), shifted);
    return (SETTINGS[place] ?? []).some(([before, after]) => tryParse(before + text + after));
  }

  /** The outermost brackets in `item` whose contents can be tried one by one. */
  function bodiesOf({ first, last }: Range): number[] {
    const bodies: number[] = [];
    for (let index = first; index <= last; index++) {
      const place = holds.get(index);
      if (!place || !SETTINGS[place] || partners[index] < 0) continue;
      bodies.push(index);
      index = partners[index];
    }
    return bodies;
  }

  /** The conditions of an `if`, `for` or `switch`, or the values of a `case`, that spoil it. */
  function badHeaders(item: Range, bodies: number[]): Mask[] {
    if (tokens[item.first].text === "case") {
      const values = { first: item.first + 1, last: item.last - 1 };
      return tokens[item.last].text === ":" && values.last >= values.first ? [maskOf("Omitted", values)] : [];
    }
    const masks: Mask[] = [];
    let keyword = item.first;
    for (const open of bodies.filter((index) => holds.get(index) === "statements")) {
      if (tokens[keyword]?.text === "else") keyword++;
      if (keyword + 1 >= open || !/^(if|for|switch)$/.test(tokens[keyword].text)) break;
      const header = masked.slice(tokens[keyword].start, tokens[open].start);
      if (!tryParse(`${header}{}`)) masks.push(maskOf("Omitted", { first: keyword + 1, last: open - 1 }));
      keyword = partners[open] + 1;
    }
    return masks;
  }

  function giveUp(item: Range, place: Place): void {
    const mask = maskOf("Comment", item);
    if (place === "file" && !looksLikeCode(item)) {
      draft.note(mask.start, KEPT_AS_COMMENT);
    } else if (place === "file" || place === "statements") {
      mask.kind = "Bad";
    } else {
      const text = excerpt(draft.text.slice(mask.start, mask.end));
      draft.note(mask.start, `${text} is not valid Go, and is kept as a comment.`, "untranslated");
    }
    found.push(mask);
  }

  function looksLikeCode({ first, last }: Range): boolean {
    if (KEYWORDS.has(tokens[first].text) && last > first) return true;
    return tokens.slice(first, last + 1).some((token, at) => {
      const before = tokens[first + at - 1];
      if (token.text === "{" && tokens[first + at + 1]?.startsLine) return true;
      const isAttached = at > 0 && isName(before) && before.end === token.start;
      return (
        token.text === ":=" ||
        (token.text === "=" && !isAttached) ||
        (/^[({]$/.test(token.text) && isAttached)
      );
    });
  }

  /** Most of a long list is sound, and one parse can clear many items of it. */
  function suspects(all: Range[], place: Place): Range[] {
    if (all.length <= BATCH) return all;
    const unclear: Range[] = [];
    for (let index = 0; index < all.length; index += BATCH) {
      const batch = all.slice(index, index + BATCH);
      if (!parses({ first: batch[0].first, last: batch[batch.length - 1].last }, place))
        unclear.push(...batch);
    }
    return unclear;
  }

  function search(range: Range, within: Place, allowsCases: boolean): void {
    let inCase = !allowsCases;
    const all = items(shape, range);
    for (const item of allowsCases ? all : suspects(all, within)) {
      const isClause = allowsCases && /^(case|default)$/.test(tokens[item.first].text);
      inCase ||= isClause;
      const place = isClause || !inCase ? "cases" : within;
      if (parses(item, place)) continue;
      const before = found.length;
      const bodies = bodiesOf(item);
      const emptied = bodies.map(
        (open): Mask => ({ kind: "Comment", start: tokens[open].end, end: tokens[partners[open]].start }),
      );
      if (!parses(item, place, emptied)) {
        const headers = badHeaders(item, bodies);
        if (headers.length === 0 || !parses(item, place, emptied.concat(headers))) {
          giveUp(item, place);
          continue;
        }
        for (const { start, end } of headers)
          draft.note(start, `${excerpt(draft.text.slice(start, end))} is not valid Go.`, "untranslated");
        found.push(...headers);
      }
      for (const open of bodies) {
        const isSwitch = /^(switch|select)$/.test(tokens[item.first].text) && partners[open] === item.last;
        search({ first: open + 1, last: partners[open] - 1 }, holds.get(open) as Holds, isSwitch);
      }
      // Parts that parse alone can still fail together, as a type case does in a plain switch.
      if (!parses(item, place, found.slice(before))) giveUp(item, place);
    }
  }

  search({ first: 0, last: tokens.length - 1 }, "file", false);
  return found;
}
