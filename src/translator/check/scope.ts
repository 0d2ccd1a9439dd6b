import { ANY, BYTE, basic, ERROR, RUNE } from "./predicates.ts";
import type { BasicName, GoSymbol, Type } from "./types.ts";

export class Scope {
  /** A snippet may declare a name twice, as "before" and "after", so each name has a list. */
  readonly #entries = new Map<string, { symbol: GoSymbol; from: number }[]>();

  constructor(
    readonly parent?: Scope,
    private readonly fallback?: (name: string) => GoSymbol | undefined,
  ) {}

  declare(symbol: GoSymbol, from = 0): void {
    if (symbol.name === "_") return;
    this.#entries.set(symbol.name, [...(this.#entries.get(symbol.name) ?? []), { symbol, from }]);
  }

  /** The last declaration before `position`, or else the first. */
  own(name: string, position = Number.POSITIVE_INFINITY): GoSymbol | undefined {
    const entries = this.#entries.get(name);
    return entries && (entries.findLast((entry) => entry.from <= position) ?? entries[0]).symbol;
  }

  lookup(name: string, position: number): GoSymbol | undefined {
    return this.own(name, position) ?? this.fallback?.(name) ?? this.parent?.lookup(name, position);
  }
}

const BASIC_NAMES =
  "bool string int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 uintptr float32 float64 complex64 complex128";
const BUILTINS =
  "append cap clear close complex copy delete imag len make max min new panic print println real recover nil iota";

export const UNIVERSE = new Scope();

const aliases: Record<string, Type> = { byte: BYTE, rune: RUNE, any: ANY, comparable: ANY, error: ERROR };
for (const name of BASIC_NAMES.split(" "))
  UNIVERSE.declare({ kind: "type", name, type: basic(name as BasicName) });
for (const [name, type] of Object.entries(aliases)) UNIVERSE.declare({ kind: "type", name, type });
for (const name of BUILTINS.split(" ")) UNIVERSE.declare({ kind: "builtin", name });
for (const value of [true, false]) {
  UNIVERSE.declare({ kind: "const", name: String(value), type: basic("bool", true), value });
}
