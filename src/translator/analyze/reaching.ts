/** Which assignments reach each use of a variable, and what the checks on the way have shown. */
import { isError, isInterface } from "../check/predicates.ts";
import type { Program } from "../check/program.ts";
import { canBeNull, isEquality, isLoop, isUnary, nilClauseOf, pathOf } from "../check/syntax.ts";
import type { Routine, VarSymbol } from "../check/types.ts";
import { addTo, getOrAdd } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { forEachChild } from "../parse/walk.ts";
import type { Callees } from "./callees.ts";
import { checkCallOf } from "./endings.ts";
import { type Domain, Interpreter } from "./interpreter.ts";
import type { Shapes } from "./shapes.ts";
import type { Source } from "./sources.ts";
import type { Termination } from "./termination.ts";
import type { Usages } from "./usage.ts";

export type Outcome = "ok" | "failed" | "unknown";

/** `outcome` is that of the source; for an error variable, "ok" means nil whatever assigned it. */
export interface Definition {
  origin: Source | go.Node | "zero";
  outcome: Outcome;
}

const FEW_VARIABLES = 16;

interface State {
  definitions: ReadonlyMap<VarSymbol, readonly Definition[]>;
  /** Paths that TypeScript will have narrowed to not null. */
  notNil: ReadonlySet<string>;
}

export const isSource = (origin: Definition["origin"]): origin is Source =>
  typeof origin === "object" && "indicatorUses" in origin;

interface Known {
  program: Program;
  usages: Usages;
  callees: Callees;
  shapes: Shapes;
  termination: Termination;
  sources: Map<go.Stmt, Source>;
}

export class Reaching implements Domain<State> {
  /** For an `err` that comes from nowhere. */
  readonly unseen = new Map<VarSymbol, Source>();
  readonly narrowed = new Set<go.Expr>();
  readonly #reaching = new Map<go.Expr, readonly Definition[]>();
  readonly #tracked = new Set<VarSymbol>();
  readonly #inSources = new Set<VarSymbol>();
  readonly #capturedBy = new Map<go.Node, go.Ident[]>();
  readonly #lastReads = new Map<VarSymbol, number>();
  readonly #entries = new Map<Routine, State>();

