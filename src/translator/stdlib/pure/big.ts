import { expr } from "../../tree/template.ts";
import type { Package, Rewrite } from "../table.ts";
import { choose, constantInteger, wide } from "./rows.ts";

const assign: Rewrite = ({ args }) => expr`${args[0].js()}.assign(${args[1].raw()})`;

/** The methods that store their result in the receiver. An empty row is the class's own method. */
const SETTERS: Record<string, Rewrite | undefined> = {
  ...Object.fromEntries("Set Add Sub Mul Quo Rem Div Mod Abs".split(" ").map((name) => [name, undefined])),
  SetInt64: assign,
  SetUint64: assign,
  SetString: "setFromText($0, $1, $2)",
  SetBytes: "$0.assign(bigintFromBytes($1))",
  Neg: "$0.assign(-$1.value)",
  Not: "$0.assign(~$1.value)",
  And: "$0.assign($1.value & $2.value)",
  AndNot: "$0.assign($1.value & ~$2.value)",
  Or: "$0.assign($1.value | $2.value)",
  Xor: "$0.assign($1.value ^ $2.value)",
  Lsh: "$0.assign($1.value << BigInt($2))",
  Rsh: "$0.assign($1.value >> BigInt($2))",
  Sqrt: "$0.assign(integerSqrt($1.value))",
  MulRange: "$0.assign(productOfRange($1, $2))",
  Binomial: "$0.assign(binomial($1, $2))",
  Exp: "setPower($0, $1, $2, $3)",
};

/** Only integers: `Float` and `Rat` stay external. */
export const big: Package = {
  Int: { type: "BigInteger" },
  NewInt: ({ args }) => expr`new BigInteger(${args[0].raw()})`,
  ...Object.fromEntries(Object.entries(SETTERS).map(([name, js]) => [`Int.${name}`, { js, writes: [0] }])),
  "Int.GCD": { js: "setGcd($0, $1, $2, $3, $4)", writes: [0, 1, 2] },
  "Int.ModInverse": { js: "setModInverse($0, $1, $2)", writes: [0], nullable: true },
  "Int.DivMod": { js: "setQuotientAndRest($0, $1, $2, $3, true)", writes: [0, 3] },
  "Int.QuoRem": { js: "setQuotientAndRest($0, $1, $2, $3, false)", writes: [0, 3] },

  "Int.Int64": (call) => wide(call, expr`BigInt.asIntN(64, ${call.args[0].js()}.value)`),
  "Int.Uint64": (call) => wide(call, expr`BigInt.asUintN(64, magnitudeOf(${call.args[0].js()}.value))`),
  "Int.IsInt64": "[0n, -1n].includes($0.value >> 63n)",
  "Int.IsUint64": "$0.value >> 64n === 0n",
  "Int.Bit": "Number(($0.value >> BigInt($1)) & 1n)",
  "Int.BitLen": "bitLength(magnitudeOf($0.value))",
  "Int.Bytes": "bigintToBytes($0.value)",
  "Int.CmpAbs": "compare(magnitudeOf($0.value), magnitudeOf($1.value))",
  "Int.ProbablyPrime": "isProbablyPrime($0.value, $1)",
  "Int.Text": choose(({ args }) =>
    (constantInteger(args[1]) ?? 62) <= 36 ? "$0.value.toString($1)" : "textInBase($0.value, $1)",
  ),
};
