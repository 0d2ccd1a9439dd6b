/** Gives members that are shown without their container a made-up one. */

import type { Expr, Field, File } from "../parse/ast.ts";
import { isCloser, isOpener, type Token } from "../parse/tokens.ts";
import { type Draft, type Edit, insertion } from "./draft.ts";
import { items, type Outline, outline, type Range, startsDeclaration } from "./outline.ts";

export type TryParse = (text: string) => File | undefined;

export const BASIC_TYPE =
  /^(any|bool|byte|error|rune|string|uintptr|u?int(8|16|32|64)?|float(32|64)|complex(64|128))$/;

/** case 1: …   →   switch value { case 1: … }.  */
export function openSwitch(draft: Draft): void {
  let depth = 0;
  const first = draft.tokens.findIndex((token, index) => {
    if (isOpener(token)) depth++;
    else if (isCloser(token)) depth = Math.max(0, depth - 1);
    return (
      depth === 0 &&
      token.startsLine &&
      /^(case|default)$/.test(token.text) &&
      draft.tokens[index + 1]?.startsLine === false
    );
  });
  if (first < 0) return;
  const header = switchHeader(draft.tokens.slice(first));
  const { start } = draft.tokens[first];
  draft.note(start, `These cases have no statement around them, so they are shown in \`${header} {…}\`.`);
  draft.apply([insertion(startWithComments(draft, first), `${header} {\n`), ...closeSwitch(draft, first)]);
}

/** Nothing, if the snippet has the closing brace. */
function closeSwitch(draft: Draft, first: number): Edit[] {
  const { tokens } = draft;
  let depth = 0;
  for (let index = first; index < tokens.length; index++) {
    if (isOpener(tokens[index])) depth++;
    if (isCloser(tokens[index]) && --depth < 0) return [];
    if (startsDeclaration(tokens, index)) return [insertion(startWithComments(draft, index), "}\n")];
  }
  return [insertion(draft.text.length, "}\n")];
}

