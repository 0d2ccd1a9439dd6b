import { closeSync, fstatSync, readSync, writeSync } from "node:fs";
import { err, ok, type Result } from "neverthrow";
import { partial } from "../core/results.ts";
import { toBytes } from "../core/text.ts";
import { EOF, fillBuffer } from "./io.ts";
import { ErrFileClosed, ErrInvalidArgument, PathError, tryPath } from "./os-errors.ts";

/** An open file or a standard stream. Its calls are synchronous. */
export class OsFile {
  static readonly goName = "*os.File";
  closed = false;

  /** Node cannot seek, so `position` is kept here; it is null for a pipe or a terminal. */
  constructor(
    readonly descriptor = -1,
    readonly path = "",
    public position: number | null = null,
    readonly appends = false,
  ) {}

  name(): string {
    return this.path;
  }

  read(buffer: number[]): Result<number, Error> {
    const read = this.attempt("read", () => readWaiting(this.descriptor, buffer, this.position));
    if (read.isOk() && this.position !== null) this.position += read.value;
    return read.isOk() && read.value === 0 && buffer.length > 0 ? err(EOF) : read;
  }

  readAt(buffer: number[], offset: number): Result<number, Error> {
    if (offset < 0) return err(new PathError("readat", this.path, new Error("negative offset")));
    const read = this.attempt("read", () => readWaiting(this.descriptor, buffer, offset));
    return read.andThen((count) => partial(count, count < buffer.length ? EOF : null));
  }

  write(bytes: number[]): Result<number, Error> {
    return this.attempt("write", () => {
      const data = Uint8Array.from(bytes);
      // Through Node's own streams, to stay in order with console.log.
      if (this.descriptor === 1) process.stdout.write(data);
      else if (this.descriptor === 2) process.stderr.write(data);
      else writeSync(this.descriptor, data, 0, data.length, this.position);
      if (this.position !== null) {
        this.position = this.appends ? fstatSync(this.descriptor).size : this.position + data.length;
      }
      return data.length;
    });
  }

  writeString(text: string): Result<number, Error> {
    return this.write(toBytes(text));
  }

  writeAt(bytes: number[], offset: number): Result<number, Error> {
    if (this.appends) return err(new Error("os: invalid use of WriteAt on file opened with O_APPEND"));
    if (offset < 0) return err(new PathError("writeat", this.path, new Error("negative offset")));
    return this.attempt("write", () => writeSync(this.descriptor, Uint8Array.from(bytes), 0, null, offset));
  }

  seek(offset: number, whence: number): Result<number, Error> {
    return this.attempt("seek", () => fstatSync(this.descriptor)).andThen((stats) => {
      const target = [0, this.position ?? 0, stats.size][whence] + offset;
      if (stats.isFIFO() || stats.isSocket())
        return err(new PathError("seek", this.path, new Error("illegal seek")));
      if (!(target >= 0)) return err(new PathError("seek", this.path, ErrInvalidArgument));
      this.position = target;
      return ok(target);
    });
  }

  close(): Result<void, Error> {
    return this.attempt("close", () => {
      this.closed = true;
      if (this.descriptor > 2) closeSync(this.descriptor);
    });
  }

  attempt<T>(op: string, call: () => T): Result<T, Error> {
    return this.closed ? err(new PathError(op, this.path, ErrFileClosed)) : tryPath(op, this.path, call);
  }
}

export function closeFile(file: OsFile | null): Result<void, Error> {
  return file?.close() ?? err(ErrInvalidArgument);
}

/** A terminal or a pipe may be in non-blocking mode, where "nothing yet" is an error. */
export function readWaiting(descriptor: number, buffer: number[], position: number | null): number {
  const bytes = new Uint8Array(buffer.length);
  for (;;) {
    try {
      return fillBuffer(buffer, bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, position)));
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

export const stdin = new OsFile(0, "/dev/stdin");
export const stdout = new OsFile(1, "/dev/stdout");
export const stderr = new OsFile(2, "/dev/stderr");
