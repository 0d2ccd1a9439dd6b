/**
 * How large an integer may get, judged by the constants that reach it. This is evidence, not a bound: a value that
 * comes from outside, or is only counted up, is taken to be of an ordinary size.
 */
import { toInteger } from "../check/constants.ts";
import { basicName, bitsOf, core, isInteger, isUnsigned } from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";
import { elementSlot, type SlotKey, Slots } from "./slots.ts";

export interface Estimate {
  /** The largest absolute value. */
  most: number;
  /** Whether a negative value is known to arise. */
  negative?: boolean;
  /** Whether one may, as after any subtraction. */
  signed?: boolean;
}

/** Small enough that `1 << n` fits 32 bits. */
const ORDINARY: Estimate = { most: 30 };
/** What still grows by half after so many rounds is multiplied again and again. */
const SETTLING_ROUNDS = 12;
const MOST_ROUNDS = 20;

const either = (a: Estimate, b: Estimate): Estimate => ({
  most: Math.max(a.most, b.most),
  negative: a.negative || b.negative,
  signed: a.signed || b.signed,
});

function combined(op: string, a: Estimate, b: Estimate, constant: bigint | undefined): Estimate {
  const both = either(a, b);
  switch (op) {
    case "+":
      return { ...both, most: a.most + b.most };
    case "-":
      return {
        most: both.signed && constant === undefined ? a.most + b.most : both.most,
        negative: a.negative || a.most < b.most,
        signed: true,
      };
    case "*":
      return {
        ...both,
        most: a.most * b.most || 0,
      };
    case "/":
      return { ...both, most: constant ? a.most / b.most : a.most };
    case "%":
      return { ...a, most: Math.min(a.most, b.most) };
    case "<<":
      return { ...a, most: a.most * 2 ** b.most || 0 };
    case ">>":
      return { ...a, most: constant ? a.most / 2 ** b.most || 1 : a.most };
    default: {
      const masks = op === "&" ? [a, b].filter((side) => !side.signed).map((side) => side.most) : [];
      if (masks.length > 0) return { most: Math.min(...masks) };
      return { ...both, most: 2 ** Math.ceil(Math.log2(both.most + 1)) - 1 };
    }
  }
}

/** A narrow type wraps around. A 64-bit one is left as it is, to show that it would have to. */
function inRange(estimate: Estimate, type: Type): Estimate {
  const bits = bitsOf(basicName(type) ?? "int");
  if (bits === 64) return estimate;
  const most = 2 ** (isUnsigned(type) ? bits : bits - 1) - 1;
  if (isUnsigned(type)) return { most: estimate.signed ? most : Math.min(most, estimate.most) };
  return estimate.most > most ? { ...estimate, most, negative: true, signed: true } : estimate;
}

function settle(known: Map<SlotKey, Estimate>, inflows: { slot: SlotKey; value(): Estimate }[]): void {
  for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
    changed = false;
    for (const { slot, value } of inflows) {
      const old = known.get(slot) as Estimate;
      const next = either(old, value());
      if (round >= SETTLING_ROUNDS && old.most > 0 && next.most >= old.most * 1.5) next.most = Infinity;
      changed ||= (["most", "negative", "signed"] as const).some(
        (key) => Number(next[key] ?? 0) > Number(old[key] ?? 0),
      );
      known.set(slot, next);
    }
  }
}

export class Magnitudes {
  readonly #slots: Slots;
  #known?: Map<SlotKey, Estimate>;

  constructor(private readonly basics: Basics) {
    this.#slots = new Slots(basics);
  }

