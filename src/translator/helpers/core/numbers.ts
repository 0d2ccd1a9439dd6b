/** Bit operations beyond the 32 bits of JavaScript's own operators. */
export function bitAnd(a: number, b: number): number {
  return Number(BigInt(a) & BigInt(b));
}

export function bitOr(a: number, b: number): number {
  return Number(BigInt(a) | BigInt(b));
}

export function bitXor(a: number, b: number): number {
  return Number(BigInt(a) ^ BigInt(b));
}

export function bitClear(a: number, b: number): number {
  return Number(BigInt(a) & ~BigInt(b));
}

export function smallest<T extends string | bigint | number>(first: T, ...rest: T[]): T {
  return rest.reduce((a, b) => (b < a ? b : a), first);
}

export function largest<T extends string | bigint | number>(first: T, ...rest: T[]): T {
  return rest.reduce((a, b) => (b > a ? b : a), first);
}
