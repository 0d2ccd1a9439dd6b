/** How a function's deferred calls bear on its results. */

import { testedNotNil } from "../check/syntax.ts";
import type { Routine, VarSymbol } from "../check/types.ts";
import { addTo } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { contains, isWithin } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";

/**
 * - `cleanup`: they leave the results alone.
 * - `catch`: one only handles a panic, as a `catch` does.
 * - `outcome`: they read or replace the error, and nothing else.
 * - `named`: anything else. The results are variables that each `return` sets.
 */
export type DeferMode = "cleanup" | "catch" | "outcome" | "named";

export interface DeferPlan {
  mode: DeferMode;
  defers: go.Defer[];
  recovers: boolean;
  /** Whether each is a statement of the body itself, and so can become a `try`. */
  nests: boolean;
  catcher?: Catcher;
  /** The named error, where deferred functions use it and the body need not keep it in a variable. */
  viewedError?: VarSymbol;
}

/** `defer func() { if r := recover(); r != nil { … } }()` */
export interface Catcher {
  defer: go.Defer;
  variable?: VarSymbol;
  body: go.Block;
}

export function planDefers(basics: Basics): Map<Routine, DeferPlan> {
  const { program } = basics;
  const byRoutine = new Map<Routine, go.Defer[]>();
  for (const node of program.all("Defer")) addTo(byRoutine, program.enclosing(node), node);
  const recoverCalls = program.all("Call").filter((call) => program.builtinCalled(call) === "recover");
  const recoverers = new Set(recoverCalls.map((call) => program.enclosing(call)));
  return new Map(
    [...byRoutine].map(([routine, defers]) => [routine, plan(basics, routine, defers, recoverers)]),
  );
}

function plan(basics: Basics, routine: Routine, defers: go.Defer[], recoverers: Set<Routine>): DeferPlan {
  const { program, usages, callees, shapes } = basics;
  const recovering = defers.filter(({ call }) => {
    const returned = call.callee.kind === "Call" && recoverers.size > 0;
    return returned || callees.routinesCalledBy(call).some((callee) => recoverers.has(callee));
  });
  const nests = defers.every((node) => program.positions.get(node)?.list === routine.body);
  const common = { defers, nests, recovers: recovering.length > 0 };

  const touched = routine.namedResults.filter(
    (result) => usages.of(result).captures.length + usages.of(result).addressed.length > 0,
  );
  const isSeenOnlyBy = (result: VarSymbol, closures: go.Span[]): boolean =>
    usages.of(result).addressed.length === 0 &&
    usages.of(result).captures.every((use) => closures.some((closure) => isWithin(use, closure)));
  const error = shapes.ofRoutine(routine) === "result" ? routine.namedResults.at(-1) : undefined;
  const viewedError = touched.find((result) => result === error);

  const candidate = nests && recovering.length === 1 ? catcherOf(basics, recovering[0]) : undefined;
  const catcher =
    candidate && touched.every((result) => isSeenOnlyBy(result, [candidate.defer])) ? candidate : undefined;
  if (catcher && defers.length === 1) return { ...common, mode: "catch", catcher, viewedError };

  const closures = defers.flatMap(({ call }) =>
    call.callee.kind === "FuncLit" && call.args.length === 0 ? [call.callee] : [],
  );
  const setsValues = routine.namedResults.some(
    (result) => result !== error && usages.of(result).writes.length > 0,
  );
  const panics = contains(routine.body, (node) => program.builtinCalled(node) === "panic");
  const setsError =
    error !== undefined && usages.of(error).writes.some((write) => program.enclosing(write) === routine);
  const errorOnly = error && touched.every((result) => result === error) && isSeenOnlyBy(error, closures);
  if (touched.length === 0 && (!common.recovers || routine.type.results.length === 0)) {
    return catcher ? { ...common, mode: "catch", catcher } : { ...common, mode: "cleanup" };
  }
  if (errorOnly && !(common.recovers && setsValues) && !(panics && setsError))
    return { ...common, mode: "outcome", viewedError };
  return catcher ? { ...common, mode: "catch", catcher, viewedError } : { ...common, mode: "named" };
}

function catcherOf({ program }: Basics, defer: go.Defer): Catcher | undefined {
  const { callee, args } = defer.call;
  if (callee.kind !== "FuncLit" || args.length > 0 || callee.signature.results.length > 0) return undefined;
  const statements = callee.body.body;
  const test = statements.at(-1);
  if (test?.kind !== "If" || test.otherwise || statements.length > (test.init ? 1 : 2)) return undefined;
  if (
    contains(
      test.body,
      (node) => node.kind === "Return" || node.kind === "Defer" || program.builtinCalled(node) === "recover",
    )
  )
    return undefined;

  const init = test.init ?? statements.at(-2);
  const subject = testedNotNil(program, test.test);
  if (!init)
    return subject && program.builtinCalled(subject) === "recover" ? { defer, body: test.body } : undefined;
  if (init.kind !== "Assign" || !init.define || program.builtinCalled(init.values[0]) !== "recover")
    return undefined;
  const variable = program.variable(init.targets[0]);
  return variable && variable === program.variable(subject)
    ? { defer, variable, body: test.body }
    : undefined;
}
