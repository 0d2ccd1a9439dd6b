import type { Result } from "neverthrow";

function methodOf(
  table: Map<string, Value>,
  name: string,
): boolean | undefined {
  let ok: boolean;
  const value = table.get(name);
  if (value === undefined) {
    return undefined;
  }
  let method: Method;
  const value2 = value.inner();
  [method, ok] = found(value2 instanceof Method ? value2 : undefined, null!);
  if (!ok) {
    return undefined;
  }
  return method.exported();
}

export type Stamp = any;

export const Stamp = {
  attr(s: Stamp, name: string): Result<Attr, Error> {
    return s[0]
      .marshalText()
      .map((text: number[]) => ({ name, value: fromBytes(text) }) as Attr);
  },
};

// assumed, line 1: Not in the snippet, so declared from how they are used: Value, Method, Attr, Stamp.