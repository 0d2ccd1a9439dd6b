/** The lowering stage: checked Go and its facts become a TypeScript tree. */
import type * as ts from "@babel/types";
import type { Facts } from "../analyze/analyze.ts";
import type { Note } from "../answer.ts";
import type { FuncSymbol, Routine } from "../check/types.ts";
import { identifier } from "../tree/name.ts";
import { stmt } from "../tree/template.ts";
import { Lowering, type LowerOptions } from "./context.ts";
import { dropLoopCopies } from "./loop-copies.ts";
import { preparePolling } from "./polling.ts";
import { noteSingleThread } from "./single-thread.ts";
import { prepareTests } from "./testing/index.ts";
import { lowerTopLevel } from "./top-level.ts";
import { declareUndeclared } from "./undeclared.ts";

export interface Lowered {
  code: ts.Statement[];
  /** Of what the snippet uses and does not have. */
  declarations: ts.Statement[];
  /** Constants that the code names, folded away with the helpers. */
  support: ts.Statement[];
  /** The calls of `init` and `main`. */
  entry: ts.Statement[];
  notes: Note[];
}

export function lower(facts: Facts, options: LowerOptions): Lowered {
  const cx = new Lowering(facts, options);
  prepareTests(cx);
  preparePolling(cx);
  dropLoopCopies(cx);
  noteSingleThread(cx);
  noteUnsafe(cx);
  const code = lowerTopLevel(cx);
  cx.descriptors.registerClasses();
  // Giving a class defaults, or a call its extras, can ask the same of others.
  for (let size = -1; size < cx.needDefaults.size + cx.needClones.size; ) {
    size = cx.needDefaults.size + cx.needClones.size;
    for (const finish of cx.finishers) finish();
    cx.generics.finish();
  }
  cx.ambient = true;
  const declarations = [...declareUndeclared(cx), ...cx.externals.declarations()];
  return {
    code,
    declarations,
    support: cx.support,
    entry: entry(cx),
    notes: cx.notes,
  };
}

function noteUnsafe(cx: Lowering): void {
  for (const { operand, line } of cx.program.all("Selector")) {
    if (
      operand.kind !== "Ident" ||
      operand.name !== "unsafe" ||
      cx.program.variable(operand)?.role === "local"
    )
      continue;
    cx.note(
      "differs",
      "TypeScript has no addresses or memory layout, so what unsafe does here is lost.",
      line,
    );
  }
}

function entry(cx: Lowering): ts.Statement[] {
  const { program, facts } = cx;
  const named = (name: string): Routine[] =>
    program.routines.filter(
      ({ symbol, receiver, node }) =>
        symbol?.name === name && !receiver && node?.body && symbol.type.params.length === 0,
    );
  const nameOf = (routine: Routine): ts.Identifier => identifier(cx.name(routine.symbol as FuncSymbol));
  const inits = named("init").map((routine) =>
    facts.blocking.routine(routine) ? stmt`await ${nameOf(routine)}()` : stmt`${nameOf(routine)}()`,
  );
  const main = named("main").at(-1);
  if (!main) return inits;
  const outlivesMain =
    program.all("Go").length > 0 || program.all("Call").some((call) => facts.callees.row(call)?.outlivesMain);
  return [
    ...inits,
    outlivesMain || facts.blocking.routine(main)
      ? stmt`await runMain(${nameOf(main)})`
      : stmt`${nameOf(main)}()`,
  ];
}
