import type * as go from "../parse/ast.ts";
import { func } from "./predicates.ts";
import type { Program } from "./program.ts";
import { Scope } from "./scope.ts";
import type { GoSymbol, Routine } from "./types.ts";

/** Where checking is: the scope, the function, and the work that is put off. */
export class Checker {
  routine: Routine = { type: func([], []), body: [], params: [], namedResults: [], returns: [] };
  iota?: bigint;
  /** Top-level symbols get their types when first used, as they may refer to each other in any order. */
  readonly pending = new Map<GoSymbol, () => void>();

  /** Errors that have been tested since they were last assigned. */
  readonly tested = new Set<GoSymbol>();

  constructor(
    readonly program: Program,
    public scope: Scope,
    /** Set while reading a declaration of the library. */
    readonly origin?: { path: string; packageName: string },
  ) {}

  lookup(name: go.Ident): GoSymbol | undefined {
    const symbol = this.scope.lookup(name.name, name.start);
    if (symbol) this.complete(symbol);
    return symbol;
  }

  complete(symbol: GoSymbol): void {
    const work = this.pending.get(symbol);
    this.pending.delete(symbol);
    work?.();
  }

  define(name: go.Ident, symbol: GoSymbol, from = 0): void {
    this.scope.declare(symbol, from);
    this.program.symbols.set(name, symbol);
    this.program.definitions.add(name);
  }

  nested<T>(work: () => T): T {
    return this.within(new Scope(this.scope), this.routine, work);
  }

  within<T>(scope: Scope, routine: Routine, work: () => T): T {
    const saved = { scope: this.scope, routine: this.routine, iota: this.iota };
    Object.assign(this, { scope, routine });
    try {
      return work();
    } finally {
      Object.assign(this, saved);
    }
  }

  /** Work to do later, in the place where checking is now. */
  later<T>(work: () => T): () => T {
    const { scope, routine } = this;
    return () => this.within(scope, routine, work);
  }
}
