/**
 * func TestSum(t *testing.T) { … }              →  test("Sum", () => { … })
 * func TestSum(t *testing.T) { t.Run("a", …) }  →  describe("Sum", () => { test("a", …) })
 */
import type * as ts from "@babel/types";
import { pointee } from "../../check/members.ts";
import { defOf } from "../../check/predicates.ts";
import { hasEffects } from "../../check/syntax.ts";
import type { Routine } from "../../check/types.ts";
import type * as go from "../../parse/ast.ts";
import { stringLiteral } from "../../tree/literals.ts";
import { arrow, awaits, call, statement } from "../../tree/nodes.ts";
import { stmt } from "../../tree/template.ts";
import type { Lowering } from "../context.ts";
import { thunkFor } from "../deferred-calls.ts";
import { lowerExpression } from "../expressions.ts";
import { lowerBlock } from "../statements.ts";
import { lowerInto } from "../values.ts";
import { lowerBenchmark } from "./benchmarks.ts";
import { callbackFor } from "./callbacks.ts";
import { testingCall } from "./calls.ts";
import { movableSubtests, type Subtest } from "./suites.ts";

/** The `T` of a function that takes just a `*testing.T`. */
function runnerOf({ type }: Routine): string | undefined {
  const def = type.params.length === 1 ? defOf(pointee(type.params[0])) : undefined;
  return def?.path === "testing" ? def.name : undefined;
}

export function prepareTestFunction(cx: Lowering, routine: Routine, node: go.FuncDecl, name: string): void {
  const runner = runnerOf(routine);
  if (runner === "M") cx.replacements.set(node, () => [lowerTestMain(cx, routine)]);
  else if (runner && /^[TBF]$/.test(runner))
    cx.replacements.set(node, () => [lowerTest(cx, routine, stringLiteral(name))]);
}

/** A fragment that shows subtests without the function around them. */
export function prepareBareSubtests(cx: Lowering): void {
  const { script } = cx.program;
  const run = cx.facts.callees.callsIn(script).flatMap((node) => testingCall(cx.program, node, "Run") ?? []);
  const runner = cx.program.variable(run[0]?.callee.operand);
  for (const subtest of (runner && movableSubtests(cx, script, runner)) ?? []) prepareSubtest(cx, subtest);
}

function lowerTest(cx: Lowering, routine: Routine, name: ts.Expression): ts.Statement {
  const subtests = routine.params[0] && movableSubtests(cx, routine, routine.params[0]);
  for (const subtest of subtests ?? []) prepareSubtest(cx, subtest);
  if (subtests) return statement(call("describe", [name, suiteBody(cx, routine)]));
  if (runnerOf(routine) === "B") return lowerBenchmark(cx, routine, name);
  return statement(call("test", [name, callbackFor(cx, routine)]));
}

/** defer server.Close()  →  afterAll(() => server.close()) */
function suiteBody(cx: Lowering, routine: Routine): ts.Expression {
  for (const node of cx.facts.defers.get(routine)?.defers ?? []) {
    cx.replacements.set(node, () => [statement(call("afterAll", [thunkFor(cx, node.call)]))]);
  }
  const frame = {
    routine,
    shape: cx.facts.shapes.ofRoutine(routine),
    top: routine.symbol ? routine : cx.frame.top,
  };
  const body = cx.within(frame, () => lowerBlock(cx, routine.node?.body as go.Block));
  return arrow([], body, { async: body.some(awaits) });
}

function prepareSubtest(cx: Lowering, { node, run }: Subtest): void {
  const [name, body] = run.args;
  const routine = body.kind === "FuncLit" ? cx.program.routineOf.get(body) : undefined;
  const declare = cx.program.libraryName(run) === "testing.B.Run" ? "bench" : "test";
  cx.replacements.set(node, () => {
    const title = lowerInto(cx, name);
    return [routine ? lowerTest(cx, routine, title) : statement(call(declare, [title, lowerInto(cx, body)]))];
  });
}

/** func TestMain(m *testing.M) { …; os.Exit(m.Run()) }  →  aroundAll(async (m) => { …; await runTests(m) }) */
function lowerTestMain(cx: Lowering, routine: Routine): ts.Statement {
  const { program, facts } = cx;
  for (const exit of facts.callees.callsIn(routine)) {
    const [node, [status]] = [program.parents.get(exit), exit.args];
    if (
      program.libraryName(exit) !== "os.Exit" ||
      node?.kind !== "ExprStmt" ||
      !status ||
      program.constants.get(status)
    )
      continue;
    cx.replacements.set(node, () => [
      ...(hasEffects(program, status) ? [statement(lowerExpression(cx, status))] : []),
      ...(node === routine.body.at(-1) ? [] : [stmt`return`]),
    ]);
  }
  return statement(call("aroundAll", [{ ...callbackFor(cx, routine), async: true } as ts.Expression]));
}
