import { type BigInteger, magnitudeOf, modulo } from "./big-integer.ts";

/** The greatest common divisor, and factors with `a * x + b * y` equal to it. */
export function extendedGcd(a: bigint, b: bigint): [divisor: bigint, x: bigint, y: bigint] {
  let [before, now] = [
    [magnitudeOf(a), BigInt(Math.sign(Number(a))), 0n],
    [magnitudeOf(b), 0n, BigInt(Math.sign(Number(b)))],
  ];
  while (now[0] !== 0n) {
    const quotient = before[0] / now[0];
    [before, now] = [now, before.map((value, i) => value - quotient * now[i])];
  }
  return [before[0], before[1], before[2]];
}

export function setGcd(
  target: BigInteger,
  x: BigInteger | null,
  y: BigInteger | null,
  a: BigInteger,
  b: BigInteger,
): BigInteger {
  const [divisor, first, second] = extendedGcd(a.value, b.value);
  x?.assign(first);
  y?.assign(second);
  return target.assign(divisor);
}

export function setModInverse(target: BigInteger, x: BigInteger, modulus: BigInteger): BigInteger | null {
  const [divisor, inverse] = extendedGcd(x.value, modulus.value);
  return divisor === 1n ? target.assign(modulo(inverse, modulus.value)) : null;
}

export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2))
    result = modulo(result * result * (bit === "1" ? base : 1n), modulus);
  return result;
}

export function setPower(
  target: BigInteger,
  base: BigInteger,
  exponent: BigInteger,
  modulus: BigInteger | null,
): BigInteger {
  if (!modulus?.value) return target.assign(exponent.value > 0 ? base.value ** exponent.value : 1n);
  const [divisor, inverse] = exponent.value < 0 ? extendedGcd(base.value, modulus.value) : [1n, base.value];
  if (divisor !== 1n) throw new Error("math/big: a negative power of a number that has no inverse");
  return target.assign(modularPower(inverse, magnitudeOf(exponent.value), modulus.value));
}

export function setQuotientAndRest(
  quotient: BigInteger,
  x: BigInteger,
  y: BigInteger,
  rest: BigInteger,
  isEuclidean: boolean,
): [quotient: BigInteger, rest: BigInteger] {
  const left = isEuclidean ? modulo(x.value, y.value) : x.value % y.value;
  return [quotient.assign((x.value - left) / y.value), rest.assign(left)];
}

export function integerSqrt(value: bigint): bigint {
  if (value < 0) throw new Error("square root of negative number");
  let root = 1n << BigInt(2 * value.toString(16).length);
  while (root * root > value) root = (root + value / root) / 2n;
  return root;
}

export function productOfRange(first: number, last: number): bigint {
  let product = 1n;
  for (let factor = first; factor <= last; factor++) product *= BigInt(factor);
  return product;
}

export function binomial(count: number, chosen: number): bigint {
  return chosen > count ? 0n : productOfRange(count - chosen + 1, count) / productOfRange(1, chosen);
}

/** The Miller-Rabin test: exact below 2 ** 64, with `rounds` random witnesses more. */
export function isProbablyPrime(value: bigint, rounds: number): boolean {
  const primes = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];
  if (value < 2 || primes.some((prime) => value % prime === 0n)) return primes.includes(value);
  const extra = Array.from(
    { length: rounds },
    () => 2n + (BigInt(Math.floor(Math.random() * 2 ** 53)) % (value - 3n)),
  );
  return [...primes, ...extra].every((witness) => {
    for (let exponent = value - 1n; ; exponent /= 2n) {
      const power = modularPower(witness, exponent, value);
      if (power !== 1n || exponent % 2n === 1n)
        return power === 1n || (power === value - 1n && exponent < value - 1n);
    }
  });
}

/** Base 0 takes the base from a prefix. Go gives nil where this gives the target and false. */
export function setFromText(target: BigInteger, text: string, base: number): [BigInteger, boolean] {
  let digits = text.replace(/^[+-]/, "");
  let radix = base;
  if (base === 0 && !/^_|__|_$/.test(digits)) {
    const prefix = /^0[box]/i.exec(digits)?.[0].toLowerCase() ?? "";
    radix = { "0b": 2, "0o": 8, "0x": 16 }[prefix] ?? (digits[0] === "0" ? 8 : 10);
    digits = digits.slice(prefix.length).replaceAll("_", "");
  }
  const values = [...(radix > 36 ? digits : digits.toLowerCase())].map((digit) =>
    BIG_DIGITS.slice(0, radix).indexOf(digit),
  );
  if (digits === "" || values.includes(-1)) return [target, false];
  const size = values.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return [target.assign(text[0] === "-" ? -size : size), true];
}

export const BIG_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

export function textInBase(value: bigint, base: number): string {
  if (base <= 36) return value.toString(base);
  let text = "";
  for (let rest = magnitudeOf(value); rest > 0; rest /= BigInt(base))
    text = BIG_DIGITS[Number(rest % BigInt(base))] + text;
  return (value < 0 ? "-" : "") + (text || "0");
}

export function bigintFromBytes(bytes: number[]): bigint {
  return bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
}

export function bigintToBytes(value: bigint): number[] {
  const digits = value === 0n ? "" : magnitudeOf(value).toString(16);
  return [...Buffer.from(digits.length % 2 === 1 ? `0${digits}` : digits, "hex")];
}
