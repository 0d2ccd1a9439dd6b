/** Significant digits without trailing zeros, and the power of ten of the first. */
export type DecimalDigits = [digits: string, exponent: number];

/** A float as Go writes it, in format `e`, `f`, `g`, `b` or `x`. Precision -1 gives the fewest digits that identify it. */
export function formatFloat(value: number, format: string = "g", precision = -1, bits = 64): string {
  const float = bits === 32 ? Math.fround(value) : value;
  if (Number.isNaN(float)) return "NaN";
  if (!Number.isFinite(float)) return float > 0 ? "+Inf" : "-Inf";
  if (float < 0 || Object.is(float, -0)) return `-${formatFloat(-float, format, precision, bits)}`;
  if (/[EGX]/.test(format)) return formatFloat(float, format.toLowerCase(), precision, bits).toUpperCase();
  if (format === "b" || format === "x") return formatInBinary(float, format, precision, bits);
  if (!/[efg]/.test(format)) return `%${format}`;

  const kept = (exponent: number): number =>
    format === "g" ? Math.max(precision, 1) : precision + 1 + (format === "f" ? exponent : 0);
  const [digits, exponent] = precision < 0 ? shortestDigits(float, bits) : roundedDigits(float, kept);
  const places = format === "g" ? 0 : Math.max(precision, 0);
  const withPoint = (whole: string, fraction: string): string =>
    fraction || places ? `${whole}.${fraction.padEnd(places, "0")}` : whole;

  const limit = precision < 0 ? 6 : kept(exponent);
  if (format === "e" || (format === "g" && (exponent < -4 || exponent >= limit))) {
    return `${withPoint(digits[0] ?? "0", digits.slice(1))}e${signedExponent(exponent)}`;
  }
  if (exponent < 0) return withPoint("0", "0".repeat(-exponent - 1) + digits);
  return withPoint(digits.slice(0, exponent + 1).padEnd(exponent + 1, "0"), digits.slice(exponent + 1));
}

export function signedExponent(exponent: number): string {
  return (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(2, "0");
}

export function shortestDigits(value: number, bits: number): DecimalDigits {
  for (let count = 1; bits === 32; count++) {
    const [digits, exponent] = roundedDigits(value, () => count);
    if (Math.fround(Number(`0.${digits}e${exponent + 1}`)) === value) return [digits, exponent];
  }
  const [mantissa, exponent] = value.toExponential().split("e");
  return [mantissa.replace(/^0|\./, ""), Number(exponent)];
}

/** Rounds the exact value, with ties to even. JavaScript's own methods round ties up. */
export function roundedDigits(value: number, kept: (exponent: number) => number): DecimalDigits {
  const [mantissa, power] = binaryParts(value, 64);
  const exact = power < 0 ? mantissa * 5n ** BigInt(-power) : mantissa << BigInt(power);
  const scale = Math.min(power, 0);
  const length = String(exact).length;
  const dropped = Math.max(length - kept(length - 1 + scale), 0);
  const digits = String(divideToEven(exact, 10n ** BigInt(dropped)));
  return digits === "0" ? ["", 0] : [digits.replace(/0+$/, ""), digits.length - 1 + dropped + scale];
}

export function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const [quotient, twiceRest] = [dividend / divisor, (dividend % divisor) * 2n];
  return twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** A float that is not negative, as mantissa × 2 ** power. */
export function binaryParts(value: number, bits: number): [mantissa: bigint, power: number] {
  const [width, least] = bits === 32 ? [23, -149] : [52, -1074];
  let power = Math.max(Math.floor(Math.log2(value)) - width, least);
  if (power > least && value / 2 ** power < 2 ** width) power--;
  return [BigInt(value / 2 ** power), power];
}

export function formatInBinary(value: number, format: string, precision: number, bits: number): string {
  const [mantissa, power] = binaryParts(value, bits);
  if (format === "b") return `${mantissa}p${power < 0 ? "" : "+"}${power}`;
  const places = precision < 0 ? 13 : precision;
  const top = mantissa.toString(2).length - 1;
  const rounded = divideToEven(mantissa << BigInt(4 * places), 1n << BigInt(top)).toString(16);
  const fraction = rounded.slice(1).padEnd(places, "0");
  const shown = precision < 0 ? fraction.replace(/0+$/, "") : fraction;
  const exponent = value === 0 ? 0 : power + top + (rounded[0] === "2" ? 1 : 0);
  return `0x${value === 0 ? 0 : 1}${shown && "."}${shown}p${signedExponent(exponent)}`;
}
