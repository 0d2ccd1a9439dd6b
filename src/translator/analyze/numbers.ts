/** Which integers need more than a double gives. */
import { toInteger } from "../check/constants.ts";
import { isComparison } from "../check/operators.ts";
import { basicName, bitsOf, defOf, isInteger, isUnsigned, resolved } from "../check/predicates.ts";
import { isLoop, rootOf, samePlace } from "../check/syntax.ts";
import type { BasicName, Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { contains } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import { Magnitudes } from "./magnitudes.ts";

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LEAST_HASH_FACTOR = 31n;
const LAST_EXACT_FIBONACCI = 78;
const LARGE_FACTOR = 1n << 20n;

export const isWide = (value: bigint | undefined): boolean =>
  value !== undefined && (value > SAFE || value < -SAFE);

export class Numbers {
  readonly magnitudes: Magnitudes;
  /** False if `int32` appears only as `rune`, and no product of runes overflows. */
  readonly wrapsInt32: boolean;
  /** Kinds that need 64 bits but stay doubles, since they pass through generic code. */
  readonly approximated = new Set<BasicName>();
  /** Whether the snippet shows any value that JavaScript's 32-bit operators would cut short. */
  readonly #hasWideBits: boolean;
  readonly #big = new Set<BasicName>();

  constructor(private readonly basics: Basics) {
    const { program } = basics;
    this.magnitudes = new Magnitudes(basics);
    let largest = 0n;
    for (const [node, constant] of program.constants) {
      const value = toInteger(constant);
      if (value === undefined || !isInteger(program.typeOf(node))) continue;
      if (isWide(value) && !program.constants.has(program.parents.get(node) as go.Expr))
        this.#need(program.typeOf(node));
      if (value > largest || -value > largest) largest = value < 0n ? -value : value;
    }
    for (const node of program.all("Binary"))
      if (!program.constants.has(node)) this.#operation(node, node.op, node.left, node.right);
    for (const node of program.all("OpAssign")) this.#operation(node, node.op, node.target, node.value);
    for (const node of program.all("Unary")) {
      if ((node.op === "^" || node.op === "-") && /^uint/.test(basicName(program.typeOf(node)) ?? ""))
        this.#need(program.typeOf(node));
    }
    for (const { op, target } of program.all("IncDec")) {
      const type = program.typeOf(target);
      const name = op === "--" ? basicName(type) : undefined;
      if (name === "uint64" || (name === "uint" && this.magnitudes.of(target).most === 0)) this.#need(type);
    }
    const hasLongNumeral = [...program.constants.values()].some(
      (value) => typeof value === "string" && /^[+-]?(0x)?\d[\da-f]{15,}$/i.test(value),
    );
    for (const [call, info] of program.calls) {
      if (info.kind === "conversion" && !program.constants.has(call)) this.#conversion(call, info.to);
      const parsesWide = hasLongNumeral && /^strconv\.Parse(Int|Uint)$/.test(program.libraryName(call) ?? "");
      if (info.kind === "function" && (parsesWide || basics.callees.row(call)?.wide))
        for (const type of info.type.results) this.#need(type);
    }
    for (const info of program.calls.values()) {
      if (info.kind !== "function") continue;
      info.declared.typeParams.forEach((param, i) => {
        const name = basicName(info.typeArgs[i] ?? param);
        if (name && basicName(param) && this.#big.delete(name)) this.approximated.add(name);
      });
    }
    const shiftsFar = [...program.all("Binary"), ...program.all("OpAssign")].some(
      (node) => node.op === "<<" && !program.constants.has(node as go.Expr) && this.#mayShiftFar(node),
    );
    const complementsWide = program
      .all("Unary")
      .some(
        (node) =>
          node.op === "^" &&
          basicName(program.typeOf(node)) !== "uint32" &&
          this.magnitudes.of(node).most >= 2 ** 31,
      );
    this.#hasWideBits = largest >= 1n << 31n || shiftsFar || complementsWide;
    const overflowsRune = program
      .all("Binary")
      .some(
        (node) =>
          node.op === "*" &&
          basicName(program.typeOf(node)) === "int32" &&
          this.magnitudes.ofOperation("*", node.left, node.right).most >= 2 ** 31,
      );
    this.wrapsInt32 =
      overflowsRune || program.all("Ident").some((node) => /^(int32|M..Int32)$/.test(node.name));
  }

  isBigint(type: Type): boolean {
    return (
      this.#big.size > 0 &&
      resolved(type).kind !== "param" &&
      this.#big.has(basicName(type) ?? "int") &&
      defOf(type)?.origin !== "library"
    );
  }

  /** Whether `& | ^` on these may meet values beyond 32 bits. */
  hasWideBits(...operands: (go.Expr | undefined)[]): boolean {
    return this.#hasWideBits || operands.some((node) => node && this.magnitudes.of(node).most >= 2 ** 31);
  }

  /** Whether an `int` passes 2^53 on the way, as the product in `a * b % modulus` does. */
  overflowsDouble(node: go.Expr): boolean {
    const { program } = this.basics;
    const type = program.typeOf(node);
    const isDouble = isInteger(type) && bitsOf(basicName(type) ?? "int") === 64 && !this.isBigint(type);
    return (
      isDouble &&
      node.kind === "Binary" &&
      /^([-+*]|<<)$/.test(node.op) &&
      !program.constants.has(node) &&
      this.magnitudes.of(node).most > SAFE
    );
  }

  /** Whether a remainder or a mask of it needs exact digits. A small multiple of a value without a known limit does not. */
  needsExactly(node: go.Expr): boolean {
    const { constants } = this.basics.program;
    const isProduct = (inner: go.Node): boolean =>
      inner.kind === "Binary" &&
      inner.op === "*" &&
      [inner.left, inner.right].every((side) => (toInteger(constants.get(side)) ?? SAFE) > LARGE_FACTOR);
    const hasLargeFactor = (inner: go.Node): boolean =>
      inner.kind === "Binary" &&
      inner.op === "*" &&
      [inner.left, inner.right].some((side) => (toInteger(constants.get(side)) ?? 0n) >= LEAST_HASH_FACTOR);
    return (
      this.overflowsDouble(node) &&
      (Number.isFinite(this.magnitudes.of(node).most) ||
        contains(node, (inner) => isProduct(inner) || hasLargeFactor(inner)))
    );
  }

  /** Whether an operation that stays a double is seen to pass 2^53, or is a step of a hash. */
  losesDigits(node: go.Binary): boolean {
    const { constants } = this.basics.program;
    if (node.op === "+") return this.#fibonacciSteps(node) > LAST_EXACT_FIBONACCI;
    if ((node.op !== "*" && node.op !== "<<") || !this.overflowsDouble(node)) return false;
    if (node.op === "<<" && this.magnitudes.of(node.right).most >= 64) return true;
    const factor = toInteger(constants.get(node.left) ?? constants.get(node.right)) ?? 0n;
    return (
      Number.isFinite(this.magnitudes.of(node).most) ||
      (node.op === "*" && factor >= LEAST_HASH_FACTOR && factor % 2n === 1n)
    );
  }

  /** How often a sum of two earlier sums is taken, in a loop or by recursion; 0 for any other sum. */
  #fibonacciSteps(node: go.Binary): number {
    const { program, callees } = this.basics;
    const type = program.typeOf(node);
    if (!isInteger(type) || bitsOf(basicName(type) ?? "int") < 64 || this.isBigint(type)) return 0;
    const parent = program.parents.get(node);
    if (parent?.kind === "Binary" && parent.op === "%") return 0;
    const { left, right } = node;
    const stepsBack = (side: go.Expr): go.Expr | undefined => {
      const place =
        side.kind === "Index"
          ? side.indexes[0]
          : side.kind === "Call" && callees.routinesCalledBy(side).includes(program.enclosing(node))
            ? side.args[0]
            : undefined;
      return place?.kind === "Binary" && place.op === "-" && program.constants.has(place.right)
        ? place.left
        : undefined;
    };
    const counter = stepsBack(right) && stepsBack(left);
    if (counter) return this.magnitudes.of(counter).most;
    const loop = [...program.ancestors(node)].find(isLoop);
    const isSwapped =
      parent?.kind === "Assign" &&
      [left, right].every((side) => parent.targets.some((target) => samePlace(program, target, side)));
    if (!loop || !isSwapped) return 0;
    const test = loop.kind === "For" && loop.test?.kind === "Binary" ? loop.test : undefined;
    const isLimitOfValue = test && [left, right].some((side) => samePlace(program, test.left, side));
    const limit = loop.kind === "Range" ? loop.over : isLimitOfValue ? undefined : test?.right;
    return limit ? this.magnitudes.of(limit).most : 0;
  }

  #conversion(call: go.Call, to: Type): void {
    const { program } = this.basics;
    const [operand] = call.args;
    if (!operand || !/^u?int64$|^uint$/.test(basicName(to) ?? "")) return;
    const from = program.typeOf(operand);
    const parent = program.parents.get(call);
    const isShiftCount = parent?.kind === "Binary" && /<<|>>/.test(parent.op) && parent.right === call;
    const { most, negative } = this.magnitudes.of(operand);
    const wraps =
      isUnsigned(to) &&
      !isShiftCount &&
      (negative || (basicName(to) === "uint64" && /^int\d+$/.test(basicName(from) ?? "")));
    if (wraps || most > SAFE) this.#need(to);
  }

  #need(type: Type): void {
    const name = basicName(type);
    const isUntyped = type.kind === "basic" && type.untyped;
    if (
      (name === "int64" || name === "uint64" || name === "uint") &&
      defOf(type)?.origin !== "library" &&
      !isUntyped &&
      type.kind !== "param"
    )
      this.#big.add(name);
  }

  #mayShiftFar(node: go.Binary | go.OpAssign): boolean {
    const count = toInteger(
      this.basics.program.constants.get(node.kind === "Binary" ? node.right : node.value),
    );
    return node.kind === "OpAssign" || (count !== undefined && count >= 24n);
  }

  #operation(node: go.Node, op: go.Binary["op"], left: go.Expr, right: go.Expr): void {
    const { program } = this.basics;
    const type = program.typeOf(left);
    const name = basicName(type);
    const factor = toInteger(program.constants.get(left) ?? program.constants.get(right));
    const repeats = (): boolean => [...program.ancestors(node)].some(isLoop);
    if ((name !== "int64" && name !== "uint64" && name !== "uint") || isComparison(op)) return;
    const { most, negative } = this.magnitudes.ofOperation(op, left, right);
    if (most > SAFE || (negative && name !== "int64" && !this.#isCompared(left))) this.#need(type);
    else if (name === "uint") {
      if (op === "^" || (op === "*" && factor !== undefined && factor > LARGE_FACTOR)) this.#need(type);
    } else if (op === "^" || op === "<<" || (op === "-" && name === "uint64")) this.#need(type);
    else if (op === "*" && (factor === undefined || factor > LARGE_FACTOR || repeats())) this.#need(type);
    else if (
      op === "+" &&
      node.kind === "Binary" &&
      factor === undefined &&
      repeats() &&
      [left, right].every((side) => this.#grows(side))
    )
      this.#need(type);
  }

  /** A subtraction whose function has looked at the value first is taken to stay above zero. */
  #isCompared(place: go.Expr): boolean {
    const { program } = this.basics;
    return program
      .all("Binary")
      .some(
        (test) =>
          /^[<>]=?$/.test(test.op) &&
          test.end < place.start &&
          program.enclosing(test) === program.enclosing(place) &&
          [test.left, test.right].some((side) => samePlace(program, side, place)),
      );
  }

  /** As the two terms of a Fibonacci step do. */
  #grows(node: go.Expr): boolean {
    const variable = this.basics.program.variable(rootOf(node));
    return node.kind === "Index" || (variable !== undefined && !this.basics.usages.isFixed(variable));
  }
}
