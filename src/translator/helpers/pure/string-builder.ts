import { ok, type Result } from "neverthrow";
import { fromBytes, fromRune, toBytes } from "../core/text.ts";

export class StringBuilder {
  #bytes: number[] = [];

  write(bytes: number[]): Result<number, Error> {
    for (const byte of bytes) this.#bytes.push(byte);
    return ok(bytes.length);
  }

  writeString(text: string): Result<number, Error> {
    return this.write(toBytes(text));
  }

  writeRune(code: number): Result<number, Error> {
    return this.writeString(fromRune(code));
  }

  writeByte(byte: number): Result<void, Error> {
    this.#bytes.push(byte);
    return ok();
  }

  len(): number {
    return this.#bytes.length;
  }

  grow(count: number): void {
    if (count < 0) throw new Error("strings.Builder.Grow: negative count");
  }

  reset(): void {
    this.#bytes = [];
  }

  toString(): string {
    return fromBytes(this.#bytes);
  }
}
