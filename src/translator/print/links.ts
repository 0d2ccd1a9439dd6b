/** Pairs the lines of Go with the lines that they became, by walking the built tree and the printed one side by side. */
import type * as ts from "@babel/types";
import type { LineRange, Link } from "../answer.ts";
import { forEachNode } from "../tree/nodes.ts";

const LINKED =
  /Statement$|Declaration$|^(ClassMethod|ClassProperty|ObjectMethod|SwitchCase|TSDeclareFunction|TSPropertySignature|TSMethodSignature|TSParameterProperty)$/;

function linkable(roots: readonly ts.Node[]): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (LINKED.test(node.type) && !/^(EmptyStatement|TSTypeParameterDeclaration)$/.test(node.type))
      found.push(node);
    // The two trees may list a node's parts in different orders.
    const children: [ts.Node, string][] = [];
    forEachNode(node, (child, key) => children.push([child, key]));
    for (const [child] of children.sort(([, a], [, b]) => (a < b ? -1 : Number(a > b)))) visit(child);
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
