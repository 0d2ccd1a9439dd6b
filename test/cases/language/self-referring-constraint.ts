export interface Lesser<T> {
  less(value: T): boolean;
}
export type Age = number;

export const Age = {
  less(a: Age, b: Age): boolean {
    return a < b;
  },
};

export class Ver {
  constructor(
    public a = 0,
    public b = 0,
  ) {}

  less(o: Ver): boolean {
    return this.a < o.a || (this.a === o.a && this.b < o.b);
  }
}

export function min<T>(boxed: (value: T) => Lesser<T>, ...xs: T[]): T {
  let m = xs[0];
  for (const x of xs.slice(1)) {
    if (boxed(x).less(m)) {
      m = x;
    }
  }
  return m;
}

export type NumberType = number;

export function sum(xs: number[]): number {
  let s = 0;
  for (const x of xs) {
    s += x;
  }
  return s;
}

export function report(xs: number[], cast: (n: number) => number): void {
  console.log(`${show(sum(xs))} ${show(cast(sum(xs) / xs.length))}`);
}

function main(): void {
  console.log(
    min<Age>((value) => box(value, ageType), 4, 2, 9),
    show(
      min((value) => value, new Ver(1, 2), new Ver(1, 1)),
      verType,
    ),
  );
  report([1e21, 3e21], Number);
  report([3, 4], Math.trunc);
  report([1.5, 2], Number);
}
