export type Meters = number;
export type Label = string;

export const Label = {
  greet(l: Label): string {
    return `hi ${l}`;
  },
};
export class Pair {
  constructor(
    public a = 0,
    public b = 0,
  ) {}

  greet(): string {
    return "pair";
  }

  equals(other: unknown): boolean {
    return other instanceof Pair && this.a === other.a && this.b === other.b;
  }
}
export interface Greeter {
  greet(): string;
}
export type Names = string[];

function kind(value: unknown): string {
  if (value === null) {
    return "nil";
  } else if (typeof value === "number" || isBoxOf(value, int64Type)) {
    return `whole ${show(value)}`;
  } else if (typeOf(value).name === "float64") {
    const v = unbox<number>(value);
    return `float ${toFixed(v, 1)}`;
  } else if (isBoxOf(value, metersType)) {
    const v = unbox<Meters>(value);
    return `meters ${showFloat(v + 1)}`;
  } else if (isBoxOf(value, uint8Type)) {
    const v = unbox<number>(value);
    return `byte ${fromRune(v)}`;
  } else if (typeof value === "string") {
    return `text ${value}`;
  } else if (isBoxOf(value, intSliceType)) {
    const v = unbox<number[]>(value);
    return `ints ${v.length}`;
  } else if (isBoxOf(value, stringSliceType)) {
    const v = unbox<string[]>(value);
    return `strings ${at(v, 0)}`;
  } else if (isBoxOf(value, intMapType)) {
    const v = unbox<Map<string, number>>(value);
    return `map ${v.get("a") ?? 0}`;
  } else if (isBoxOf(value, pairType)) {
    const v = unbox<Pair>(value);
    return `value ${v.a}`;
  } else if (isBoxOf(value, funcType)) {
    const v = unbox<() => number>(value);
    return `func ${v()}`;
  } else if (isBoxOf(value, durationType)) {
    const v = unbox<Duration>(value);
    return formatDuration(v);
  } else if (isError(value)) {
    return `error ${value.message}`;
  } else if (conformsTo<Greeter>(value, "greet")) {
    return value.greet();
  } else if (conformsTo<Stringer>(value, "toString")) {
    return "stringer";
  } else {
    return `other ${typeOf(value).name}`;
  }
}

function attempt(check: () => void): void {
  withDefer((defer) => {
    defer(() => console.log(show(recover())));
    check();
  });
}

function main(): void {
  const values: unknown[] = [
    null,
    1,
    box(2, int64Type),
    box(3, float64Type),
    box(3.5, float64Type),
    box(4, metersType),
    box(rune("a"), uint8Type),
    "s",
    box("x", labelType),
    box([1], intSliceType),
    box(["t"], stringSliceType),
    box(["n"], namesType),
    box(new Map([["a", 5]]), intMapType),
    box(new Map<string, boolean>(), boolMapType),
    box(new Pair(6, 7), pairType),
    new Pair(),
    box(() => 8, funcType),
    box(() => {}, funcType2),
    box(Second, durationType),
    new Error("bad"),
    box(March, monthType),
    true,
    box(new Array<number>(2).fill(0), intArrayType),
    box({ x: 1 }, structType),
    box(new Complex(0, 2), complex128Type),
    box({ value: 0 }, intPointerType),
    box(new Channel<number>(), intChanType),
    box(9, uint64Type),
    box(1, float32Type),
  ];
  for (const value of values) {
    console.log(kind(value));
  }

  const held: unknown = box(2, metersType);
  const [number, ok] = found(
    typeOf(held).name === "float64" ? unbox<number>(held) : undefined,
    0,
  );
  const [meters, isMeters] = found(
    isBoxOf(held, metersType) ? unbox<Meters>(held) : undefined,
    0,
  );
  console.log(showFloat(number), ok, showFloat(meters), isMeters);
  console.log(
    equal(held, box(2, metersType)),
    equal(held, box(2, float64Type)),
    equal(
      box([1, 2], intArrayType) as unknown,
      box([1, 2], intArrayType) as unknown,
    ),
    equal(
      box(new Pair(1, 2), pairType) as unknown,
      box(new Pair(1, 2), pairType) as unknown,
    ),
  );

  attempt(() => {
    assertedAs<string>(
      held,
      (value) => typeof value === "string",
      "interface {}",
      "string",
    );
  });
  attempt(() => {
    assertedAs<Greeter>(
      held,
      (value) => conformsTo<Greeter>(value, "greet"),
      "interface {}",
      "main.Greeter",
      "Greet",
    );
  });
  attempt(() => {
    assertedAs<number>(
      at(values, 0),
      (value) => typeof value === "number",
      "interface {}",
      "int",
    );
  });
  const greeter: Greeter = box("y", labelType);
  attempt(() => {
    assertedAs<Pair>(
      greeter,
      (value) => value instanceof Pair,
      "main.Greeter",
      "*main.Pair",
    );
  });
}

// differs, line 11: In an interface or in generic code, two *Pair with equal fields may count as equal.