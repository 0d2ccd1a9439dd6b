export interface Shape {
  area(): number;
}
export type Side = number;

export const Side = {
  area(s: Side): number {
    return s * s;
  },
};

export class Rect {
  constructor(
    public w: number,
    public h: number,
  ) {}

  area(): number {
    return this.w * this.h;
  }
}

export type Enum = number & { label(): string };

export type Day = number;

export const Day = {
  label(d: Day): string {
    return ["mon", "tue"][d];
  },
};

export function labels<E extends number>(
  n: E,
  boxed: (value: E) => Enum,
): string[] {
  const out: string[] = [];
  for (let e = 0 as E; e < n; e = ((e as number) + (1 as number)) as E) {
    out.push(boxed(e).label());
  }
  return out;
}

export function total<S>(xs: S[], boxed: (value: S) => Shape): number {
  let t = 0;
  for (const x of xs) {
    t += one(x, boxed) + via(boxed(x));
  }
  return t;
}

function one<S>(x: S, boxed: (value: S) => Shape): number {
  return boxed(x).area();
}

function via(s: Shape): number {
  return s.area();
}

export class Bag<S> {
  items: S[] = [];

  constructor(readonly boxed: (value: S) => Shape) {}

  add(s: S): number {
    this.items.push(s);
    return this.boxed(s).area();
  }
}

function main(): void {
  console.log(
    showFloat(total([1, 2], (value) => box(value, sideType))),
    showFloat(total([new Rect(1, 2)], (value) => value)),
    `[${labels<Day>(2, (value) => box(value, dayType)).join(" ")}]`,
  );
  const b = new Bag<Side>((value) => box(value, sideType));
  console.log(showFloat(b.add(3)));
}
