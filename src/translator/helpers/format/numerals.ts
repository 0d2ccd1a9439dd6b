/** A float as Go prints it: with an exponent from 1e+06 up and below 0.0001. */
export function showFloat(value: number): string {
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return value > 0 ? "+Inf" : "-Inf";
  if (value === 0) return Object.is(value, -0) ? "-0" : "0";
  if (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6) return String(value);
  return value.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
}

/** With the fewest digits that tell it from every other float32. */
export function showFloat32(value: number): string {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (short !== 0 && Math.fround(short) === Math.fround(value)) return showFloat(short);
  }
  return showFloat(value);
}

/** As the method, but an exact half goes to the even digit, as in Go. */
export function toFixed(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", value > 0 ? "+Inf" : "Inf");
  if (value < 0 || Object.is(value, -0)) return `-${toFixed(-value, decimals)}`;
  if (value >= 1e21) return BigInt(value) + (0).toFixed(decimals).slice(1);
  const isHalf = (value * 2 ** (decimals + 1)) % 2 === 1;
  const down = value.toFixed(decimals + 1).replace(/\.?\d$/, "");
  return isHalf && /[02468]$/.test(down) ? down : value.toFixed(decimals);
}

/** Pads a number with zeros, after its sign. */
export function zeroPad(value: number | bigint | string, width: number): string {
  const text = String(value);
  if (/Inf|NaN/.test(text)) return text.padStart(width);
  return /^[+-]/.test(text) ? text[0] + text.slice(1).padStart(width - 1, "0") : text.padStart(width, "0");
}

/** A number with its sign, even if that is a plus. */
export function withSign(value: number | bigint | string): string {
  return /^[+-]/.test(String(value)) ? String(value) : `+${value}`;
}

/** Pads on the left to a width in characters, or on the right if the width is negative. */
export function padLeft(text: string, width: number): string {
  return width < 0 ? padRight(text, width) : " ".repeat(Math.max(0, width - [...text].length)) + text;
}

/** Pads on the right to a width in characters. */
export function padRight(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, Math.abs(width) - [...text].length));
}

export function showHex(bytes: readonly number[]): string {
  return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
