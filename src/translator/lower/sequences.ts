/**
 * Iterator functions.
 * func(yield func(int) bool) { if !yield(1) { return } }   →   seq(function* () { yield 1; })
 * One that does more with `yield`'s result keeps its tests, inside `stoppable`.
 */
import type * as ts from "@babel/types";
import { isEmptyInterface } from "../check/members.ts";
import { sequenceItems } from "../check/ranges.ts";
import { canBeNull, isUnary, nextStatement } from "../check/syntax.ts";
import type { Func, Routine } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { Name } from "../tree/name.ts";
import { arrow, block, call, statement } from "../tree/nodes.ts";
import { expr, stmt } from "../tree/template.ts";
import { allResults } from "./calls.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerStatement } from "./statements.ts";
import { asserted, lowerInto, mayBeNull, type Operand } from "./values.ts";

/** Go carries on past a `yield` whose result is ignored, where a generator would stop. */
function onlyYieldsAfter(cx: Lowering, node: go.Stmt, routine: Routine): boolean {
  const next = nextStatement(cx.program, node);
  if (!next || next.kind === "Return") return true;
  return (
    next.kind === "ExprStmt" &&
    next.expr.kind === "Call" &&
    cx.program.variable(next.expr.callee) === routine.params[0]
  );
}

/** The statement that a call of `yield` is in, if all that it does with `false` is to stop. */
function yieldingStatement(cx: Lowering, call: go.Node | undefined, routine: Routine): go.Stmt | undefined {
  const { program, facts } = cx;
  const parent =
    call?.kind === "Call" && program.enclosing(call) === routine ? program.parents.get(call) : undefined;
  if (parent?.kind === "ExprStmt") return onlyYieldsAfter(cx, parent, routine) ? parent : undefined;
  const outer = parent && program.parents.get(parent);
  const isConditional = outer?.kind === "Binary" && outer.op === "&&" && outer.right === parent;
  const test = isUnary(parent, "!") ? (isConditional ? program.parents.get(outer) : outer) : undefined;
  if (test?.kind !== "If" || test.otherwise || test.body.body.length !== 1) return undefined;
  const [only] = test.body.body;
  const left =
    only.kind === "Branch" && only.keyword === "break" ? facts.termination.targets.get(only) : undefined;
  const endsFunction =
    left && program.positions.get(left)?.list === routine.body && !nextStatement(program, left);
  return only.kind === "Return" || endsFunction ? test : undefined;
}

/** Whether an iterator function can be a generator. */
export function isGenerator(cx: Lowering, routine: Routine): boolean {
  const { program, facts } = cx;
  const plan = facts.defers.get(routine);
  if (!sequenceItems(routine.type) || plan?.nests === false || plan?.recovers) return false;
  if (
    routine.symbol &&
    facts.callees
      .ofRoutine(routine)
      .calls.some((call) => facts.callees.routineMeantBy(call.callee) === routine)
  )
    return false;
  if (routine.symbol && !facts.callees.ofRoutine(routine).isValue) return false;
  return facts.usages.of(routine.params[0]).reads.every((use) => {
    const call = program.parents.get(use);
    return call?.kind === "Call" && call.callee === use && program.enclosing(call) === routine;
  });
}

/** Whether a generator does nothing after a `yield` gives false, so that it need not be told. */
function stopsAtOnce(cx: Lowering, routine: Routine): boolean {
  const { reads } = cx.facts.usages.of(routine.params[0]);
  return reads.every((use) => yieldingStatement(cx, cx.program.parents.get(use), routine));
}

/** Arranges for each `if !yield(x) { return }` to become `yield x`. */
export function prepareGenerator(cx: Lowering, routine: Routine): void {
  if (!stopsAtOnce(cx, routine)) return;
  for (const use of cx.facts.usages.of(routine.params[0]).reads) {
    const call = cx.program.parents.get(use) as go.Call;
    const node = yieldingStatement(cx, call, routine);
    if (node?.kind !== "If") continue;
    const { init, test } = node;
    cx.replacements.set(node, () => {
      const before = init ? lowerStatement(cx, init) : [];
      const yielding = statement(lowerExpression(cx, call));
      return [
        ...before,
        test.kind === "Binary" ? stmt`if (${lowerExpression(cx, test.left)}) ${block([yielding])}` : yielding,
      ];
    });
  }
}

export function lowerYield(cx: Lowering, node: go.Call): ts.Expression | undefined {
  const { yields } = cx.frame;
  if (!yields || cx.program.variable(node.callee) !== yields) return undefined;
  // yield(strconv.Atoi(text))
  if (
    node.args.length === 1 &&
    node.args[0].kind === "Call" &&
    cx.program.typeOf(node.args[0]).kind === "tuple"
  )
    return expr`yield ${allResults(cx, node.args[0])}`;
  const items = node.args.map((arg) => {
    const [js, type] = [lowerInto(cx, arg), cx.program.flowOf.get(arg)?.to];
    const needsAssertion = type && canBeNull(type) && mayBeNull(cx, arg) && !cx.facts.nullable.element(type);
    return needsAssertion && !isEmptyInterface(type) ? asserted(js) : js;
  });
  return expr`yield ${items.length === 1 ? items[0] : expr`[...${items}]`}`;
}

/** An iterator function as a value. */
export function sequenceValue(cx: Lowering, routine: Routine, fn: ts.Expression): ts.Expression {
  if (isGenerator(cx, routine)) {
    const wrapper =
      (stopsAtOnce(cx, routine) ? "seq" : "stoppable") + (cx.facts.blocking.routine(routine) ? "Async" : "");
    const body = fn.type === "ArrowFunctionExpression" ? fn.body : undefined;
    const bound = body?.type === "AwaitExpression" ? body.argument : body;
    // A method value would pass on the `yield` that a generator does not take.
    const start =
      bound?.type === "CallExpression"
        ? arrow([], { ...bound, arguments: bound.arguments.slice(0, -1) })
        : fn;
    return call(wrapper, [start]);
  }
  cx.note(
    "differs",
    "This iterator makes all its values before the loop gets the first, and is not told when the loop stops.",
  );
  return sequenceItems(routine.type)?.length === 2 ? expr`pushedPairs(${fn})` : expr`pushed(${fn})`;
}

/** `sequence(func(x T) bool { … })` */
export function callSequence(
  sequence: ts.Expression,
  type: Func,
  visit: ts.Expression,
  blocks: boolean,
): ts.Expression {
  const pair = new Name("pair");
  const each = sequenceItems(type)?.length === 2 ? expr`(${pair}) => ${visit}(...${pair})` : visit;
  return blocks ? expr`await eachAsync(${sequence}, ${each})` : expr`each(${sequence}, ${each})`;
}

/** slices.Collect(pages())   →   [...(await gathered(pages()))], since the library's helpers cannot wait for an item. */
export function withoutWaiting(cx: Lowering, operand: Operand, call: go.Call | undefined): Operand {
  if (!operand.node || !cx.facts.blocking.sequence(operand.node)) return operand;
  if (cx.program.libraryName(call)?.startsWith("iter.Pull"))
    cx.note("differs", "This iterator blocks, so it makes all its values before the first is pulled.");
  return { ...operand, js: () => expr`await gathered(${operand.js()})` };
}
