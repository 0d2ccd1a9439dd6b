/** Go's exact arithmetic on constants. Undefined means that there is no value, or one too large to keep. */
import { fromBytes, fromRune, toBytes } from "../helpers/core/text.ts";
import type * as go from "../parse/ast.ts";
import { basicName, bitsOf, isFloat, isInteger, isString, isUnsigned, isUntyped } from "./predicates.ts";
import type { Constant, Fraction, Type } from "./types.ts";

const MAX_BITS = 4096n;
const LIMIT = 1n << MAX_BITS;
const MAX_STRING = 1 << 16;
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

const abs = (n: bigint): bigint => (n < 0n ? -n : n);

function fraction(numerator: bigint, denominator: bigint): Fraction | undefined {
  if (denominator === 0n || abs(numerator) > LIMIT || abs(denominator) > LIMIT) return undefined;
  let [a, b] = [abs(numerator), abs(denominator)];
  while (b !== 0n) [a, b] = [b, a % b];
  const divisor = denominator < 0n ? -a : a;
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

const asFraction = (value: bigint | Fraction): Fraction =>
  typeof value === "bigint" ? { numerator: value, denominator: 1n } : value;

export const isNumeric = (value: Constant | undefined): value is bigint | Fraction =>
  typeof value === "bigint" || typeof value === "object";

/** The nearest double. */
export function toNumber(value: bigint | Fraction): number {
  if (typeof value === "bigint") return Number(value);
  const scale = Math.max(0, 40 + String(value.denominator).length - String(abs(value.numerator)).length);
  return Number(`${(value.numerator * 10n ** BigInt(scale)) / value.denominator}e-${scale}`);
}

export function toInteger(value: Constant | undefined): bigint | undefined {
  if (typeof value === "object") return value.denominator === 1n ? value.numerator : undefined;
  return typeof value === "bigint" ? value : undefined;
}

function fromDouble(value: number): Fraction | undefined {
  if (!Number.isFinite(value)) return undefined;
  let [scaled, denominator] = [value, 1n];
  while (!Number.isInteger(scaled)) [scaled, denominator] = [scaled * 2, denominator * 2n];
  return fraction(BigInt(scaled), denominator);
}

export function literalValue({ type, text }: Pick<go.Literal, "type" | "text">): Constant | undefined {
  if (type === "string") return text[0] === "`" ? text.slice(1, -1).replaceAll("\r", "") : unescaped(text);
  if (type === "rune") {
    const byte = /^'\\(?:x(\w\w)|([0-7]{3}))'$/.exec(text);
    if (byte) return BigInt(byte[1] ? `0x${byte[1]}` : `0o${byte[2]}`);
    return BigInt(unescaped(text).codePointAt(0) ?? 0);
  }
  const digits = text.replaceAll("_", "").toLowerCase();
  if (type === "imaginary" || digits.length > 1200) return undefined;
  if (type === "int") return BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits}` : digits);

  const hex = digits.startsWith("0x");
  const [mantissa, exponent = "0"] = digits.split(hex ? "p" : "e");
  const [whole, decimals = ""] = mantissa.split(".");
  const power = Number(exponent) - decimals.length * (hex ? 4 : 1);
  if (!(Math.abs(power) < 1200)) return undefined;
  const scale = (hex ? 2n : 10n) ** BigInt(Math.abs(power));
  const significand = BigInt(whole + decimals);
  return power < 0 ? fraction(significand, scale) : fraction(significand * scale, 1n);
}

function unescaped(quoted: string): string {
  const pattern = /\\(?:x([\da-fA-F]{2})|([0-7]{3})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))/gs;
  const text = quoted.slice(1, -1).replace(pattern, (_, hex, octal, short, long, single) => {
    if (single) return ESCAPES[single] ?? single;
    if (short ?? long) return fromRune(Number.parseInt(short ?? long, 16));
    return fromBytes([Number.parseInt(hex ?? octal, hex ? 16 : 8) & 0xff]);
  });
  // Escaped bytes may together spell a character.
  return /\p{Cs}/u.test(text) ? fromBytes(toBytes(text)) : text;
}

export function convertConstant(value: Constant, to: Type): Constant | undefined {
  if (isString(to))
    return typeof value === "bigint"
      ? fromRune(Number(value))
      : typeof value === "string"
        ? value
        : undefined;
  if (!isNumeric(value)) return basicName(to) === "bool" ? value : undefined;
  if (isInteger(to)) return toInteger(value);
  if (!isFloat(to)) return undefined;
  if (isUntyped(to)) return asFraction(value);
  return fromDouble(basicName(to) === "float32" ? Math.fround(toNumber(value)) : toNumber(value));
}

export function unaryConstant(op: go.Unary["op"], value: Constant, type: Type): Constant | undefined {
  if (op === "!") return typeof value === "boolean" ? !value : undefined;
  if (op === "+") return value;
  if (op === "-") return binaryConstant("-", 0n, value);
  if (op !== "^" || typeof value !== "bigint") return undefined;
  return isUnsigned(type) ? BigInt.asUintN(bitsOf(basicName(type) ?? "uint"), ~value) : ~value;
}

export function binaryConstant(op: go.Binary["op"], left: Constant, right: Constant): Constant | undefined {
  if (typeof left === "boolean" && typeof right === "boolean") {
    if (op === "&&" || op === "||") return op === "&&" ? left && right : left || right;
    return compared(op, Number(left) - Number(right));
  }
  if (typeof left === "string" && typeof right === "string") {
    if (op === "+") return left.length + right.length < MAX_STRING ? left + right : undefined;
    return compared(op, left < right ? -1 : Number(left > right));
  }
  if (!isNumeric(left) || !isNumeric(right)) return undefined;
  if (op === "<<" || op === ">>") {
    const [value, count] = [toInteger(left), toInteger(right)];
    if (value === undefined || count === undefined || count > MAX_BITS || count < 0n) return undefined;
    return bounded(op === "<<" ? value << count : value >> count);
  }
  const [a, b] = [asFraction(left), asFraction(right)];
  const [x, y] = [a.numerator * b.denominator, b.numerator * a.denominator];
  const comparison = compared(op, x < y ? -1 : Number(x > y));
  if (comparison !== undefined) return comparison;
  if (typeof left === "bigint" && typeof right === "bigint") return bounded(onIntegers(op, left, right));
  if (op === "+" || op === "-") return fraction(op === "+" ? x + y : x - y, a.denominator * b.denominator);
  if (op === "*") return fraction(a.numerator * b.numerator, a.denominator * b.denominator);
  return op === "/" ? fraction(x, y) : undefined;
}

const bounded = (value: bigint | undefined): bigint | undefined =>
  value !== undefined && abs(value) <= LIMIT ? value : undefined;

function onIntegers(op: string, a: bigint, b: bigint): bigint | undefined {
  if (b === 0n && (op === "/" || op === "%")) return undefined;
  const operations: Record<string, () => bigint> = {
    "+": () => a + b,
    "-": () => a - b,
    "*": () => a * b,
    "/": () => a / b,
    "%": () => a % b,
    "&": () => a & b,
    "|": () => a | b,
    "^": () => a ^ b,
    "&^": () => a & ~b,
  };
  return operations[op]?.();
}

function compared(op: string, order: number): boolean | undefined {
  const answers: Record<string, boolean> = {
    "==": order === 0,
    "!=": order !== 0,
    "<": order < 0,
    "<=": order <= 0,
    ">": order > 0,
    ">=": order >= 0,
  };
  return answers[op];
}

export function isZeroConstant(value: Constant | undefined): boolean {
  return value === "" || value === false || toInteger(value) === 0n;
}
