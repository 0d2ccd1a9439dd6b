/** Dots and <placeholders>, where the author left code out. */

import { endsStatement, isCloser, isDots, isName, KEYWORDS, type Token } from "../parse/tokens.ts";
import { type Draft, type Edit, excerpt } from "./draft.ts";
import { type Mask, outermost } from "./masks.ts";
import { type Outline, outline, type Range } from "./outline.ts";

interface Omission extends Range {
  /** Go's own dots, something that may be absent, calls within a chain, or a value or type that must be there. */
  role: "variadic" | "optional" | "link" | "required";
}

/** Turns into a comment each omission that Go can do without. The others stay, for `omittedValues`. */
export function commentOutOmissions(draft: Draft): void {
  const shape = outline(draft.tokens);
  const { tokens } = shape;
  const edits: Edit[] = [];
  for (const { first, last, role } of findOmissions(shape)) {
    const { start } = tokens[first];
    const text = draft.text.slice(start, tokens[last].end);
    if (role === "variadic" && text !== "...") {
      draft.note(start, `Read ${excerpt(text)} as Go's \`...\`.`);
      edits.push({ ...tokens[first], text: "..." });
    }
    if (role !== "optional" && role !== "link") continue;
    const next = tokens[last + 1];
    const followsItem = !tokens[first].startsLine && endsStatement(tokens[first - 1]);
    const end =
      next && /^[,;]$/.test(next.text) && !next.startsLine && !followsItem ? next.end : tokens[last].end;
    const endsLine = draft.text.slice(end, draft.lineEnd(end)).trim() === "";
    let comment = endsLine ? `// ${text}` : `/* ${text.replaceAll("*/", "* /")} */`;
    if (!tokens[first].startsLine && standsForBlock(shape, first, last)) comment = `{ /* ${text} */ }`;
    if (role === "link") comment = `.${comment}`;
    if (tokens[first - 1]?.text === "import") comment = `() ${comment}`;
    draft.note(start, `Read ${excerpt(text)} as code that was left out, and kept it as a comment.`);
    edits.push({ start, end, text: comment });
  }
  draft.apply(edits);
}

export function omittedValues(tokens: Token[]): Mask[] {
  return findOmissions(outline(tokens))
    .filter(({ role }) => role === "required")
    .map(({ first, last }) => ({ kind: "Omitted", start: tokens[first].start, end: tokens[last].end }));
}

/** One inside a part that will not parse is shown with that part, and needs no note of its own. */
export function noteOmittedValues(draft: Draft, omitted: Mask[], unparsable: Mask[]): void {
  const isOmitted = new Set(omitted);
  for (const mask of outermost(unparsable.concat(omitted))) {
    if (!isOmitted.has(mask)) continue;
    const text = excerpt(draft.text.slice(mask.start, mask.end));
    draft.note(mask.start, `Read ${text} as a value or type that was left out.`);
  }
}

function findOmissions(shape: Outline): Omission[] {
  const found: Omission[] = [];
  for (let index = 0; index < shape.tokens.length; index++) {
    const omission = placeholderAt(shape, index) ?? dotsAt(shape, index);
    if (!omission) continue;
    found.push(omission);
    index = omission.last;
  }
  return found;
}

/** The token at `index`, unless it starts a new line. */
function sameLine(tokens: Token[], index: number): Token | undefined {
  return tokens[index]?.startsLine ? undefined : tokens[index];
}

