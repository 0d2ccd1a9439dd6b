/** The readers and buffers of packages bytes and strings. */
import type { Package } from "../table.ts";
import { fillingMethods, partialMethods } from "./rows.ts";

const NO_CAPACITY = "A buffer has no spare capacity here: its capacity is its length.";

const reader: Package = {
  Reader: { type: "ByteReader" },
  ...fillingMethods("Reader.Read Reader.ReadAt"),
  ...partialMethods("Reader.WriteTo"),
};

export const strings: Package = { ...reader, NewReader: "stringReader($0)" };

export const bytes: Package = {
  ...reader,
  NewReader: "new ByteReader($0)",

  Buffer: { type: "ByteBuffer" },
  NewBuffer: "new ByteBuffer($0)",
  NewBufferString: "new ByteBuffer(toBytes($0))",
  ...fillingMethods("Buffer.Read"),
  ...partialMethods("Buffer.ReadBytes Buffer.ReadString Buffer.ReadFrom Buffer.WriteTo"),
  "Buffer.Peek": { js: "peekBuffer($0, $1)", partial: true },
  "Buffer.AvailableBuffer": "$0.next(0)",
  "Buffer.Available": { js: "$0.next(0).length", differs: NO_CAPACITY },
  "Buffer.Cap": { js: "$0.len()", differs: NO_CAPACITY },
};
