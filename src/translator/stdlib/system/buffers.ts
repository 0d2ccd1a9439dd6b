/** The members of `ByteBuffer` and `ByteReader` that need a row, for the tables of bytes and strings. */
import type { Package } from "../table.ts";

const NO_CAPACITY = "A buffer has no spare capacity here: its capacity is its length.";

export const bufferRows: Package = {
  "Buffer.Read": { writes: [1] },
  "Buffer.ReadBytes": { partial: true },
  "Buffer.ReadString": { partial: true },
  "Buffer.ReadFrom": { partial: true },
  "Buffer.WriteTo": { partial: true },
  "Buffer.Peek": { js: "peekBuffer($0, $1)", partial: true },
  "Buffer.AvailableBuffer": "$0.next(0)",
  "Buffer.Available": { js: "$0.next(0).length", differs: NO_CAPACITY },
  "Buffer.Cap": { js: "$0.len()", differs: NO_CAPACITY },
};

export const readerRows: Package = {
  "Reader.Read": { writes: [1] },
  "Reader.ReadAt": { partial: true, writes: [1] },
  "Reader.WriteTo": { partial: true },
};
