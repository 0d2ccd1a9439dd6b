/** Go's arithmetic on doubles: integer division, wrap-around, shifts and bit operations. */
import type * as ts from "@babel/types";
import { isWide } from "../analyze/numbers.ts";
import { toInteger } from "../check/constants.ts";
import {
  basicName,
  bitsOf,
  isComplex,
  isFloat,
  isInteger,
  isNumber,
  isString,
  isUnknown,
  isUnsigned,
  resolved,
  termsOf,
} from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { bigintLiteral, concatenation, numberLiteral } from "../tree/literals.ts";
import { binary, call, member } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { spelling } from "./constants.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { isErased, lowerType } from "./types.ts";
import type { Operand } from "./values.ts";

const COMPLEX_METHODS: Record<string, string> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
};
const WIDE_BIT_HELPERS: Record<string, string> = {
  "&": "bitAnd",
  "|": "bitOr",
  "^": "bitXor",
  "&^": "bitClear",
};

/** The width of an integer that is narrower than a double's exact range, and can overflow. */
function narrowBits(cx: Lowering, type: Type): number | undefined {
  const name = basicName(type);
  if (
    !name ||
    !isInteger(type) ||
    resolved(type).kind === "param" ||
    (name === "int32" && !cx.facts.numbers.wrapsInt32)
  )
    return undefined;
  return bitsOf(name) < 64 ? bitsOf(name) : undefined;
}

/** Brings a number back into the range of its type. */
export function wrapped(cx: Lowering, js: ts.Expression, type: Type): ts.Expression {
  if (cx.facts.numbers.isBigint(type))
    return isUnsigned(type) ? expr`BigInt.asUintN(64, ${js})` : expr`BigInt.asIntN(64, ${js})`;
  if (basicName(type) === "float32" && resolved(type).kind !== "param") return expr`Math.fround(${js})`;
  const bits = narrowBits(cx, type);
  if (bits === undefined) return js;
  if (bits === 32) return isUnsigned(type) ? expr`${js} >>> 0` : expr`${js} | 0`;
  const spare = numberLiteral(32 - bits);
  return isUnsigned(type)
    ? expr`${js} & ${numberLiteral(2 ** bits - 1, bits === 8 ? "0xff" : "0xffff")}`
    : expr`(${js} << ${spare}) >> ${spare}`;
}

/** In `a + b - c`, wrapping once at the end gives the same. */
function isInnerSum(cx: Lowering, node: go.Node | undefined): boolean {
  const parent = node && cx.program.parents.get(node);
  return (
    node?.kind === "Binary" &&
    parent?.kind === "Binary" &&
    /^[+-]$/.test(parent.op) &&
    isInteger(cx.program.typeOf(node))
  );
}

export function arithmetic(
  cx: Lowering,
  op: go.ArithmeticOp,
  left: Operand,
  right: Operand,
  type: Type,
  node?: go.Node,
): ts.Expression {
  if ((op === "%" || op === "&") && left.node && right.node && cx.facts.numbers.needsExactly(left.node))
    return expr`Number(${binary(op, exactly(cx, left.node), exactly(cx, right.node))})`;
  const [a, b] = [left.js(), right.js()];
  if (isString(type)) return joinStrings(a, b, node);
  if (isComplex(type)) return call(member(a, COMPLEX_METHODS[op]), [b]);
  const param = resolved(type);
  if (param.kind === "param" && !isErased(param))
    return expr`${binary(op, expr`${a} as number`, expr`${b} as number`)} as ${lowerType(cx, type)}`;
  const name = basicName(type);
  if (name && cx.facts.numbers.approximated.has(name) && /[*^<]/.test(op))
    cx.note("differs", `${name} passes through generic code here, so it is a number, exact only up to 2^53.`);
  else if (node?.kind === "Binary" && cx.facts.numbers.losesDigits(node))
    cx.note(
      "differs",
      "This may pass 2^53, where a number is no longer exact, and it does not wrap around at 64 bits.",
    );
  if (op === "<<" || op === ">>") return shift(cx, op, left, right, type);
  if (op === "/" || op === "%") return division(cx, op, a, right, type);
  if (op === "+" || op === "-")
    return isInnerSum(cx, node) ? binary(op, a, b) : wrapped(cx, binary(op, a, b), type);
  if (op !== "*") return bitwise(cx, op, left, right, type);
  if (narrowBits(cx, type) !== 32) return wrapped(cx, binary(op, a, b), type);
  return isUnsigned(type) && !isInnerSum(cx, node)
    ? expr`Math.imul(${a}, ${b}) >>> 0`
    : expr`Math.imul(${a}, ${b})`;
}

/** a * b % m  →  Number((BigInt(a) * BigInt(b)) % BigInt(m)) */
function exactly(cx: Lowering, node: go.Expr): ts.Expression {
  const { program, facts } = cx;
  if (node.kind === "Binary" && facts.numbers.overflowsDouble(node))
    return binary(node.op, exactly(cx, node.left), exactly(cx, node.right));
  const constant = toInteger(program.constants.get(node));
  if (constant !== undefined && (node.kind === "Literal" || isWide(constant)))
    return bigintLiteral(constant, node.kind === "Literal" ? spelling(node) : undefined);
  const js = lowerExpression(cx, node);
  return facts.numbers.isBigint(program.typeOf(node)) ? js : expr`BigInt(${js})`;
}

