import type { FormatState } from "../format/formatter.ts";

/** Go's `big.Int`: each operation stores its result in the receiver, and returns that. */
export class BigInteger {
  value: bigint;

  constructor(value: bigint | number = 0n) {
    this.value = BigInt(value);
  }

  assign(value: bigint | number): BigInteger {
    this.value = BigInt(value);
    return this;
  }

  set(x: BigInteger): BigInteger {
    return this.assign(x.value);
  }

  add(x: BigInteger, y: BigInteger): BigInteger {
    return this.assign(x.value + y.value);
  }

  sub(x: BigInteger, y: BigInteger): BigInteger {
    return this.assign(x.value - y.value);
  }

  mul(x: BigInteger, y: BigInteger): BigInteger {
    return this.assign(x.value * y.value);
  }

  quo(x: BigInteger, y: BigInteger): BigInteger {
    return this.assign(x.value / y.value);
  }

  rem(x: BigInteger, y: BigInteger): BigInteger {
    return this.assign(x.value % y.value);
  }

  div(x: BigInteger, y: BigInteger): BigInteger {
    return this.assign((x.value - modulo(x.value, y.value)) / y.value);
  }

  mod(x: BigInteger, y: BigInteger): BigInteger {
    return this.assign(modulo(x.value, y.value));
  }

  abs(x: BigInteger): BigInteger {
    return this.assign(magnitudeOf(x.value));
  }

  cmp(other: BigInteger): number {
    return Math.sign(Number(this.value - other.value));
  }

  sign(): number {
    return Math.sign(Number(this.value));
  }

  toString(): string {
    return String(this.value);
  }

  format(state: FormatState, verb: number): void {
    const letter = String.fromCharCode(verb);
    const has = (flag: string): boolean => state.flag(flag.charCodeAt(0));
    const [[width], [precision, hasPrecision]] = [state.width(), state.precision()];
    const sign = this.value < 0 ? "-" : has("+") ? "+" : has(" ") ? " " : "";
    const prefix = letter === "O" ? "0o" : (has("#") && { b: "0b", o: "0", x: "0x", X: "0x" }[letter]) || "";
    const digits = magnitudeOf(this.value).toString({ b: 2, o: 8, O: 8, x: 16, X: 16 }[letter] ?? 10);
    const fills = has("0") && !has("-") && !hasPrecision;
    const text =
      sign + prefix + digits.padStart(fills ? width - sign.length - prefix.length : precision, "0");
    const padded = has("-") ? text.padEnd(width) : text.padStart(width);
    state.write([...Buffer.from(letter === "X" ? padded.toUpperCase() : padded)]);
  }
}

export function magnitudeOf(value: bigint): bigint {
  return value < 0 ? -value : value;
}

/** Never negative, unlike `%`. */
export function modulo(value: bigint, modulus: bigint): bigint {
  return ((value % modulus) + magnitudeOf(modulus)) % modulus;
}
