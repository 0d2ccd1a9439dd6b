function setting<T>(
  all: Map<string, unknown>,
  key: string,
  zero: T,
  boxed: (value: T) => T,
): T | undefined {
  const value = all.get(key) ?? null;
  return typeOf(value).name === typeOf(boxed(zero)).name
    ? unbox<T>(value)
    : undefined;
}

function main(): void {
  const all = new Map<string, unknown>([
    ["zoom", box(2, float64Type)],
    ["tabs", 4],
    ["font", "mono"],
  ]);
  const [n, flag] = found(
    setting<number>(all, "zoom", 0, (value) => value),
    0,
  );
  console.log(n, flag);
  const [n2, flag2] = found(
    setting<number>(all, "tabs", 0, (value) => value),
    0,
  );
  console.log(n2, flag2);
  const [n3, flag3] = found(
    setting<number>(all, "zoom", 0, (value) => box(value, float64Type)),
    0,
  );
  console.log(showFloat(n3), flag3);
  const [text, flag4] = found(
    setting<string>(all, "font", "", (value) => value),
    "",
  );
  console.log(`${text} ${flag4}`);
}
