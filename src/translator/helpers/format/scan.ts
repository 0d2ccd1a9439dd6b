import type { Result } from "neverthrow";
import { partial } from "../core/results.ts";
import { fromBytes, fromRune } from "../core/text.ts";
import { EOF, ErrUnexpectedEOF, type Reader, type RuneScanner, readChunk } from "../system/io.ts";

/** Reads one value under a verb and stores it. It throws what goes wrong. */
export type ScanTarget = (input: ScanInput, verb: string) => void;

/** Characters, with one of lookahead. As in Go, that one is lost unless the reader can take it back. */
export class ScanInput {
  /** How many more characters the current value may take. */
  limit = Number.POSITIVE_INFINITY;
  #ahead?: string;

  constructor(
    readonly reader: Reader & Partial<RuneScanner>,
    readonly crossesLines: boolean,
  ) {}

  /** Empty at the end. */
  peek(): string {
    if (this.limit <= 0) return "";
    this.#ahead ??= this.#read();
    return this.#ahead;
  }

  /** At most `most` characters that each match. */
  take(pattern: RegExp, most = Number.POSITIVE_INFINITY): string {
    let text = "";
    for (let count = 0; count < most && this.peek() !== "" && pattern.test(this.peek()); count++) {
      text += this.#ahead;
      this.#ahead = undefined;
      this.limit--;
    }
    return text;
  }

  skipBlanks(): string {
    return this.take(/[^\S\n]/);
  }

  /** Moves to the start of a value. */
  skipSpace(): void {
    this.take(this.crossesLines ? /\s/ : /[^\S\n]/);
    if (this.take(/\n/, 1)) throw new Error("unexpected newline");
    if (this.peek() === "") throw EOF;
  }

  /** Gives how many values `read` stored before it ended or threw. */
  count(read: (stored: () => void) => void): Result<number, Error> {
    let count = 0;
    try {
      read(() => count++);
      return partial(count, null);
    } catch (thrown) {
      return partial(count, thrown as Error);
    } finally {
      if (this.#ahead) this.reader.unreadRune?.();
    }
  }

  #read(): string {
    if (this.reader.readRune) {
      const read = this.reader.readRune();
      if (read.isErr() && read.error !== EOF) throw read.error;
      return read.isOk() ? fromRune(read.value[0]) : "";
    }
    const bytes: number[] = [];
    while (bytes.length === 0 || bytes.length < Math.clz32(~(bytes[0] << 24))) {
      const [read, error] = readChunk(this.reader, 1);
      bytes.push(...read);
      if (error && error !== EOF) throw error;
      if (error) break;
    }
    return fromBytes(bytes);
  }
}

/** Reads values separated by white space. */
export function scan(reader: Reader, ...targets: ScanTarget[]): Result<number, Error> {
  const input = new ScanInput(reader, true);
  return input.count((stored) => {
    for (const target of targets) {
      target(input, "v");
      stored();
    }
  });
}

/** Reads values that must fill one line. */
export function scanLine(reader: Reader, ...targets: ScanTarget[]): Result<number, Error> {
  const input = new ScanInput(reader, false);
  return input.count((stored) => {
    for (const target of targets) {
      target(input, "v");
      stored();
    }
    input.skipBlanks();
    if (input.take(/./s, 1).trim()) throw new Error("expected newline");
  });
}

export function scanFormat(reader: Reader, format: string, ...targets: ScanTarget[]): Result<number, Error> {
  const input = new ScanInput(reader, false);
  const rest = [...targets];
  return input.count((stored) => {
    for (const { 0: part, 1: width, 2: verb, index } of format.matchAll(/\s+|%(\d*)(.?)|./gsu)) {
      if (/\s/.test(part[0])) matchScanSpace(input, part);
      else if (verb === "") throw new Error("missing verb: % at end of format string");
      else if (verb === undefined || verb === "%") {
        if (verb) input.skipBlanks();
        if (input.peek() === "") throw ErrUnexpectedEOF;
        if (input.peek() !== (verb ?? part))
          throw new Error(verb ? "missing literal %" : "input does not match format");
        input.take(/./su, 1);
      } else {
        const target = rest.shift();
        if (!target)
          throw new Error(`too few operands for format '%${format.slice(index + 1 + width.length)}'`);
        if (verb !== "c") input.skipSpace();
        input.limit = Number(width || Number.POSITIVE_INFINITY);
        target(input, verb);
        input.limit = Number.POSITIVE_INFINITY;
        stored();
      }
    }
    if (rest.length > 0) throw new Error("too many operands");
  });
}

/** Line breaks in a format must be in the input. A space stands for one or more, or for none beside a break. */
export function matchScanSpace(input: ScanInput, space: string): void {
  const lines = space.split("\n");
  for (const _ of lines.slice(1)) {
    input.skipBlanks();
    if (input.take(/./s, 1).trim()) throw new Error("newline in format does not match input");
  }
  if (lines.at(-1) === "" || input.skipBlanks() || lines.length > 1 || input.peek() === "") return;
  throw new Error(
    input.peek() === "\n"
      ? "newline in input does not match format"
      : "expected space in input to match format",
  );
}
