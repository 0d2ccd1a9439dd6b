/**
 * Deferred calls as `try` statements, where they are few and stand in the function's own body.
 * defer f.Close(); …                                          →  try { … } finally { f.close(); }
 * defer func() { if r := recover(); r != nil { … } }(); …     →  try { … } catch (thrown) { … }
 */
import type * as ts from "@babel/types";
import type { Catcher, DeferPlan } from "../analyze/defers.ts";
import { nextStatement } from "../check/syntax.ts";
import type * as go from "../parse/ast.ts";
import { addLeading } from "../tree/comments.ts";
import { identifier, Name } from "../tree/name.ts";
import { block, declaration, someNode, statement } from "../tree/nodes.ts";
import { expr, stmt } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { thunkFor } from "./deferred-calls.ts";
import { type Extent, link, lowerBlock, lowerList } from "./statements.ts";
import { lowerInto } from "./values.ts";
import { keywordFor } from "./variables.ts";

export function withTryBlocks(
  cx: Lowering,
  list: go.Stmt[],
  extent: Extent,
  plan: DeferPlan,
  finish: (body: ts.Statement[]) => ts.Statement[],
): ts.Statement[] {
  const index = list.findIndex((node) => node.kind === "Defer");
  if (index < 0) return finish(lowerList(cx, list, extent));
  const node = list[index] as go.Defer;
  const previous = list[index - 1]?.end ?? extent.start;
  const head = lowerList(cx, list.slice(0, index), { start: extent.start, end: previous });
  const leading = cx.comments.leading(node, { after: previous });
  const catcher = plan.catcher?.defer === node ? plan.catcher : undefined;
  cx.line = node.line;
  const [before, finalizer] = catcher ? [[], undefined] : cx.collect(() => cleanup(cx, node));
  const handler = catcher && catchClause(cx, catcher);
  const trailing = cx.comments.trailing(node);
  const notes = [...cx.comments.inside(node), ...(trailing ? [trailing] : [])];
  if (finalizer?.[0]) addLeading(finalizer[0], notes);
  const rest = withTryBlocks(cx, list.slice(index + 1), { start: node.end, end: extent.end }, plan, finish);
  const tried: ts.Statement = {
    type: "TryStatement",
    block: block(rest),
    handler,
    finalizer: finalizer && block(finalizer),
  };
  for (const one of finalizer ?? []) if (!one.extra?.go) link(one, node);
  addLeading(before[0] ?? tried, finalizer?.[0] ? leading : [...leading, ...notes]);
  return [...head, ...before, tried];
}

function cleanup(cx: Lowering, { call }: go.Defer): ts.Statement[] {
  const thunk = thunkFor(cx, call);
  const waits = cx.facts.blocking.call(call);
  if (thunk.body.type !== "BlockStatement")
    return [
      statement(waits && thunk.body.type !== "AwaitExpression" ? expr`await ${thunk.body}` : thunk.body),
    ];
  const returns = someNode(thunk.body, (node) => node.type === "ReturnStatement", false);
  return returns ? [statement(waits ? expr`await ${thunk}()` : expr`${thunk}()`)] : thunk.body.body;
}

/** Whether all that a handler does to the results is to set the error as its last step, which is then a `return`. */
export function handlerOnlyFails({ program, facts }: Lowering, { viewedError, catcher }: DeferPlan): boolean {
  if (
    !viewedError ||
    !catcher ||
    viewedError.owner?.namedResults.some(
      (result) => result !== viewedError && facts.failures.isPinned(result),
    )
  )
    return false;
  return facts.usages.of(viewedError).captures.every((use) => {
    const node = program.parents.get(use);
    const isLast = (step: go.Node): boolean =>
      step === catcher.body ||
      (!nextStatement(program, step as go.Stmt) &&
        !/^(For|Range|FuncLit)$/.test(step.kind) &&
        isLast(program.parents.get(step) as go.Node));
    return (
      node?.kind === "Assign" &&
      node.targets.length === 1 &&
      node.targets[0] === use &&
      facts.failures.of(node.values[0]) === "always" &&
      isLast(node)
    );
  });
}

function catchClause(cx: Lowering, catcher: Catcher): ts.CatchClause {
  const { program, facts } = cx;
  const plan = facts.defers.get(cx.frame.routine) as DeferPlan;
  for (const use of plan.viewedError && handlerOnlyFails(cx, plan)
    ? facts.usages.of(plan.viewedError).captures
    : []) {
    const node = program.parents.get(use) as go.Assign;
    cx.replacements.set(node, () => [stmt`return err(${lowerInto(cx, node.values[0])})`]);
  }
  const thrown = new Name("thrown");
  const { variable } = catcher;
  const isRead = variable !== undefined && facts.usages.of(variable).reads.length > 1;
  const value = isRead
    ? [declaration(keywordFor(cx, variable), identifier(cx.name(variable)), expr`panicValue(${thrown})`)]
    : [];
  return {
    type: "CatchClause",
    param: isRead ? identifier(thrown) : null,
    body: block([...value, ...lowerBlock(cx, catcher.body)]),
  };
}
