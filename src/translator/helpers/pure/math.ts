/** Halves go away from zero, where `Math.round` sends them up. */
export function roundHalfAway(x: number): number {
  return Math.sign(x) * Math.round(Math.abs(x));
}

export function roundToEven(x: number): number {
  return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

export function hasSignBit(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

export function copySign(x: number, sign: number): number {
  return hasSignBit(sign) ? -Math.abs(x) : Math.abs(x);
}

/** A sign of 0 stands for either infinity. */
export function isInfinite(x: number, sign = 0): boolean {
  return (sign >= 0 && x === Infinity) || (sign <= 0 && x === -Infinity);
}

/** Unlike `**`, it gives 1 for 1 to any power, and rounds whole powers as Go does: by repeated squaring. */
export function powerOf(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if (!Number.isInteger(exponent)) return base ** exponent;
  let product = 1;
  for (
    let rest = Math.abs(exponent), square = base;
    rest > 0;
    rest = Math.floor(rest / 2), square *= square
  ) {
    if (rest % 2 === 1) product *= square;
  }
  if (!Number.isFinite(product) || Math.abs(product) < 1e-300) return base ** exponent;
  return exponent < 0 ? 1 / product : product;
}

export function powerOfTen(exponent: number): number {
  return Number(`1e${exponent}`);
}

export function splitFraction(x: number): [whole: number, fraction: number] {
  return [Math.trunc(x), x % 1];
}

export function sinAndCos(x: number): [sin: number, cos: number] {
  return [Math.sin(x), Math.cos(x)];
}

/** What is left of `x` after the nearest multiple of `y`; of two, the even one. */
export function nearestRemainder(x: number, y: number): number {
  const size = Math.abs(y);
  let rest = Math.abs(x) % (2 * size);
  if (2 * rest > size) {
    rest -= size;
    if (2 * rest >= size) rest -= size;
  }
  return hasSignBit(x) ? -rest : rest;
}

/** A fraction from ½ up to 1, and the power of two that scales it to `x`. */
export function frexp(x: number): [fraction: number, exponent: number] {
  if (x === 0 || !Number.isFinite(x)) return [x, 0];
  const exponent = Math.floor(Math.log2(Math.abs(x))) + 1;
  const fraction = ldexp(x, -exponent);
  return Math.abs(fraction) < 0.5 ? [fraction * 2, exponent - 1] : [fraction, exponent];
}

export function ldexp(fraction: number, exponent: number): number {
  if (fraction === 0 || !Number.isFinite(fraction)) return fraction;
  // In two steps, since the power alone may be out of range.
  return fraction * 2 ** Math.ceil(exponent / 2) * 2 ** Math.floor(exponent / 2);
}

export function binaryExponent(x: number): number {
  return x === 0 || !Number.isFinite(x) ? Math.log2(Math.abs(x)) : frexp(x)[1] - 1;
}

export function float64Bits(x: number): bigint {
  return Number.isNaN(x) ? 0x7ff8000000000001n : new BigUint64Array(Float64Array.of(x).buffer)[0];
}

export function float64FromBits(bits: bigint | number): number {
  return new Float64Array(BigUint64Array.of(BigInt(bits)).buffer)[0];
}

export function float32Bits(x: number): number {
  return new Uint32Array(Float32Array.of(x).buffer)[0];
}

export function float32FromBits(bits: number): number {
  return new Float32Array(Uint32Array.of(bits).buffer)[0];
}

/** The float next to `x` on the side of `target`. */
export function nextFloat(x: number, target: number, bits = 64): number {
  if (Number.isNaN(x) || Number.isNaN(target)) return Number.NaN;
  if (x === target) return x;
  if (x === 0) return Math.sign(target) * (bits === 32 ? 2 ** -149 : Number.MIN_VALUE);
  const step = target > x === x > 0 ? 1 : -1;
  return bits === 32
    ? float32FromBits(float32Bits(x) + step)
    : float64FromBits(float64Bits(x) + BigInt(step));
}
