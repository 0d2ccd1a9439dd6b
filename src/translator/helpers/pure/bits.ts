export function bitLength(value: number | bigint): number {
  return value > 0 ? value.toString(2).length : 0;
}

export function onesCount(value: number | bigint): number {
  return value.toString(2).replaceAll("0", "").length;
}

export function trailingZeros(value: number | bigint, width: number): number {
  return value > 0 ? bitLength(BigInt(value) & -BigInt(value)) - 1 : width;
}

export function reverseBits(value: number | bigint, width: number): bigint {
  return BigInt(`0b${[...value.toString(2).padStart(width, "0")].reverse().join("")}`);
}

export function reverseBytes(value: number | bigint, width: number): bigint {
  const digits = value.toString(16).padStart(width / 4, "0");
  return BigInt(`0x${digits.match(/../g)?.reverse().join("")}`);
}

/** A negative count rotates to the right. */
export function rotateLeft(value: number | bigint, count: number, width: number): bigint {
  const shifted = BigInt(value) << BigInt(count & (width - 1));
  return BigInt.asUintN(width, shifted | (shifted >> BigInt(width)));
}

export function addWithCarry(
  x: number | bigint,
  y: number | bigint,
  carry: number | bigint,
  width: number,
): [sum: bigint, carry: bigint] {
  const sum = BigInt(x) + BigInt(y) + BigInt(carry);
  return [BigInt.asUintN(width, sum), sum >> BigInt(width)];
}

export function subtractWithBorrow(
  x: number | bigint,
  y: number | bigint,
  borrow: number | bigint,
  width: number,
): [difference: bigint, borrow: bigint] {
  const difference = BigInt(x) - BigInt(y) - BigInt(borrow);
  return [BigInt.asUintN(width, difference), difference < 0n ? 1n : 0n];
}

export function multiplyWide(
  x: number | bigint,
  y: number | bigint,
  width: number,
): [high: bigint, low: bigint] {
  const product = BigInt(x) * BigInt(y);
  return [product >> BigInt(width), BigInt.asUintN(width, product)];
}

export function remainderWide(
  high: number | bigint,
  low: number | bigint,
  y: number | bigint,
  width: number,
): bigint {
  if (Number(y) === 0) throw new Error("runtime error: integer divide by zero");
  return ((BigInt(high) << BigInt(width)) | BigInt(low)) % BigInt(y);
}

export function divideWide(
  high: number | bigint,
  low: number | bigint,
  y: number | bigint,
  width: number,
): [quotient: bigint, remainder: bigint] {
  const remainder = remainderWide(high, low, y, width);
  if (y <= high) throw new Error("runtime error: integer overflow");
  return [((BigInt(high) << BigInt(width)) | BigInt(low)) / BigInt(y), remainder];
}

export function numberPair([first, second]: [bigint, bigint]): [number, number] {
  return [Number(first), Number(second)];
}
