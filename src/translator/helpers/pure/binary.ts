import { err, ok, type Result } from "neverthrow";
import { type ByteSource, EOF, ErrUnexpectedEOF } from "../system/io.ts";

export class ByteOrder {
  constructor(private readonly name: "BigEndian" | "LittleEndian") {}

  encode(value: number | bigint, size: number): number[] {
    const bytes = Array.from({ length: size }, (_, i) => Number((BigInt(value) >> BigInt(8 * i)) & 0xffn));
    return this.name === "BigEndian" ? bytes.reverse() : bytes;
  }

  decode(bytes: readonly number[], size: number): bigint {
    if (bytes.length < size) {
      throw new Error(`runtime error: index out of range [${size - 1}] with length ${bytes.length}`);
    }
    const own = bytes.slice(0, size);
    return (this.name === "BigEndian" ? own : own.reverse()).reduce(
      (sum, byte) => (sum << 8n) | BigInt(byte),
      0n,
    );
  }

  toString(): string {
    return this.name;
  }
}

export const BigEndian = new ByteOrder("BigEndian");
export const LittleEndian = new ByteOrder("LittleEndian");

export function encodeUvarint(value: number | bigint): number[] {
  const big = BigInt(value);
  return big < 0x80n ? [Number(big)] : [Number(big & 0x7fn) | 0x80, ...encodeUvarint(big >> 7n)];
}

export function encodeVarint(value: number | bigint): number[] {
  return encodeUvarint(value < 0 ? ~(BigInt(value) << 1n) : BigInt(value) << 1n);
}

/** The count of bytes read is 0 if they ran out, and negative if the value overflows 64 bits. */
export function decodeVarint(bytes: readonly number[], signed: boolean): [value: bigint, count: number] {
  let value = 0n;
  for (const [i, byte] of bytes.entries()) {
    if (i === 10 || (i === 9 && byte > 1 && byte < 0x80)) return [0n, -(i + 1)];
    value |= BigInt(byte & 0x7f) << BigInt(7 * i);
    if (byte < 0x80) return [signed ? (value >> 1n) ^ -(value & 1n) : value, i + 1];
  }
  return [0n, 0];
}

export function decodeSmallVarint(bytes: readonly number[], signed: boolean): [value: number, count: number] {
  const [value, count] = decodeVarint(bytes, signed);
  return [Number(value), count];
}

export function readVarint(source: ByteSource, signed: boolean): Result<bigint, Error> {
  const bytes: number[] = [];
  while (bytes.length < 10) {
    const byte = source.readByte();
    if (byte.isErr()) return err(byte.error === EOF && bytes.length > 0 ? ErrUnexpectedEOF : byte.error);
    bytes.push(byte.value);
    const [value, count] = decodeVarint(bytes, signed);
    if (count > 0) return ok(value);
  }
  return err(new Error("binary: varint overflows a 64-bit integer"));
}
