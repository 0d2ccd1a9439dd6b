import { ok, type Result } from "neverthrow";
import { fromBytes, fromRune } from "../core/text.ts";
import { type GoType, methodOf } from "../core/types.ts";
import type { FormatSpec } from "./directives.ts";
import { printGuarded } from "./layout.ts";

/** What a `format` method writes to, and learns the flags from. */
export interface FormatState {
  write(bytes: number[]): Result<number, Error>;
  width(): [number, boolean];
  precision(): [number, boolean];
  flag(code: number): boolean;
}

export interface Formatter {
  format(state: FormatState, verb: number): void;
}

export interface Stringer {
  toString(): string;
}

export interface GoStringer {
  goString(): string;
}

/** What a value's own `format(state, verb)` writes, if it has that method. */
export function callFormatter(value: unknown, type: GoType, spec: FormatSpec): string | undefined {
  const format = methodOf(type, "format");
  if (format?.length !== 3) return undefined;
  const written: number[] = [];
  const state: FormatState = {
    write: (bytes) => {
      for (const byte of bytes) written.push(byte);
      return ok(bytes.length);
    },
    width: () => [spec.width ?? 0, spec.width !== undefined],
    precision: () => [spec.precision ?? 0, spec.precision !== undefined],
    flag: (code) => spec.flags.includes(fromRune(code)),
  };
  return printGuarded(value, spec.verb, "Format", () => {
    format(value, state, spec.verb.codePointAt(0));
    return fromBytes(written);
  });
}

/** The directive that a `format` method was called for. */
export function directiveOf(state: FormatState, verb: number): string {
  const flags = [..." +-#0"].filter((flag) => state.flag(flag.charCodeAt(0))).join("");
  const [width, hasWidth] = state.width();
  const [precision, hasPrecision] = state.precision();
  return `%${flags}${hasWidth ? width : ""}${hasPrecision ? `.${precision}` : ""}${fromRune(verb)}`;
}
