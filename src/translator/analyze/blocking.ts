/** Which functions can block, and so become async. */
import { core } from "../check/predicates.ts";
import type { Program } from "../check/program.ts";
import { sequenceItems } from "../check/ranges.ts";
import { isUnary } from "../check/syntax.ts";
import type { Routine, Type } from "../check/types.ts";
import { addTo, reachable } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { contains } from "../parse/walk.ts";
import type { ValueRow } from "../stdlib/table.ts";
import type { Callees, Group } from "./callees.ts";
import { findPolling } from "./polling.ts";

const isSequence = (routine: Routine): boolean => sequenceItems(routine.type) !== undefined;

export class Blocking {
  /** Whether something blocks while a lock is held. Otherwise taking a lock never has to wait. */
  contended = false;
  /** Loops that wait for another goroutine or a timer without blocking, and so have to give way. */
  readonly polling = new Set<go.For>();
  #routines = new Set<Routine>();

  constructor(
    private readonly program: Program,
    private readonly callees: Callees,
  ) {
    this.#spread();
    for (const loop of findPolling(program, callees)) if (!this.within(loop)) this.polling.add(loop);
    if (this.polling.size > 0) this.#spread();
    this.contended = program
      .all("Call")
      .some((call) => callees.row(call)?.contended && this.#blocksWhileHeld(call));
    if (this.contended) this.#spread();
  }

  routine = (routine: Routine): boolean => this.#routines.has(routine);

  call(call: go.Call): boolean {
    const row = this.callees.row(call);
    if (this.#rowWaits(row) || this.reachesLibrary(call)) return true;
    if (this.#consumed(call).some(this.routine)) return true;
    return row?.withAsyncCallback ? this.hasAsyncCallback(call) : this.#awaited(call).some(this.routine);
  }

  /** Whether one of these function values is a function of the library that blocks, such as `wg.Wait`. */
  holdsLibrary = (group: Group | undefined): boolean => group?.rows.some(this.#rowWaits) ?? false;

  /** Whether a call of a function value may be a call of such a function. */
  reachesLibrary(call: go.Call): boolean {
    const callee = this.program.calleeOf(call);
    return this.holdsLibrary(this.callees.ofCall(call)) && !this.callees.routineMeantBy(callee);
  }

  #rowWaits = (row: ValueRow | undefined): boolean =>
    Boolean(row?.blocks || (row?.contended && this.contended));

  hasAsyncCallback(call: go.Call): boolean {
    const isLibraryWait = (arg: go.Expr): boolean =>
      arg.kind !== "Call" && this.#rowWaits(this.callees.row(arg));
    return this.#callbacks(call).some(this.routine) || call.args.some(isLibraryWait);
  }

  /** Whether these nodes themselves wait, leaving aside the functions that they create. */
  within(nodes: go.Node | readonly go.Node[]): boolean {
    return contains(nodes, (node) => this.#waits(node));
  }

  #waits(node: go.Node): boolean {
    if (node.kind === "For") return this.polling.has(node);
    if (node.kind === "Call") return this.program.parents.get(node)?.kind !== "Go" && this.call(node);
    if (node.kind === "Range")
      return core(this.program.typeOf(node.over)).kind === "chan" || this.sequence(node.over);
    return node.kind === "Send" || node.kind === "Select" || isUnary(node, "<-");
  }

  /** Whether the iterator function that an expression gives may block. */
  sequence = (node: go.Expr): boolean => this.#sequences(node).some(this.routine);

  /** Which of the iterator functions of a type block. */
  sequencesOf(type: Type): "none" | "some" | "all" {
    const group = this.callees.ofType(type);
    const routines = group.routines.filter(isSequence);
    if (!routines.some(this.routine)) return "none";
    const hasOthers = this.program.flows.some(
      ({ value, from, to, call }) =>
        sequenceItems(from) &&
        this.callees.row(value) &&
        !(call && this.callees.row(call)) &&
        this.callees.ofType(to) === group,
    );
    return hasOthers || !routines.every(this.routine) ? "some" : "all";
  }

  #sequences(node: go.Expr): Routine[] {
    return sequenceItems(this.program.typeOf(node))
      ? this.callees.routinesMeantBy(node).filter(isSequence)
      : [];
  }

  /** The iterator functions that a call hands to the library. */
  #consumed(call: go.Call): Routine[] {
    return this.callees.row(call) ? call.args.flatMap((arg) => this.#sequences(arg)) : [];
  }

  #callbacks(call: go.Call): Routine[] {
    return call.args
      .filter(
        (arg) => core(this.program.typeOf(arg)).kind === "func" && !sequenceItems(this.program.typeOf(arg)),
      )
      .flatMap((arg) => this.callees.routinesMeantBy(arg));
  }

  #awaited(call: go.Call): Routine[] {
    return this.callees.row(call)?.withAsyncCallback
      ? this.#callbacks(call)
      : this.callees.routinesCalledBy(call);
  }

  #spread(): void {
    const { program } = this;
    const waiters = new Map<Routine, Routine[]>();
    for (const call of program.all("Call")) {
      if (program.parents.get(call)?.kind === "Go") continue;
      for (const callee of this.#awaited(call).concat(this.#consumed(call)))
        addTo(waiters, callee, program.enclosing(call));
    }
    for (const node of program.all("Range"))
      for (const callee of this.#sequences(node.over)) addTo(waiters, callee, program.enclosing(node));
    const operations = (["Call", "For", "Range", "Send", "Select", "Unary"] as const).flatMap(
      (kind): go.Node[] => program.all(kind),
    );
    const seeds = operations.filter((node) => this.#waits(node)).map((node) => program.enclosing(node));
    this.#routines = reachable(seeds, (routine) => waiters.get(routine) ?? []);
  }

  /** A lock that is not released in the same list of statements is taken to be held while something blocks. */
  #blocksWhileHeld(lock: go.Call): boolean {
    const { program } = this;
    const position = program.positions.get(program.parents.get(lock) ?? lock);
    const rest = position?.list.slice(position.index + 1) ?? [];
    const unlocks = (node: go.Node): boolean => /Unlock$/.test(program.libraryName(node) ?? "");
    const end = rest.findIndex((node) => node.kind === "ExprStmt" && unlocks(node.expr));
    if (end >= 0) return this.within(rest.slice(0, end));
    const isDeferred = rest.some(
      (node) =>
        node.kind === "Defer" &&
        contains(node.call.callee.kind === "FuncLit" ? node.call.callee.body : node, unlocks),
    );
    if (!isDeferred) return this.#routines.size > 0;
    return this.within(position?.list === program.enclosing(lock).body ? rest : program.enclosing(lock).body);
  }
}
