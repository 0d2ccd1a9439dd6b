import { err, ok, type Result } from "neverthrow";
import { scheduler } from "../concurrency/scheduler.ts";
import { EOF, ErrClosedPipe, fillBuffer } from "./io.ts";

export class PipeReader {
  /** One for each write, since a read never joins two. */
  readonly chunks: number[][] = [];
  writerClosed: Error | null = null;
  readerClosed: Error | null = null;

  read(buffer: number[]): Result<number, Error> {
    if (this.readerClosed) return err(ErrClosedPipe);
    // A read cannot wait, so it runs the goroutines that are ready, in the hope that one writes.
    while (this.chunks.length === 0 && !this.writerClosed) {
      const resume = scheduler.next.pop() ?? scheduler.queue.shift();
      if (!resume) return err(new Error("io: read on a pipe that nothing has written to yet"));
      resume();
    }
    if (this.chunks.length === 0) return err(this.writerClosed ?? EOF);
    const count = fillBuffer(buffer, this.chunks[0].splice(0, buffer.length));
    if (this.chunks[0].length === 0) this.chunks.shift();
    return ok(count);
  }

  close(): Result<void, Error> {
    return this.closeWithError(null);
  }

  closeWithError(error: Error | null): Result<void, Error> {
    this.readerClosed ??= error ?? ErrClosedPipe;
    return ok();
  }
}

export class PipeWriter {
  constructor(private readonly reader = new PipeReader()) {}

  write(bytes: number[]): Result<number, Error> {
    if (this.reader.writerClosed) return err(ErrClosedPipe);
    if (this.reader.readerClosed) return err(this.reader.readerClosed);
    this.reader.chunks.push([...bytes]);
    return ok(bytes.length);
  }

  close(): Result<void, Error> {
    return this.closeWithError(null);
  }

  closeWithError(error: Error | null): Result<void, Error> {
    this.reader.writerClosed ??= error ?? EOF;
    return ok();
  }
}

export function makePipe(): [PipeReader, PipeWriter] {
  const reader = new PipeReader();
  return [reader, new PipeWriter(reader)];
}
