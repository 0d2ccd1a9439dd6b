/** Widths and signs. Flags that have no short form are declined. */
import type * as ts from "@babel/types";
import type { FormatSpec } from "../../helpers/format/directives.ts";
import { numberLiteral } from "../../tree/literals.ts";
import { expr } from "../../tree/template.ts";
import { asString, type Piece, text } from "./pieces.ts";

/** A spec whose width may be a variable, from `*`. */
export type Spec = FormatSpec & { widthValue?: ts.Expression };

export function paddedNumber(digits: Piece, spec: Spec, isNeverNegative = false): Piece | undefined {
  const signed = spec.flags.includes("+") ? text(expr`withSign(${digits.js})`) : digits;
  const flags = spec.flags.replaceAll("+", "");
  if (flags !== "0" || !spec.width) return padded(signed, { ...spec, flags });
  const width = numberLiteral(spec.width);
  if (isNeverNegative && signed === digits) return text(expr`${asString(digits)}.padStart(${width}, "0")`);
  return text(expr`zeroPad(${signed.js}, ${width})`);
}

/** Go's widths count characters, and `padStart` counts UTF-16 units. */
export function padded(
  piece: Piece,
  { flags, width, widthValue }: Spec,
  mayBeWide = false,
): Piece | undefined {
  if (flags !== "" && flags !== "-") return undefined;
  const size = widthValue ?? (width ? numberLiteral(width) : undefined);
  if (!size) return piece;
  const js = asString(piece);
  if (mayBeWide || widthValue) return text(expr`${flags ? "padRight" : "padLeft"}(${js}, ${size})`);
  return text(flags ? expr`${js}.padEnd(${size})` : expr`${js}.padStart(${size})`);
}
