/** Go's top level has no order, but a `const` or a class must come before the code that runs with it. */
import type * as ts from "@babel/types";
import { getOrAdd, reachable } from "../collections.ts";
import { type Name, nameOf } from "../tree/name.ts";
import { forEachNode } from "../tree/nodes.ts";

export interface Item {
  statements: ts.Statement[];
  /** A `variable` is initialised in Go's order; `definition`s can move up freely; `code` stays where it is. */
  role: "variable" | "definition" | "code";
}

const bare = (node: ts.Statement): ts.Node =>
  (node.type === "ExportNamedDeclaration" && node.declaration) || node;

function declaredBy(node: ts.Node): Name[] {
  if (node.type === "VariableDeclaration")
    return node.declarations
      .flatMap(({ id }): (ts.Node | null)[] => (id.type === "ArrayPattern" ? id.elements : [id]))
      .flatMap((id) => (id && nameOf(id)) ?? []);
  const name =
    (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") && node.id
      ? nameOf(node.id)
      : undefined;
  return name ? [name] : [];
}

/** The values that a statement names; if `atLoad`, only those outside function bodies, unless it calls something. */
function usedBy(root: ts.Node, atLoad: boolean): Set<Name> {
  const names = new Set<Name>();
  const visit = (node: ts.Node, inCall: boolean): void => {
    if (
      /^TS(?!NonNull|As|Satisfies|ParameterProperty)/.test(node.type) ||
      (atLoad && !inCall && /Function|Method|^ClassProperty$/.test(node.type))
    )
      return;
    const name = nameOf(node);
    if (name) names.add(name);
    forEachNode(node, (child) => visit(child, inCall || node.type === "CallExpression"));
  };
  visit(root, false);
  return names;
}

export function inLoadOrder(items: Item[]): Item[] {
  const owners = new Map(
    items.flatMap((item) =>
      item.statements.flatMap((node) => declaredBy(bare(node))).map((name) => [name, item] as const),
    ),
  );
  const itemsUsed = (item: Item, atLoad: boolean): Item[] => {
    const own = item.statements.map(bare).filter((node) => !atLoad || node.type !== "ClassDeclaration");
    return own
      .flatMap((node) => [...usedBy(node, atLoad)])
      .flatMap((name) => owners.get(name) ?? [])
      .filter((other) => other !== item);
  };
  const uses = new Map<Item, Item[]>();
  const isHoisted = (item: Item): boolean =>
    item.statements.every((node) => !/^(Variable|Class)Declaration$/.test(bare(node).type));
  const needs = new Map(
    items.map((item) => [
      item,
      [
        ...reachable(itemsUsed(item, true), (other) => getOrAdd(uses, other, () => itemsUsed(other, false))),
      ].filter((other) => other !== item && !isHoisted(other)),
    ]),
  );

  const placed = new Set<Item>();
  const entered = new Set<Item>();
  const place = (item: Item): void => {
    if (entered.has(item)) return;
    entered.add(item);
    for (const other of needs.get(item) ?? []) place(other);
    placed.add(item);
  };
  // Go takes, again and again, the first variable that waits for no other.
  const waits = (item: Item): boolean =>
    item.role === "variable" &&
    (needs.get(item) ?? []).some((other) => other.role === "variable" && !placed.has(other));
  const waiting: Item[] = [];
  for (const item of items) {
    if (waits(item)) waiting.push(item);
    else place(item);
    for (
      let ready = waiting.findIndex((one) => !waits(one));
      ready >= 0;
      ready = waiting.findIndex((one) => !waits(one))
    )
      place(waiting.splice(ready, 1)[0]);
  }
  waiting.forEach(place);
  return [...placed];
}
