import { err, ok, type Result } from "neverthrow";
import { quoteRune } from "../pure/quote.ts";

/** A JSON value as it was written. `JSON.parse` would lose large integers, and Go's error texts. */
export interface JsonNode {
  kind: "object" | "array" | "string" | "number" | "bool" | "null";
  /** One character a byte. */
  raw: string;
  end: number;
  /** Of an object, one for each item. */
  keys: JsonNode[];
  items: JsonNode[];
}

export class JsonSyntaxError extends Error {
  override readonly name = "JsonSyntaxError";

  constructor(
    message = "",
    public offset = 0,
  ) {
    super(message);
  }
}

/** One character a byte, so that offsets are Go's. */
export function byteString(bytes: readonly number[]): string {
  return Buffer.from(bytes).toString("latin1");
}

export function stringBytes(text: string): number[] {
  return [...Buffer.from(text, "latin1")];
}

/** The text of a string, with U+FFFD for each byte or escape that is no character. */
export function jsonText({ raw }: JsonNode): string {
  return JSON.parse(Buffer.from(raw, "latin1").toString()).replace(/\p{Cs}/gu, "\ufffd");
}

export function invalidJsonCharacter(source: string, at: number, where: string): JsonSyntaxError {
  return new JsonSyntaxError(`invalid character ${quoteRune(source.charCodeAt(at))} ${where}`, at + 1);
}

/** Reads the first value. Where the source ends too soon, the error's offset lies beyond it. */
export function readJsonValue(source: string): Result<JsonNode, JsonSyntaxError> {
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(source)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const skipSpace = (): boolean => take(/[ \t\r\n]*/y);
  const expect = (pattern: RegExp, where: string): void => {
    if (take(pattern)) return;
    // Go ends its input with a space, which only an unfinished token objects to.
    const isInToken = /numeric|escape|expecting/.test(where);
    if (at < source.length || isInToken) throw invalidJsonCharacter(`${source} `, at, where);
    throw new JsonSyntaxError("unexpected end of JSON input", at + 1);
  };

  const scalar = (): JsonNode["kind"] => {
    const word = ["true", "false", "null"].find((candidate) => candidate[0] === source[at]);
    for (const letter of word ?? "")
      expect(new RegExp(letter, "y"), `in literal ${word} (expecting '${letter}')`);
    if (word) return word === "null" ? "null" : "bool";
    if (take(/"/y)) {
      while (take(/[ !#-[\]-\xff]*/y) && take(/\\/y)) {
        if (!take(/u/y)) expect(/["\\/bfnrt]/y, "in string escape code");
        else for (let i = 0; i < 4; i++) expect(/[\da-f]/iy, "in \\u hexadecimal character escape");
      }
      expect(/"/y, "in string literal");
      return "string";
    }
    expect(/-|(?=\d)/y, "looking for beginning of value");
    expect(/0|\d+/y, "in numeric literal");
    if (take(/\./y)) expect(/\d+/y, "after decimal point in numeric literal");
    if (take(/e[+-]?/iy)) expect(/\d+/y, "in exponent of numeric literal");
    return "number";
  };

  const value = (): JsonNode => {
    skipSpace();
    const start = at;
    const [keys, items]: JsonNode[][] = [[], []];
    const kind = take(/\{/y) ? "object" : take(/\[/y) ? "array" : scalar();
    const close = kind === "object" ? /\}/y : /\]/y;
    if ((kind === "object" || kind === "array") && skipSpace() && !take(close)) {
      do {
        if (kind === "object") {
          skipSpace();
          expect(/(?=")/y, "looking for beginning of object key string");
          keys.push(value());
          skipSpace();
          expect(/:/y, "after object key");
        }
        items.push(value());
      } while (skipSpace() && take(/,/y));
      expect(close, kind === "object" ? "after object key:value pair" : "after array element");
    }
    return { kind, raw: source.slice(start, at), end: at, keys, items };
  };

  try {
    return ok(value());
  } catch (thrown) {
    return err(thrown instanceof JsonSyntaxError ? thrown : new JsonSyntaxError("exceeded max depth", at));
  }
}

/** Reads a source that holds exactly one value. */
export function readJson(source: string): Result<JsonNode, JsonSyntaxError> {
  const node = readJsonValue(source);
  if (node.isErr())
    return err(new JsonSyntaxError(node.error.message, Math.min(node.error.offset, source.length)));
  const extra = source.slice(node.value.end).search(/[^ \t\r\n]/);
  return extra < 0
    ? node
    : err(invalidJsonCharacter(source, node.value.end + extra, "after top-level value"));
}

export function isValidJson(data: readonly number[]): boolean {
  return readJson(byteString(data)).isOk();
}
