/** Goroutines share one thread, so the functions of sync/atomic are plain reads and assignments. */
import type * as ts from "@babel/types";
import { bigintLiteral, numberLiteral } from "../../tree/literals.ts";
import { identifier, Name } from "../../tree/name.ts";
import { arrow, awaits } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";
import type { Argument, LibraryCall, Package, ValueRow } from "../table.ts";

const INTEGERS = { Int32: 32, Uint32: 32, Int64: 64, Uint64: 64, Uintptr: 64 };

/** `target` may be called more than once, and `operand` gives an argument as the target holds it. */
type Operation = (
  target: () => ts.Expression,
  operand: (index: number) => ts.Expression,
  call: LibraryCall,
) => ts.Expression;

function onPlace(operation: Operation): ValueRow {
  const js = (call: LibraryCall): ts.Expression => {
    const [pointer] = call.args;
    const isAddress = pointer.node?.kind === "Unary" && pointer.node.op === "&";
    const target = (): ts.Expression => (isAddress ? pointer.place() : expr`${pointer.js()}.value`);
    const operand = (index: number): ts.Expression =>
      holdsBigint(call) ? asBigint(call.args[index]) : call.args[index].js();
    const value = afterWaiting(
      call.args.slice(1).map((_, index) => operand(index + 1)),
      (ready) => operation(target, ready, call),
    );
    return holdsBigint(call) && call.resultIsUsed && call.args.length < 3 ? expr`Number(${value})` : value;
  };
  return { js, writes: [0] };
}

/** `n += await f()` would read `n` first, and lose what other goroutines add in the meantime. */
function afterWaiting(
  given: ts.Expression[],
  build: (operand: (index: number) => ts.Expression) => ts.Expression,
): ts.Expression {
  if (!given.some(awaits)) return build((index) => given[index - 1]);
  const names = given.map(() => new Name("value"));
  return expr`${arrow(
    names.map(identifier),
    build((index) => identifier(names[index - 1])),
  )}(...${given})`;
}

function holdsBigint({ args: [{ type }], isBigint }: LibraryCall): boolean {
  return type.kind === "pointer" && isBigint(type.element);
}

function asBigint({ constant, raw }: Argument): ts.Expression {
  return typeof constant === "bigint" ? bigintLiteral(constant) : expr`BigInt(${raw()})`;
}

/** Adding `^uint32(0)` is how Go subtracts 1 from an unsigned counter. */
function signedConstant({ constant }: Argument, bits: number): bigint | undefined {
  return typeof constant === "bigint" ? BigInt.asIntN(bits, constant) : undefined;
}

/** atomic.AddInt64(&n, 1)   →   n += 1 */
function add(name: string, bits: number): Operation {
  return (target, operand, call) => {
    const step = signedConstant(call.args[1], bits);
    const isSmall = step !== undefined && step > -1024n && step < 1024n;
    if (isSmall && step < 0n) {
      return expr`${target()} -= ${holdsBigint(call) ? bigintLiteral(-step) : numberLiteral(Number(-step))}`;
    }
    if (isSmall || bits === 64) return expr`${target()} += ${operand(1)}`;
    const sum = expr`${target()} + ${operand(1)}`;
    return name === "Int32" ? expr`${target()} = ${sum} | 0` : expr`${target()} = ${sum} >>> 0`;
  };
}

/** An operation that assigns a new value and gives the old. */
function replace(next: Operation): Operation {
  return (target, operand, call) => {
    const assignment = expr`${target()} = ${next(target, operand, call)}`;
    return call.resultIsUsed ? expr`oldValue(${target()}, ${assignment})` : assignment;
  };
}

function mask(
  combine: (value: ts.Expression, bits: ts.Expression) => ts.Expression,
  name: string,
): Operation {
  return replace((target, operand, call) =>
    name === "Int32" || holdsBigint(call)
      ? combine(target(), operand(1))
      : expr`Number(${combine(expr`BigInt(${target()})`, expr`BigInt(${operand(1)})`)})`,
  );
}

function integerRows(name: string, bits: number): Package {
  return {
    [`Load${name}`]: onPlace((target) => target()),
    [`Store${name}`]: onPlace((target, operand) => expr`${target()} = ${operand(1)}`),
    [`Add${name}`]: onPlace(add(name, bits)),
    [`Swap${name}`]: onPlace(replace((_, operand) => operand(1))),
    [`And${name}`]: onPlace(mask((value, other) => expr`${value} & ${other}`, name)),
    [`Or${name}`]: onPlace(mask((value, other) => expr`${value} | ${other}`, name)),
    [`CompareAndSwap${name}`]: onPlace(
      (target, operand) =>
        expr`compareAndSet(${target()}, ${operand(1)}, () => (${target()} = ${operand(2)}))`,
    ),

    [name]: {
      type: "AtomicInt",
      zero: bits === 32 ? `new AtomicInt("${name.toLowerCase()}")` : "new AtomicInt()",
    },
    [`${name}.Add`]: ({ args: [counter, delta] }) => {
      const step = signedConstant(delta, bits);
      return expr`${counter.js()}.add(${step !== undefined && step !== delta.constant ? numberLiteral(Number(step)) : delta.js()})`;
    },
    ...cellRows(name),
  };
}

/** The members that every atomic type has. */
function cellRows(name: string, nullable?: true): Package {
  return {
    [`${name}.Load`]: { js: "$0.load()", nullable },
    [`${name}.Store`]: "$0.store($1)",
    [`${name}.Swap`]: { js: "$0.swap($1)", nullable },
    [`${name}.CompareAndSwap`]: "$0.compareAndSwap($1, $2)",
  };
}

export const atomic: Package = {
  ...Object.assign({}, ...Object.entries(INTEGERS).map(([name, bits]) => integerRows(name, bits))),
  Bool: { type: "Atomic<boolean>", zero: "new Atomic(false)" },
  Pointer: { type: "AtomicPointer<$0>" },
  ...cellRows("Pointer", true),
  Value: { type: "AtomicValue" },
  ...cellRows("Value", true),
};
