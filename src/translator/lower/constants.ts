/** Constant expressions: as the author wrote them where JavaScript computes the same, else as their value. */
import type * as ts from "@babel/types";
import { isWide } from "../analyze/numbers.ts";
import { isNumeric, toInteger, toNumber } from "../check/constants.ts";
import { isComplex, isInteger, isUntyped } from "../check/predicates.ts";
import type { Constant, ConstSymbol, Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { contains } from "../parse/walk.ts";
import { symbolRow } from "../stdlib/index.ts";
import {
  bigintLiteral,
  booleanLiteral,
  concatenation,
  multilineString,
  numberLiteral,
  stringLiteral,
} from "../tree/literals.ts";
import { identifier } from "../tree/name.ts";
import { binary, declaration } from "../tree/nodes.ts";
import { expr, exprFrom } from "../tree/template.ts";
import type { Lowering } from "./context.ts";

/** Undefined for a condition that is better kept as written. */
export function lowerConstant(
  cx: Lowering,
  node: go.Expr,
  value: Constant,
  type: Type,
): ts.Expression | undefined {
  const symbol = cx.program.symbols.get(node);
  if (isComplex(type) && isNumeric(value)) return expr`new Complex(${numberLiteral(toNumber(value))})`;
  if (typeof value === "boolean")
    return symbol?.kind === "const"
      ? constantName(cx, symbol)
      : node.kind === "Call"
        ? booleanLiteral(value)
        : undefined;
  if (typeof value === "string") return text(cx, node, value);
  const integer = toInteger(value);
  if (cx.facts.numbers.isBigint(type) && integer !== undefined) {
    if (symbol?.kind !== "const" || symbol.path || (isWide(integer) && !isBigConstant(cx, symbol)))
      return bigintLiteral(integer, node.kind === "Literal" ? spelling(node) : undefined);
    return isBigConstant(cx, symbol) ? constantName(cx, symbol) : expr`BigInt(${constantName(cx, symbol)})`;
  }
  if (isInteger(type) && !isUntyped(type) && isWide(integer) && !symbol?.path)
    cx.note("differs", `${integer} is beyond 2^53, where a number is no longer exact.`, node.line);
  const written = asWritten(cx, node);
  return written?.value === toNumber(value) ? written.js : numberLiteral(toNumber(value));
}

export function isBigConstant(cx: Lowering, { type, value }: ConstSymbol): boolean {
  return (
    cx.facts.numbers.isBigint(type) ||
    (isUntyped(type) &&
      typeof value === "bigint" &&
      value < 1n << 64n &&
      value >= -(1n << 63n) &&
      BigInt(Number(value)) !== value)
  );
}

export function literalOf(value: Constant, isBig: boolean): ts.Expression {
  if (!isNumeric(value)) return typeof value === "string" ? stringLiteral(value) : booleanLiteral(value);
  return isBig ? bigintLiteral(toInteger(value) ?? 0n) : numberLiteral(toNumber(value));
}

/** A constant of the library keeps its name, and is declared among the helpers. */
function constantName(cx: Lowering, symbol: ConstSymbol): ts.Expression {
  if (/^(true|false)$/.test(symbol.name) && !symbol.init) return booleanLiteral(symbol.value === true);
  const row = symbol.path ? symbolRow(symbol) : undefined;
  if (row?.differs) cx.note("differs", row.differs);
  if (typeof row?.js === "string") return exprFrom(row.js);
  if (symbol.path && symbol.value !== undefined && !cx.isNamed(symbol))
    cx.support.unshift(declaration("const", identifier(cx.name(symbol)), literalOf(symbol.value, false)));
  return identifier(cx.name(symbol));
}

function text(cx: Lowering, node: go.Expr, value: string): ts.Expression {
  const { program } = cx;
  const symbol = program.symbols.get(node);
  const part = (inner: go.Expr): ts.Expression => text(cx, inner, program.constants.get(inner) as string);
  if (symbol?.kind === "const") return constantName(cx, symbol);
  if (
    node.kind === "Call" &&
    node.args.length === 1 &&
    typeof program.constants.get(node.args[0]) === "string"
  )
    return part(node.args[0]);
  if (node.kind === "Binary")
    return node.line < node.endLine
      ? binary("+", part(node.left), part(node.right))
      : concatenation([part(node.left), part(node.right)]);
  const isRaw = node.kind === "Literal" && node.text.startsWith("`");
  return isRaw && value.includes("\n") ? multilineString(value) : stringLiteral(value);
}

/** Go's spelling, where JavaScript has the same. */
export function spelling({ text: written, type }: go.Literal): string | undefined {
  if (type === "int" && /^0[0-7]+$/.test(written)) return `0o${written.slice(1)}`;
  return /^(0[xX][\da-fA-F]+(_[\da-fA-F]+)*|0[bBoO]\d+(_\d+)*|[1-9]\d*(_\d+)*)$/.test(written)
    ? written
    : undefined;
}

interface Written {
  js: ts.Expression;
  /** What JavaScript makes of it. */
  value: number;
}

function asWritten(cx: Lowering, node: go.Expr): Written | undefined {
  const { program } = cx;
  const exact = program.constants.get(node);
  const symbol = program.symbols.get(node);
  if (!isNumeric(exact)) return undefined;
  const value = toNumber(exact);
  if (symbol?.kind === "const" && isNumeric(symbol.value)) {
    const name = constantName(cx, symbol);
    return {
      js: !symbol.path && isBigConstant(cx, symbol) ? expr`Number(${name})` : name,
      value: toNumber(symbol.value),
    };
  }
  if (node.kind === "Literal" && node.type === "rune") return { js: runeLiteral(node, value), value };
  if (node.kind === "Literal")
    return {
      js: numberLiteral(
        value,
        /^[1-9]\d*(\.\d+)?e\d+$/.test(node.text) && Number(node.text) === value ? node.text : spelling(node),
      ),
      value,
    };
  if (node.kind === "Ident") return { js: numberLiteral(value), value };
  if (node.kind === "Call")
    return program.calls.get(node)?.kind === "conversion"
      ? asWritten(cx, node.args[0])
      : lengthOf(cx, node, value);
  if (node.kind === "Unary") {
    const operand = asWritten(cx, node.operand);
    if (!operand || node.op === "+" || value === 0) return operand;
    return node.op === "-"
      ? { js: expr`-${operand.js}`, value: -operand.value }
      : { js: expr`~${operand.js}`, value: ~operand.value };
  }
  if (node.kind !== "Binary") return undefined;
  if (node.op !== "<<" && contains(node, (inner) => inner.kind === "Ident" && inner.name === "iota"))
    return undefined;
  const [left, right] = [node.left, node.right].map(
    (side) => asWritten(cx, side) ?? folded(program.constants.get(side)),
  );
  return (
    left && right && candidates(node.op, left, right).find((candidate) => Object.is(candidate.value, value))
  );
}

const folded = (value: Constant | undefined): Written | undefined =>
  isNumeric(value) ? { js: numberLiteral(toNumber(value)), value: toNumber(value) } : undefined;

function runeLiteral(node: go.Literal, code: number): ts.Expression {
  const isCode = /^'\\[x0-7]/.test(node.text) || (code >= 0xd800 && code <= 0xdfff) || code > 0x10ffff;
  return isCode
    ? numberLiteral(code, `0x${code.toString(16)}`)
    : expr`rune(${stringLiteral(String.fromCodePoint(code))})`;
}

/** `len(array)` is a constant in Go, but reads better as it is. */
function lengthOf(cx: Lowering, node: go.Call, value: number): Written | undefined {
  const { program, facts } = cx;
  const [operand] = node.args;
  const variable = program.variable(operand);
  const constant = program.constants.get(operand);
  if (program.builtinCalled(node) !== "len") return undefined;
  if (typeof constant === "string" && constant.length === value)
    return { js: expr`${text(cx, operand, constant)}.length`, value };
  const isPlain =
    variable?.node &&
    variable.role === "local" &&
    program.typeOf(operand).kind === "array" &&
    !facts.sources.has(program.parents.get(variable.node) as go.Stmt);
  return isPlain ? { js: expr`${cx.name(variable)}.length`, value } : undefined;
}

function candidates(
  op: go.Binary["op"],
  { js: left, value: a }: Written,
  { js: right, value: b }: Written,
): Written[] {
  const plain: Record<string, number> = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": a / b,
    "%": a % b,
    "&": a & b,
    "|": a | b,
    "^": a ^ b,
    "<<": a << b,
    ">>": a >> b,
  };
  if (op === "&^") return [{ js: expr`${left} & ~${right}`, value: a & ~b }];
  const others: Written[] = [];
  if (op === "/") others.push({ js: expr`Math.trunc(${left} / ${right})`, value: Math.trunc(a / b) });
  if (op === "<<")
    others.push({ js: a === 1 ? expr`2 ** ${right}` : expr`${left} * 2 ** ${right}`, value: a * 2 ** b });
  return [{ js: binary(op, left, right), value: plain[op] }, ...others];
}
