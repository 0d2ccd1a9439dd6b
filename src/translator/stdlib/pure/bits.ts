import type * as ts from "@babel/types";
import { numberLiteral } from "../../tree/literals.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package, Rewrite, ValueRow } from "../table.ts";
import { wide } from "./rows.ts";

function ofWidth(suffix: string): Package {
  const width = Number(suffix || 64);
  const sized = (helper: string, { args }: LibraryCall): ts.Expression =>
    expr`${helper}(...${args.map((arg) => arg.raw())}, ${numberLiteral(width)})`;
  const row = (js: Rewrite): ValueRow => ({ js, wide: width === 64 || undefined });
  const single = (helper: string): ValueRow => row((call) => wide(call, sized(helper, call)));
  const pair = (helper: string): ValueRow =>
    row((call) =>
      call.isBigint(call.results[0]) ? sized(helper, call) : expr`numberPair(${sized(helper, call)})`,
    );

  const rows: Package = {
    Len: ({ args }) => expr`bitLength(${args[0].raw()})`,
    OnesCount: ({ args }) => expr`onesCount(${args[0].raw()})`,
    LeadingZeros: ({ args }) => expr`${numberLiteral(width)} - bitLength(${args[0].raw()})`,
    TrailingZeros: (call) => sized("trailingZeros", call),
    Reverse: single("reverseBits"),
    RotateLeft: single("rotateLeft"),
    ...(width > 8 && { ReverseBytes: single("reverseBytes") }),
    ...(width > 16 && {
      Add: pair("addWithCarry"),
      Sub: pair("subtractWithBorrow"),
      Mul: pair("multiplyWide"),
      Div: pair("divideWide"),
      Rem: single("remainderWide"),
    }),
  };
  return Object.fromEntries(Object.entries(rows).map(([name, row]) => [name + suffix, row]));
}

export const bits: Package = Object.assign({}, ...["", "8", "16", "32", "64"].map(ofWidth));
