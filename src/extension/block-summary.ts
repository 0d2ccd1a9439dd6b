import type { BlockSummary } from "./messages.ts";

const LONGEST_TITLE = 80;

/** Names a block after its first function or type, or else its first line of code. */
export function summarizeBlock(source: string): BlockSummary {
  const declaration = /^(func|type)(?: \([^)\n]*\))? (\w+)/m.exec(source);
  const title = declaration
    ? `${declaration[1]} ${declaration[2]}`
    : (/^[ \t]*(?!\/\/)(\S.*)/m.exec(source)?.[1] ?? source.trim());
  return { title: title.slice(0, LONGEST_TITLE), lines: source.trim().split("\n").length };
}
