/** Assignments that give values beside an error or an `ok` flag. */
import { identical, isError } from "../check/predicates.ts";
import type { Program } from "../check/program.ts";
import { isUnary, nextStatement, testedNotNil } from "../check/syntax.ts";
import type { Routine, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Callees } from "./callees.ts";
import { calleeName, type Shapes } from "./shapes.ts";

/** `a, b, err := f()` or `v, ok := m[k]`. */
export interface Source {
  kind: "error" | "flag";
  /** Absent for parameters, and for an `err` that the snippet checks without showing where it came from. */
  statement?: go.Assign;
  routine: Routine;
  values: go.Expr[];
  /** The error or the flag, if that is a variable. */
  indicator?: VarSymbol;
  indicatorUses: go.Ident[];
  valueUses: go.Ident[];
}

export function findSources(program: Program, callees: Callees, shapes: Shapes): Map<go.Stmt, Source> {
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
  for (const routine of program.routines) {
    const [value, indicator] = routine.params;
    if (
      routine.node?.kind !== "FuncDecl" ||
      !value?.node ||
      !takesOnlyResults(program, callees, shapes, routine)
    )
      continue;
    sources.set(routine.node, {
      kind: "error",
      routine,
      values: [value.node],
      indicator,
      indicatorUses: [],
      valueUses: [],
    });
  }
  return sources;
}

/** `func must(v T, err error)`, only ever called as `must(f())`. */
function takesOnlyResults(program: Program, callees: Callees, shapes: Shapes, routine: Routine): boolean {
  const { params } = routine.type;
  const { calls, isValue } = callees.ofRoutine(routine);
  if (routine.receiver || isValue || params.length !== 2 || !isError(params[1]) || calls.length === 0)
    return false;
  return calls.every((call) => {
    const [inner, other] = call.args;
    const given =
      inner?.kind === "Call" && !other && shapes.ofCall(inner) === "result"
        ? program.typeOf(inner)
        : undefined;
    const isLater = program.runsLater(call);
    return (
      given?.kind === "tuple" &&
      given.types.length === 2 &&
      !isLater &&
      (params[0].kind === "param" || identical(given.types[0], params[0]))
    );
  });
}

/** An error in a field, or behind a method such as `ctx.Err()`. */
export function isHeldError(program: Program, shapes: Shapes, node: go.Expr): boolean {
  const isHeld =
    node.kind === "Call"
      ? shapes.ofCall(node) === "plain" && calleeName(program, node) === "Err"
      : node.kind === "Selector" && program.members.has(node);
  return isHeld && isError(program.typeOf(node)) && !shapes.isCertainError(node);
}

/** `if err := …; err != nil` */
function isCheckedAtOnce(program: Program, statement: go.Assign): boolean {
  const parent = program.parents.get(statement);
  const test =
    parent?.kind === "If" && parent.init === statement ? parent : nextStatement(program, statement);
  const variable = program.variable(statement.targets[0]);
  return (
    variable !== undefined &&
    test?.kind === "If" &&
    program.variable(testedNotNil(program, test.test)) === variable
  );
}

function kindOf(program: Program, shapes: Shapes, statement: go.Assign): Source["kind"] | undefined {
  const { targets, values } = statement;
  const [value] = values;
  if (values.length !== 1) return undefined;
  if (targets.length === 1 && isHeldError(program, shapes, value))
    return isCheckedAtOnce(program, statement) ? "error" : undefined;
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