  of(node: go.Expr, index?: number): Estimate {
    const { program } = this.basics;
    const constant = toInteger(program.constants.get(node));
    if (constant !== undefined)
      return { most: Math.abs(Number(constant)), negative: constant < 0n, signed: constant < 0n };
    const type = program.typeOf(node);
    if (type.kind !== "tuple" && !isInteger(type)) return { ...ORDINARY, signed: true };
    if (node.kind === "Binary") return inRange(this.ofOperation(node.op, node.left, node.right), type);
    if (node.kind === "Unary" && (node.op === "-" || node.op === "^")) {
      const { most } = this.of(node.operand);
      return inRange({ most, negative: true, signed: true }, type);
    }
    const slot = this.#slots.read(node, index);
    if (slot !== undefined) return this.#settled().get(slot) ?? ORDINARY;
    if (node.kind === "Assertion") return this.#settled().get(elementSlot(type)) ?? ORDINARY;
    return node.kind === "Call" ? inRange(this.#ofCall(node), type) : ORDINARY;
  }

  /** Before it is brought back into the range of its type. */
  ofOperation(op: string, left: go.Expr, right: go.Expr): Estimate {
    const { constants } = this.basics.program;
    const constant = constants.get(right) ?? (op === "*" ? constants.get(left) : undefined);
    return combined(op, this.of(left), this.of(right), toInteger(constant));
  }

  /** A conversion, `min`, `max` and most of the library give one of the values that they are given. */
  #ofCall(node: go.Call): Estimate {
    const { program } = this.basics;
    const builtin = program.builtinCalled(node);
    if (builtin && builtin !== "min" && builtin !== "max") return ORDINARY;
    const given = node.args.map((arg) => {
      const shape = core(program.typeOf(arg));
      return (shape.kind === "slice" && this.#settled().get(elementSlot(shape.element))) || this.of(arg);
    });
    if (program.calls.get(node)?.kind === "function")
      return { ...given.reduce(either, ORDINARY), signed: true };
    return given.reduce(either, { most: 0 });
  }

  #settled(): Map<SlotKey, Estimate> {
    if (this.#known) return this.#known;
    const known = new Map<SlotKey, Estimate>();
    this.#known = known;
    const inflows = [...this.#inflows()].flatMap(([slot, value]) => (slot ? [{ slot, value }] : []));
    for (const { slot } of inflows) known.set(slot, { most: 0 });
    settle(known, inflows);
    // Until all sizes are in, any subtraction may have looked like one of a larger number from a smaller.
    for (const estimate of known.values()) estimate.negative = false;
    settle(known, inflows);
    return known;
  }

  *#inflows(): Generator<[SlotKey | undefined, () => Estimate]> {
    const { program, usages, isProgram } = this.basics;
    const slots = this.#slots;
    const isCounted = (node: go.Expr | undefined): node is go.Expr =>
      !!node && isInteger(program.typeOf(node));
    for (const flow of program.flows) {
      if (!isInteger(flow.from)) continue;
      const target = isInteger(flow.to)
        ? slots.target(flow)
        : !program.libraryName(flow.call) && elementSlot(flow.from);
      yield [target || undefined, () => this.of(flow.value, flow.index)];
    }
    const steps = new Set(
      program
        .all("For")
        .filter(({ test }) => test?.kind === "Binary" && /^<=?$/.test(test.op))
        .map(({ post }) => post),
    );
    for (const { op, target, value } of program
      .all("OpAssign")
      .filter((node) => node.op !== "+" || !steps.has(node)))
      if (isCounted(target))
        yield [
          slots.read(target),
          () => inRange(this.ofOperation(op, target, value), program.typeOf(target)),
        ];
    for (const { op, target } of program.all("IncDec"))
      yield [
        slots.read(target),
        () => (op === "++" ? ORDINARY : { most: 0, signed: !isUnsigned(program.typeOf(target)) }),
      ];
    for (const { test } of program.all("For")) {
      const countsUp = test?.kind === "Binary" && /^<=?$/.test(test.op) && isCounted(test.left);
      if (countsUp) yield [slots.read(test.left), () => ({ most: this.of(test.right).most })];
    }
    for (const { key, value, over } of program.all("Range")) {
      if (isCounted(key))
        yield [slots.read(key), () => (isCounted(over) ? { most: this.of(over).most } : ORDINARY)];
      if (isCounted(value))
        yield [slots.read(value), () => this.#settled().get(elementSlot(program.typeOf(value))) ?? ORDINARY];
    }
    for (const variable of usages.variables().filter(({ type }) => isInteger(type))) {
      const slot = slots.ofVariable(variable);
      if (variable.role === "param" && !isProgram) yield [slot, () => ORDINARY];
      if (usages.of(variable).addressed.length === 0) continue;
      yield [slot, () => either(ORDINARY, this.#settled().get(elementSlot(variable.type)) ?? ORDINARY)];
      yield [elementSlot(variable.type), () => this.#settled().get(slot) ?? ORDINARY];
    }
  }
}
