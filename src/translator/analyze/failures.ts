/** Whether each `return` fails, and whether the values that it gives beside an error matter. */
import { core, defOf, isBool, isError, underlying } from "../check/predicates.ts";
import { hasEffects, isObjectType, isZeroLiteral, rootOf, shareLoop } from "../check/syntax.ts";
import type { Routine, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { isBlank, walk } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import type { Group } from "./callees.ts";
import type { DeferPlan } from "./defers.ts";
import { isSource } from "./reaching.ts";
import { calleeName } from "./shapes.ts";
import type { Source } from "./sources.ts";

export type Failure = "never" | "always" | "maybe";

/** The library may call these through its interfaces, and counts on the value that comes with an error. */
const COUNTS_BYTES = /^(Read|Write)(At|To|From|String)?$/;

export class Failures {
  readonly #pinned = new Set<VarSymbol>();
  readonly #observed = new Set<Group>();
  readonly #partial = new Set<Group>();
  /** The `return` whose values each name is part of. */
  readonly #returnedBy = new Map<go.Node, go.Return>();

  constructor(
    private readonly basics: Basics,
    private readonly defers: Map<Routine, DeferPlan>,
  ) {
    const { program, usages, callees, shapes } = basics;
    for (const variable of usages.variables()) if (this.#mustBeKept(variable)) this.#pinned.add(variable);
    const fallible = program.routines.filter(
      (routine) => shapes.ofRoutine(routine) !== "plain" && routine.type.results.length > 1,
    );
    for (const node of fallible.flatMap((routine) => routine.returns)) {
      for (const value of node.values.slice(0, -1)) {
        walk(value, (inner) => inner.kind !== "FuncLit" && this.#returnedBy.set(inner, node));
      }
    }
    const toLibrary = program.flows.filter(
      ({ call, to }) =>
        core(to).kind === "func" && (program.libraryName(call) || defOf(to)?.origin === "library"),
    );
    const lent = new Set(toLibrary.flatMap(({ value }) => callees.routinesMeantBy(value)));
    for (let size = -1; size < this.#observed.size + this.#partial.size; ) {
      size = this.#observed.size + this.#partial.size;
      for (const routine of fallible) {
        const group = callees.ofRoutine(routine);
        if (!this.#partial.has(group) && this.#givesValueOnFailure(routine)) this.#partial.add(group);
        if (this.#observed.has(group) || group.routines[0] !== routine) continue;
        const isLibraryMethod = routine.receiver && COUNTS_BYTES.test(routine.symbol?.name ?? "");
        if (
          isLibraryMethod ||
          group.routines.some((one) => lent.has(one)) ||
          group.calls.some((call) => this.#observes(call))
        )
          this.#observed.add(group);
      }
    }
  }

  /** Whether a variable can change or be read where analysis does not follow. */
  isPinned = (variable: VarSymbol): boolean => this.#pinned.has(variable);

  /** Whether a function's failures must carry its values, through `partial`. */
  keepsValues(routine: Routine): boolean {
    const group = this.basics.callees.ofRoutine(routine);
    return this.#observed.has(group) && this.#partial.has(group);
  }

  /** Whether a function calls one that is partial, and its own callers would see that value if it got through. */
  mayLeakValues(routine: Routine): boolean {
    const { callees } = this.basics;
    return (
      this.#observed.has(callees.ofRoutine(routine)) &&
      callees.callsIn(routine).some((call) => this.isPartial(call))
    );
  }

  /** Whether a call can fail and still give values that are not zero. */
  isPartial(call: go.Expr | undefined): boolean {
    if (call?.kind !== "Call") return false;
    const { callees, program } = this.basics;
    const group = callees.ofCall(call);
    const isUndeclared = !callees.row(call)?.js && !group?.routines.length;
    return (
      callees.row(call)?.partial ||
      (group !== undefined && this.#partial.has(group)) ||
      (isUndeclared && /^(Read|Write)$/.test(calleeName(program, call)))
    );
  }

  /** Whether an error is not nil, or a flag is false. */
  of(node: go.Expr): Failure {
    const { program, reaching, shapes } = this.basics;
    if (program.isNil(node) || program.constants.get(node) === true) return "never";
    if (program.constants.get(node) === false || shapes.isCertainError(node)) return "always";
    if (node.kind === "Call" && /pkg\/errors\.(Wrap|With)/.test(program.libraryName(node) ?? ""))
      return this.of(node.args[0]);
    const variable = program.variable(node);
    const outcomes = new Set(
      variable && !this.isPinned(variable) && !this.#isInClosure(node)
        ? reaching.at(node).map((one) => one.outcome)
        : [],
    );
    if (outcomes.size === 1 && !outcomes.has("unknown")) return outcomes.has("ok") ? "never" : "always";
    return reaching.narrowed.has(node) ? "always" : "maybe";
  }

  /** Whether a failing `return` can give just its error. */
  dropsValues(node: go.Return): boolean {
    const { program } = this.basics;
    const routine = program.enclosing(node);
    const values = node.values.slice(0, -1);
    if (this.defers.get(routine)?.mode === "named" || values.some((value) => hasEffects(program, value)))
      return false;
    return (
      !this.#observed.has(this.basics.callees.ofRoutine(routine)) ||
      values.every((value) => this.isZeroOnFailure(value, node))
    );
  }

  /** A use that the output does not have, since it is in the values of a `return` that always fails. */
  isDropped(use: go.Node): boolean {
    const node = this.#returnedBy.get(use);
    return (
      node !== undefined &&
      this.of(node.values[node.values.length - 1]) === "always" &&
      this.dropsValues(node)
    );
  }

  /** A use in a `return` that passes on the source's own outcome, and so is needed only on success. */
  isForwarded(use: go.Node, source: Source): boolean {
    const node = this.#returnedBy.get(use);
    return (
      node !== undefined &&
      this.soleSource(node.values[node.values.length - 1]) === source &&
      this.dropsValues(node)
    );
  }

  /** The source that alone gives a variable its value at this use. */
  soleSource(use: go.Expr): Source | undefined {
    const [first, ...others] = this.basics.reaching.at(use).map((one) => one.origin);
    return first && isSource(first) && others.every((origin) => origin === first) ? first : undefined;
  }

  /** The uses of a source's values that may be reached after it has failed. */
  failingUses(source: Source): go.Ident[] {
    const mayHaveFailed = (use: go.Ident): boolean =>
      this.basics.reaching.at(use).some((one) => one.origin === source && one.outcome !== "ok");
    return source.valueUses.filter((use) => mayHaveFailed(use) && !this.isDropped(use));
  }

  /** Whether a value goes where the zero that a failure gives could be seen. */
  escapes(source: Source): boolean {
    const { program, isProgram, usages } = this.basics;
    return source.values.some((target) => {
      const variable = program.variable(rootOf(target));
      if (isBlank(target) || program.definitions.has(target)) return false;
      if (target.kind === "Ident" && variable?.owner === source.routine) return this.isPinned(variable);
      const initial = variable && usages.of(variable).initial;
      const isNew =
        variable?.role === "result" ||
        (variable?.role === "local" &&
          (!initial ||
            initial.kind === "Composite" ||
            initial.kind === "Unary" ||
            program.builtinCalled(initial)));
      return (
        isProgram &&
        !(
          isNew &&
          variable.owner === source.routine &&
          !this.#observed.has(this.basics.callees.ofRoutine(source.routine))
        )
      );
    });
  }

  isZeroOnFailure(value: go.Expr, node: go.Return): boolean {
    const { program, reaching, usages } = this.basics;
    if (isZeroLiteral(program, value)) return true;
    const variable = program.variable(value);
    if (!variable || this.isPinned(variable) || reaching.at(value).length === 0) return false;
    const isUntouched = usages
      .of(variable)
      .reads.every(
        (read) => program.parents.get(read)?.kind === "Return" || !/struct|array/.test(kindOf(variable)),
      );
    const failed = this.soleSource(node.values[node.values.length - 1]);
    return reaching.at(value).every(({ origin, outcome }) => {
      if (!isSource(origin)) return origin === "zero" && isUntouched;
      return (outcome === "failed" || origin === failed) && !this.isPartial(origin.statement?.values[0]);
    });
  }

  #isInClosure(use: go.Expr): boolean {
    const variable = this.basics.program.variable(use);
    return (
      variable !== undefined && this.basics.usages.of(variable).home !== this.basics.program.enclosing(use)
    );
  }

  #mustBeKept(variable: VarSymbol): boolean {
    const { usages, reaching, program } = this.basics;
    const { home, reads, writes, captures, addressed } = usages.of(variable);
    const plan = variable.role === "result" && home ? this.defers.get(home) : undefined;
    if (!home || (addressed.length > 0 && !isObjectType(variable.type)) || plan?.mode === "named")
      return true;
    if (plan?.viewedError === variable) return false;
    if (plan?.recovers && !isError(variable.type) && writes.length > 0) return true;
    // A closure that only reads a variable after its last assignment sees what reached its creation.
    const isAssignedAfter = (use: go.Ident): boolean => {
      let closure: Routine | undefined = program.enclosing(use);
      while (closure && closure.parent !== home) closure = closure.parent;
      const created = closure?.node;
      return (
        !created ||
        writes.some(
          (write) =>
            (program.parents.get(write)?.end ?? 0) > created.start ||
            shareLoop(program, created, write, variable.node),
        )
      );
    };
    if (captures.length > 0 && (variable.role === "result" || captures.some(isAssignedAfter))) return true;
    return (
      (isError(variable.type) || isBool(variable.type)) &&
      reads.some((use) => reaching.at(use).length === 0 && program.enclosing(use) === home)
    );
  }

  #givesValueOnFailure(routine: Routine): boolean {
    const plan = this.defers.get(routine);
    if (plan?.mode === "named" || (plan?.mode === "outcome" && plan.viewedError)) return true;
    if (plan?.mode === "catch" && routine.namedResults.some((result) => this.isPinned(result))) return true;
    return routine.returns.some((node) => {
      if (node.values.length <= 1) return this.isPartial(node.values[0]);
      const succeeds = this.of(node.values[node.values.length - 1]) === "never";
      return !succeeds && !node.values.slice(0, -1).every((value) => this.isZeroOnFailure(value, node));
    });
  }

  #observes(call: go.Call): boolean {
    const { program, sources, callees } = this.basics;
    const parent = program.parents.get(call);
    if (!parent || /^(ExprStmt|Go|Defer)$/.test(parent.kind)) return false;
    const routine = program.enclosing(call);
    if (parent.kind === "Return")
      return this.#observed.has(callees.ofRoutine(routine)) || this.defers.get(routine)?.mode === "named";
    const source = sources.get(parent as go.Stmt);
    return (
      !source ||
      this.escapes(source) ||
      this.failingUses(source).some(
        (use) => !this.isForwarded(use, source) || this.#observed.has(callees.ofRoutine(routine)),
      )
    );
  }
}

const kindOf = (variable: VarSymbol): string => underlying(variable.type).kind;
