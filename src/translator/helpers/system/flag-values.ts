import { err, ok, type Result } from "neverthrow";
import { formatDuration, parseDuration } from "../concurrency/duration.ts";
import type { Ref } from "../core/values.ts";
import { formatFloat } from "../pure/floats.ts";

export interface FlagValue {
  toString(): string;
  set(text: string): Result<void, Error>;
  /** True if the flag may be given without a value. */
  isBoolFlag?(): boolean;
}

/** How the flags of one type are read and shown. */
export interface FlagKind<T> {
  name: string;
  zero: string;
  read(text: string): Result<T, Error>;
  show(value: T): string;
}

export class KindedFlag<T> implements FlagValue {
  constructor(
    readonly kind: FlagKind<T>,
    private readonly target: Ref<T>,
  ) {}

  set(text: string): Result<void, Error> {
    return this.kind.read(text).andThen((value) => {
      this.target.value = value;
      return ok();
    });
  }

  isBoolFlag(): boolean {
    return this.kind.name === "bool";
  }

  toString(): string {
    return this.kind.show(this.target.value);
  }
}

export const stringFlag: FlagKind<string> = {
  name: "string",
  zero: "",
  read: (text) => ok(text),
  show: String,
};

export const boolFlag: FlagKind<boolean> = {
  name: "bool",
  zero: "false",
  read: (text) =>
    /^([01tfTF]|true|True|TRUE|false|False|FALSE)$/.test(text)
      ? ok(/^[1t]/i.test(text))
      : err(new Error("parse error")),
  show: String,
};

/** Reads an integer as Go's source spells one, so that `0x1f`, `017` and `1_000` are all allowed. */
export function readFlagInteger(text: string, isSigned: boolean): Result<number, Error> {
  const [, sign, digits] =
    /^([+-]?)(0x(_?[\da-f])+|0b(_?[01])+|0o?(_?[0-7])+|0|[1-9](_?\d)*)$/i.exec(text) ?? [];
  if (!digits || (sign && !isSigned)) return err(new Error("parse error"));
  const value = BigInt(digits.replaceAll("_", "").replace(/^0(?=\d)/, "0o")) * (sign === "-" ? -1n : 1n);
  const fits = value === (isSigned ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value));
  return fits ? ok(Number(value)) : err(new Error("value out of range"));
}

export const intFlag: FlagKind<number> = {
  name: "int",
  zero: "0",
  read: (text) => readFlagInteger(text, true),
  show: String,
};

export const uintFlag: FlagKind<number> = {
  name: "uint",
  zero: "0",
  read: (text) => readFlagInteger(text, false),
  show: String,
};

export const floatFlag: FlagKind<number> = {
  name: "float",
  zero: "0",
  read(text) {
    if (/^nan$/i.test(text)) return ok(Number.NaN);
    if (/^[+-]?inf(inity)?$/i.test(text)) return ok(text.startsWith("-") ? -Infinity : Infinity);
    if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return err(new Error("parse error"));
    return Number.isFinite(Number(text)) ? ok(Number(text)) : err(new Error("value out of range"));
  },
  show: (value) => formatFloat(value),
};

export const durationFlag: FlagKind<number> = {
  name: "duration",
  zero: "0s",
  read: (text) => parseDuration(text).mapErr(() => new Error("parse error")),
  show: formatDuration,
};
