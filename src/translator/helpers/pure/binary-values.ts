/** Values of fixed size, laid out field after field. */
import { err, ok, type Result } from "neverthrow";
import { type GoType, typeOf, unbox } from "../core/types.ts";
import { type Reader, readFull, type Writer } from "../system/io.ts";
import type { ByteOrder } from "./binary.ts";
import { putBytes } from "./bytes.ts";
import { float32Bits, float32FromBits, float64Bits, float64FromBits } from "./math.ts";

/** One number or boolean inside a value. A blank field is written as zero and skipped in reading. */
export interface BinaryCell {
  owner: object;
  key: string | number;
  type: GoType;
  size: number;
  blank: boolean;
}

/** The cells of a value, or undefined if its type has no fixed size. */
export function binaryCells(data: unknown): BinaryCell[] | undefined {
  const cells: BinaryCell[] = [];
  const visit = (
    owner: object,
    key: string | number,
    type: GoType,
    blank: boolean,
    isTop = false,
  ): boolean => {
    const value = Reflect.get(owner, key);
    const { kind, element = type } = type;
    if (kind === "pointer" && isTop) {
      return /struct|array/.test(element.kind)
        ? visit(owner, key, element, false)
        : visit(value, "value", element, false, true);
    }
    if (kind === "array" || (kind === "slice" && isTop)) {
      return (value as unknown[]).every((_, i) => visit(value, i, element, blank));
    }
    if (kind === "struct") {
      return (type.fields ?? []).every((field) =>
        visit(value, field.property, field.type, blank || field.name === "_"),
      );
    }
    cells.push({ owner, key, type, size: (type.bits ?? 8) / 8, blank });
    return /^(bool|u?int|float)$/.test(kind) && !/^u?int(ptr)?$/.test(type.name);
  };
  return visit([unbox(data)], 0, typeOf(data), false, true) ? cells : undefined;
}

export function binarySize(data: unknown): number {
  return binaryCells(data)?.reduce((sum, cell) => sum + cell.size, 0) ?? -1;
}

export function packBinary(order: ByteOrder, data: unknown, caller: string): Result<number[], Error> {
  const bytes = binaryCells(data)?.flatMap(({ owner, key, type, size, blank }) => {
    const value = blank ? 0 : Reflect.get(owner, key);
    return order.encode(
      type.kind !== "float" ? value : size === 4 ? float32Bits(value) : float64Bits(value),
      size,
    );
  });
  return bytes
    ? ok(bytes)
    : err(new Error(`binary.${caller}: some values are not fixed-sized in type ${typeOf(data).name}`));
}

export function writeBinary(writer: Writer, order: ByteOrder, data: unknown): Result<void, Error> {
  return packBinary(order, data, "Write").andThen((bytes) => writer.write(bytes).andThen(() => ok()));
}

export function appendBinary(start: number[], order: ByteOrder, data: unknown): Result<number[], Error> {
  return packBinary(order, data, "Append").map((bytes) => start.concat(bytes));
}

export function encodeBinary(buffer: number[], order: ByteOrder, data: unknown): Result<number, Error> {
  return packBinary(order, data, "Encode").andThen((bytes) =>
    bytes.length > buffer.length ? err(new Error("buffer too small")) : ok(putBytes(buffer, bytes)),
  );
}

export function decodeBinary(bytes: number[], order: ByteOrder, target: unknown): Result<number, Error> {
  const cells = binaryCells(target);
  if (!cells) return err(new Error(`binary.Decode: invalid type ${typeOf(target).name}`));
  if (bytes.length < binarySize(target)) return err(new Error("buffer too small"));
  let offset = 0;
  for (const { owner, key, type, size, blank } of cells) {
    const bits = order.decode(bytes.slice(offset, offset + size), size);
    const integer = type.kind === "int" ? BigInt.asIntN(8 * size, bits) : bits;
    let value: unknown = type.big ? integer : Number(integer);
    if (type.kind === "bool") value = bits !== 0n;
    if (type.kind === "float") value = size === 4 ? float32FromBits(Number(bits)) : float64FromBits(bits);
    if (!blank) Reflect.set(owner, key, value);
    offset += size;
  }
  return ok(offset);
}

export function readBinary(reader: Reader, order: ByteOrder, target: unknown): Result<void, Error> {
  const size = binarySize(target);
  if (size < 0) return err(new Error(`binary.Read: invalid type ${typeOf(target).name}`));
  const bytes = new Array<number>(size).fill(0);
  const read = readFull(reader, bytes);
  return read.isErr() ? err(read.error) : decodeBinary(bytes, order, target).andThen(() => ok());
}
