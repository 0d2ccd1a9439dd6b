/** Counts what became of the Go's error checks, for the line that sums a translation up. */
import type * as ts from "@babel/types";
import type { Facts } from "../analyze/analyze.ts";
import type { Translation } from "../answer.ts";
import { isError } from "../check/predicates.ts";
import { comparedWithNil } from "../check/syntax.ts";
import { forEachNode } from "../tree/nodes.ts";

export function countChecks({ program, errors, shapes }: Facts, code: ts.Statement[]): Translation["checks"] {
  const subjects = program
    .all("Binary")
    .flatMap((node) => comparedWithNil(program, node) ?? [])
    .filter((subject) => isError(program.typeOf(subject)));
  const guarded = new Set<unknown>([...errors.guardAt.values()].map(({ subject }) => subject));
  for (const node of errors.fieldGuards) guarded.add(comparedWithNil(program, node.test));
  const rewritten = subjects.filter(
    (subject) =>
      guarded.has(subject) ||
      errors.views.has(subject) ||
      (subject.kind === "Call" && shapes.ofCall(subject) === "result"),
  ).length;
  let yields = 0;
  const count = (node: ts.Node): void => {
    if (node.type === "YieldExpression" && node.delegate) yields++;
    forEachNode(node, count);
  };
  code.forEach(count);
  const propagated = Math.min(yields, rewritten);
  return { total: subjects.length, propagated, handled: rewritten - propagated };
}