function switchHeader(tokens: Token[]): string {
  const end = tokens.findIndex(({ text }) => text === ":");
  const values = tokens.slice(1, Math.max(end, 1)).map(({ text }) => text);
  if (values.includes("<-")) return "select";
  if (values.some((text) => /^([=!<>]=|[<>!]|&&|\|\|)$/.test(text)) || values.at(-1) === ")") return "switch";
  const isType = /^(\*|\[|map|func|chan)$/.test(values[0] ?? "") || BASIC_TYPE.test(values[0] ?? "");
  return isType ? "switch value.(type)" : "switch value";
}

/** The start of a token's line, or of the comments directly above it. */
function startWithComments(draft: Draft, index: number): number {
  const floor = draft.tokens[index - 1]?.end ?? 0;
  let start = draft.lineStart(draft.tokens[index].start);
  if (draft.text.slice(start, draft.tokens[index].start).trim() !== "") return draft.tokens[index].start;
  while (start > floor) {
    const above = draft.lineStart(start - 1);
    if (above < floor || !/^\s*\/\/(?!.*\*\/)/.test(draft.text.slice(above, start))) break;
    start = above;
  }
  return start;
}

/** A longer run is taken as all members or all statements, since telling them apart takes a parse each. */
const LONGEST_MIXED_RUN = 200;

interface Wrapper {
  members: string;
  open: (name: string) => string;
  close: string;
  separator: string;
  /** Parsing is not proof enough: any two words make a field. */
  fits: (wrapped: File, tokens: Token[]) => boolean;
}

function fieldsOf({ body: [first] }: File): Field[] {
  const type = first.kind === "TypeDecl" ? first.specs[0].type : undefined;
  return type?.kind === "StructType" ? type.fields : type?.kind === "InterfaceType" ? type.members : [];
}

function isSurelyType(type: Expr): boolean {
  if (type.kind === "Ident") return BASIC_TYPE.test(type.name);
  return type.kind !== "Selector" || /^\p{Lu}/u.test(type.name.name);
}

const WRAPPERS: Wrapper[] = [
  {
    members: "methods",
    open: (name) => `type ${name} interface {`,
    close: "}",
    separator: "",
    fits: (wrapped) => fieldsOf(wrapped).some(({ name }) => name),
  },
  {
    members: "fields",
    open: (name) => `type ${name} struct {`,
    close: "}",
    separator: "",
    fits: (wrapped) =>
      fieldsOf(wrapped).some(
        ({ name, type, tag }, _, all) =>
          (name || (all.length > 1 && type.kind === "Selector")) &&
          (tag?.text[0] === "`" || isSurelyType(type)),
      ),
  },
  {
    members: "constants",
    open: () => "const (",
    close: ")",
    separator: "",
    fits: (_, tokens) =>
      tokens.some(({ text }) => text === "iota") ||
      (/^\p{Lu}/u.test(tokens[0].text) && tokens[2]?.text === "="),
  },
  {
    members: "fields",
    open: (name) => `${name.toLowerCase()} := ${name}{`,
    close: "}",
    separator: ",",
    fits: (_, tokens) =>
      tokens[0].kind === "word" &&
      tokens[1]?.text === ":" &&
      (/^\p{Lu}/u.test(tokens[0].text) || tokens.at(-1)?.text === ","),
  },
  {
    members: "entries",
    open: (name) => `${name.toLowerCase()} := map[string]any{`,
    close: "}",
    separator: ",",
    fits: (_, tokens) => tokens[0].kind === "string" && tokens[1]?.text === ":",
  },
  {
    members: "elements",
    open: (name) => `${name.toLowerCase()} := []${name}{`,
    close: "}",
    separator: ",",
    fits: (_, tokens) =>
      tokens[0].text === "{" &&
      tokens.at(-1)?.text === "," &&
      (tokens[1].kind === "word" || tokens[2].text !== ":"),
  },
  {
    members: "elements",
    open: (name) => `${name.toLowerCase()} := []any{`,
    close: "}",
    separator: ",",
    fits: (_, tokens) => tokens.at(-1)?.text === "," && tokens.some(isOpener) && tokens[0].text !== "{",
  },
];

/** map[string]int   or   func(int) error */
function isLoneType(tokens: Token[], { first, last }: Range): boolean {
  return /^(\[|map|chan|<-|func|struct|interface)$/.test(tokens[first].text) && last > first;
}

/** `masked` is the draft's text with its omitted values hidden. */
export function wrapMembers(draft: Draft, masked: string, tryParse: TryParse): void {
  const shape = outline(draft.tokens);
  const { tokens } = shape;
  const textOf = ({ first, last }: Range): string => masked.slice(tokens[first].start, tokens[last].end);
  const edits: Edit[] = [];
  const taken = new Set(tokens.map(({ text }) => text.toLowerCase()));
  const nameAt = (position: number): string => `Snippet${position > 1 ? position : ""}`;
  let count = 1;

  function freeName(): string {
    while (taken.has(nameAt(count).toLowerCase())) count++;
    return nameAt(count);
  }

  function nameType(item: Range): boolean {
    if (!isLoneType(tokens, item) || !tryParse(`var _ ${textOf(item)}`)) return false;
    const name = freeName();
    count++;
    draft.note(tokens[item.first].start, `This type stands alone, so it is shown as \`type ${name}\`.`);
    edits.push(insertion(tokens[item.first].start, `type ${name} `));
    return true;
  }

  function wrap(run: Range[]): boolean {
    const { first } = run[0];
    const { last } = run[run.length - 1];
    const name = freeName();
    const unseparated = run.filter((item) => tokens[item.last].text !== ",");
    const wrapper = WRAPPERS.find(({ open, close, separator, fits }) => {
      const members = run.map((item) => textOf(item) + (tokens[item.last].text === "," ? "" : separator));
      const wrapped = tryParse(`${open(name)}\n${members.join("\n")}\n${close}`);
      return wrapped && fits(wrapped, tokens.slice(first, last + 1));
    });
    if (!wrapper) return false;
    count++;
    const container = `${wrapper.open(name)}…${wrapper.close}`;
    draft.note(
      tokens[first].start,
      `These ${wrapper.members} stand alone, so they are shown in \`${container}\`.`,
    );
    edits.push(insertion(startWithComments(draft, first), `${wrapper.open(name)}\n`));
    for (const item of unseparated) edits.push(insertion(tokens[item.last].end, wrapper.separator));
    const lineEnd = draft.lineEnd(tokens[last].end);
    const isRestComment = /^\s*(\/\/|$)/.test(draft.text.slice(tokens[last].end, lineEnd));
    edits.push(insertion(isRestComment ? lineEnd : tokens[last].end, `\n${wrapper.close}`));
    return true;
  }

  const isStatement = (item: Range): boolean =>
    tokens[item.first + 1]?.text !== ":" &&
    !isPointerField(tokens, item) &&
    tryParse(textOf(item)) !== undefined;
  for (const run of runsOf(
    items(shape, { first: 0, last: tokens.length - 1 }),
    (item) => !isDeclared(shape, item) && !nameType(item),
  )) {
    // Some members also parse as statements, as `Close()` and `Next *Node` do, so the whole run is tried first.
    if (run.length > LONGEST_MIXED_RUN) {
      if (!tryParse(textOf({ first: run[0].first, last: run[run.length - 1].last }))) wrap(run);
      continue;
    }
    if (run.every(isStatement) || wrap(run)) continue;
    for (const part of runsOf(run, (item) => !isStatement(item))) wrap(part);
  }
  draft.apply(edits);
}

/** Next *Node, which no one would write for a product. */
function isPointerField(tokens: Token[], { first }: Range): boolean {
  const [name, star, type] = tokens.slice(first, first + 3);
  return star?.text === "*" && name.kind === "word" && name.end < star.start && star.end === type?.start;
}

function isDeclared({ tokens }: Outline, { first }: Range): boolean {
  return (
    startsDeclaration(tokens, first) ||
    tokens[first + 1]?.text === ":=" ||
    /^(type|var|const|if|for|switch|select|return)$/.test(tokens[first].text)
  );
}

function runsOf(all: Range[], belongs: (item: Range) => boolean): Range[][] {
  const runs: Range[][] = [[]];
  for (const item of all) {
    if (belongs(item)) runs[runs.length - 1].push(item);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}
