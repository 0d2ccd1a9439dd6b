/** Undoes what blog software and word processors do to characters. String literals are left as they are. */

import type { Draft, Edit } from "./draft.ts";

const SPACES = "\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\f\\v";
const INVISIBLE = "\\u00ad\\u200b-\\u200f\\u202a-\\u202e\\u2060\\ufeff";
const ODD_SPACE = new RegExp(`[${SPACES}]|([${INVISIBLE}])`, "g");
const ODD = `[${SPACES}${INVISIBLE}“”„″‘’′–—−‐‑×]`;

const PIECE = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*[\s\S]*?(?:\*\/|$))/.source,
    /"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.[\da-fA-F]{0,8})'/.source,
    /[“”„″"](?<string>(?:[^“”″"\\\n]|\\.)*)[“”″"]/.source,
    /[‘’′'](?<rune>[^\\\n]|\\.[\da-fA-F]{0,8})[‘’′']/.source,
    /["„].*/.source,
    `(?<odd>${ODD})`,
  ].join("|"),
  "gu",
);

export function straightenCharacters(draft: Draft): void {
  const { text } = draft;
  if (!new RegExp(ODD).test(text)) return;
  const edits: Edit[] = [];
  const comments: Edit[] = [];
  let firstSpace: number | undefined;
  let firstMark: number | undefined;
  for (const { 0: found, index: start, groups = {} } of text.matchAll(PIECE)) {
    const end = start + found.length;
    if (groups.comment) comments.push({ start, end, text: found });
    const plain = plainForm(groups, text, end);
    if (plain === undefined) continue;
    edits.push({ start, end, text: plain });
    if (plain.trim() === "") firstSpace ??= start;
    else firstMark ??= start;
  }
  if (firstSpace !== undefined)
    draft.note(firstSpace, "Read non-breaking and invisible spaces as plain ones.");
  if (firstMark !== undefined) draft.note(firstMark, "Read typographic quotes and dashes as plain ones.");
  // Whatever changed the code changed its comments too.
  for (const comment of comments) {
    if (firstSpace !== undefined) comment.text = plainSpaces(comment.text);
    if (firstMark !== undefined) comment.text = plainQuotes(comment.text);
  }
  if (edits.length > 0) draft.apply(edits.concat(comments));
}

function plainForm(
  { string, rune, odd }: Record<string, string>,
  text: string,
  end: number,
): string | undefined {
  if (string !== undefined) return `"${string.replace(/\\./g, plainQuotes)}"`;
  if (rune !== undefined) return `'${plainQuotes(rune)}'`;
  if (odd === undefined) return undefined;
  if (odd === "×") return text[end - 2] === "0" ? "x" : "*";
  if (!"–—−‐‑".includes(odd)) return plainQuotes(plainSpaces(odd));
  // Both `-` and `--` get turned into a dash. Only `--` has no operand after it.
  const isDecrement =
    /[\p{L}\d_\])]/u.test(text[end - 2] ?? "") &&
    /^[^\S\n]*($|[\n;{}]|\/[/*])/.test(text.slice(end, end + 80));
  return isDecrement ? "--" : "-";
}

function plainSpaces(text: string): string {
  return text.replace(ODD_SPACE, (_, invisible) => (invisible ? "" : " "));
}

function plainQuotes(text: string): string {
  return text.replace(/[“”„″]/g, '"').replace(/[‘’′]/g, "'");
}

const ESCAPE = "\x1b";
const COLOUR_CODE = new RegExp(`${ESCAPE}\\[[\\d;]*[mK]`, "g");

/** For text that was saved from a terminal. Codes that stand only in strings are the author's own. */
export function stripColours(draft: Draft): void {
  if (!draft.text.includes(ESCAPE)) return;
  const first = draft.tokens.find(({ text }) => text === ESCAPE);
  if (!first || draft.text.search(COLOUR_CODE) < 0) return;
  draft.note(first.start, "Removed a terminal's colour codes.");
  draft.setLines(draft.text.replace(COLOUR_CODE, "").split("\n"));
}

const ENTITIES: Record<string, string> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  "#34": '"',
  "#39": "'",
  nbsp: " ",
};
const ENTITY = new RegExp(`&(${Object.keys(ENTITIES).join("|")});`, "g");

/** a &amp;&amp; b   →   a && b, for a page that escaped its code twice. */
export function decodeEntities(draft: Draft): void {
  const matches = [...draft.text.matchAll(ENTITY)];
  // Escaping leaves no `<` behind, and leaves every `&` at the start of an entity.
  if (matches.length === 0 || draft.text.includes("<")) return;
  const starts = new Set(matches.map((match) => match.index));
  const ampersands = draft.tokens.filter((token) => token.text.startsWith("&"));
  if (ampersands.length === 0 || !ampersands.every((token) => starts.has(token.start))) return;
  draft.note(ampersands[0].start, "Read HTML entities such as `&lt;` as the characters that they stand for.");
  draft.apply(
    matches.map(({ 0: found, 1: name, index }) => ({
      start: index,
      end: index + found.length,
      text: ENTITIES[name],
    })),
  );
}
