import { err, ok, type Result } from "neverthrow";
import { fromRune } from "../core/text.ts";
import { box, type GoType } from "../core/types.ts";
import { EOF, ErrUnexpectedEOF, type Reader, readChunk } from "../system/io.ts";
import { JsonFiller, type JsonOptions, looseJson } from "./json-decode.ts";
import {
  byteString,
  invalidJsonCharacter,
  type JsonNode,
  JsonSyntaxError,
  readJsonValue,
} from "./json-parse.ts";

/** Reads one JSON value after another, and no further than it must. */
export class JsonDecoder {
  readonly options: JsonOptions = {};
  /** Read and not yet used, one character a byte. */
  pending = "";
  /** The brackets that `nextJsonToken` has opened, and what must come next inside the last. */
  readonly brackets: string[] = [];
  expected: "value" | "first" | "key" | "," | ":" = "value";
  #used = 0;
  #end: Error | null = null;

  constructor(readonly reader: Reader) {}

  useNumber(): void {
    this.options.keepsNumbers = true;
  }

  disallowUnknownFields(): void {
    this.options.refusesUnknownFields = true;
  }

  inputOffset(): number {
    return this.#used;
  }

  more(): boolean {
    return !"]}".includes(this.peek().unwrapOr("]"));
  }

  decode(pointer: unknown, type?: GoType): Result<void, Error> {
    const isInObject = this.brackets.at(-1) === "{";
    if (this.expected === ":" || (this.expected === "," && !isInObject)) {
      const next = this.peek();
      if (next.isErr()) return err(next.error);
      const missing = isInObject ? "colon after object key" : "comma after array element";
      if (next.value !== this.expected) return err(new JsonSyntaxError(`expected ${missing}`, this.#used));
      this.skip(1);
    } else if (isInObject && this.expected !== "value") {
      return err(new JsonSyntaxError("not at beginning of value", this.#used));
    }
    return this.next().andThen((node) => new JsonFiller(this.options).fillRoot(node, pointer, type));
  }

  next(): Result<JsonNode, Error> {
    for (;;) {
      const node = readJsonValue(this.pending);
      const size = this.pending.length;
      // More digits may follow a number that ends with the input so far.
      const mayGoOn = node.isOk()
        ? node.value.kind === "number" && node.value.end === size
        : node.error.offset > size;
      if (mayGoOn && this.#refill()) continue;
      if (node.isOk()) {
        this.skip(node.value.end);
        this.expected = this.brackets.length > 0 ? "," : "value";
        return node;
      }
      if (!mayGoOn) return err(new JsonSyntaxError(node.error.message, this.#used + node.error.offset));
      return err(
        this.#end === EOF && /[^ \t\r\n]/.test(this.pending) ? ErrUnexpectedEOF : (this.#end ?? EOF),
      );
    }
  }

  /** The next character that is not white space. */
  peek(): Result<string, Error> {
    while (!/[^ \t\r\n]/.test(this.pending)) {
      if (!this.#refill()) return err(this.#end ?? EOF);
    }
    this.skip(this.pending.search(/[^ \t\r\n]/));
    return ok(this.pending[0]);
  }

  skip(count: number): void {
    this.pending = this.pending.slice(count);
    this.#used += count;
  }

  #refill(): boolean {
    if (this.#end) return false;
    const [bytes, error] = readChunk(this.reader, Math.max(512, this.pending.length));
    this.pending += byteString(bytes);
    this.#end = error;
    return true;
  }
}

/** A bracket, a key or a value without parts. Commas and colons are checked and passed over. */
export function nextJsonToken(decoder: JsonDecoder): Result<unknown, Error> {
  return decoder.peek().andThen((next): Result<unknown, Error> => {
    const { brackets, expected } = decoder;
    const isInObject = brackets.at(-1) === "{";
    const wantsKey = isInObject && (expected === "first" || expected === "key");
    const wantsValue = !wantsKey && (expected === "first" || expected === "value");
    const closes = brackets.length > 0 && next === (isInObject ? "}" : "]") && /first|,/.test(expected);

    if (next === expected) {
      decoder.skip(1);
      decoder.expected = isInObject && next === "," ? "key" : "value";
      return nextJsonToken(decoder);
    }
    if (closes || (wantsValue && "[{".includes(next))) {
      decoder.skip(1);
      if (closes) brackets.pop();
      else brackets.push(next);
      decoder.expected = closes ? (brackets.length > 0 ? "," : "value") : "first";
      return ok(
        box(next.charCodeAt(0), {
          name: "json.Delim",
          kind: "int",
          bits: 32,
          methods: { toString: fromRune },
        }),
      );
    }
    if (wantsValue || (wantsKey && next === '"')) {
      return decoder.next().map((node) => {
        if (wantsKey) decoder.expected = ":";
        return looseJson(node, decoder.options);
      });
    }
    const afterItem = isInObject ? "after object key:value pair" : "after array element";
    const where = {
      ":": "after object key",
      ",": afterItem,
      key: "looking for beginning of object key string",
    };
    const { message } = invalidJsonCharacter(next, 0, Reflect.get(where, expected) ?? "");
    return err(new JsonSyntaxError(message.trimEnd(), decoder.inputOffset()));
  });
}
