/** Which integers need more than a double gives. */
import { toInteger } from "../check/constants.ts";
import { basicName, defOf, isInteger, resolved } from "../check/predicates.ts";
import type { BasicName, Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";
import { isLoop, rootOf } from "./syntax.ts";

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LARGE_FACTOR = 1n << 20n;

export const isWide = (value: bigint | undefined): boolean =>
  value !== undefined && (value > SAFE || value < -SAFE);

export class Numbers {
  /** Whether `& | ^` on an `int` may meet values that JavaScript's 32-bit operators would cut short. */
  readonly hasWideBits: boolean;
  /** False if `int32` appears only as `rune`, whose arithmetic does not overflow. */
  readonly wrapsInt32: boolean;
  /** Kinds that need 64 bits but stay doubles, since they pass through generic code. */
  readonly approximated = new Set<BasicName>();
  readonly #big = new Set<BasicName>();

  constructor(private readonly basics: Basics) {
    const { program } = basics;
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
    for (const node of program.all("IncDec"))
      if (node.op === "--" && basicName(program.typeOf(node.target)) === "uint64")
        this.#need(program.typeOf(node.target));
    for (const [call, info] of program.calls) {
      if (
        info.kind === "conversion" &&
        !program.constants.has(call) &&
        basicName(info.to) === "uint64" &&
        /^int(8|16|32|64)$/.test(basicName(program.typeOf(call.args[0])) ?? "")
      )
        this.#need(info.to);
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
    this.hasWideBits = largest >= 1n << 31n || shiftsFar;
    this.wrapsInt32 = program.all("Ident").some((node) => /^(int32|M..Int32)$/.test(node.name));
  }

  isBigint(type: Type): boolean {
    return (
      this.#big.size > 0 &&
      resolved(type).kind !== "param" &&
      this.#big.has(basicName(type) ?? "int") &&
      defOf(type)?.origin !== "library"
    );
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

  #operation(node: go.Node, op: string, left: go.Expr, right: go.Expr): void {
    const { program } = this.basics;
    const type = program.typeOf(left);
    const name = basicName(type);
    const factor = toInteger(program.constants.get(left) ?? program.constants.get(right));
    const repeats = (): boolean => [...program.ancestors(node)].some(isLoop);
    if (name === "uint") {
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

  /** As the two terms of a Fibonacci step do. */
  #grows(node: go.Expr): boolean {
    const variable = this.basics.program.variable(rootOf(node));
    return node.kind === "Index" || (variable !== undefined && !this.basics.usages.isFixed(variable));
  }
}
