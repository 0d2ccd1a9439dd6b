export type NumberType = number;

export function sum(...items: number[]): number {
  let total = 0;
  for (const item of items) {
    total += item;
  }
  return total;
}

export function mean(items: number[], cast: (n: number) => number): number {
  return cast(sum(...items) / items.length);
}

export function clamp<T extends Ordered>(value: T, low: T, high: T): T {
  return smallest<T>(largest<T>(value, low), high);
}

export function map<T, U>(items: T[], change: (value: T) => U): U[] {
  const result = new Array<U>(items.length);
  for (const [i, item] of items.entries()) {
    result[i] = change(item);
  }
  return result;
}

export function blank<T>(count: number, zero: T): T[] {
  return new Array<T>(count).fill(zero);
}

export function identity<T>(value: T): T {
  return value;
}

export type Celsius = number;

export const Celsius = {
  toString(c: Celsius): string {
    return `${toFixed(c, 1)}°`;
  },
};

function main(): void {
  console.log(
    `${mean([1, 2], Math.trunc)} ${showFloat(mean([1, 2], Number))} ${showFloat(sum(1, 2.5))}`,
  );
  console.log(
    `${clamp<string>("m", "a", "f")} ${clamp<number>(7, 1, 5)} ${Celsius.toString(sum(1, 2))}`,
  );
  console.log(
    `[${map([1, 2], identity).join(" ")}]`,
    `[${map([3], (celsius: Celsius) => Celsius.toString(celsius)).join(" ")}]`,
  );
  console.log(
    `[${blank<number>(2, 0).join(" ")}]`,
    byteLength(blank<string>(1, "")[0]),
  );
  const average = (items: number[]) => mean(items, Math.trunc);
  console.log(String(average([3, 4])));
}