/** A template string, unless the author broke the sum over several lines. */
function joinStrings(a: ts.Expression, b: ts.Expression, node: go.Node | undefined): ts.Expression {
  const isText = (part: ts.Expression): boolean =>
    part.type === "StringLiteral" ||
    (part.type === "TemplateLiteral" && !part.quasis.some((quasi) => quasi.value.raw.includes("\n")));
  const terms = (part: ts.Expression): ts.Expression[] =>
    part.type === "BinaryExpression" && part.operator === "+"
      ? [...terms(part.left as ts.Expression), part.right]
      : [part];
  const isOneLine = node?.kind === "Binary" && node.line === node.endLine;
  return isOneLine && (isText(a) || isText(b)) ? concatenation([...terms(a), b]) : binary("+", a, b);
}

function division(cx: Lowering, op: "/" | "%", a: ts.Expression, right: Operand, type: Type): ts.Expression {
  const divisor =
    cx.facts.recovers && isInteger(type) && right.constant === undefined
      ? expr`nonZero(${right.js()})`
      : right.js();
  const plain = binary(op, a, divisor);
  if (op === "%" || isUnknown(type)) return plain;
  // The smallest value divided by -1 overflows.
  const mayOverflow =
    isInteger(type) &&
    !isUnsigned(type) &&
    right.node &&
    cx.facts.numbers.magnitudes.of(right.node).negative &&
    (toInteger(right.constant) ?? -1n) === -1n;
  if (cx.facts.numbers.isBigint(type)) return mayOverflow ? wrapped(cx, plain, type) : plain;
  if (isFloat(type)) return wrapped(cx, plain, type);
  if (!isInteger(type)) return toNumericParameter(cx, plain, type);
  return narrowBits(cx, type) && !isUnsigned(type) && (toInteger(right.constant) ?? -1n) === -1n
    ? wrapped(cx, plain, type)
    : expr`Math.trunc(${plain})`;
}

/** For a type parameter that may be an integer or a float. */
export function toNumericParameter(cx: Lowering, js: ts.Expression, type: Type): ts.Expression {
  const param = resolved(type);
  return param.kind === "param" && termsOf(param).some(isInteger)
    ? expr`${cx.generics.extra(param, "cast")}(${js})`
    : js;
}

function shift(cx: Lowering, op: "<<" | ">>", left: Operand, right: Operand, type: Type): ts.Expression {
  const { numbers } = cx.facts;
  const a = left.js();
  const known = toInteger(right.constant);
  // Any count from 64 up shifts all bits out, but 2 ** 1024 is Infinity.
  const isFar = right.node !== undefined && numbers.magnitudes.of(right.node).most >= 1024;
  const given = numbers.isBigint(right.type) ? expr`Number(${right.js()})` : right.js();
  const count = !isFar ? given : known === undefined ? expr`Math.min(${given}, 64)` : expr`64`;
  if (numbers.isBigint(type)) {
    const big =
      known !== undefined
        ? bigintLiteral(isFar ? 64n : known)
        : numbers.isBigint(right.type) && !isFar
          ? right.js()
          : expr`BigInt(${count})`;
    return op === "<<" ? wrapped(cx, binary(op, a, big), type) : binary(op, a, big);
  }
  const bits = narrowBits(cx, type) ?? (basicName(type) === "int32" ? 32 : undefined);
  // JavaScript's own shifts work on 32 bits, and take the count modulo 32.
  if (bits !== undefined && known !== undefined && known < 32n) {
    if (op === ">>") return binary(isUnsigned(type) && bits === 32 ? ">>>" : ">>", a, count);
    return bits === 32 && !isUnsigned(type) ? binary(op, a, count) : wrapped(cx, binary(op, a, count), type);
  }
  const scale = known === 1n ? expr`2` : expr`2 ** ${count}`;
  if (op === ">>") return expr`Math.floor(${a} / ${scale})`;
  return wrapped(cx, left.constant === 1n ? scale : expr`${a} * ${scale}`, type);
}

function bitwise(
  cx: Lowering,
  op: go.ArithmeticOp,
  left: Operand,
  right: Operand,
  type: Type,
): ts.Expression {
  const { numbers } = cx.facts;
  const [a, b] = [left.js(), right.js()];
  const plain = op === "&^" ? expr`${a} & ~${b}` : binary(op, a, b);
  const isSmallMask =
    op === "&" &&
    [left, right].some(
      ({ constant }) => typeof constant === "bigint" && constant >= 0n && constant < 1n << 31n,
    );
  if (numbers.isBigint(type) || isSmallMask) return plain;
  if (basicName(type) === "uint32") return expr`${plain} >>> 0`;
  const needsHelper =
    isNumber(type) && bitsOf(basicName(type) ?? "int") === 64 && numbers.hasWideBits(left.node, right.node);
  return needsHelper ? call(WIDE_BIT_HELPERS[op], [a, b]) : plain;
}

export function negation(cx: Lowering, op: "-" | "^", js: ts.Expression, type: Type): ts.Expression {
  const { numbers } = cx.facts;
  if (isComplex(type)) return expr`new Complex().subtract(${js})`;
  if (op === "-") return isFloat(type) ? expr`-${js}` : wrapped(cx, expr`-${js}`, type);
  if (narrowBits(cx, type) === undefined && !numbers.isBigint(type) && numbers.hasWideBits())
    return expr`-${js} - 1`;
  return isUnsigned(type) ? wrapped(cx, expr`~${js}`, type) : expr`~${js}`;
}
