/** Hides text from the parser behind a name of the same length, then puts a node for it in the tree. */

import type { Comment, File, Node, Span } from "../parse/ast.ts";
import { lineFinder } from "../parse/lines.ts";
import { scan } from "../parse/tokens.ts";

export interface Mask {
  kind: "Omitted" | "Bad" | "Comment";
  start: number;
  end: number;
}

type LineAt = (offset: number) => number;

function spanOf(lineAt: LineAt, start: number, end: number): Span {
  return { start, end, line: lineAt(start), endLine: lineAt(end - 1) };
}

/** In order, and without those that lie inside another. */
export function outermost<Part extends { start: number; end: number }>(masks: readonly Part[]): Part[] {
  let end = 0;
  return masks
    .toSorted((a, b) => a.start - b.start || b.end - a.end)
    .filter((mask) => {
      if (mask.start < end) return false;
      end = mask.end;
      return true;
    });
}

/** Such a mask would run into the word and be lost. Left off, it makes its statement one that will not parse. */
function touchesWord(text: string, { start, end }: Mask): boolean {
  return /[\p{L}\d_]/u.test(
    text.slice(Math.max(0, start - 1), start) + (end - start === 1 ? text.charAt(end) : ""),
  );
}

export function applyMasks(text: string, masks: readonly Mask[]): string {
  let masked = "";
  let copied = 0;
  for (const mask of outermost(masks)) {
    const { kind, start, end } = mask;
    if (kind !== "Comment" && touchesWord(text, mask)) continue;
    // Spaces even for line breaks, which would end the statement that an omitted value is in.
    masked += text.slice(copied, start) + (kind === "Comment" ? "" : "_").padEnd(end - start);
    copied = end;
  }
  return masked + text.slice(copied);
}

/** Makes `file`, which was parsed with the masks on, the tree of `text`. */
export function unmask(file: File, text: string, masks: readonly Mask[]): File {
  if (masks.length === 0) return file;
  const lineAt = lineFinder(text);
  const applied = outermost(masks);
  const byStart = new Map(applied.map((mask) => [mask.start, mask]));

  function restore(value: object, isName: boolean): object {
    if ("start" in value) {
      const node = value as Node;
      // A node that ends with a mask was seen to end after the mask's first character.
      Object.assign(node, spanOf(lineAt, node.start, byStart.get(node.end - 1)?.end ?? node.end));
      const mask = byStart.get(node.start);
      const hidden = mask && {
        ...spanOf(lineAt, mask.start, mask.end),
        text: text.slice(mask.start, mask.end),
      };
      if (hidden && mask.kind === "Bad" && node.kind === "ExprStmt") return { kind: "Bad", ...hidden };
      if (hidden && node.kind === "Ident") {
        return isName ? { ...node, name: nameFor(hidden.text) } : { kind: "Omitted", ...hidden };
      }
    }
    const parts = value as Record<string, unknown>;
    for (const [key, part] of Object.entries(parts)) {
      if (typeof part !== "object" || part === null) continue;
      const isDefined = parts.define === true && /^(targets|key|value)$/.test(key);
      parts[key] = restore(
        part,
        Array.isArray(value) ? isName : isDefined || key === "name" || key === "names",
      );
    }
    return value;
  }

  restore(file, false);
  const hidden = applied.flatMap((mask) => commentsOf(mask, text, lineAt));
  return { ...file, text, comments: file.comments.concat(hidden).sort((a, b) => a.start - b.start) };
}

/** <your handler>   →   yourHandler, where Go wants a name and not a value. */
function nameFor(placeholder: string): string {
  const [first = "_", ...rest] = placeholder.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
  return first + rest.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
}

export function commentsOf({ kind, start, end }: Mask, text: string, lineAt: LineAt): Comment[] {
  const hidden = text.slice(start, end);
  if (kind === "Comment") {
    return [...hidden.matchAll(/\S(?:.*\S)?/g)].map(({ 0: line, index }) => ({
      ...spanOf(lineAt, start + index, start + index + line.length),
      text: line.startsWith("//") ? line : `// ${line}`,
    }));
  }
  return scan(hidden)
    .filter((token) => token.kind === "comment")
    .map((token) => ({ ...spanOf(lineAt, start + token.start, start + token.end), text: token.text }));
}
