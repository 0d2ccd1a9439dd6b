import { err, ok, type Result } from "neverthrow";
import { sentinel } from "../core/errors.ts";
import { partial, toPair } from "../core/results.ts";
import { toBytes } from "../core/text.ts";

export interface Reader {
  /** Fills the start of the buffer and gives the count. Fails with `EOF` at the end. */
  read(buffer: number[]): Result<number, Error>;
}

export interface Writer {
  write(bytes: number[]): Result<number, Error>;
}

export interface Closer {
  close(): Result<void, Error>;
}

export interface Seeker {
  seek(offset: number, whence: number): Result<number, Error>;
}

export interface ReaderAt {
  readAt(buffer: number[], offset: number): Result<number, Error>;
}

export interface WriterAt {
  writeAt(bytes: number[], offset: number): Result<number, Error>;
}

export interface ReaderFrom {
  readFrom(reader: Reader): Result<number, Error>;
}

export interface WriterTo {
  writeTo(writer: Writer): Result<number, Error>;
}

export interface ByteSource {
  readByte(): Result<number, Error>;
}

export interface ByteScanner extends ByteSource {
  unreadByte(): Result<void, Error>;
}

export interface ByteWriter {
  writeByte(byte: number): Result<void, Error>;
}

export interface RuneReader {
  readRune(): Result<[rune: number, size: number], Error>;
}

export interface RuneScanner extends RuneReader {
  unreadRune(): Result<void, Error>;
}

export interface StringWriter {
  writeString(text: string): Result<number, Error>;
}

export interface ReadWriter extends Reader, Writer {}
export interface ReadCloser extends Reader, Closer {}
export interface WriteCloser extends Writer, Closer {}
export interface ReadWriteCloser extends Reader, Writer, Closer {}
export interface ReadSeeker extends Reader, Seeker {}
export interface ReadSeekCloser extends Reader, Seeker, Closer {}
export interface WriteSeeker extends Writer, Seeker {}
export interface ReadWriteSeeker extends Reader, Writer, Seeker {}

export const EOF = sentinel("EOF");
export const ErrUnexpectedEOF = sentinel("unexpected EOF");
export const ErrShortWrite = sentinel("short write");
export const ErrShortBuffer = sentinel("short buffer");
export const ErrNoProgress = sentinel("multiple Read calls return no data or error");
export const ErrClosedPipe = sentinel("io: read/write on closed pipe");

export const SeekStart: number = 0;
export const SeekCurrent: number = 1;
export const SeekEnd: number = 2;

/** A count as a bigint, whether or not it comes beside an error. */
export function withBigCount(result: Result<number | bigint, Error>): Result<bigint, Error> {
  const [count, error] = toPair(result, 0);
  return partial(BigInt(count), error);
}

export function writeString(writer: Writer, text: string): Result<number, Error> {
  return writer.write(toBytes(text));
}

/** One read of at most `size` bytes. A reader may give bytes and an error together. */
export function readChunk(reader: Reader, size: number): [bytes: number[], error: Error | null] {
  const buffer = new Array<number>(size).fill(0);
  const [count, error] = toPair(reader.read(buffer), 0);
  return [buffer.slice(0, count), error];
}

/** Copies as many bytes as fit, and gives their count. */
export function fillBuffer(buffer: number[], bytes: ArrayLike<number>, from = 0, at = 0): number {
  const count = Math.max(0, Math.min(buffer.length - at, bytes.length - from));
  for (let i = 0; i < count; i++) buffer[at + i] = bytes[from + i];
  return count;
}

export function readAll(reader: Reader): Result<number[], Error> {
  const all: number[] = [];
  for (;;) {
    const [bytes, error] = readChunk(reader, 4096);
    all.push(...bytes);
    if (error) return partial(all, error === EOF ? null : error);
  }
}

export function readAtLeast(reader: Reader, buffer: number[], least: number): Result<number, Error> {
  if (buffer.length < least) return err(ErrShortBuffer);
  let count = 0;
  while (count < least) {
    const [bytes, error] = readChunk(reader, buffer.length - count);
    count += fillBuffer(buffer, bytes, 0, count);
    if (error && count < least) return partial(count, error === EOF && count > 0 ? ErrUnexpectedEOF : error);
  }
  return ok(count);
}

export function readFull(reader: Reader, buffer: number[]): Result<number, Error> {
  return readAtLeast(reader, buffer, buffer.length);
}

/** Reads to the end and writes all that was read, a chunk at a time. */
export function pumpChunks(writer: Writer, reader: Reader, chunkSize: number): Result<number, Error> {
  for (let total = 0; ; ) {
    const [bytes, readError] = readChunk(reader, chunkSize);
    const [count, writeError] = bytes.length > 0 ? toPair(writer.write(bytes), 0) : [0, null];
    total += count;
    if (writeError || count < bytes.length) return partial(total, writeError ?? ErrShortWrite);
    if (readError) return partial(total, readError === EOF ? null : readError);
  }
}

/** As Go's `io.Copy`, it leaves the work to a reader or writer that offers to do it. */
export function copyStream(writer: Writer, reader: Reader, chunkSize = 32768): Result<number, Error> {
  return (
    (reader as Partial<WriterTo>).writeTo?.(writer) ??
    (writer as Partial<ReaderFrom>).readFrom?.(reader) ??
    pumpChunks(writer, reader, chunkSize)
  );
}
