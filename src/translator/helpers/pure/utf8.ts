import { decodeRune, fromBytes, fromRune, isValidRune, toBytes, toRunes } from "../core/text.ts";

export function firstRune(text: string): [rune: number, size: number] {
  return decodeRune(toBytes(text.slice(0, 4)));
}

export function decodeLastRune(bytes: readonly number[]): [rune: number, size: number] {
  for (let size = 1; size <= Math.min(4, bytes.length); size++) {
    const [code, used] = decodeRune(bytes, bytes.length - size);
    if (used === size && (size > 1 || code < 0x80)) return [code, size];
  }
  return [0xfffd, Math.min(1, bytes.length)];
}

/** Whether the bytes start with a whole rune, or with something that no more bytes could mend. */
export function isFullRune(bytes: readonly number[]): boolean {
  const needsMore = (filler: number): boolean =>
    decodeRune([...bytes.slice(0, 4), filler, filler, filler])[1] > bytes.length;
  return !needsMore(0x80) && !needsMore(0xbf);
}

export function runeLength(code: number): number {
  return isValidRune(code) ? toBytes(fromRune(code)).length : -1;
}

export function isValidUTF8(text: string): boolean {
  return !/\p{Cs}/u.test(fromBytes(toBytes(text)));
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

export function encodeUTF16(runes: readonly number[]): number[] {
  return runes.flatMap((code) => fromRune(code).split("")).map((unit) => unit.charCodeAt(0));
}

export function decodeUTF16(units: readonly number[]): number[] {
  return toRunes(units.map((unit) => String.fromCharCode(unit)).join(""));
}

export function toSurrogates(code: number): [high: number, low: number] {
  const [high, low] = encodeUTF16([code]);
  return low === undefined ? [0xfffd, 0xfffd] : [high, low];
}

export function fromSurrogates(high: number, low: number): number {
  return isSurrogate(high) && isSurrogate(low) ? decodeUTF16([high, low])[0] : 0xfffd;
}

export function utf16Length(code: number): number {
  return isValidRune(code) ? fromRune(code).length : -1;
}
