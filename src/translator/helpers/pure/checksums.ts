import { Hasher } from "./hashes.ts";

export function bigEndianBytes(value: number | bigint, size: number): number[] {
  return [...Buffer.from(value.toString(16).padStart(2 * size, "0"), "hex")];
}

export function newFnv(bits: 32 | 64 | 128, variant: "1" | "1a"): Hasher {
  const [basis, prime] = {
    32: [0x811c9dc5n, 0x1000193n],
    64: [0xcbf29ce484222325n, 0x100000001b3n],
    128: [0x6c62272e07bb014262b821756295c58dn, 2n ** 88n + 0x13bn],
  }[bits];
  const step = (hash: bigint, byte: number): bigint =>
    BigInt.asUintN(bits, variant === "1a" ? (hash ^ BigInt(byte)) * prime : (hash * prime) ^ BigInt(byte));
  return new Hasher((bytes) => bigEndianBytes(bytes.reduce(step, basis), bits / 8));
}

export function crcTable(polynomial: number): number[] {
  return Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? polynomial : 0);
    return crc >>> 0;
  });
}

export const IEEETable = crcTable(0xedb88320);

export function updateCrc(crc: number, table: number[], bytes: number[]): number {
  return ~bytes.reduce((sum, byte) => table[(sum ^ byte) & 0xff] ^ (sum >>> 8), ~crc) >>> 0;
}

export function crcOf(bytes: number[], table = IEEETable): number {
  return updateCrc(0, table, bytes);
}

export function newCrc(table = IEEETable): Hasher {
  return new Hasher((bytes) => bigEndianBytes(crcOf(bytes, table), 4));
}

export function adlerOf(bytes: number[]): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 0x10000 + low;
}

export function newAdler(): Hasher {
  return new Hasher((bytes) => bigEndianBytes(adlerOf(bytes), 4), 4);
}
