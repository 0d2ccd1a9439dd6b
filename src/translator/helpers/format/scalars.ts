import { fromBytes, fromRune, toBytes } from "../core/text.ts";
import { formatFloat } from "../pure/floats.ts";
import { canBackquote, quote, quoteRune, quoteRuneToASCII, quoteToASCII } from "../pure/quote.ts";
import type { FormatSpec } from "./directives.ts";
import { showHex } from "./numerals.ts";

export function padToWidth(
  text: string,
  { flags, width = 0 }: FormatSpec,
  fill = flags.includes("0") ? "0" : " ",
): string {
  const missing = Math.max(0, width - [...text].length);
  return flags.includes("-") ? text + " ".repeat(missing) : fill.repeat(missing) + text;
}

export function signPrefix(isNegative: boolean, flags: string): string {
  if (isNegative) return "-";
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

/** Like the others here, it gives undefined for a verb that does not suit the value. */
export function formatIntegerVerb(value: bigint, spec: FormatSpec): string | undefined {
  const { verb, flags, width = 0, precision } = spec;
  if (verb === "c") return padToWidth(fromRune(Number(value)), spec);
  if (verb === "q")
    return padToWidth((flags.includes("+") ? quoteRuneToASCII : quoteRune)(Number(value)), spec);
  if (verb === "U") {
    const code = BigInt.asUintN(64, value)
      .toString(16)
      .toUpperCase()
      .padStart(Math.max(4, precision ?? 0), "0");
    const character = value >= 0 && value <= 0x10ffff ? String.fromCodePoint(Number(value)) : "";
    const isShown = flags.includes("#") && /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character);
    return padToWidth(`U+${code}${isShown ? ` '${character}'` : ""}`, spec, " ");
  }
  const base = { v: 10, d: 10, b: 2, o: 8, O: 8, x: 16, X: 16 }[verb];
  if (!base) return undefined;
  if (precision === 0 && value === 0n) return " ".repeat(width);

  const sign = signPrefix(value < 0, flags);
  const fillsWidth = flags.includes("0") && !flags.includes("-");
  let digits = (value < 0 ? -value : value).toString(base);
  digits = digits.padStart(precision ?? (fillsWidth ? width - sign.length : 0), "0");
  if (flags.includes("#") && base === 8) digits = digits.replace(/^0?/, "0");
  if (flags.includes("#") && (base === 2 || base === 16)) digits = `0${verb}${digits}`;
  if (verb === "O") digits = `0o${digits}`;
  return padToWidth(sign + (verb === "X" ? digits.toUpperCase() : digits), spec, " ");
}

export function formatFloatVerb(value: number, bits: number, spec: FormatSpec): string | undefined {
  const { verb, flags, width = 0 } = spec;
  if (!"vbeEfFgGxX".includes(verb)) return undefined;
  const sign = signPrefix(value < 0 || Object.is(value, -0), flags);
  if (Number.isNaN(value)) return padToWidth(`${sign}NaN`, spec, " ");
  if (!Number.isFinite(value)) return padToWidth(`${sign || "+"}Inf`, spec, " ");

  const precision = spec.precision ?? ("eEfF".includes(verb) ? 6 : -1);
  let digits = formatFloat(Math.abs(value), { v: "g", F: "f" }[verb] ?? verb, precision, bits);
  if (flags.includes("#") && verb !== "b") {
    // The point always shows, and %g keeps the zeros that fill its precision.
    const [mantissa, exponent = ""] = digits.split(/[xX]/.test(verb) ? /(?=p)/i : /(?=e)/i);
    const wanted = "vgGx".includes(verb) ? (precision < 0 ? 6 : precision) : 0;
    const significant = mantissa === "0" ? 1 : mantissa.replace(".", "").replace(/^0+/, "").length;
    digits =
      mantissa +
      (mantissa.includes(".") ? "" : ".") +
      "0".repeat(Math.max(0, wanted - significant)) +
      exponent;
  }
  if (flags.includes("0") && !flags.includes("-")) digits = digits.padStart(width - sign.length, "0");
  return padToWidth(sign + digits, spec);
}

export function formatTextVerb(value: string | number[], spec: FormatSpec): string | undefined {
  const { verb, flags, precision } = spec;
  if (verb === "x" || verb === "X") {
    const bytes = (typeof value === "string" ? toBytes(value) : value).slice(0, precision);
    const groups = flags.includes(" ") || bytes.length === 0 ? bytes.map((byte) => [byte]) : [bytes];
    const text = groups.map((group) => (flags.includes("#") ? "0x" : "") + showHex(group)).join(" ");
    return padToWidth(verb === "X" ? text.toUpperCase() : text, spec);
  }
  const text = [...(typeof value === "string" ? value : fromBytes(value))].slice(0, precision).join("");
  if (verb !== "q") return verb === "s" || verb === "v" ? padToWidth(text, spec) : undefined;
  if (flags.includes("#") && canBackquote(text)) return padToWidth(`\`${text}\``, spec);
  return padToWidth(flags.includes("+") ? quoteToASCII(text) : quote(text), spec);
}
