import { err, ok, type Result } from "neverthrow";
import { sentinel } from "../core/errors.ts";
import { partial, toPair, toResult } from "../core/results.ts";
import { decodeRune, fromBytes, fromRune, toBytes } from "../core/text.ts";
import {
  ErrNoProgress,
  ErrShortWrite,
  fillBuffer,
  pumpChunks,
  type Reader,
  readChunk,
  type Writer,
} from "./io.ts";
import { isCutRune } from "./scanner.ts";

export const ErrBufferFull = sentinel("bufio: buffer full");
export const ErrNegativeCount = sentinel("bufio: negative count");
export const ErrInvalidUnreadByte = sentinel("bufio: invalid use of UnreadByte");
export const ErrInvalidUnreadRune = sentinel("bufio: invalid use of UnreadRune");

export class BufferedReader {
  private data: number[] = [];
  /** Met while filling, and given once the bytes before it are read. */
  private pending: Error | null = null;
  private last: { bytes: number[]; isRune: boolean } = { bytes: [], isRune: false };

  constructor(
    private source: Reader,
    private readonly capacity = 4096,
  ) {}

  read(buffer: number[]): Result<number, Error> {
    if (buffer.length === 0) return ok(0);
    this.fillUntil(() => this.data.length > 0, Math.max(buffer.length, this.size()));
    return this.data.length === 0 ? err(this.failure()) : ok(fillBuffer(buffer, this.take(buffer.length)));
  }

  readByte(): Result<number, Error> {
    return this.fillUntil(() => this.data.length > 0) ? ok(this.take(1)[0]) : err(this.failure());
  }

  readRune(): Result<[rune: number, size: number], Error> {
    this.fillUntil(() => this.data.length > 0 && !isCutRune(this.data));
    const [code, size] = decodeRune(this.data);
    this.take(size, true);
    return size === 0 ? err(this.failure()) : ok([code, size]);
  }

  readBytes(delimiter: number, limit = Infinity): Result<number[], Error> {
    const isFound = this.fillUntil(() => this.data.includes(delimiter), limit);
    if (isFound) return ok(this.take(this.data.indexOf(delimiter) + 1));
    return partial(this.take(this.data.length), this.failure());
  }

  readString(delimiter: number): Result<string, Error> {
    const [bytes, error] = toPair(this.readBytes(delimiter), []);
    return partial(fromBytes(bytes), error);
  }

  readSlice(delimiter: number): Result<number[], Error> {
    return this.readBytes(delimiter, this.size());
  }

  readLine(): Result<[line: number[], isPrefix: boolean], Error> {
    const [line, error] = toPair(this.readSlice(10), []);
    if (error === null) return ok([line.slice(0, line.at(-2) === 13 ? -2 : -1), false]);
    if (error === ErrBufferFull && line.at(-1) === 13) this.data.unshift(...line.splice(-1));
    return line.length > 0 ? ok([line, error === ErrBufferFull]) : err(error);
  }

  peek(count: number): Result<number[], Error> {
    if (count < 0) return err(ErrNegativeCount);
    this.take(0);
    const isEnough = this.fillUntil(() => this.data.length >= count);
    return partial(
      this.data.slice(0, count),
      isEnough ? null : count > this.size() ? ErrBufferFull : this.failure(),
    );
  }

  discard(count: number): Result<number, Error> {
    if (count < 0) return err(ErrNegativeCount);
    const isEnough = this.fillUntil(() => this.data.length >= count, Infinity);
    return partial(this.data.splice(0, count).length, isEnough ? null : this.failure());
  }

  unreadByte(): Result<void, Error> {
    return this.last.bytes.length > 0 ? this.putBack(this.last.bytes.slice(-1)) : err(ErrInvalidUnreadByte);
  }

  unreadRune(): Result<void, Error> {
    return this.last.isRune ? this.putBack(this.last.bytes) : err(ErrInvalidUnreadRune);
  }

  writeTo(writer: Writer): Result<number, Error> {
    return pumpChunks(writer, this, this.size());
  }

  buffered(): number {
    return this.data.length;
  }

  size(): number {
    return Math.max(16, this.capacity);
  }

  reset(source: Reader): void {
    [this.source, this.data, this.pending] = [source, [], null];
  }

  private fillUntil(isEnough: () => boolean, limit = this.size()): boolean {
    for (let empty = 0; !isEnough(); ) {
      if (this.pending || this.data.length >= limit) return false;
      const [bytes, error] = readChunk(
        this.source,
        limit === Infinity ? this.size() : limit - this.data.length,
      );
      for (const byte of bytes) this.data.push(byte);
      empty = bytes.length === 0 ? empty + 1 : 0;
      this.pending = error ?? (empty >= 100 ? ErrNoProgress : null);
    }
    return true;
  }

  private take(count: number, isRune = false): number[] {
    this.last = { bytes: this.data.splice(0, count), isRune: isRune && count > 0 };
    return [...this.last.bytes];
  }

  private putBack(bytes: number[]): Result<void, Error> {
    this.data.unshift(...bytes);
    this.take(0);
    return ok();
  }

  private failure(): Error {
    const error = this.pending ?? ErrBufferFull;
    this.pending = null;
    return error;
  }
}

/** Holds what is written until it is full or flushed. Its first failure sticks. */
export class BufferedWriter {
  private data: number[] = [];
  private error: Error | null = null;

  constructor(
    private target: Writer,
    private readonly capacity = 4096,
  ) {}

  write(bytes: number[], mayBypass = true): Result<number, Error> {
    let count = 0;
    while (count < bytes.length && !this.error) {
      const overflows = bytes.length - count > this.available();
      if (overflows && mayBypass && this.data.length === 0) {
        const [written, error] = toPair(this.target.write(bytes.slice(count)), 0);
        [count, this.error] = [count + written, error];
        continue;
      }
      while (count < bytes.length && this.available() > 0) this.data.push(bytes[count++]);
      if (overflows) this.flush();
    }
    return partial(count, this.error);
  }

  writeString(text: string): Result<number, Error> {
    return this.write(toBytes(text), "writeString" in this.target);
  }

  writeByte(byte: number): Result<void, Error> {
    return this.write([byte]).andThen(() => ok());
  }

  writeRune(code: number): Result<number, Error> {
    return this.writeString(fromRune(code));
  }

  readFrom(reader: Reader): Result<number, Error> {
    return pumpChunks(this, reader, this.size());
  }

  flush(): Result<void, Error> {
    if (!this.error && this.data.length > 0) {
      const [count, error] = toPair(this.target.write(this.data), 0);
      this.data = this.data.slice(count);
      this.error = error ?? (this.data.length > 0 ? ErrShortWrite : null);
    }
    return toResult(this.error);
  }

  available(): number {
    return this.size() - this.data.length;
  }

  availableBuffer(): number[] {
    return [];
  }

  buffered(): number {
    return this.data.length;
  }

  size(): number {
    return this.capacity > 0 ? this.capacity : 4096;
  }

  reset(target: Writer): void {
    [this.target, this.data, this.error] = [target, [], null];
  }
}

export class BufferedReadWriter {
  constructor(
    public reader: BufferedReader = null as never,
    public writer: BufferedWriter = null as never,
  ) {}

  read(buffer: number[]): Result<number, Error> {
    return this.reader.read(buffer);
  }

  write(bytes: number[]): Result<number, Error> {
    return this.writer.write(bytes);
  }

  writeString(text: string): Result<number, Error> {
    return this.writer.writeString(text);
  }
}
