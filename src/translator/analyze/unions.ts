/** What each function can really fail with. */
import { defOf, isInterface } from "../check/predicates.ts";
import { isAggregate } from "../check/syntax.ts";
import type { Routine, TypeDef, VarSymbol } from "../check/types.ts";
import { getOrAdd } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";
import type { DeferPlan } from "./defers.ts";
import type { Dynamic } from "./dynamic.ts";
import type { ErrorFlow } from "./error-flow.ts";
import type { Failures } from "./failures.ts";
import { isSource } from "./reaching.ts";

/** A sentinel or an error class. */
export type ErrorKind = VarSymbol | TypeDef;
type Part = ErrorKind | "open";

const MOST_MEMBERS = 6;

export class Unions {
  readonly #parts = new Map<Routine, Set<Part>>();
  /** The functions that pass on the errors of each, and must be looked at again when it gains one. */
  readonly #readers = new Map<Routine, Set<Routine>>();

  constructor(
    private readonly basics: Basics,
    private readonly failures: Failures,
    private readonly errors: ErrorFlow,
    private readonly dynamic: Dynamic,
    private readonly mayBeNull: (node: go.Expr) => boolean,
    defers: Map<Routine, DeferPlan>,
  ) {
    const { program, shapes, callees } = basics;
    const fallible = program.routines.filter((routine) => shapes.ofRoutine(routine) === "result");
    for (const routine of fallible) {
      const plan = defers.get(routine);
      const isOpen =
        (plan && plan.mode !== "cleanup") ||
        failures.keepsValues(routine) ||
        !basics.termination.leaves(routine.body) ||
        (!routine.symbol && callees.ofRoutine(routine).isValue);
      this.#parts.set(routine, new Set(isOpen ? ["open"] : []));
    }
    this.#settle(fallible);
    // A function that never fails is still declared with `Error`, which its callers then pass on.
    for (const parts of this.#parts.values()) if (parts.size === 0) parts.add("open");
    this.#settle(fallible);
  }

  /** Undefined where it is open. */
  ofRoutine(routine: Routine): ErrorKind[] | undefined {
    return closed([...(this.#parts.get(routine) ?? ["open"])]);
  }

  ofExpression(node: go.Expr): ErrorKind[] | undefined {
    return closed(this.#partsOf(node));
  }

  #settle(routines: Routine[]): void {
    const stale = new Set(routines);
    while (stale.size > 0) {
      for (const routine of routines) {
        if (!stale.delete(routine) || !this.#grow(routine)) continue;
        for (const reader of this.#readers.get(routine) ?? []) stale.add(reader);
      }
    }
  }

  /** Whether its returns gave it anything new. */
  #grow(routine: Routine): boolean {
    const parts = this.#parts.get(routine) as Set<Part>;
    if (parts.has("open")) return false;
    const size = parts.size;
    for (const { values } of routine.returns) {
      const error = values.at(-1);
      if (error && this.failures.of(error) !== "never")
        for (const part of this.#partsOf(error, routine)) parts.add(part);
    }
    if (parts.size > MOST_MEMBERS) parts.add("open");
    return parts.size > size;
  }

  #partsOf(node: go.Expr, reader?: Routine): Part[] {
    const { program, shapes, callees, reaching } = this.basics;
    const passed = this.errors.passedOn.get(node);
    if (passed) return this.#partsOf(passed.values[0], reader);
    const variable = program.variable(node);
    if (variable && shapes.isSentinel(variable)) return [variable];
    const type = program.typeOf(node);
    const def = isInterface(type) ? undefined : defOf(type);
    if (def?.origin === "snippet") {
      const isClass =
        isAggregate({ kind: "named", def, args: [] }) &&
        def.typeParams.length === 0 &&
        def.node &&
        !program.enclosing(def.node.name).node;
      return [isClass && !this.mayBeNull(node) && !this.dynamic.boxes(type) ? def : "open"];
    }
    if (node.kind === "Call") {
      const routine = shapes.ofCall(node) === "result" ? callees.routineMeantBy(node.callee) : undefined;
      if (routine && reader) getOrAdd(this.#readers, routine, () => new Set()).add(reader);
      return [...((routine && this.#parts.get(routine)) ?? ["open" as const])];
    }
    const definitions = reaching.at(node).filter((one) => one.outcome !== "ok");
    if (definitions.length === 0) return ["open"];
    return definitions.flatMap(({ origin }) => {
      const isResult =
        isSource(origin) &&
        origin.statement &&
        origin.indicator === variable &&
        this.errors.form(origin) !== "pair";
      const isDirect =
        isResult && (this.errors.views.has(node) || this.errors.isFolded(this.errors.guardOf.get(origin)));
      return isDirect ? this.#partsOf((origin.statement as go.Assign).values[0], reader) : ["open"];
    });
  }
}

function closed(parts: Part[]): ErrorKind[] | undefined {
  return parts.length === 0 || parts.includes("open") ? undefined : ([...new Set(parts)] as ErrorKind[]);
}
