/**
 * Comments ride on nodes as opaque markers, which become text only after the tree is printed.
 * The generator would otherwise move and re-indent them.
 */
import type * as ts from "@babel/types";

const marker = (side: "L" | "T", text: string): ts.Comment => ({
  type: "CommentBlock",
  value: `\0${side}${encodeURIComponent(text.toWellFormed())}`,
});

/** `lines` are whole comments, with "" for a blank line. They go before any that the node has, unless `below`. */
export function addLeading(node: ts.Node, lines: readonly string[], below = false): void {
  if (lines.length === 0) return;
  const [own] = node.leadingComments ?? [];
  const rest = own ? decodeURIComponent(own.value.slice(2)) : "";
  node.leadingComments = [
    marker("L", below ? `${rest}${lines.join("\n")}\n` : `${lines.join("\n")}\n${rest}`),
  ];
}

export function addTrailing(node: ts.Node, text: string): void {
  node.trailingComments = [...(node.trailingComments ?? []), marker("T", text)];
}

export function moveComments(from: ts.Node, to: ts.Node): void {
  Object.assign(to, { leadingComments: from.leadingComments, trailingComments: from.trailingComments });
  Object.assign(from, { leadingComments: undefined, trailingComments: undefined });
}

export function expandComments(printed: string): string {
  const parts = printed.split(/\/\*\0([LT][^/]*)\*\//);
  let text = "";
  for (let i = 0; i < parts.length; i += 2) {
    const before = i > 0 ? parts[i].trimStart() : parts[i];
    const found = parts[i + 1];
    if (found === undefined) return text + before;
    const comment = decodeURIComponent(found.slice(1));
    const separator = found[0] === "T" ? (/^\s*[,;]?/.exec(parts[i + 2])?.[0] ?? "") : "";
    if (separator.trim()) parts[i + 2] = parts[i + 2].slice(separator.length);
    const lineBreak = before.trim() === "" && i > 0 ? "" : "\n";
    text += before.trimEnd() + (found[0] === "T" ? `${separator.trim()} ${comment}\n` : lineBreak + comment);
  }
  return text;
}

/** Puts a blank line before a node. */
export function spaced<Node extends ts.Node>(node: Node): Node {
  addLeading(node, [""]);
  return node;
}

/** Blank lines do not count. */
export function hasComments({ leadingComments, trailingComments }: ts.Node): boolean {
  return [...(leadingComments ?? []), ...(trailingComments ?? [])].some(
    ({ value }) => decodeURIComponent(value.slice(2)).trim() !== "",
  );
}
