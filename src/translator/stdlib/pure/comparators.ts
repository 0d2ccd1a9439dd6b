/**
 * sort.Slice(people, func(i, j int) bool { return people[i].Age < people[j].Age })
 *   →   people.sort((a, b) => compare(a.age, b.age))
 */
import type * as ts from "@babel/types";
import { identifier, Name, nameOf } from "../../tree/name.ts";
import { argumentsOf, arrow, forEachNode, isRepeatable, mentions, someNode } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";

type Replace = (node: ts.Node) => ts.Node | undefined;

/** A copy of a tree, with the nodes that `replace` answers for replaced. */
function rewritten<Node extends ts.Node>(node: Node, replace: Replace): Node {
  const replacement = replace(node);
  if (replacement) return replacement as Node;
  const copy: Record<string, unknown> = { ...(node as object) };
  forEachNode(node, (child, key) => {
    const [old, changed] = [copy[key], rewritten(child, replace)];
    copy[key] = Array.isArray(old) ? old.map((item) => (item === child ? changed : item)) : changed;
  });
  return copy as Node;
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  forEachNode(node, (child) => children.push(child));
  return children;
}

export function isSameTree(a: ts.Node, b: ts.Node): boolean {
  if (a.type !== b.type || nameOf(a) !== nameOf(b)) return false;
  const own = (node: ts.Node): string =>
    JSON.stringify(
      ["name", "value", "operator", "computed", "pattern", "flags"].map((key) => Reflect.get(node, key)),
    );
  const [left, right] = [childrenOf(a), childrenOf(b)];
  return (
    own(a) === own(b) && left.length === right.length && left.every((child, i) => isSameTree(child, right[i]))
  );
}

function onlyExpression({ body }: ts.ArrowFunctionExpression): ts.Expression | undefined {
  if (someNode(body, (node) => Boolean(node.leadingComments?.length || node.trailingComments?.length)))
    return undefined;
  if (body.type !== "BlockStatement") return body;
  const [first] = body.body;
  return (body.body.length === 1 && first.type === "ReturnStatement" && first.argument) || undefined;
}

/** A comparator of items, if `less` uses its indexes only to look items up. */
export function comparatorOf(items: ts.Expression, less: ts.Expression): ts.Expression | undefined {
  if (less.type !== "ArrowFunctionExpression" || less.async || !isRepeatable(items)) return undefined;
  const indexes = less.params.flatMap((param) => nameOf(param) ?? []);
  if (indexes.length !== 2) return undefined;
  const pair = [new Name("a", "first"), new Name("b", "second")];
  const nameIn = (from: Name[], to: Name[], node: ts.Node): ts.Node | undefined => {
    const place = from.indexOf(nameOf(node) as Name);
    return place < 0 ? undefined : identifier(to[place]);
  };

  const body = rewritten(less.body, (node) => {
    const isLookup = node.type === "MemberExpression" && node.computed;
    const [list, index] = isLookup ? [node.object, node.property] : (argumentsOf(node, "at") ?? []);
    return list && isSameTree(list, items) ? nameIn(indexes, pair, index) : undefined;
  });
  if (indexes.some((index) => mentions(body, index))) return undefined;
  const params = pair.map(identifier);
  const byItems = { ...less, params, body, returnType: undefined };

  const test = onlyExpression(byItems);
  if (test?.type === "BinaryExpression" && (test.operator === "<" || test.operator === ">")) {
    const mirrored = rewritten(test.left, (node) => nameIn(pair, pair.toReversed(), node));
    const keys = test.operator === "<" ? [test.left, test.right] : [test.right, test.left];
    if (isSameTree(mirrored, test.right)) return arrow(params, expr`compare(...${keys})`);
  }
  return expr`byLess(${byItems})`;
}
