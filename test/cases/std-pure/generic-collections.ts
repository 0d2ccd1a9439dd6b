export interface Pair<K, V> {
  key: K;
  value: V;
}

export function groupBy<T, K>(items: T[], key: (value: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    groups.set(key(item), [...(groups.get(key(item)) ?? []), item]);
  }
  return groups;
}

export function entries<K extends Ordered, V>(
  m: Map<K, V>,
  zero: V,
): Pair<K, V>[] {
  const pairs: Pair<K, V>[] = [];
  for (const key of [...m.keys()].sort(compare)) {
    pairs.push({ key, value: m.get(key) ?? zero });
  }
  return pairs;
}

export function reduce<T, A>(
  items: T[],
  start: A,
  step: (value: A, value2: T) => A,
): A {
  for (const item of items) {
    start = step(start, item);
  }
  return start;
}

export function sorted<T extends Ordered>(items: T[], zero: T): T[] {
  const copied = new Array<T>(items.length).fill(zero);
  copy(copied, items);
  copied.sort((a, b) => compare(a, b));
  return copied;
}

export function join<T extends Ordered>(a: T, b: T): T {
  return ((a as number) + (b as number)) as T;
}

export class Recent<T> {
  next = 0;

  constructor(public slots: T[]) {}

  add(item: T): void {
    this.slots[this.next % this.slots.length] = item;
    this.next++;
  }
}

export function newRecent<T>(size: number, zero: T): Recent<T> {
  return new Recent<T>(new Array<T>(size).fill(zero));
}

export class List<T> {
  head: Link<T> | null = null;

  constructor(readonly zero: T) {}

  push(value: T): void {
    this.head = { value, next: this.head };
  }

  first(): [value: T, ok: boolean] {
    const value = this.zero;
    const ok = false;
    if (this.head === null) {
      return [value, ok];
    }
    return [this.head.value, true];
  }
}

interface Link<T> {
  value: T;
  next: Link<T> | null;
}

export function names<T>(boxed: (value: T) => Stringer, ...items: T[]): string {
  const names: string[] = [];
  for (const item of items) {
    names.push(boxed(item).toString());
  }
  return names.join("/");
}

export type Level = number;

export const Level = {
  toString(l: Level): string {
    return "*".repeat(l);
  },
};

export function Show<T>(items: T[], zero: T, boxed: (value: T) => T): void {
  console.log(
    "%s",
    show(items, instantiate(paramSliceType, { T: typeOf(boxed(zero)) })),
    show(boxed(items[0])),
  );
}

function main(): void {
  const words = ["pear", "fig", "plum", "kiwi"];
  console.log(
    show(
      entries<number, string[]>(
        groupBy(words, (word: string) => word.length),
        [],
      ),
      pairSliceType,
    ),
  );
  console.log(
    showFloat(
      reduce(words, 0.5, (sum: number, word: string) => sum + word.length),
    ),
  );
  console.log(
    `[${sorted<number>([10, 9], 0).join(" ")}]`,
    `[${sorted<string>(words, "").join(" ")}]`,
    join<string>("a", "b"),
    join<number>(1, 2),
  );
  const recent = newRecent<number>(3, 0);
  recent.add(7);
  console.log(`[${recent.slots.join(" ")}]`);
  const list = new List<string>("");
  const [value, ok] = list.first();
  console.log(`${value} ${ok}`);
  list.push("x");
  const [value2, ok2] = list.first();
  console.log(`${value2} ${ok2}`);
  console.log(names((value) => box(value, levelType), 1, 2));
  Show([3], 0, (value) => box(value, levelType));
  Show([1e21, 2], 0, (value) => value);
}
