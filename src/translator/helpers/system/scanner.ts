import { ok, type Result } from "neverthrow";
import { sentinel } from "../core/errors.ts";
import { toPair, toResult } from "../core/results.ts";
import { decodeRune, fromBytes } from "../core/text.ts";
import { isNil } from "../core/values.ts";
import { EOF, ErrNoProgress, type Reader, readChunk } from "./io.ts";

export const ErrTooLong = sentinel("bufio.Scanner: token too long");
export const ErrNegativeAdvance = sentinel("bufio.Scanner: SplitFunc returns negative advance count");
export const ErrAdvanceTooFar = sentinel("bufio.Scanner: SplitFunc returns advance count beyond input");
export const ErrFinalToken = sentinel("final token");

export type SplitFunc = (data: number[], atEOF: boolean) => Result<[advance: number, token: number[]], Error>;

/** Its slices are of its class, which tells an empty token from no token, as Go's nil does. */
export class ScanWindow extends Array<number> {}

/** Reads input a token at a time: a line, unless `split` says otherwise. */
export class Scanner {
  private readonly window = new ScanWindow();
  private splitter: SplitFunc = scanLines;
  private token: number[] = [];
  private limit = 65536;
  private error: Error | null = null;
  private done = false;

  constructor(private readonly reader: Reader) {}

  scan(): boolean {
    while (!this.done) {
      if (this.window.length > 0 || this.error) {
        const [[advance, token], error] = toPair(this.splitter(this.window, this.error !== null), [0, []] as [
          number,
          number[],
        ]);
        const isToken = token instanceof ScanWindow || !isNil(token);
        this.token = [...token];
        if (error === ErrFinalToken) return this.stop(null) || isToken;
        if (error) return this.stop(error);
        if (advance < 0) return this.stop(ErrNegativeAdvance);
        if (advance > this.window.length) return this.stop(ErrAdvanceTooFar);
        this.window.splice(0, advance);
        if (isToken) return true;
      }
      if (this.error) return this.stop(null);
      if (this.window.length >= this.limit) return this.stop(ErrTooLong);
      this.fill();
    }
    return false;
  }

  text(): string {
    return fromBytes(this.token);
  }

  bytes(): number[] {
    return this.token;
  }

  err(): Result<void, Error> {
    return toResult(this.error === EOF ? null : this.error);
  }

  split(splitter: SplitFunc): void {
    this.splitter = splitter;
  }

  buffer(initial: number[], max: number): void {
    this.limit = Math.max(initial.length, max);
  }

  private fill(): void {
    for (let tries = 0; tries < 100; tries++) {
      const [bytes, error] = readChunk(this.reader, Math.min(4096, this.limit - this.window.length));
      this.window.push(...bytes);
      this.error = error;
      if (error || bytes.length > 0) return;
    }
    this.error = ErrNoProgress;
  }

  private stop(error: Error | null): false {
    if (this.error === null || this.error === EOF) this.error = error;
    this.done = true;
    return false;
  }
}

export function scanLines(data: number[], atEOF: boolean): Result<[number, number[]], Error> {
  const newline = data.indexOf(10);
  if (newline < 0 && (!atEOF || data.length === 0)) return ok([0, []]);
  const end = newline < 0 ? data.length : newline;
  return ok([newline < 0 ? end : end + 1, data.slice(0, data[end - 1] === 13 ? end - 1 : end)]);
}

export function scanWords(data: number[], atEOF: boolean): Result<[number, number[]], Error> {
  let start = 0;
  for (let i = 0; i < data.length; ) {
    const [code, size] = decodeRune(data, i);
    if (/\p{White_Space}/u.test(String.fromCodePoint(code))) {
      if (i > start) return ok([i + size, data.slice(start, i)]);
      start = i + size;
    }
    i += size;
  }
  return ok(atEOF && start < data.length ? [data.length, data.slice(start)] : [start, []]);
}

export function scanBytes(data: number[], _atEOF: boolean): Result<[number, number[]], Error> {
  return ok(data.length === 0 ? [0, []] : [1, data.slice(0, 1)]);
}

export function scanRunes(data: number[], atEOF: boolean): Result<[number, number[]], Error> {
  if (data.length === 0 || (!atEOF && isCutRune(data))) return ok([0, []]);
  const [code, size] = decodeRune(data);
  return ok([size, code === 0xfffd ? [0xef, 0xbf, 0xbd] : data.slice(0, size)]);
}

/** Whether the bytes are the start of a rune whose rest has not been read. */
export function isCutRune(bytes: readonly number[]): boolean {
  const size = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : bytes[0] >= 0xc2 ? 2 : 1;
  return bytes.length < size && bytes.slice(1).every((byte) => byte >> 6 === 0b10);
}
