import { err, ok, type Result } from "neverthrow";
import { partial } from "../core/results.ts";
import { fromBytes, sliceBytes, toBytes } from "../core/text.ts";
import { quote } from "../pure/quote.ts";

/** Escapes all but letters, digits, `-_.~` and the characters in `kept`. */
export function percentEncode(text: string, kept = ""): string {
  return text.replace(/[^\w.~-]/gu, (character) =>
    kept.includes(character)
      ? character
      : toBytes(character)
          .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`)
          .join(""),
  );
}

export function queryEscape(text: string): string {
  return percentEncode(text, " ").replaceAll(" ", "+");
}

export function pathEscape(text: string): string {
  return percentEncode(text, "$&+=:@");
}

export function pathUnescape(text: string): Result<string, Error> {
  const bad = /%(?![\da-f]{2}).{0,2}/is.exec(text);
  if (bad) return err(new Error(`invalid URL escape ${quote(sliceBytes(bad[0], 0, 3))}`));
  const decode = (run: string): string => fromBytes([...Buffer.from(run.replaceAll("%", ""), "hex")]);
  return ok(text.replace(/(%..)+/g, decode));
}

export function queryUnescape(text: string): Result<string, Error> {
  return pathUnescape(text.replaceAll("+", " "));
}

/** Query parameters or form values. */
export type UrlValues = Map<string, string[]>;

export function firstValue(values: UrlValues, key: string): string {
  return values.get(key)?.[0] ?? "";
}

export function addValue(values: UrlValues, key: string, value: string): void {
  values.set(key, [...(values.get(key) ?? []), value]);
}

/** As `a=1&b=2`, sorted by key. */
export function encodeQuery(values: UrlValues): string {
  return [...values]
    .sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    .flatMap(([key, list]) => list.map((value) => `${queryEscape(key)}=${queryEscape(value)}`))
    .join("&");
}

/** Keeps the valid pairs even if it fails. */
export function parseQuery(query: string): Result<UrlValues, Error> {
  const values: UrlValues = new Map();
  let error: Error | null = null;
  for (const pair of query.split("&").filter(Boolean)) {
    const [name, ...rest] = pair.split("=");
    const [key, value] = [queryUnescape(name), queryUnescape(rest.join("="))];
    if (pair.includes(";")) error = new Error("invalid semicolon separator in query");
    else if (key.isErr()) error ??= key.error;
    else if (value.isErr()) error ??= value.error;
    else addValue(values, key.value, value.value);
  }
  return partial(values, error);
}