/** Whether a statement, field or element could start at `index`. */
function startsItem({ tokens, within }: Outline, index: number): boolean {
  const before = tokens[index - 1];
  if (!before || /^[{(;]$/.test(before.text)) return true;
  if (before.text === ",") return within[index] !== "statements" || tokens[index].startsLine;
  if (before.text === ":") return within[index] === "statements";
  return tokens[index].startsLine && (endsStatement(before) || before.text === ">");
}

function endsItem(tokens: Token[], last: number): boolean {
  const next = sameLine(tokens, last + 1);
  return !next || isCloser(next) || next.text === "," || next.text === ";";
}

function placeholderAt(shape: Outline, first: number): Omission | undefined {
  const { tokens, within } = shape;
  const [before, open, word] = [tokens[first - 1], tokens[first], tokens[first + 1]];
  if (open.text !== "<" || word?.start !== open.end || !(word.kind === "word" || isDots(word)))
    return undefined;
  let last = first + 1;
  while (last < first + 24 && /^([\p{L}\d_]+|[-./,:'…]+)$/u.test(sameLine(tokens, last)?.text ?? "")) last++;
  if (sameLine(tokens, last)?.text !== ">" || tokens[last - 1].end !== tokens[last].start) return undefined;
  // List<T> and a <b> c are not placeholders.
  const followsOperand = !open.startsLine && endsStatement(before) && !KEYWORDS.has(before.text);
  if (followsOperand && (before.end === open.start || sameLine(tokens, last + 1)?.kind === "word"))
    return undefined;
  const isAlone = startsItem(shape, first) && endsItem(tokens, last);
  const isValue =
    within[first] === "elements" && !isDots(word) && (!open.startsLine || tokens[last + 1]?.text === ",");
  return { first, last, role: isAlone && !isValue ? "optional" : "required" };
}

function dotsAt(shape: Outline, first: number): Omission | undefined {
  const { tokens } = shape;
  const token = tokens[first];
  // [...] or (...) on a line of its own
  if (
    token.startsLine &&
    /^[[(]$/.test(token.text) &&
    isDots(tokens[first + 1]) &&
    shape.partners[first] === first + 2
  ) {
    if (!sameLine(tokens, first + 3)) return { first, last: first + 2, role: "optional" };
  }
  if (token.kind === "word" && token.startsLine) return wordsBeforeDots(shape, first);
  if (!isDots(token)) return undefined;
  const before = tokens[first - 1];
  // import ...   or   a link of a chain of calls
  if (before?.text === "import") return { first, last: first, role: "optional" };
  if (before?.text === "." && isName(tokens[first + 1])) return { first, last: first, role: "optional" };
  if (
    before?.text === ")" &&
    before.end === token.start &&
    tokens[first + 1]?.start === token.end &&
    isName(tokens[first + 1])
  ) {
    return { first, last: first, role: "link" };
  }
  if (holdsPlace(shape, first)) return { first, last: first, role: "required" };
  if (isVariadic(shape, first)) return { first, last: first, role: "variadic" };
  if (!startsItem(shape, first))
    return { first, last: first, role: isRequired(shape, first) ? "required" : "optional" };

  // ... more cases here ...
  let last = first;
  while (isProse(sameLine(tokens, last + 1))) last++;
  const next = sameLine(tokens, first + 1);
  const isOperand = next?.kind === "operator" && !isDots(next) && !/^[)\]},;]$/.test(next.text);
  if (isOperand) return { first, last: first, role: "required" };
  const isSpread = last === first + 1 && shape.within[first] === "elements" && next?.start === token.end;
  if (isSpread) return undefined;
  const isStatement = KEYWORDS.has(next?.text ?? "") && last < first + 3;
  return { first, last: endsItem(tokens, last) && !isStatement ? last : first, role: "optional" };
}

const NEEDS_ARGUMENT = /^(append|cap|close|len|make|new|panic|string|byte|rune|u?int\d*|float\d+)$/;

/** Dots that cannot be dropped: a built-in's or a conversion's only argument, a map's value type, or one of several results. */
function holdsPlace({ tokens, within, partners, holds }: Outline, index: number): boolean {
  const [before, next] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
  if (before === "]")
    return (
      tokens[partners[index - 1] - 1]?.text === "map" || (tokens[index - 2]?.text === "[" && next === ")")
    );
  if (before !== "(") return false;
  if (within[index] === "parameters") return next === "," && holds.get(partners[index - 2]) === "parameters";
  const needsArgument = NEEDS_ARGUMENT.test(tokens[index - 2]?.text ?? "") || tokens[index - 3]?.text === "]";
  return (next === ")" || next === ",") && needsArgument;
}

function isProse(token: Token | undefined): boolean {
  return (
    token !== undefined &&
    (token.kind === "word" || token.kind === "number" || token.text === "'" || isDots(token))
  );
}

/** do something here...   or   etc... */
function wordsBeforeDots(shape: Outline, first: number): Omission | undefined {
  const { tokens, within } = shape;
  if (!isName(tokens[first]) || !startsItem(shape, first)) return undefined;
  let last = first;
  while (isProse(sameLine(tokens, last + 1))) last++;
  if (!isDots(tokens[last]) || sameLine(tokens, last + 1)) return undefined;
  return last > first + 1 || within[first] === "statements" ? { first, last, role: "optional" } : undefined;
}

function isVariadic({ tokens, within, partners }: Outline, index: number): boolean {
  const [before, next] = [tokens[index - 1], sameLine(tokens, index + 1)];
  if (before?.text === "[" && next?.text === "]")
    return (
      sameLine(tokens, index + 2)?.kind === "word" || /^[[*]$/.test(sameLine(tokens, index + 2)?.text ?? "")
    );
  const startsType = next !== undefined && (next.kind === "word" || /^([[*(]|<-)$/.test(next.text));
  // A method without its interface looks like a call until it is wrapped.
  if (startsType && (within[index] === "parameters" || (within[index] === "elements" && isName(before)))) {
    return !isProse(sameLine(tokens, index + 2)) || KEYWORDS.has(next.text);
  }
  const close = tokens[index + 1]?.text === "," ? index + 2 : index + 1;
  const endsCall = within[index] === "elements" && tokens[close]?.text === ")" && partners[close] >= 0;
  return endsCall && !tokens[index].startsLine && endsStatement(before) && before.kind !== "number";
}

/** For dots that follow something in the same statement. */
function isRequired({ tokens, within }: Outline, index: number): boolean {
  const before = tokens[index - 1];
  if (!endsStatement(before) || before.text === "return")
    return !/^(else|struct|interface)$/.test(before.text);
  if (before.text === "]") return tokens[index - 2]?.text === "[";
  // var x ...   or a field or parameter with only its name
  const declares = /^(var|type)$/.test(tokens[index - 2]?.text ?? "");
  const hasType = /^(struct|parameters|var|type)$/.test(within[index]);
  return (
    isName(before) &&
    (declares || (hasType && (tokens[index - 1].startsLine || /^[({,;]$/.test(tokens[index - 2].text))))
  );
}

/** if err != nil ... */
function standsForBlock({ tokens }: Outline, first: number, last: number): boolean {
  if (sameLine(tokens, last + 1)) return false;
  if (/^(else|struct|interface)$/.test(tokens[first - 1].text)) return true;
  if (!endsStatement(tokens[first - 1])) return false;
  let head = first - 1;
  while (head > 0 && !tokens[head].startsLine) head--;
  return /^(if|for|switch)$/.test(tokens[head].text) && tokens[first - 1].text !== "}";
}
