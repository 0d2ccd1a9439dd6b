/** The readers and buffers of packages bytes and strings. */
import type * as ts from "@babel/types";
import { assignedPlaces } from "../../check/syntax.ts";
import type * as go from "../../parse/ast.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package } from "../table.ts";
import { fillingMethods, partialMethods } from "./rows.ts";

const NO_CAPACITY = "A buffer has no spare capacity here: its capacity is its length.";

/** In Go the slice is a window on the buffer. That shows if it is written to, or stretched to see later writes. */
function bufferBytes({ args: [buffer], facts: { program }, node, note }: LibraryCall): ts.Expression {
  const slot = node && program.flowOf.get(node)?.slot;
  const isWindow = (subject: go.Expr): boolean =>
    subject === node || (slot !== undefined && program.variable(subject) === slot);
  const isWritten = [...assignedPlaces(program)].some(
    ([place]) => place.kind === "Index" && isWindow(place.operand),
  );
  const grows = program.all("Call").some((call) => program.libraryName(call) === "bytes.Buffer.Grow");
  if (isWritten || (grows && program.all("Slice").some((slice) => isWindow(slice.operand))))
    note("differs", "This is a copy of the buffer's bytes; in Go the two share their memory.");
  return expr`${buffer.js()}.bytes()`;
}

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
  "Buffer.Bytes": bufferBytes,
  "Buffer.Peek": { js: "peekBuffer($0, $1)", partial: true },
  "Buffer.AvailableBuffer": "$0.next(0)",
  "Buffer.Available": { js: "$0.next(0).length", differs: NO_CAPACITY },
  "Buffer.Cap": { js: "$0.len()", differs: NO_CAPACITY },
};
