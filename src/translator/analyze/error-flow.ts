/** Chooses a form for each source, and says what each use of an error or a flag then stands for. */
import { isError } from "../check/predicates.ts";
import { nextStatement } from "../check/syntax.ts";
import type { Routine, VarSymbol } from "../check/types.ts";
import { getOrAdd } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { isWithin } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import type { DeferPlan } from "./defers.ts";
import type { Failures } from "./failures.ts";
import { type Form, Forms } from "./forms.ts";
import { findFieldGuards, findGuards, type Guard, type Handler } from "./guards.ts";
import { isSource, type Outcome } from "./reaching.ts";
import type { Source } from "./sources.ts";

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
  readonly fieldGuards: Set<go.If>;
  readonly #propagating: Set<Routine>;
  readonly #rules: Forms;
  /** In `err = errors.New("…"); return`, the use in the `return`, with the assignment that it stands for. */
  readonly passedOn = new Map<go.Expr, go.Assign>();
  readonly skipped = new Set<go.Node | undefined>();
  readonly #forms = new Map<Source, Form>();
  readonly #virtual = new Map<VarSymbol, boolean>();
  readonly #stored = new Set<Source>();
  readonly #readAsVariable = new Set<VarSymbol>();
  readonly #indicators = new Set<VarSymbol>();

  constructor(
    private readonly basics: Basics,
    private readonly failures: Failures,
    defers: Map<Routine, DeferPlan>,
    allowsYield: boolean,
  ) {
    this.#rules = new Forms(basics, failures, this);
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
    const setting = { basics, failures, defers, canPropagate };
    for (const guard of findGuards(setting)) this.#adopt(guard);
    const sources = [...basics.sources.values(), ...basics.reaching.unseen.values()];
    for (const { indicator } of sources) if (indicator) this.#indicators.add(indicator);
    for (const { namedResults } of basics.program.routines)
      for (const result of namedResults) if (isError(result.type)) this.#indicators.add(result);
    for (const node of basics.program.all("Assign")) this.#notePassedOn(node, defers);
    for (const source of sources) if (!this.#rules.canBeVirtual(source)) this.#stored.add(source);
    // Storing one source can undo a guard, and so make more uses need the variable.
    for (let size = -1; size < this.#stored.size; ) {
      size = this.#stored.size;
      for (const source of this.#stored) this.#abandonGuard(source);
      this.views.clear();
      for (const variable of this.#indicators)
        for (const use of basics.usages.of(variable).reads) this.#classify(variable, use);
    }
    for (const source of sources)
      this.#forms.set(source, this.#stored.has(source) ? "pair" : this.#rules.choose(source));
    const propagating = [...this.guardAt.values()].filter(({ handler }) => handler.kind === "propagate");
    this.#propagating = new Set(propagating.map(({ sources: [source] }) => source.routine));
    this.fieldGuards = findFieldGuards(setting, this.#propagating);
    for (const node of this.fieldGuards) this.#propagating.add(basics.program.enclosing(node));
  }

  form = (source: Source): Form => this.#forms.get(source) ?? "pair";

  /** The source of a function whose value and error parameters are one Result. */
  resultParameter(routine: Routine): Source | undefined {
    const source = routine.node && this.basics.sources.get(routine.node as go.Stmt);
    return source && this.form(source) === "inline" ? source : undefined;
  }

  propagates = (routine: Routine): boolean => this.#propagating.has(routine);
  immediateUse = (source: Source): go.Ident | undefined => this.#rules.immediateUse(source);

  /** Whether the output has the guard's test and handler as part of one expression. */
  isFolded = (
    guard: Guard | undefined,
  ): guard is Guard & { handler: { kind: Exclude<Handler["kind"], "other"> } } =>
    guard !== undefined && guard.handler.kind !== "other";

  /** Whether an error or a flag exists only in the Go. */
  isVirtual = (variable: VarSymbol): boolean =>
    getOrAdd(this.#virtual, variable, () => this.#isVirtual(variable));

  #isVirtual(variable: VarSymbol): boolean {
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
      if (this.skipped.has(statement)) return false;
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

  #notePassedOn(node: go.Assign, defers: Map<Routine, DeferPlan>): void {
    const { program, shapes, sources } = this.basics;
    const variable = program.variable(node.targets[0]);
    const next = nextStatement(program, node);
    const use = next?.kind === "Return" ? next.values.at(-1) : undefined;
    if (
      variable?.role !== "result" ||
      node.targets.length > 1 ||
      !use ||
      program.variable(use) !== variable ||
      sources.has(node)
    )
      return;
    const routine = program.enclosing(node);
    const isUnseen =
      variable.owner === routine &&
      !this.failures.isPinned(variable) &&
      shapes.ofRoutine(routine) === "result" &&
      defers.get(routine)?.mode !== "catch";
    if (!isUnseen || !shapes.isCertainError(node.values[0]) || !this.failures.dropsValues(next as go.Return))
      return;
    this.passedOn.set(use, node);
    this.skipped.add(node);
  }

  #adopt(guard: Guard): void {
    const { failures } = this;
    const { handler, sources, statement } = guard;
    const isClean = (source: Source): boolean =>
      failures.failingUses(source).length === 0 &&
      (handler.kind !== "propagate" || !failures.escapes(source));
    const isUsedLater = sources[0].indicatorUses.some((use) => !isWithin(use, statement));
    const foldsOnlyIfClean =
      handler.kind === "fallback" || sources.length > 1 || !this.#rules.isBeside(sources[0], statement);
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

  #abandonGuard(source: Source): void {
    const guard = this.guardOf.get(source);
    if (!guard) return;
    this.guardAt.delete(guard.statement);
    for (const other of guard.sources) this.guardOf.delete(other);
  }

  #classify(variable: VarSymbol, use: go.Ident): void {
    const { program, reaching, usages } = this.basics;
    const isCaptured = program.enclosing(use) !== usages.of(variable).home;
    if (
      (isCaptured && variable.role === "result") ||
      this.failures.isPinned(variable) ||
      this.failures.isDropped(use)
    )
      return;
    if (isCaptured) {
      this.#needVariable(variable, use);
      return;
    }
    if (this.passedOn.has(use)) return;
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
      this.#rules.isInScope(use, source)
    ) {
      this.views.set(use, { source, outcome });
      return;
    }
    this.#needVariable(variable, use);
  }

  #needVariable(variable: VarSymbol, use: go.Ident): void {
    this.#readAsVariable.add(variable);
    for (const { origin, outcome: own } of this.basics.reaching.at(use)) {
      if (isSource(origin) && origin.indicator === variable)
        (own === "ok" && this.isFolded(this.guardOf.get(origin)) ? this.resets : this.#stored).add(origin);
    }
  }
}
