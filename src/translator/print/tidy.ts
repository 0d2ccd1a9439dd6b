/** Last touches that need the whole tree. `let` becomes `const` where the output never assigns, as when `s = append(s, x)` has become `s.push(x)`. */
import type * as ts from "@babel/types";
import { hasComments } from "../tree/comments.ts";
import { type Name, nameOf } from "../tree/name.ts";
import { forEachNode } from "../tree/nodes.ts";

const namesIn = (target: ts.Node | null): (Name | undefined)[] =>
  target?.type === "ArrayPattern" ? target.elements.flatMap(namesIn) : target ? [nameOf(target)] : [];

const isIdleConstructor = (node: ts.Node): boolean =>
  node.type === "ClassMethod" &&
  node.kind === "constructor" &&
  node.params.length === 0 &&
  !hasComments(node);

export function tidy(code: ts.Statement[]): void {
  const assigned = new Set<Name | undefined>();
  const candidates: ts.VariableDeclaration[] = [];
  const visit = (node: ts.Node, key: string): void => {
    if (node.type === "AssignmentExpression" || node.type === "UpdateExpression") {
      for (const name of namesIn("left" in node ? node.left : node.argument)) assigned.add(name);
    }
    // A generic class is given a constructor in case it needs one.
    if (node.type === "ClassBody") node.body = node.body.filter((one) => !isIdleConstructor(one));
    if (
      node.type === "VariableDeclaration" &&
      node.kind === "let" &&
      key !== "init" &&
      node.declarations[0].init
    )
      candidates.push(node);
    forEachNode(node, visit);
  };
  for (const node of code) visit(node, "body");
  // `const` would give a number or a string its literal type.
  const keepsItsType = ({ id, init }: ts.VariableDeclarator): boolean =>
    !/Literal$/.test(init?.type ?? "") || ("typeAnnotation" in id && Boolean(id.typeAnnotation));
  for (const node of candidates) {
    if (
      node.declarations.every(
        (one) => keepsItsType(one) && !namesIn(one.id).some((name) => assigned.has(name)),
      )
    )
      node.kind = "const";
  }
}
