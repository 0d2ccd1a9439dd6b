import { err, ok, type Result } from "neverthrow";
import { partial, toPair } from "../core/results.ts";
import { decodeRune, fromBytes, fromRune, toBytes } from "../core/text.ts";
import { EOF, ErrShortWrite, fillBuffer, pumpChunks, type Reader, type Writer } from "./io.ts";

/** Bytes in memory, read from the front. */
export class ByteCursor {
  data: number[];
  offset = 0;
  /** The size of the rune just read, or 0 after anything else. */
  protected runeSize = 0;

  constructor(bytes: readonly number[] | null = null) {
    this.data = [...(bytes ?? [])];
  }

  len(): number {
    return Math.max(0, this.data.length - this.offset);
  }

  next(count: number): number[] {
    const bytes = this.data.slice(this.offset, this.offset + count);
    this.offset += bytes.length;
    this.runeSize = 0;
    return bytes;
  }

  read(buffer: number[]): Result<number, Error> {
    return this.len() === 0 ? err(EOF) : ok(fillBuffer(buffer, this.next(buffer.length)));
  }

  readByte(): Result<number, Error> {
    return this.len() === 0 ? err(EOF) : ok(this.next(1)[0]);
  }

  readRune(): Result<[rune: number, size: number], Error> {
    const [code, size] = decodeRune(this.data, this.offset);
    this.offset += size;
    this.runeSize = size;
    return size === 0 ? err(EOF) : ok([code, size]);
  }

  unreadByte(): Result<void, Error> {
    if (this.offset === 0) return err(new Error("UnreadByte: at the beginning"));
    this.offset--;
    this.runeSize = 0;
    return ok();
  }

  unreadRune(): Result<void, Error> {
    if (this.runeSize === 0) return err(new Error("UnreadRune: previous operation was not ReadRune"));
    this.offset -= this.runeSize;
    this.runeSize = 0;
    return ok();
  }

  writeTo(writer: Writer): Result<number, Error> {
    if (this.len() === 0) return ok(0);
    const [count, error] = toPair(writer.write(this.data.slice(this.offset)), 0);
    this.offset += count;
    return partial(count, error ?? (this.len() > 0 ? ErrShortWrite : null));
  }
}

/** Go's `bytes.Buffer`: written at the back and read from the front. */
export class ByteBuffer extends ByteCursor {
  static readonly goName = "*bytes.Buffer";

  write(bytes: number[]): Result<number, Error> {
    for (const byte of bytes) this.data.push(byte);
    return ok(bytes.length);
  }

  writeString(text: string): Result<number, Error> {
    return this.write(toBytes(text));
  }

  writeByte(byte: number): Result<void, Error> {
    this.data.push(byte);
    return ok();
  }

  writeRune(code: number): Result<number, Error> {
    return this.writeString(fromRune(code));
  }

  override read(buffer: number[]): Result<number, Error> {
    return buffer.length === 0 ? ok(0) : super.read(buffer);
  }

  readBytes(delimiter: number): Result<number[], Error> {
    const end = this.data.indexOf(delimiter, this.offset);
    return end < 0 ? partial(this.next(this.len()), EOF) : ok(this.next(end + 1 - this.offset));
  }

  readString(delimiter: number): Result<string, Error> {
    const [bytes, error] = toPair(this.readBytes(delimiter), []);
    return partial(fromBytes(bytes), error);
  }

  readFrom(reader: Reader): Result<number, Error> {
    return pumpChunks(this, reader, 4096);
  }

  bytes(): number[] {
    return this.data.slice(this.offset);
  }

  grow(count: number): void {
    if (count < 0) throw new Error("bytes.Buffer.Grow: negative count");
  }

  truncate(length: number): void {
    if (length < 0 || length > this.len()) throw new Error("bytes.Buffer: truncation out of range");
    this.data = this.next(length);
    this.offset = 0;
  }

  reset(): void {
    this.truncate(0);
  }

  override toString(): string {
    return fromBytes(this.bytes());
  }
}

export function peekBuffer(buffer: ByteBuffer, count: number): Result<number[], Error> {
  return partial(buffer.data.slice(buffer.offset, buffer.offset + count), buffer.len() < count ? EOF : null);
}

/** Go's `strings.Reader` and `bytes.Reader`. */
export class ByteReader extends ByteCursor {
  size(): number {
    return this.data.length;
  }

  readAt(buffer: number[], offset: number): Result<number, Error> {
    if (offset < 0) return err(new Error("ReadAt: negative offset"));
    const count = fillBuffer(buffer, this.data, offset);
    return partial(count, count < buffer.length || offset >= this.data.length ? EOF : null);
  }

  seek(offset: number, whence: number): Result<number, Error> {
    const target = [0, this.offset, this.data.length][whence] + offset;
    if (Number.isNaN(target)) return err(new Error("Seek: invalid whence"));
    if (target < 0) return err(new Error("Seek: negative position"));
    this.offset = target;
    this.runeSize = 0;
    return ok(target);
  }

  reset(content: string | readonly number[]): void {
    this.data = typeof content === "string" ? toBytes(content) : [...content];
    this.seek(0, 0);
  }
}

export function stringReader(text: string): ByteReader {
  return new ByteReader(toBytes(text));
}
