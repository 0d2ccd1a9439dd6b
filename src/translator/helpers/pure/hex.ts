import { err, ok, type Result } from "neverthrow";
import { sentinel } from "../core/errors.ts";
import { partial } from "../core/results.ts";
import { toBytes } from "../core/text.ts";
import type { WriteCloser, Writer } from "../system/io.ts";
import { isPrint } from "./unicode.ts";

export const ErrOddLength = sentinel("encoding/hex: odd length hex string");

export function toHex(bytes: readonly number[]): string {
  return Buffer.from(bytes).toString("hex");
}

/** On failure it keeps the bytes before the fault. */
export function fromHex(text: string): Result<number[], Error> {
  const bytes = [...Buffer.from(/^[\da-f]*/i.exec(text)?.[0] ?? "", "hex")];
  const [bad] = toBytes(text.replace(/^[\da-f]*/i, ""));
  if (bad === undefined) return partial(bytes, text.length % 2 === 1 ? ErrOddLength : null);
  const shown = isPrint(bad) ? ` '${String.fromCharCode(bad)}'` : "";
  return partial(bytes, new Error(`encoding/hex: invalid byte: U+00${toHex([bad]).toUpperCase()}${shown}`));
}

/** As `hexdump -C` shows bytes. */
export function hexDump(bytes: readonly number[], firstOffset = 0): string {
  let dump = "";
  for (let start = 0; start < bytes.length; start += 16) {
    const row = bytes.slice(start, start + 16);
    const cells = row.map((byte, i) => toHex([byte]) + (i === 7 ? "  " : " ")).join("");
    const text = String.fromCharCode(...row).replace(/[^ -~]/g, ".");
    dump += `${(firstOffset + start).toString(16).padStart(8, "0")}  ${cells.padEnd(50)}|${text}|\n`;
  }
  return dump;
}

export function hexDumper(writer: Writer): WriteCloser {
  const pending: number[] = [];
  let [offset, closed] = [0, false];
  const flush = (count: number): Result<number, Error> => {
    offset += count;
    return count === 0 ? ok(0) : writer.write(toBytes(hexDump(pending.splice(0, count), offset - count)));
  };
  return {
    write(bytes) {
      if (closed) return err(new Error("encoding/hex: dumper closed"));
      for (const byte of bytes) pending.push(byte);
      return flush(pending.length - (pending.length % 16)).map(() => bytes.length);
    },
    close() {
      closed = true;
      return flush(pending.length).andThen(() => ok());
    },
  };
}
