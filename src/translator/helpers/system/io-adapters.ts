import { err, ok, type Result } from "neverthrow";
import { partial, toPair } from "../core/results.ts";
import {
  copyStream,
  EOF,
  ErrShortWrite,
  fillBuffer,
  type ReadCloser,
  type Reader,
  type ReaderAt,
  readChunk,
  type Writer,
  type WriterAt,
} from "./io.ts";

export const discard: Writer = { write: (bytes) => ok(bytes.length) };

export function nopCloser(reader: Reader): ReadCloser {
  return { read: (buffer) => reader.read(buffer), close: () => ok() };
}

/** Ends after `n` bytes. */
export class LimitedReader {
  constructor(
    public r: Reader = { read: () => err(EOF) },
    public n = 0,
  ) {}

  read(buffer: number[]): Result<number, Error> {
    if (this.n <= 0) return err(EOF);
    const [bytes, error] = readChunk(this.r, Math.min(buffer.length, this.n));
    this.n -= bytes.length;
    return partial(fillBuffer(buffer, bytes), error);
  }
}

export function copyN(writer: Writer, reader: Reader, count: number): Result<number, Error> {
  const [copied, error] = toPair(copyStream(writer, new LimitedReader(reader, count)), 0);
  return partial(copied, copied >= count ? null : (error ?? EOF));
}

export function copyBuffer(writer: Writer, reader: Reader, buffer: number[]): Result<number, Error> {
  return copyStream(writer, reader, buffer.length || undefined);
}

/** Reads each reader to its end, in turn. */
export function multiReader(...readers: Reader[]): Reader {
  return {
    read(buffer) {
      while (readers.length > 0) {
        const [count, error] = toPair(readers[0].read(buffer), 0);
        if (error !== EOF) return partial(count, error);
        readers.shift();
        if (count > 0) return partial(count, readers.length === 0 ? EOF : null);
      }
      return err(EOF);
    },
  };
}

/** Writes to each writer, and stops at the first that fails. */
export function multiWriter(...writers: Writer[]): Writer {
  return {
    write(bytes) {
      for (const writer of writers) {
        const [count, error] = toPair(writer.write(bytes), 0);
        if (error || count !== bytes.length) return partial(count, error ?? ErrShortWrite);
      }
      return ok(bytes.length);
    },
  };
}

/** Writes all that is read through it. */
export function teeReader(reader: Reader, writer: Writer): Reader {
  return {
    read(buffer) {
      const [count, error] = toPair(reader.read(buffer), 0);
      const written = count > 0 ? writer.write(buffer.slice(0, count)) : ok(0);
      return written.isErr() ? written : partial(count, error);
    },
  };
}

/** Reads `length` bytes of a source, from `start`. */
export class SectionReader {
  private position = 0;

  constructor(
    private readonly source: ReaderAt,
    private readonly start: number,
    private readonly length: number,
  ) {}

  size(): number {
    return this.length;
  }

  outer(): [ReaderAt, number, number] {
    return [this.source, this.start, this.length];
  }

  read(buffer: number[]): Result<number, Error> {
    const [count, error] = this.readPart(buffer, this.position);
    this.position += count;
    return partial(count, error);
  }

  readAt(buffer: number[], offset: number): Result<number, Error> {
    const [count, error] = this.readPart(buffer, offset);
    return partial(count, error ?? (count < buffer.length ? EOF : null));
  }

  seek(offset: number, whence: number): Result<number, Error> {
    const target = [0, this.position, this.length][whence] + offset;
    if (Number.isNaN(target)) return err(new Error("Seek: invalid whence"));
    if (target < 0) return err(new Error("Seek: invalid offset"));
    this.position = target;
    return ok(target);
  }

  private readPart(buffer: number[], offset: number): [number, Error | null] {
    if (offset < 0 || offset >= this.length) return [0, EOF];
    const part = buffer.slice(0, this.length - offset);
    const [count, error] = toPair(this.source.readAt(part, this.start + offset), 0);
    return [fillBuffer(buffer, part.slice(0, count)), error];
  }
}

/** Writes into a target, from `start`. */
export class OffsetWriter {
  private position = 0;

  constructor(
    private readonly target: WriterAt,
    private readonly start: number,
  ) {}

  write(bytes: number[]): Result<number, Error> {
    const written = this.writeAt(bytes, this.position);
    this.position += toPair(written, 0)[0];
    return written;
  }

  writeAt(bytes: number[], offset: number): Result<number, Error> {
    if (offset < 0) return err(new Error("Seek: invalid offset"));
    return this.target.writeAt(bytes, this.start + offset);
  }

  seek(offset: number, whence: number): Result<number, Error> {
    const place = [0, this.position][whence] + offset;
    if (Number.isNaN(place)) return err(new Error("Seek: invalid whence"));
    if (place < 0) return err(new Error("Seek: invalid offset"));
    this.position = place;
    return ok(place);
  }
}

export function failingReader(error: Error): Reader {
  return { read: () => err(error) };
}

/** Gives at most `limit(wanted)` bytes a read, to test code against short reads. */
export function shortReader(reader: Reader, limit: (wanted: number) => number): Reader {
  return {
    read: (buffer) =>
      buffer.length === 0 ? ok(0) : new LimitedReader(reader, limit(buffer.length)).read(buffer),
  };
}
