/** Chooses a form for each source, and says what each use of an error or a flag then stands for. */
import { isError } from "../check/predicates.ts";
import type { Routine, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { isBlank, isWithin } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import type { DeferPlan } from "./defers.ts";
import type { Failures } from "./failures.ts";
import { findGuards, type Guard, type Handler } from "./guards.ts";
import { isSource, type Outcome } from "./reaching.ts";
import type { Source } from "./sources.ts";
import { comparedWithNil, hasEffects, isEquality, isUnary, nextStatement } from "./syntax.ts";

/**
 * - `guarded`: the guard is folded in: `const v = yield* f()`.
 * - `inline`: one constant holds the outcome, and the value is read from it: `v.value`.
 * - `after`: the values are taken out once the guard has been passed.
 * - `eager`: the values are taken out at once, as zero on failure.
 * - `unchecked`: the snippet never reads the error, so its check was left out.
 * - `pair`: Go's own form, with the error or flag in a variable.
 */
export type Form = "guarded" | "inline" | "after" | "eager" | "unchecked" | "pair";

/** A use that is answered from its source, with no variable of its own. With no source, it is known to be nil. */
export interface View {
  source?: Source;
  outcome: Outcome;
}

export class ErrorFlow {
  readonly guardOf = new Map<Source, Guard>();
  readonly guardAt = new Map<go.Stmt, Guard>();
  readonly views = new Map<go.Expr, View>();
  /** Guarded sources whose error variable is read later, and so must be set to nil. */
  readonly resets = new Set<Source>();
  #propagating?: Set<Routine>;
  readonly #forms = new Map<Source, Form>();
  readonly #stored = new Set<Source>();
  readonly #readAsVariable = new Set<VarSymbol>();
  readonly #indicators = new Set<VarSymbol>();

  constructor(
    private readonly basics: Basics,
    private readonly failures: Failures,
    defers: Map<Routine, DeferPlan>,
    allowsYield: boolean,
  ) {
    const canPropagate = (routine: Routine): boolean => {
      const plan = defers.get(routine);
      const needsFinally = plan?.mode === "catch" && plan.defers.length > 1;
      return (
        allowsYield &&
        basics.shapes.ofRoutine(routine) === "result" &&
        plan?.mode !== "named" &&
        !needsFinally
      );
    };
    for (const guard of findGuards({ basics, failures, canPropagate })) this.#adopt(guard);
    const sources = [...basics.sources.values(), ...basics.reaching.unseen.values()];
    for (const { indicator } of sources) if (indicator) this.#indicators.add(indicator);
    for (const source of sources) if (!this.#canBeVirtual(source)) this.#stored.add(source);
    // Storing one source can undo a guard, and so make more uses need the variable.
    for (let size = -1; size < this.#stored.size; ) {
      size = this.#stored.size;
      for (const source of this.#stored) this.#abandonGuard(source);
      this.views.clear();
      for (const variable of this.#indicators)
        for (const use of basics.usages.of(variable).reads) this.#classify(variable, use);
    }
    for (const source of sources) this.#forms.set(source, this.#choose(source));
  }

  form = (source: Source): Form => this.#forms.get(source) ?? "pair";

  propagates(routine: Routine): boolean {
    this.#propagating ??= new Set(
      [...this.guardAt.values()]
        .filter(({ handler }) => handler.kind === "propagate")
        .map(({ sources }) => sources[0].routine),
    );
    return this.#propagating.has(routine);
  }

  /** Whether the output has the guard's test and handler as part of one expression. */
  isFolded = (
    guard: Guard | undefined,
  ): guard is Guard & { handler: { kind: Exclude<Handler["kind"], "other"> } } =>
    guard !== undefined && guard.handler.kind !== "other";

  /** Whether an error or a flag exists only in the Go. */
  isVirtual(variable: VarSymbol): boolean {
    if (
      !this.#indicators.has(variable) ||
      this.#readAsVariable.has(variable) ||
      this.failures.isPinned(variable) ||
      variable.role === "param"
    )
      return false;
    const { program, usages, sources } = this.basics;
    const { writes, initial, home } = usages.of(variable);
    const isStoredBy = (target: go.Ident | undefined): boolean => {
      const statement = target && program.parents.get(target);
      const source = sources.get(statement as go.Stmt);
      if (source) return source.indicator !== variable || this.#stored.has(source);
      return (
        statement?.kind === "Assign" ||
        statement?.kind === "Range" ||
        (statement?.kind === "VarDecl" &&
          (initial !== undefined ||
            statement.specs.some(
              (spec) => spec.values.length > 0 && spec.names.includes(target as go.Ident),
            )))
      );
    };
    return ![
      ...writes.filter((write) => program.enclosing(write) === home),
      variable.role === "local" ? variable.node : undefined,
    ].some(isStoredBy);
  }

  /** The source's one use, if that is evaluated first in the next statement. The call can then be made there. */
  immediateUse(source: Source): go.Ident | undefined {
    const { program } = this.basics;
    const [use, other] = source.indicatorUses.filter((one) => this.views.get(one)?.source === source);
    const form = this.form(source);
    if (
      !use ||
      other ||
      !source.statement ||
      (form !== "inline" && source.values.some((value) => !isBlank(value)))
    )
      return undefined;
    if (
      form === "pair" ||
      !source.valueUses.every((one) => this.failures.isForwarded(one, source) || this.failures.isDropped(one))
    )
      return undefined;
    const parent = program.parents.get(source.statement);
    const next =
      parent?.kind === "If" && parent.init === source.statement
        ? parent
        : nextStatement(program, source.statement);
    if (next?.kind === "Return")
      return next.values.at(-1) === use && this.failures.dropsValues(next) ? use : undefined;
    if (next?.kind !== "If" || (next.init && next !== parent)) return undefined;
    let first = next.test;
    while (isUnary(first, "!") || (first.kind === "Binary" && (first.op === "&&" || first.op === "||")))
      first = "operand" in first ? first.operand : (first as go.Binary).left;
    return first === use || comparedWithNil(program, first) === use ? use : undefined;
  }

  #adopt(guard: Guard): void {
    const { failures } = this;
    const { handler, sources, statement } = guard;
    const isClean = (source: Source): boolean =>
      failures.failingUses(source).length === 0 &&
      (handler.kind !== "propagate" || !failures.escapes(source));
    const isUsedLater = sources[0].indicatorUses.some((use) => !isWithin(use, statement));
    const foldsOnlyIfClean =
      handler.kind === "fallback" || sources.length > 1 || !this.#isBeside(sources[0], statement);
    if (
      foldsOnlyIfClean &&
      (!sources.every(isClean) || (handler.kind === "fallback" && (isUsedLater || !guard.isImmediate)))
    ) {
      if (handler.kind !== "fallback") return;
      guard.handler = { kind: "other", leaves: false };
    }
    this.guardAt.set(statement, guard);
    for (const source of sources) this.guardOf.set(source, guard);
  }

  #isBeside({ statement }: Source, guard: go.Stmt): boolean {
    const { parents, positions } = this.basics.program;
    return (
      !statement ||
      parents.get(statement) === guard ||
      positions.get(statement)?.list === positions.get(guard)?.list
    );
  }

  #abandonGuard(source: Source): void {
    const guard = this.guardOf.get(source);
    if (!guard) return;
    this.guardAt.delete(guard.statement);
    for (const other of guard.sources) this.guardOf.delete(other);
  }

  #canBeVirtual(source: Source): boolean {
    const { program, usages } = this.basics;
    const { statement, indicator } = source;
    if (!indicator || this.failures.isPinned(indicator) || usages.of(indicator).home !== source.routine)
      return false;
    if (statement && program.parents.get(statement)?.kind === "For" && !program.positions.has(statement))
      return false;
    if (source.kind === "flag") return this.#flagCanBeVirtual(source);
    const failing = this.failures
      .failingUses(source)
      .filter((use) => !this.failures.isForwarded(use, source));
    if (
      this.failures.isPartial(statement?.values[0]) &&
      (failing.length > 0 || this.failures.escapes(source))
    )
      return false;
    // An error that is only passed around reads best as the value that it is.
    const isTested = (use: go.Ident): boolean => {
      const parent = program.parents.get(use);
      return (
        isEquality(parent) ||
        parent?.kind === "Return" ||
        (parent?.kind === "Switch" && parent.tag === use) ||
        this.guardOf.get(source)?.subject === use
      );
    };
    return source.indicatorUses.length === 0 || source.indicatorUses.some(isTested);
  }

  /** `v` can hold `undefined` for a missing value if nothing else is assigned to it before the flag's last use. */
  #flagCanBeVirtual(source: Source): boolean {
    const { program, usages } = this.basics;
    const [target] = source.values;
    const isCondition = (use: go.Ident): boolean =>
      /^(If|Unary|Binary|Return|Switch)$/.test(program.parents.get(use)?.kind ?? "");
    if (!source.indicatorUses.some(isCondition)) return false;
    if (isBlank(target)) return true;
    const variable = program.variable(target);
    if (!variable || !program.definitions.has(target) || this.failures.isPinned(variable)) return false;
    const { writes, addressed } = usages.of(variable);
    const isChangedInPlace = (use: go.Ident): boolean =>
      writes.includes(use) || /^(Selector|Index)$/.test(program.parents.get(use)?.kind ?? "");
    if (addressed.length > 0 || this.failures.failingUses(source).some(isChangedInPlace)) return false;
    if (writes.length === 0) return true;
    const [use, other] = source.indicatorUses;
    const [test] = [...program.ancestors(use)].filter((node) => program.positions.has(node));
    return !other && test?.kind === "If" && use.start < writes[0].start && this.#isBeside(source, test);
  }

  #classify(variable: VarSymbol, use: go.Ident): void {
    const { program, reaching, usages } = this.basics;
    if (
      program.enclosing(use) !== usages.of(variable).home ||
      this.failures.isPinned(variable) ||
      this.failures.isDropped(use)
    )
      return;
    const definitions = reaching.at(use);
    const origins = definitions.map((one) => one.origin).filter(isSource);
    const folded = origins
      .map((source) => this.guardOf.get(source))
      .find(
        (guard) =>
          this.isFolded(guard) &&
          isWithin(
            use,
            guard.statement.kind === "If"
              ? { ...guard.statement.test, end: guard.statement.body.end }
              : guard.statement,
          ),
      );
    if (folded) return;

    const outcome = definitions.every((one) => one.outcome === definitions[0].outcome)
      ? definitions[0]?.outcome
      : "unknown";
    const parent = program.parents.get(use);
    const source = this.failures.soleSource(use);
    const isArgument = parent?.kind === "Call" && source !== undefined && !this.#stored.has(source);
    if (outcome === "ok" && isError(variable.type) && (parent?.kind === "Return" || isArgument)) {
      this.views.set(use, { outcome });
      return;
    }
    const isConsumed = source && outcome === "ok" && this.isFolded(this.guardOf.get(source));
    if (
      source?.indicator === variable &&
      !this.#stored.has(source) &&
      !isConsumed &&
      this.#isInScope(use, source)
    ) {
      this.views.set(use, { source, outcome });
      return;
    }
    this.#readAsVariable.add(variable);
    for (const { origin, outcome: own } of definitions) {
      if (isSource(origin) && origin.indicator === variable)
        (own === "ok" && this.isFolded(this.guardOf.get(origin)) ? this.resets : this.#stored).add(origin);
    }
  }

  /** Whether a constant declared at the source could be seen from the use. */
  #isInScope(use: go.Ident, { statement }: Source): boolean {
    if (!statement) return true;
    const { program } = this.basics;
    const position = program.positions.get(statement);
    const rest = position?.list.slice(position.index + 1);
    const labelled =
      rest?.findIndex(
        (node) =>
          node.kind === "Labeled" &&
          program.all("Branch").some((branch) => branch.keyword === "goto" && branch.label === node.label),
      ) ?? -1;
    const last = position
      ? rest?.at(labelled < 0 ? -1 : Math.max(0, labelled - 1))
      : program.parents.get(statement);
    return last !== undefined && labelled !== 0 && use.start >= statement.end && use.end <= last.end;
  }

  #choose(source: Source): Form {
    const { failures } = this;
    const { program, usages } = this.basics;
    if (this.#stored.has(source)) return "pair";
    if (source.kind === "flag") return "inline";
    const guard = this.guardOf.get(source);
    const failing = failures.failingUses(source);
    const isWrittenBeforeGuard = source.values.some((target) => {
      const variable = program.variable(target);
      return (
        variable &&
        guard &&
        usages
          .of(variable)
          .writes.some(
            (write) => write.start > target.start && write.end < guard.subject.start && !guard.isImmediate,
          )
      );
    });
    const isOrdered = guard?.isImmediate || source.values.every((target) => target.kind === "Ident");
    const waits = failing.length === 0 && !isWrittenBeforeGuard && isOrdered;
    if (this.isFolded(guard))
      return waits && (guard.handler.kind !== "propagate" || !failures.escapes(source)) ? "guarded" : "eager";
    if (
      source.indicator &&
      usages.of(source.indicator).reads.length === 0 &&
      source.indicator.role !== "result"
    )
      return "unchecked";

    const [only, second] = source.values;
    const variable = program.variable(only);
    const isConstant =
      variable &&
      !second &&
      program.definitions.has(only) &&
      usages.of(variable).writes.length === 0 &&
      !failures.isPinned(variable);
    const isCaptured = variable && usages.of(variable).captures.length > 0;
    if (
      isConstant &&
      source.indicatorUses.length > 0 &&
      !(isCaptured && guard) &&
      failing.every((use) => failures.isForwarded(use, source))
    )
      return "inline";
    const leaves = (guard as Guard | undefined)?.handler;
    const hasTargetEffects = source.values.some((target) => hasEffects(program, target));
    return waits &&
      leaves?.kind === "other" &&
      leaves.leaves &&
      !failures.escapes(source) &&
      !hasTargetEffects
      ? "after"
      : "eager";
  }
}
