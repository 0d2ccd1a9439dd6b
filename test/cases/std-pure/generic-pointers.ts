import { err, ok, type Result } from "neverthrow";

export class Stack<T> {
  items: T[] = [];

  push(item: T): void {
    this.items.push(item);
  }

  pop(): Result<T, Error> {
    if (this.items.length === 0) {
      return err(new Error("empty"));
    }
    const top = this.items[this.items.length - 1];
    this.items.pop();
    return ok(top);
  }
}

export class Cache<K, V> {
  constructor(
    readonly zero: () => V,
    public entries: Map<K, V>,
  ) {}

  get(key: K): V {
    return this.entries.get(key) ?? this.zero();
  }
}

export function newCache<K, V>(zero: () => V): Cache<K, V> {
  return new Cache<K, V>(() => zero(), new ValueMap<K, V>((key) => [key]));
}

export class Tally {
  count = 0;

  equals(other: unknown): boolean {
    return other instanceof Tally && this.count === other.count;
  }
}

export function pair<T>(zero: () => T): [T, T] {
  const a = zero();
  const b = zero();
  return [a, b];
}

export function fresh<T>(
  fill: () => Result<void, Error>,
  zero: () => T,
): Result<Ref<T>, Error> {
  return fill().map(() => ({ value: zero() }));
}

export function reset<T>(target: Ref<T>, zero: () => T): void {
  const zero2 = zero();
  target.value = zero2;
}

export function pointer<T>(valueValue: T): Ref<T> {
  const value = { value: valueValue };
  return value;
}

export function describe<T>(value: T, boxed: (value: T) => T): string {
  const value2 = boxed(value) as unknown;
  if (typeof value2 === "number") {
    return "int";
  } else if (typeOf(value2).name === "float64") {
    return "float";
  }
  return typeOf(boxed(value)).name;
}

function main(): void {
  const stack = new Stack<string>();
  stack.push("a");
  const [text, error] = toPair(stack.pop(), "");
  console.log(`${text} ${messageOf(error)}`);
  const [top, error2] = toPair(stack.pop(), "");
  console.log(`${quote(top)} ${messageOf(error2)}`);
  console.log(
    newCache<string, number>(() => 0).get("x"),
    show(newCache<number, Tally>(() => new Tally()).get(1), tallyType),
  );
  const [aValue, bValue] = pair<Tally>(() => new Tally());
  const a = clone(aValue);
  const b = clone(bValue);
  a.count++;
  console.log(`{${a.count}}`, `{${b.count}}`);
  console.log(
    `${describe(1, (value) => value)} ${describe(1, (value) => box(value, float64Type))} ${describe(clone(a), (value) => value)}`,
  );
  console.log(pointer(3).value, refToObject(pointer(clone(a))).count);
  reset(objectToRef(a), () => new Tally());
  const fresh2 = fresh<Tally>(
    (): Result<void, Error> => ok(),
    () => new Tally(),
  ).map((ref) => refToObject(ref));
  if (fresh2.isErr()) {
    return;
  }
  console.log(`{${a.count}}`, fresh2.value.count);
}
