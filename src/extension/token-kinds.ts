import { type Tag, tagHighlighter, tags } from "@lezer/highlight";
import type { TokenKind } from "./presentation.ts";

const KINDS: { tag: Tag[]; class: TokenKind }[] = [
  { tag: [tags.keyword], class: "keyword" },
  { tag: [tags.string, tags.character, tags.regexp, tags.escape], class: "string" },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.self], class: "constant" },
  { tag: [tags.comment], class: "comment" },
  { tag: [tags.typeName, tags.className], class: "type" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "function" },
];

/** Shared by the editor and the code panes, so that the same Go has the same colours in both. */
export const tokenKinds = tagHighlighter(KINDS);