  constructor(private readonly known: Known) {
    const { program, usages, sources } = known;
    for (const { statement, values } of sources.values()) {
      for (const variable of (statement?.targets ?? values).flatMap(
        (target) => program.variable(target) ?? [],
      ))
        this.#inSources.add(variable);
    }
    const fromEntry = new Map<Routine | undefined, VarSymbol[]>();
    for (const variable of usages.variables()) {
      const { home, initial, captures } = usages.of(variable);
      const isPlainValue = initial !== undefined && !isError(variable.type);
      if (!home || (isPlainValue && !this.#inSources.has(variable))) continue;
      this.#tracked.add(variable);
      if (variable.role !== "local") addTo(fromEntry, home, variable);
      for (const use of captures) {
        let closure: Routine | undefined = program.enclosing(use);
        while (closure && closure.parent !== home) closure = closure.parent;
        if (closure?.node) addTo(this.#capturedBy, closure.node, use);
      }
    }
    for (const routine of program.routines) {
      const definitions = new Map(
        (fromEntry.get(routine) ?? []).map((variable) => [variable, [this.#atEntry(variable, routine)]]),
      );
      new Interpreter(this, known.termination).run(routine.body, {
        definitions,
        notNil: this.#entries.get(routine)?.notNil ?? new Set(),
      });
    }
    for (const [use, definitions] of this.#reaching) {
      for (const origin of new Set(definitions.map((definition) => definition.origin))) {
        if (!isSource(origin) || use.kind !== "Ident") continue;
        (program.variable(use) === origin.indicator ? origin.indicatorUses : origin.valueUses).push(use);
      }
    }
  }

  /** Empty where nothing is known: in dead code, and for variables of the package. A closure sees what reaches its creation. */
  at(use: go.Expr): readonly Definition[] {
    return this.#reaching.get(use) ?? [];
  }

  #atEntry(variable: VarSymbol, routine: Routine): Definition {
    const passed =
      variable.role === "param" && routine.node ? this.known.sources.get(routine.node as go.Stmt) : undefined;
    if (passed) return { origin: passed, outcome: "unknown" };
    if (variable.role === "result")
      return { origin: "zero", outcome: isError(variable.type) ? "ok" : "unknown" };
    const isUnseen =
      variable.role === "undeclared" && isError(variable.type) && /^err\d?$/.test(variable.name);
    if (!isUnseen) return { origin: variable.node ?? "zero", outcome: "unknown" };
    const source: Source = {
      kind: "error",
      routine,
      values: [],
      indicator: variable,
      indicatorUses: [],
      valueUses: [],
    };
    return { origin: getOrAdd(this.unseen, variable, () => source), outcome: "unknown" };
  }

  merge(a: State, b: State): State {
    if (a === b) return a;
    let definitions: Map<VarSymbol, readonly Definition[]> | undefined;
    for (const [variable, theirs] of a.definitions === b.definitions ? [] : b.definitions) {
      const ours = a.definitions.get(variable) ?? [];
      if (ours === theirs) continue;
      const added = theirs.filter(
        (one) => !ours.some((other) => other.origin === one.origin && other.outcome === one.outcome),
      );
      if (added.length === 0) continue;
      definitions ??= new Map(a.definitions);
      definitions.set(variable, [...ours, ...added]);
    }
    const shared = [...a.notNil].filter((path) => b.notNil.has(path));
    if (!definitions && shared.length === a.notNil.size) return a;
    return { definitions: definitions ?? a.definitions, notNil: new Set(shared) };
  }

  read(node: go.Node, state: State): void {
    const { program } = this.known;
    if (node.kind === "FuncLit") {
      this.#enter(node, state);
    } else if (node.kind === "Binary" && (node.op === "&&" || node.op === "||")) {
      this.read(node.left, state);
      this.read(node.right, this.assume(node.left, node.op === "&&", state));
    } else {
      if (node.kind === "Ident") this.#record(node, state);
      if (node.kind === "Ident" || node.kind === "Selector") {
        if (state.notNil.size > 0 && state.notNil.has(pathOf(program, node) ?? "")) this.narrowed.add(node);
        else this.narrowed.delete(node);
      }
      if (node.kind !== "Ident") forEachChild(node, (child) => this.read(child, state));
    }
  }

  #record(use: go.Ident, state: State): void {
    const variable = this.known.program.variable(use);
    const definitions = variable && state.definitions.get(variable);
    if (definitions) this.#reaching.set(use, definitions);
  }

  /** TypeScript carries narrowing into a closure only for a name that is never assigned. */
  #enter(closure: go.FuncLit, state: State): void {
    const { program, usages } = this.known;
    const notNil = new Set<string>();
    const visit = (node: go.Node): void => {
      const variable = node.kind === "Ident" ? program.variable(node) : undefined;
      const path =
        variable && usages.isFixed(variable) && !this.#inSources.has(variable)
          ? pathOf(program, node as go.Ident)
          : undefined;
      if (path && state.notNil.has(path)) notNil.add(path);
      forEachChild(node, visit);
    };
    if (state.notNil.size > 0) visit(closure);
    for (const use of this.#capturedBy.get(closure) ?? []) this.#record(use, state);
    this.#entries.set(program.routineOf.get(closure) as Routine, { definitions: new Map(), notNil });
  }

  execute(node: go.Stmt, state: State): State {
    switch (node.kind) {
      case "Assign":
        for (const part of [...node.targets.filter((target) => target.kind !== "Ident"), ...node.values])
          this.read(part, state);
        return this.#assign(node, node.targets, node.values, state);
      case "VarDecl":
        return node.specs.reduce((current, { names, values }) => {
          for (const value of values) this.read(value, current);
          return this.#assign(values.length > 0 ? node : "zero", names, values, current);
        }, state);
      case "Range":
        return this.#assign(
          node,
          [node.key, node.value].flatMap((target) => target ?? []),
          [],
          state,
        );
      case "IncDec":
      case "OpAssign":
        this.read(node, state);
        return this.#assign(node, [node.target], [], state);
      default: {
        this.read(node, state);
        const checked = node.kind === "ExprStmt" ? checkCallOf(this.known, node) : undefined;
        return checked ? this.#learn(checked.subject, "ok", state) : state;
      }
    }
  }

  #assign(statement: go.Stmt | "zero", targets: go.Expr[], values: go.Expr[], state: State): State {
    const { program, shapes, sources } = this.known;
    let { definitions, notNil } = state;
    targets.forEach((target, i) => {
      const value = values.length === targets.length ? values[i] : undefined;
      const variable = program.variable(target);
      const holdsError = isError(program.typeOf(target));
      const isPresent =
        value !== undefined &&
        (this.#isNeverNil(value) ||
          (holdsError &&
            shapes.isCertainError(value) &&
            canBeNull(program.typeOf(value)) === isInterface(program.typeOf(value))));
      if (
        variable &&
        this.#tracked.has(variable) &&
        this.known.usages.of(variable).home === program.enclosing(target)
      ) {
        const isNil = statement === "zero" || (value !== undefined && program.isNil(value));
        const outcome = holdsError && isNil ? "ok" : holdsError && isPresent ? "failed" : "unknown";
        const origin = (statement !== "zero" && sources.get(statement)) || statement;
        definitions = this.#stillNeeded(definitions, target.start).set(variable, [{ origin, outcome }]);
      }
      const path = pathOf(program, target);
      if (!path) return;
      const kept = [...notNil].filter((other) => !other.startsWith(path));
      const narrows =
        isPresent && canBeNull(program.typeOf(target)) && !(variable && this.known.usages.isFixed(variable));
      if (narrows || kept.length < notNil.size) notNil = new Set(narrows ? [...kept, path] : kept);
    });
    return definitions === state.definitions && notNil === state.notNil ? state : { definitions, notNil };
  }

  /** Forgetting the variables that are done with keeps a long function from taking quadratic time. */
  #stillNeeded(definitions: State["definitions"], position: number): Map<VarSymbol, readonly Definition[]> {
    const kept = new Map(definitions);
    if (kept.size > FEW_VARIABLES)
      for (const variable of kept.keys()) if (this.#lastRead(variable) < position) kept.delete(variable);
    return kept;
  }

  /** A read in a loop can come again until the loop ends, and one near a label at any time. */
  #lastRead(variable: VarSymbol): number {
    const { program, usages } = this.known;
    return getOrAdd(this.#lastReads, variable, () => {
      const { reads, captures } = usages.of(variable);
      if (captures.length > 0 || program.hasGoto) return Number.POSITIVE_INFINITY;
      const endOf = (read: go.Ident): number =>
        [...program.ancestors(read)].findLast((up) => isLoop(up) || up.kind === "Assign")?.end ?? read.end;
      return reads.reduce((last, read) => Math.max(last, endOf(read)), 0);
    });
  }

