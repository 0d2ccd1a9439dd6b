import { err, ok, type Result } from "neverthrow";
import { sentinel } from "../core/errors.ts";
import { partial, toPair } from "../core/results.ts";
import { quote } from "./quote.ts";

export const ErrSyntax = sentinel("invalid syntax");
export const ErrRange = sentinel("value out of range");

export class NumError extends Error {
  static readonly goName = "*strconv.NumError";
  override readonly name = "NumError";

  constructor(
    public func = "",
    public num = "",
    public err: Error = ErrSyntax,
  ) {
    super();
  }

  override get message(): string {
    return `strconv.${this.func}: parsing ${quote(this.num)}: ${this.err.message}`;
  }

  unwrap(): Error {
    return this.err;
  }
}

export function atoi(text: string): Result<number, Error> {
  const digits = /^[+-]?\d+/.exec(text)?.[0];
  const value = BigInt(digits ?? 0);
  // Go stops at the digit that overflows 64 bits, before it sees what follows.
  const overflows = digits === text ? BigInt.asIntN(64, value) !== value : value * value >= 1n << 128n;
  if (overflows) return partial(value < 0 ? -(2 ** 63) : 2 ** 63, new NumError("Atoi", text, ErrRange));
  return digits === text ? ok(Number(value)) : err(new NumError("Atoi", text, ErrSyntax));
}

/** Base 0 takes the base from a prefix, as Go's literals do. A number out of range fails with the nearest one. */
export function parseBigInt(text: string, base: number, bits: number, signed = true): Result<bigint, Error> {
  const failure = (cause: Error): NumError => new NumError(signed ? "ParseInt" : "ParseUint", text, cause);
  let digits = signed ? text.replace(/^[+-]/, "") : text;
  if (digits === "") return err(failure(ErrSyntax));
  if (base < 0 || base === 1 || base > 36) return err(failure(new Error(`invalid base ${base}`)));
  if (bits < 0 || bits > 64) return err(failure(new Error(`invalid bit size ${bits}`)));

  const misplacedUnderscore = /^_|__|_$/.test(digits);
  let radix = base;
  if (base === 0) {
    const prefix = /^0[box](?=.)/i.exec(digits)?.[0].toLowerCase() ?? "";
    radix = { "0b": 2, "0o": 8, "0x": 16 }[prefix] ?? (digits[0] === "0" ? 8 : 10);
    digits = digits.slice(prefix.length).replaceAll("_", "");
  }
  const range = 1n << BigInt(bits || 64);
  let magnitude = 0n;
  for (let i = 0; i < digits.length && magnitude < range; i++) {
    const digit = Number.parseInt(digits[i], radix);
    if (Number.isNaN(digit)) return err(failure(ErrSyntax));
    magnitude = magnitude * BigInt(radix) + BigInt(digit);
  }
  if (misplacedUnderscore && magnitude < range) return err(failure(ErrSyntax));

  const value = text[0] === "-" ? -magnitude : magnitude;
  const [least, most] = signed ? [-range / 2n, range / 2n - 1n] : [0n, range - 1n];
  if (value >= least && value <= most) return ok(value);
  return partial(value < least ? least : most, failure(ErrRange));
}

export function parseInteger(text: string, base: number, bits: number, signed = true): Result<number, Error> {
  const [value, error] = toPair(parseBigInt(text, base, bits, signed), 0n);
  return partial(Number(value), error);
}

export function parseUnsigned(text: string, base: number, bits: number): Result<number, Error> {
  return parseInteger(text, base, bits, false);
}

export function parseNumber(text: string, bits = 64): Result<number, Error> {
  if (/^nan$/i.test(text)) return ok(Number.NaN);
  if (/^[+-]?inf(inity)?$/i.test(text)) return ok(text[0] === "-" ? -Infinity : Infinity);

  const plain = text.replace(/^[+-]/, "").replace(/(?<=\d)_(?=\d)/g, "");
  const size = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : hexFloatValue(plain);
  if (Number.isNaN(size)) return err(new NumError("ParseFloat", text, ErrSyntax));
  const value = (text[0] === "-" ? -1 : 1) * (bits === 32 ? Math.fround(size) : size);
  return partial(value, Number.isFinite(value) ? null : new NumError("ParseFloat", text, ErrRange));
}

/** The value of a float such as `0x1.8p3`, or NaN. */
export function hexFloatValue(text: string): number {
  const plain = text.replace(/(?<=[\da-fx])_(?=[\da-f])/gi, "");
  const parts = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)$/i.exec(plain);
  if (!parts) return Number.NaN;
  const mantissa = Number(`0x${parts[1]}${parts[2]}`);
  const power = Number(parts[3]) - 4 * parts[2].length;
  // In two steps, since the power alone may be out of range.
  return mantissa && mantissa * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2);
}

export function parseBool(text: string): Result<boolean, Error> {
  if (["1", "t", "T", "true", "True", "TRUE"].includes(text)) return ok(true);
  if (["0", "f", "F", "false", "False", "FALSE"].includes(text)) return ok(false);
  return err(new NumError("ParseBool", text, ErrSyntax));
}
