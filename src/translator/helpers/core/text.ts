/**
 * Strings as Go sees them: UTF-8 bytes.
 * A byte that is not valid UTF-8 is held as the lone surrogate U+DC00 plus its value, so nothing is lost.
 */

export function toBytes(text: string): number[] {
  const encoder = new TextEncoder();
  return text
    .split(/([\udc80-\udcff])/u)
    .flatMap((part, i) => (i % 2 === 1 ? [part.charCodeAt(0) - 0xdc00] : [...encoder.encode(part)]));
}

export function fromBytes(bytes: readonly number[]): string {
  let text = "";
  for (let i = 0; i < bytes.length; ) {
    const [rune, size] = decodeRune(bytes, i);
    text += String.fromCodePoint(rune === 0xfffd && size === 1 ? 0xdc00 + bytes[i] : rune);
    i += size;
  }
  return text;
}

/** The rune at an offset and its size in bytes: U+FFFD and 1 if it is not valid, and 0 at the end. */
export function decodeRune(bytes: readonly number[], offset = 0): [rune: number, size: number] {
  const lead = bytes[offset];
  if (lead === undefined) return [0xfffd, 0];
  if (lead < 0x80) return [lead, 1];
  const size = Math.clz32(~(lead << 24));
  if (size < 2 || size > 4) return [0xfffd, 1];
  let rune = lead & (0x7f >> size);
  for (let i = 1; i < size; i++) {
    if (bytes[offset + i] >> 6 !== 0b10) return [0xfffd, 1];
    rune = (rune << 6) | (bytes[offset + i] & 0x3f);
  }
  return isValidRune(rune) && rune >= [0x80, 0x800, 0x10000][size - 2] ? [rune, size] : [0xfffd, 1];
}

export function isValidRune(rune: number): boolean {
  return rune >= 0 && rune <= 0x10ffff && (rune < 0xd800 || rune > 0xdfff);
}

export const lastEncoded = { text: "", bytes: [] as number[] };

/** Remembers one string, since loops index the same one over and over. */
export function bytesOf(text: string): readonly number[] {
  if (lastEncoded.text !== text) Object.assign(lastEncoded, { text, bytes: toBytes(text) });
  return lastEncoded.bytes;
}

export function byteLength(text: string): number {
  return bytesOf(text).length;
}

export function byteAt(text: string, index: number): number {
  return bytesOf(text)[index];
}

export function sliceBytes(text: string, start: number, end?: number): string {
  return fromBytes(bytesOf(text).slice(start, end));
}

export function toRunes(text: string): number[] {
  return Array.from(text, (character) =>
    /\p{Cs}/u.test(character) ? 0xfffd : (character.codePointAt(0) ?? 0),
  );
}

export function fromRune(rune: number): string {
  return String.fromCodePoint(isValidRune(rune) ? rune : 0xfffd);
}

export function fromRunes(runes: readonly number[]): string {
  return runes.map(fromRune).join("");
}

/** Each rune with its offset in bytes. */
export function* runeEntries(text: string): Generator<[offset: number, rune: number]> {
  const bytes = toBytes(text);
  for (let offset = 0; offset < bytes.length; ) {
    const [rune, size] = decodeRune(bytes, offset);
    yield [offset, rune];
    offset += size;
  }
}

/** The code of a character: Go's `'a'`. */
export function rune(character: string): number {
  return /\p{Cs}/u.test(character) ? 0xfffd : (character.codePointAt(0) ?? 0);
}