  #isNeverNil(value: go.Expr): boolean {
    if (
      value.kind === "FuncLit" ||
      value.kind === "Composite" ||
      isUnary(value, "&") ||
      this.narrowed.has(value)
    )
      return true;
    return /^(new|make)$/.test(this.known.program.builtinCalled(value) ?? "");
  }

  assume(test: go.Expr, holds: boolean, state: State): State {
    if (test.kind === "Unary") return test.op === "!" ? this.assume(test.operand, !holds, state) : state;
    if (test.kind === "Ident") return this.#learn(test, holds ? "ok" : "failed", state);
    if (holds && test.kind === "Call" && this.known.shapes.isErrorTest(test))
      return this.#learn(test.args[0], "failed", state);
    if (isEquality(test)) return this.assumeEqual(test.left, test.right, holds === (test.op === "=="), state);
    const bothKnown = test.kind === "Binary" && test.op === (holds ? "&&" : "||");
    return bothKnown ? this.assume(test.right, holds, this.assume(test.left, holds, state)) : state;
  }

  assumeEqual(left: go.Expr, right: go.Expr, holds: boolean, state: State): State {
    const { program, shapes } = this.known;
    const [subject, other] = program.isNil(left) ? [right, left] : [left, right];
    const isNilTest = program.isNil(other);
    const isErrorTest = isError(program.typeOf(subject));
    if (!isNilTest && !(holds && isErrorTest && shapes.isCertainError(other))) return state;
    const isNil = isNilTest && holds;
    const learnt = isErrorTest ? this.#learn(subject, isNil ? "ok" : "failed", state) : state;
    const path = pathOf(program, subject);
    return path && !isNil ? { ...learnt, notNil: new Set(learnt.notNil).add(path) } : learnt;
  }

  assumeClause(node: go.TypeSwitch, clause: go.Case, state: State): State {
    const nilClause = nilClauseOf(this.known.program, node);
    return nilClause ? this.#learn(node.subject, clause === nilClause ? "ok" : "failed", state) : state;
  }

  /** What is learnt of an error or a flag is learnt of the values that came with it. */
  #learn(subject: go.Expr, outcome: Outcome, state: State): State {
    const { program } = this.known;
    const variable = program.variable(subject);
    const before = variable && state.definitions.get(variable);
    if (!variable || !before) return state;
    if (
      !isError(variable.type) &&
      !before.every(({ origin }) => isSource(origin) && origin.indicator === variable)
    )
      return state;
    const narrow = (all: readonly Definition[]): Definition[] => {
      const possible = all.filter((one) => one.outcome === "unknown" || one.outcome === outcome);
      return [...new Set((possible.length > 0 ? possible : all).map((one) => one.origin))].map((origin) => ({
        origin,
        outcome,
      }));
    };
    const definitions = new Map(state.definitions).set(variable, narrow(before));
    for (const source of new Set(before.map((one) => one.origin).filter(isSource))) {
      for (const value of source.values.flatMap((target) => program.variable(target) ?? [])) {
        // The error may have been assigned since, unless all that assigns it assigns the value too.
        const assignsBoth = ({ origin }: Definition): boolean =>
          origin === "zero" ||
          (isSource(origin) &&
            origin.indicator === variable &&
            origin.values.some((target) => program.variable(target) === value));
        const own = definitions.get(value);
        if (!own || !before.every(assignsBoth)) continue;
        definitions.set(value, [
          ...own.filter((one) => one.origin !== source),
          ...narrow(own.filter((one) => one.origin === source)),
        ]);
      }
    }
    return { ...state, definitions };
  }
}
