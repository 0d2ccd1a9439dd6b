import type { Node, Span } from "./ast.ts";

/** Calls `visit` on each node directly below `node`, looking through fields, specs, cases and elements. */
export function forEachChild(node: object, visit: (child: Node) => void): void {
  for (const key in node) {
    const value: unknown = node[key as keyof object];
    if (typeof value !== "object" || value === null) continue;
    if (Array.isArray(value)) for (const item of value) visitPart(item, visit);
    else visitPart(value, visit);
  }
}

function visitPart(part: object, visit: (child: Node) => void): void {
  if ("kind" in part) visit(part as Node);
  else forEachChild(part, visit);
}

/** Visits `node` and all below it, parents first. Returning false skips a node's children. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  const step = (one: Node): void => {
    if (visit(one) !== false && one.kind !== "Ident") forEachChild(one, step);
  };
  step(node);
}

/** Whether any node passes `test`, not looking inside function literals. */
export function contains(nodes: Node | readonly Node[], test: (node: Node) => boolean): boolean {
  let found = false;
  for (const root of "kind" in nodes ? [nodes] : nodes) {
    walk(root, (node) => {
      found ||= test(node);
      return !found && node.kind !== "FuncLit";
    });
  }
  return found;
}

export const isWithin = (inner: Span, outer: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const isBlank = (node: Node | undefined): boolean => node?.kind === "Ident" && node.name === "_";
