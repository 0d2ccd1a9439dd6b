/** Pairs the lines of Go with the lines that they became, by walking the built tree and the printed one side by side. */
import type * as ts from "@babel/types";
import type { LineRange, Link } from "../answer.ts";
import { forEachNode, typeMatches } from "../tree/nodes.ts";

const isLinked = typeMatches(
  /^(?!Empty|TSTypeParameter).*(Statement|Declaration)$|^(ClassMethod|ClassProperty|ObjectMethod|SwitchCase|TSDeclareFunction|TSPropertySignature|TSMethodSignature|TSParameterProperty)$/,
);

function linkable(roots: readonly ts.Node[]): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (isLinked(node)) found.push(node);
    // The two trees may list a node's parts in different orders, so what each part gave is sorted by its key.
    const start = found.length;
    let parts: { key: string; from: number; to: number }[] | undefined;
    forEachNode(node, (child, key) => {
      const from = found.length;
      visit(child);
      if (found.length === from) return;
      parts ??= [];
      parts.push({ key, from, to: found.length });
    });
    if (!parts?.some(({ key }, i, all) => i > 0 && key < all[i - 1].key)) return;
    const sorted = parts
      .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
      .flatMap(({ from, to }) => found.slice(from, to));
    for (const [i, one] of sorted.entries()) found[start + i] = one;
  };
  roots.forEach(visit);
  return found;
}

export function findLinks(built: ts.Statement[], printed: ts.Program, linesAbove: number): Link[] {
  const [ours, theirs] = [linkable(built), linkable(printed.body)];
  if (ours.length !== theirs.length) return [];
  return ours.flatMap((node, i) => {
    const go = node.extra?.go as LineRange | undefined;
    const { loc } = theirs[i];
    return go && loc
      ? [{ go, ts: [loc.start.line + linesAbove, loc.end.line + linesAbove] as LineRange }]
      : [];
  });
}
