/** JavaScript gives -0 for `-6 % 3`. It acts as 0 in an integer's place, except that console.log shows its sign. */
import { toNumber } from "../check/constants.ts";
import { originOf } from "../check/members.ts";
import { basicName, isFloat, isUnsigned } from "../check/predicates.ts";
import type { Flow } from "../check/program.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";

/** Each includes the one before. */
const NEVER_NEGATIVE = 0;
const NEGATIVE = 1;
const NEGATIVE_ZERO = 2;

/** Stands for every element, entry and pointer's target. */
const ELSEWHERE = {};

class Signs {
  /** By variable, field or function. */
  readonly #stored = new Map<object, number>();

  constructor(private readonly basics: Basics) {
    const { program } = basics;
    for (let changed = true; changed; ) {
      changed = false;
      const store = (cell: object, sign: number): void => {
        if (sign <= this.#in(cell)) return;
        this.#stored.set(cell, sign);
        changed = true;
      };
      for (const flow of program.flows) {
        const { slot, call, value } = flow;
        if (program.libraryName(call) || this.#countsDown(flow)) continue;
        const cell = !slot
          ? ELSEWHERE
          : "routine" in slot
            ? slot.routine
            : "embedded" in slot
              ? originOf(slot)
              : slot;
        store(cell, this.of(value));
        for (const callee of call ? basics.callees.routinesCalledBy(call) : [])
          store(callee.params[flow.position ?? 0] ?? ELSEWHERE, this.of(value));
      }
      for (const { target, op, value } of program.all("OpAssign"))
        store(this.#cellOf(target), this.#ofOperation(op, target, value));
      for (const { target, op } of program.all("IncDec"))
        if (op === "--" || this.#wraps(target)) store(this.#cellOf(target), NEGATIVE);
      for (const { value } of program.all("Range"))
        if (value) store(this.#cellOf(value), this.#in(ELSEWHERE));
    }
  }

  of(node: go.Expr): number {
    const { program } = this.basics;
    const constant = this.#constant(node);
    if (constant !== undefined) return constant < 0 ? NEGATIVE : NEVER_NEGATIVE;
    if (isUnsigned(program.typeOf(node))) return NEVER_NEGATIVE;
    if (node.kind === "Binary") return this.#ofOperation(node.op, node.left, node.right);
    if (node.kind === "Unary" && /^[-^]$/.test(node.op)) return node.op === "-" ? NEGATIVE_ZERO : NEGATIVE;
    return node.kind === "Call" ? this.#ofCall(node) : this.#in(this.#cellOf(node));
  }

  #ofOperation(op: string, left: go.Expr, right: go.Expr): number {
    const [a, b] = [this.of(left), this.of(right)];
    if (this.#wraps(left) && /^([+*]|<<)$/.test(op)) return NEGATIVE;
    const mayBeZero = (node: go.Expr): boolean => !this.#constant(node);
    if (op === "-") return Math.max(a, NEGATIVE);
    if (op === "+")
      return Math.min(a, b) === NEGATIVE_ZERO ? NEGATIVE_ZERO : Math.min(Math.max(a, b), NEGATIVE);
    if (op === "*") return (a && mayBeZero(right)) || (b && mayBeZero(left)) ? NEGATIVE_ZERO : Math.max(a, b);
    if (op === "/" || op === "%") return a || (b && op === "/") ? NEGATIVE_ZERO : NEVER_NEGATIVE;
    return Math.max(a, b);
  }

  #ofCall(node: go.Call): number {
    const { program, callees } = this.basics;
    const info = program.calls.get(node);
    if (info?.kind === "function") {
      const routines = callees.routinesCalledBy(node);
      return routines.length > 0 ? Math.max(...routines.map((routine) => this.#in(routine))) : NEGATIVE;
    }
    if (info?.kind === "builtin" && /^(len|cap|copy|make)$/.test(info.name)) return NEVER_NEGATIVE;
    if (info?.kind === "conversion" && this.#wraps(node)) return Math.max(NEGATIVE, this.of(node.args[0]));
    const sign = Math.max(NEVER_NEGATIVE, ...node.args.map((arg) => this.of(arg)));
    return sign && node.args.some((arg) => isFloat(program.typeOf(arg))) ? NEGATIVE_ZERO : sign;
  }

  /** A function that calls itself with `n - 1` stops at its base case. */
  #countsDown({ value, call }: Flow): boolean {
    const { program, callees } = this.basics;
    const isStep = value.kind === "Binary" && value.op === "-" && this.#constant(value.right) !== undefined;
    return isStep && call !== undefined && callees.routinesCalledBy(call).includes(program.enclosing(call));
  }

  /** A short signed integer turns negative when it overflows. */
  #wraps(node: go.Expr): boolean {
    const type = this.basics.program.typeOf(node);
    return (
      /^int(8|16)$/.test(basicName(type) ?? "") ||
      (basicName(type) === "int32" && this.basics.program.file.text.includes("int32"))
    );
  }

  #cellOf(node: go.Expr): object {
    const { program } = this.basics;
    const member = node.kind === "Selector" ? program.members.get(node) : undefined;
    return program.variable(node) ?? (member?.kind === "field" ? originOf(member.field) : ELSEWHERE);
  }

  #constant(node: go.Expr): number | undefined {
    const value = this.basics.program.constants.get(node);
    return typeof value === "bigint" || typeof value === "object" ? toNumber(value) : undefined;
  }

  #in = (cell: object): number => this.#stored.get(cell) ?? NEVER_NEGATIVE;
}

/** Gives a test for it. The work is done when it is first asked. */
export function findNegativeZeros(basics: Basics): (node: go.Expr) => boolean {
  let signs: Signs | undefined;
  return (node) => {
    signs ??= new Signs(basics);
    return signs.of(node) === NEGATIVE_ZERO;
  };
}
