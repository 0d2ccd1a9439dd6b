/** func BenchmarkSum(b *testing.B) { for b.Loop() { … } }  →  bench("Sum", () => { … }) */
import type * as ts from "@babel/types";
import type { Routine } from "../../check/types.ts";
import type * as go from "../../parse/ast.ts";
import { isBlank, isWithin } from "../../parse/walk.ts";
import { arrow, awaits, call, isRepeatable, statement } from "../../tree/nodes.ts";
import type { Lowering } from "../context.ts";
import { lowerBlock } from "../statements.ts";
import { callbackFor } from "./callbacks.ts";
import { steersRunner, testingCall } from "./calls.ts";
import { canRunEarly } from "./suites.ts";

export function lowerBenchmark(cx: Lowering, routine: Routine, name: ts.Expression): ts.Statement {
  const steps = routine.body.filter((node) => !steersRunner(cx.program, node));
  const [setUp, loop] = [steps.slice(0, -1), steps.at(-1)];
  const declared = (by: string): ts.Statement => statement(call(by, [name, callbackFor(cx, routine)]));

  if (loop && onlyRepeats(cx, routine, loop)) {
    if (setUp.length === 0) {
      cx.replacements.set(loop, () => lowerBlock(cx, loop.body));
      return declared("bench");
    }
    if (canRunEarly(cx, routine, setUp)) {
      cx.replacements.set(loop, () => {
        const body = lowerBlock(cx, loop.body);
        const title = isRepeatable(name) ? { ...name } : ({ type: "StringLiteral", value: "loop" } as const);
        return [statement(call("bench", [title, arrow([], body, { async: body.some(awaits) })]))];
      });
      return declared("describe");
    }
  }
  cx.note(
    "differs",
    "vitest times this whole function, with all its rounds and what comes before them.",
    routine.node?.line,
  );
  return declared("bench");
}

/** A loop that runs as often as the benchmark asks, and whose body cannot tell one round from another. */
function onlyRepeats(cx: Lowering, routine: Routine, loop: go.Stmt): loop is go.For | go.Range {
  const { program, facts } = cx;
  if (loop.kind !== "For" && loop.kind !== "Range") return false;
  const [runner] = routine.params;
  const isRounds = (node: go.Expr | undefined): boolean =>
    node?.kind === "Selector" && node.name.name === "N" && program.variable(node.operand) === runner;
  const bound =
    loop.kind === "For" && loop.test?.kind === "Binary" && loop.test.op === "<" ? loop.test : undefined;
  const repeats =
    loop.kind === "Range"
      ? isRounds(loop.over)
      : isRounds(bound?.right) || testingCall(program, loop.test, "Loop");
  if (!runner || !repeats || facts.defers.has(routine)) return false;

  const counterName = loop.kind === "Range" ? loop.key : bound?.left;
  const counter = isBlank(counterName) ? undefined : program.variable(counterName);
  if (counter && facts.usages.of(counter).reads.some((use) => isWithin(use, loop.body))) return false;
  if ([...facts.termination.targets.values()].includes(loop)) return false;
  return facts.usages.of(runner).reads.every((use) => {
    const around = program.parents.get(program.parents.get(use) ?? use);
    const isInHead = loop.start <= use.start && use.end <= loop.body.start;
    return (
      isInHead || steersRunner(program, around) || testingCall(program, around, "Fatal Fatalf Error Errorf")
    );
  });
}
