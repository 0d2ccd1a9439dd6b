import type { Program } from "../check/program.ts";
import type * as go from "../parse/ast.ts";
import { Blocking } from "./blocking.ts";
import { Callees } from "./callees.ts";
import { Reaching } from "./reaching.ts";
import { Shapes } from "./shapes.ts";
import { findSources, type Source } from "./sources.ts";
import { Termination } from "./termination.ts";
import { Usages } from "./usage.ts";

/** The facts that the other analyses build on. */
export interface Basics {
  program: Program;
  usages: Usages;
  callees: Callees;
  termination: Termination;
  shapes: Shapes;
  sources: Map<go.Stmt, Source>;
  reaching: Reaching;
  blocking: Blocking;
  /** Whether the snippet is a whole program, so that nothing unseen calls its functions. */
  isProgram: boolean;
  /** Whether it calls `recover`, and so can tell that an operation panicked. */
  recovers: boolean;
}

export function findBasics(program: Program): Basics {
  const usages = new Usages(program);
  const callees = new Callees(program, usages);
  const termination = new Termination(program, callees);
  const shapes = new Shapes(program, usages, callees);
  const sources = findSources(program, callees, shapes);
  const known = { program, usages, callees, termination, shapes, sources };
  return {
    ...known,
    reaching: new Reaching(known),
    blocking: new Blocking(program, callees),
    isProgram: program.hasMain,
    recovers: program.callsAny(/^recover$|testify\/\w+\.(Assertions\.)?(Not)?Panics/),
  };
}
