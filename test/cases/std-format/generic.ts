import type { Result } from "neverthrow";

export type Day = number;

export const Day = {
  toString(d: Day): string {
    return ["Mon", "Tue"][d];
  },
};

export class Tool {
  name = "";
  uses: string[] = [];
}

export class Page<T> {
  items: T[] = [];
}

function parse<T>(
  text: string,
  zero: T,
  boxed: (value: T) => T,
): Result<T, Error> {
  let value = zero;
  const result = unmarshalJson(
    toBytes(text),
    refOf(
      () => value,
      (value2) => (value = value2),
    ),
    instantiate(paramPointerType, { T: typeOf(boxed(zero)) }),
  );
  return partial(value, errorOf(result));
}

function describe<T>(
  first: T,
  all: T[],
  boxed: (value: T) => T,
  zero: T,
): void {
  console.log(
    "%s",
    show(boxed(first)),
    show(all, instantiate(paramSliceType, { T: typeOf(boxed(zero)) })),
  );
}

function respond(body: unknown): void {
  const data = marshalJson(body).unwrapOr([]);
  console.log(fromBytes(data));
}

function fill(text: string, target: unknown): void {
  const result = unmarshalJson(toBytes(text), target);
  if (result.isErr()) {
    console.log(result.error.message);
  }
}

function main(): void {
  const tool = valueEvenIfFailed(
    parse<Tool>('{"name":"saw"}', new Tool(), (value) => box(value, toolType)),
    new Tool(),
  );
  const tools = valueEvenIfFailed(
    parse<Tool[]>('[{"name":"awl","uses":[]}]', [], (value) =>
      box(value, toolSliceType),
    ),
    [],
  );
  const page = valueEvenIfFailed(
    parse<Page<Tool>>(
      '{"items":[{"name":"axe"}]}',
      new Page<Tool>(),
      (value) => value,
    ),
    new Page<Tool>(),
  );
  const error = errorOf(
    parse<number>("1.5", 0, (value) => box(value, intType)),
  );
  console.log(
    `${tool.name} ${tools[0].name} ${page.items[0].name} ${messageOf(error)}`,
  );

  describe(1, [0, 1], (value) => box(value, dayType), 0);
  describe(tool, tools, (value) => box(value, toolType), new Tool());

  const none: string[] = [];
  respond(
    nonNil(
      new Map<string, unknown>([
        ["none", box(none, stringSliceType)],
        ["empty", box(nonNil([] as string[]), stringSliceType)],
        ["count", box(2000000, intType)],
      ]),
    ),
  );
  respond(box(tools, toolSliceType));
  respond(page);
  respond(box(tool, toolType));

  const counts = { value: new Map<string, number>() };
  fill('{"uses":["cut"]}', tool);
  fill('{"a":1}', box(counts, intMapPointerType));
  console.log(`${show(tool, toolType)} ${showMap(counts.value)}`);
  for (const value of [box(tool, toolType), tool]) {
    console.log(show(value));
  }
}
