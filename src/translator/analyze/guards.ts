/** Recognises what a check does with an error. */
import { isError } from "../check/predicates.ts";
import { nextStatement, samePlace, testedNotNil } from "../check/syntax.ts";
import type { Routine } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { contains, isWithin, walk } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import type { DeferPlan } from "./defers.ts";
import { checkCallOf, type Ending, endingOf } from "./endings.ts";
import type { Failures } from "./failures.ts";
import { isSource } from "./reaching.ts";
import type { Source } from "./sources.ts";

export type Handler =
  | { kind: "propagate"; error: go.Expr }
  | Ending
  | { kind: "fallback"; steps: go.Stmt[]; assignment: go.Assign }
  | { kind: "other"; leaves: boolean };

/** `if err != nil { … }`, or a call such as `check(err)` that stands for one. */
export interface Guard {
  statement: go.If | go.ExprStmt;
  subject: go.Ident;
  handler: Handler;
  /** Several if each branch of an `if` or a `switch` ends with one. */
  sources: Source[];
  /** Whether nothing runs between a source and the guard. */
  isImmediate: boolean;
}

export interface GuardSetting {
  basics: Basics;
  failures: Failures;
  defers: Map<Routine, DeferPlan>;
  canPropagate(routine: Routine): boolean;
}

export function findGuards(setting: GuardSetting): Guard[] {
  const { program } = setting.basics;
  const candidates = [...program.all("If"), ...program.all("ExprStmt")].sort((a, b) => a.start - b.start);
  const taken = new Set<Source>();
  return candidates.flatMap((statement) => {
    const guard = guardAt(setting, statement);
    if (!guard || guard.sources.some((source) => taken.has(source))) return [];
    for (const source of guard.sources) taken.add(source);
    return [guard];
  });
}

function guardAt(setting: GuardSetting, statement: go.If | go.ExprStmt): Guard | undefined {
  const { program, reaching } = setting.basics;
  const checkCall = statement.kind === "ExprStmt" ? checkCallOf(setting.basics, statement) : undefined;
  const subject = statement.kind === "If" ? testedNotNil(program, statement.test) : checkCall?.subject;
  const variable = program.variable(subject);
  if (
    subject?.kind !== "Ident" ||
    !variable ||
    !isError(variable.type) ||
    setting.failures.isPinned(variable)
  )
    return undefined;
  if (setting.basics.usages.of(variable).home !== program.enclosing(statement)) return undefined;

  const open = [
    ...new Set(
      reaching
        .at(subject)
        .filter((one) => one.outcome !== "ok")
        .map((one) => one.origin),
    ),
  ];
  const sources = open.filter(isSource);
  if (
    sources.length === 0 ||
    sources.length < open.length ||
    (variable.role === "param" && sources.some((source) => !source.statement))
  )
    return undefined;
  const isImmediate = sources.every(
    (source) => source.statement && successor(setting.basics, source.statement) === statement,
  );
  const list = (node: go.Stmt | undefined): unknown =>
    node ? program.positions.get(node)?.list : sources[0].routine.body;
  const isLate =
    setting.failures.soleSource(subject) &&
    list(sources[0].statement) === list(statement) &&
    list(statement) !== undefined;
  if (!isImmediate && !isLate) return undefined;

  const handler = checkCall?.handler ?? handlerOf(setting, statement as go.If, subject, sources);
  const isInBranches = sources.some(
    (source) =>
      program.parents.get(source.statement ?? statement) !== statement &&
      list(source.statement) !== list(statement),
  );
  if (isInBranches && (handler.kind === "other" || handler.kind === "fallback")) return undefined;
  return { statement, subject, handler, sources, isImmediate };
}

/** The statement that runs next, looking out of the end of a branch. */
function successor(basics: Basics, node: go.Stmt): go.Stmt | undefined {
  const { program } = basics;
  const parent = program.parents.get(node);
  if (parent?.kind === "If" && parent.init === node) return parent;
  const next = nextStatement(program, node);
  if (next) return "init" in next && next.init ? undefined : next;
  const isBranch =
    parent &&
    /^(Block|If|Switch|TypeSwitch)$/.test(parent.kind) &&
    !("init" in parent && parent.init === node);
  return isBranch ? successor(basics, parent as go.Stmt) : undefined;
}

function handlerOf(setting: GuardSetting, statement: go.If, subject: go.Ident, sources: Source[]): Handler {
  const { basics, failures } = setting;
  const { program, termination, blocking, usages } = basics;
  const { body } = statement.body;
  const [only] = body;
  const other: Handler = {
    kind: "other",
    leaves: termination.leaves(body) || termination.hasOmittedHandler(statement),
  };
  const variable = program.variable(subject);
  let isAssigned = false;
  walk(statement.body, (node) => {
    isAssigned ||=
      node.kind === "Assign" && node.targets.some((target) => program.variable(target) === variable);
  });
  if (blocking.within(body) || isAssigned) return other;

  if (body.length === 1 && only.kind === "Return" && setting.canPropagate(sources[0].routine)) {
    const error = only.values[sources[0].routine.type.results.length - 1];
    const isPlain =
      error && error === only.values.at(-1) && failures.of(error) === "always" && failures.dropsValues(only);
    return isPlain ? { kind: "propagate", error } : other;
  }
  const ending =
    body.length === 1
      ? endingOf(
          program,
          only,
          (node) => program.variable(node) === variable,
          (node) => failures.of(node) === "always",
        )
      : undefined;
  if (ending) return ending;

  const assignment = body.at(-1);
  const target = sources[0].values.length === 1 ? program.variable(sources[0].values[0]) : undefined;
  if (statement.otherwise || assignment?.kind !== "Assign" || assignment.targets.length > 1 || !target)
    return other;
  const steps = body.slice(0, -1);
  const isSelfContained = !contains(
    steps,
    (node) => node.kind !== "ExprStmt" && /Stmt|Assign|IncDec|Return|Branch|Defer|Decl/.test(node.kind),
  );
  const readsValue = usages.of(target).reads.some((read) => isWithin(read, statement.body));
  return program.variable(assignment.targets[0]) === target && isSelfContained && !readsValue
    ? { kind: "fallback", steps, assignment }
    : other;
}

/** `if x.err != nil { return x.err }`, where a `yield*` costs no generator that would not be there anyway. */
export function findFieldGuards(setting: GuardSetting, propagating: Set<Routine>): Set<go.If> {
  const { program } = setting.basics;
  const found = program.all("If").filter((node) => {
    const subject = testedNotNil(program, node.test);
    const [only, other] = node.body.body;
    if (
      subject?.kind !== "Selector" ||
      node.otherwise ||
      other ||
      only?.kind !== "Return" ||
      !isError(program.typeOf(subject))
    )
      return false;
    const routine = program.enclosing(node);
    const error = only.values[routine.type.results.length - 1];
    if (
      !error ||
      !setting.canPropagate(routine) ||
      !samePlace(program, subject, error) ||
      !setting.failures.dropsValues(only)
    )
      return false;
    const next = nextStatement(program, node);
    const isLastCheck =
      next?.kind === "Return" &&
      next === routine.body.at(-1) &&
      next.values.length > 0 &&
      program.isNil(next.values[next.values.length - 1]);
    return (
      propagating.has(routine) ||
      (isLastCheck && !setting.defers.has(routine) && !setting.basics.blocking.routine(routine))
    );
  });
  return new Set(found);
}
