import { fromBytes, toBytes } from "../core/text.ts";
import { replaceText, splitAfter, splitN } from "./strings.ts";

export function hasBytesAt(bytes: readonly number[], part: readonly number[], offset = 0): boolean {
  return part.every((byte, i) => bytes[offset + i] === byte);
}

export function endsWithBytes(bytes: readonly number[], suffix: readonly number[]): boolean {
  return hasBytesAt(bytes, suffix, bytes.length - suffix.length);
}

export function indexOfBytes(bytes: readonly number[], part: readonly number[], from = 0): number {
  for (let i = from; i + part.length <= bytes.length; i++) {
    if (hasBytesAt(bytes, part, i)) return i;
  }
  return -1;
}

export function lastIndexOfBytes(bytes: readonly number[], part: readonly number[]): number {
  return part.length === 0 ? bytes.length : bytes.findLastIndex((_, i) => hasBytesAt(bytes, part, i));
}

/** As `indexOf`, in UTF-8 bytes. */
export function byteIndex(text: string, part: string): number {
  return indexOfBytes(toBytes(text), toBytes(part));
}

export function lastByteIndex(text: string, part: string): number {
  return lastIndexOfBytes(toBytes(text), toBytes(part));
}

export function cutBytes(
  bytes: number[],
  separator: number[],
): [before: number[], after: number[], found: boolean] {
  const index = indexOfBytes(bytes, separator);
  return index < 0
    ? [[...bytes], [], false]
    : [bytes.slice(0, index), bytes.slice(index + separator.length), true];
}

export function cutBytesPrefix(bytes: number[], prefix: number[]): [after: number[], found: boolean] {
  return hasBytesAt(bytes, prefix) ? [bytes.slice(prefix.length), true] : [[...bytes], false];
}

export function cutBytesSuffix(bytes: number[], suffix: number[]): [before: number[], found: boolean] {
  return endsWithBytes(bytes, suffix)
    ? [bytes.slice(0, bytes.length - suffix.length), true]
    : [[...bytes], false];
}

/** Bytes as text in which `part` can be searched for. It may be half a rune, so runes stay apart unless it is empty. */
export function searchable(bytes: readonly number[], part: readonly number[] = bytes): string {
  return part.length === 0 ? fromBytes(bytes) : bytes.map((byte) => fromBytes([byte])).join("");
}

export function splitBytes(bytes: number[], separator: number[], limit = -1): number[][] {
  return splitN(searchable(bytes, separator), searchable(separator), limit).map(toBytes);
}

export function splitBytesAfter(bytes: number[], separator: number[], limit = -1): number[][] {
  return splitAfter(searchable(bytes, separator), searchable(separator), limit).map(toBytes);
}

export function countBytes(bytes: number[], part: number[]): number {
  return splitBytes(bytes, part).length + (part.length === 0 ? 1 : -1);
}

export function replaceBytes(bytes: number[], old: number[], replacement: number[], limit = -1): number[] {
  return toBytes(replaceText(searchable(bytes, old), searchable(old), searchable(replacement), limit));
}

export function joinBytes(parts: number[][], separator: number[]): number[] {
  return parts.flatMap((part, i) => (i === 0 ? part : [...separator, ...part]));
}

/** Writes bytes over the start of a buffer that must have room for them, and gives their count. */
export function putBytes(buffer: number[], bytes: readonly number[]): number {
  if (buffer.length < bytes.length) {
    throw new Error(`runtime error: index out of range [${bytes.length - 1}] with length ${buffer.length}`);
  }
  for (const [i, byte] of bytes.entries()) buffer[i] = byte;
  return bytes.length;
}
