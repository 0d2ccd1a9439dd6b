/** Assignments that give values beside an error or an `ok` flag. */
import type { Program } from "../check/program.ts";
import type { Routine, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Shapes } from "./shapes.ts";
import { isUnary } from "./syntax.ts";

/** `a, b, err := f()` or `v, ok := m[k]`. */
export interface Source {
  kind: "error" | "flag";
  /** Absent for an `err` that the snippet checks without showing where it came from. */
  statement?: go.Assign;
  routine: Routine;
  values: go.Expr[];
  /** The error or the flag, if that is a variable. */
  indicator?: VarSymbol;
  indicatorUses: go.Ident[];
  valueUses: go.Ident[];
}

export function findSources(program: Program, shapes: Shapes): Map<go.Stmt, Source> {
  const sources = new Map<go.Stmt, Source>();
  for (const statement of program.all("Assign")) {
    const kind = kindOf(program, shapes, statement);
    if (!kind) continue;
    sources.set(statement, {
      kind,
      statement,
      routine: program.enclosing(statement),
      values: statement.targets.slice(0, -1),
      indicator: program.variable(statement.targets.at(-1)),
      indicatorUses: [],
      valueUses: [],
    });
  }
  return sources;
}

function kindOf(program: Program, shapes: Shapes, statement: go.Assign): Source["kind"] | undefined {
  const { targets, values } = statement;
  const [value] = values;
  if (values.length !== 1) return undefined;
  if (value.kind !== "Call") {
    const isSelectCase =
      program.parents.get(statement)?.kind === "Select" && !program.positions.has(statement);
    const givesFlag = value.kind === "Index" || value.kind === "Assertion" || isUnary(value, "<-");
    return targets.length === 2 && givesFlag && !isSelectCase ? "flag" : undefined;
  }
  const info = program.calls.get(value);
  if (info?.kind !== "function" || info.type.results.length !== targets.length) return undefined;
  return ({ result: "error", optional: "flag", plain: undefined } as const)[shapes.ofCall(value)];
}
