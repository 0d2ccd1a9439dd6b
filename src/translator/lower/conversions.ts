/** `T(x)` */
import type * as ts from "@babel/types";
import { toInteger } from "../check/constants.ts";
import { pointee } from "../check/members.ts";
import {
  basicName,
  bitsOf,
  core,
  defOf,
  isBytes,
  isFloat,
  isInteger,
  isInterface,
  isNumber,
  isString,
  isUnknown,
  isUnsigned,
  resolved,
} from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { typeRow } from "../stdlib/index.ts";
import { numberLiteral } from "../tree/literals.ts";
import { expr, exprFrom } from "../tree/template.ts";
import { toNumericParameter, wrapped } from "./arithmetic.ts";
import { withOwnElements } from "./builtins.ts";
import { asCharacter } from "./comparisons.ts";
import type { Lowering } from "./context.ts";
import { isErased, lowerType } from "./types.ts";
import { lowerInto, type Operand, operandOf } from "./values.ts";
import { zeroValue } from "./zero.ts";

export function lowerConversion(cx: Lowering, node: go.Call, to: Type): ts.Expression {
  const [argument] = node.args;
  const operand = operandOf(cx, argument);
  const from = operand.type;
  const [source, target] = [core(from), core(to)];
  const rewrite = typeRow(defOf(to))?.convert;
  if (rewrite && defOf(from) !== defOf(to) && from.kind !== "nil")
    return exprFrom(rewrite, () => operand.js());
  if (from.kind === "nil")
    return target.kind === "slice" || target.kind === "map"
      ? expr`${zeroValue(cx, to)} as ${lowerType(cx, to)}`
      : expr`null as ${lowerType(cx, to, true)}`;
  if (isInterface(to)) return expr`${lowerInto(cx, argument)} as ${lowerType(cx, to, operand.nullable)}`;
  if (isUnknown(from) || isUnknown(to)) return operand.js();
  const param = resolved(to);
  const isKeptParam = param.kind === "param" && !isErased(param);
  if (isNumber(from) && isNumber(to)) {
    const js = convertNumber(cx, operand, to);
    return isKeptParam ? expr`${js} as ${lowerType(cx, to)}` : js;
  }
  if (isString(to) && !isString(from)) return toText(cx, operand);
  if (isString(from) && target.kind === "slice")
    return isBytes(to) ? expr`toBytes(${operand.js()})` : expr`toRunes(${operand.js()})`;
  if (source.kind === "slice" && target.kind === "array")
    return withOwnElements(cx, expr`${operand.js()}.slice(0, ${numberLiteral(target.length)})`, argument);
  const array = core(pointee(to));
  if (source.kind === "slice" && array.kind === "array")
    return expr`subslice(${operand.js()}, 0, ${numberLiteral(array.length)})`;
  if (isKeptParam) return expr`${operand.js()} as unknown as ${lowerType(cx, to)}`;

  const def = defOf(to);
  if (core(pointee(to)).kind !== "struct" || defOf(from) === def || !cx.facts.structs.isClass(def)) {
    const dropsMethods =
      target.kind === "struct" && cx.facts.structs.isClass(defOf(from)) && defOf(from) !== def;
    return dropsMethods ? expr`{ ...${operand.js()} }` : operand.js();
  }
  if (target.kind === "pointer") return expr`viewAs(${operand.js()}, ${zeroValue(cx, pointee(to))})`;
  return expr`Object.assign(${zeroValue(cx, to)}, ${operand.js()})`;
}

function toText(cx: Lowering, operand: Operand): ts.Expression {
  const js = operand.js();
  if (!isInteger(operand.type))
    return isBytes(operand.type) ? expr`fromBytes(${js})` : expr`fromRunes(${js})`;
  return (
    asCharacter(js) ?? expr`fromRune(${cx.facts.numbers.isBigint(operand.type) ? expr`Number(${js})` : js})`
  );
}

function convertNumber(cx: Lowering, operand: Operand, to: Type): ts.Expression {
  const { numbers } = cx.facts;
  const from = operand.type;
  const js = operand.js();
  const [fromBig, toBig] = [numbers.isBigint(from), numbers.isBigint(to)];
  const double = fromBig ? expr`Number(${js})` : js;
  // An integer has no -0, and adding 0 clears the sign that JavaScript may have given it.
  if (isFloat(to) && isInteger(from) && !fromBig && showsMinusZero(cx, operand))
    return wrapped(cx, expr`${js} + 0`, to);
  if (isFloat(to))
    return basicName(from) === "float32" && resolved(from).kind !== "param"
      ? double
      : wrapped(cx, double, to);
  if (!isInteger(to)) return isInteger(from) ? double : toNumericParameter(cx, js, to);
  const whole = isInteger(from) ? js : expr`Math.trunc(${js})`;
  const fits = isInteger(from) && fitsIn(cx, operand, to);
  if (toBig) {
    const big = fromBig ? js : expr`BigInt(${whole})`;
    return fits || !isInteger(from) ? big : wrapped(cx, big, to);
  }
  const bits = numberLiteral(bitsOf(basicName(to) ?? "int"));
  if (fromBig)
    return fits
      ? double
      : isUnsigned(to)
        ? expr`Number(BigInt.asUintN(${bits}, ${js}))`
        : expr`Number(BigInt.asIntN(${bits}, ${js}))`;
  return fits ? js : wrapped(cx, whole, to);
}

function showsMinusZero({ facts }: Lowering, { node }: Operand): boolean {
  return Boolean(node && facts.numbers.magnitudes.of(node).negative && facts.mayBeNegativeZero(node));
}

/** Whether every value that the operand can have is one of the target type's. */
function fitsIn({ program }: Lowering, { node, type }: Operand, to: Type): boolean {
  const room = bitsOf(basicName(to) ?? "int") - (isUnsigned(to) ? 0 : 1);
  const mask =
    node?.kind === "Binary" && (node.op === "&" || (node.op === "%" && isUnsigned(type)))
      ? toInteger(program.constants.get(node.right))
      : undefined;
  if (mask !== undefined && mask >= 0n && mask < 1n << BigInt(room)) return true;
  if (node && program.builtinCalled(node) === "len" && room >= 31) return true;
  const needed = bitsOf(basicName(type) ?? "int") - (isUnsigned(type) ? 0 : 1);
  return resolved(type).kind !== "param" && needed <= room && (isUnsigned(type) || !isUnsigned(to));
}
