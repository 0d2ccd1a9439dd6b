import { expr } from "../../tree/template.ts";
import type { Package } from "../table.ts";
import { choose, constantInteger, wide } from "./rows.ts";

const SAME_NAME =
  "Abs Acos Acosh Asin Asinh Atan Atanh Cbrt Ceil Cos Cosh Exp Expm1 Floor Log Log1p Log2 Sin Sinh Sqrt Tan Tanh Trunc";

export const math: Package = {
  ...Object.fromEntries(SAME_NAME.split(" ").map((name) => [name, `Math.${name.toLowerCase()}($0)`])),
  Atan2: "Math.atan2($0, $1)",
  Hypot: "Math.hypot($0, $1)",
  Max: "Math.max($0, $1)",
  Min: "Math.min($0, $1)",
  Dim: "Math.max($0 - $1, 0)",
  Mod: "$0 % $1",
  Exp2: "2 ** $0",
  // Go's is not exact at powers of ten, and programs that count digits depend on it.
  Log10: "Math.log($0) * Math.LOG10E",
  Pow: choose(({ args: [base, exponent] }) =>
    exponent.constant !== undefined || (constantInteger(base) ?? 0) > 1 ? "$0 ** $1" : "powerOf($0, $1)",
  ),
  Pow10: "powerOfTen($0)",
  Sincos: "sinAndCos($0)",

  Round: "roundHalfAway($0)",
  RoundToEven: "roundToEven($0)",
  Modf: "splitFraction($0)",
  Remainder: "nearestRemainder($0, $1)",
  Copysign: "copySign($0, $1)",
  Signbit: "hasSignBit($0)",

  NaN: "NaN",
  IsNaN: "Number.isNaN($0)",
  Inf: choose(({ args }) => {
    const sign = constantInteger(args[0]);
    return sign === undefined ? "$0 < 0 ? -Infinity : Infinity" : sign < 0 ? "-Infinity" : "Infinity";
  }),
  IsInf: choose(({ args }) => (constantInteger(args[1]) === 0 ? "isInfinite($0)" : "isInfinite($0, $1)")),

  Frexp: "frexp($0)",
  Ldexp: "ldexp($0, $1)",
  Logb: "binaryExponent($0)",
  Nextafter: "nextFloat($0, $1)",
  Nextafter32: "nextFloat($0, $1, 32)",
  Float32bits: "float32Bits($0)",
  Float32frombits: "float32FromBits($0)",
  Float64bits: { js: (call) => wide(call, expr`float64Bits(${call.args[0].js()})`), wide: true },
  Float64frombits: ({ args }) => expr`float64FromBits(${args[0].raw()})`,

  Pi: "Math.PI",
  E: "Math.E",
  Ln2: "Math.LN2",
  Ln10: "Math.LN10",
  Log2E: "Math.LOG2E",
  Log10E: "Math.LOG10E",
  Sqrt2: "Math.SQRT2",
  MaxFloat64: "Number.MAX_VALUE",
  SmallestNonzeroFloat64: "Number.MIN_VALUE",
};
