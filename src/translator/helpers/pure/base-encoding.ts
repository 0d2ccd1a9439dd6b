import { ok, type Result } from "neverthrow";
import { partial } from "../core/results.ts";
import { fromBytes, toBytes } from "../core/text.ts";

/** Base64 or base32, by the length of the alphabet. A padding of -1 is none. */
export class BaseEncoding {
  readonly #bits: number;
  /** The characters in a padded group. */
  readonly groupSize: number;

  constructor(
    private readonly alphabet: string,
    private readonly padding = 0x3d,
    private readonly isStrict = false,
  ) {
    this.#bits = Math.log2(alphabet.length);
    this.groupSize = this.#bits === 6 ? 4 : 8;
  }

  withPadding(padding: number): BaseEncoding {
    return new BaseEncoding(this.alphabet, padding, this.isStrict);
  }

  strict(): BaseEncoding {
    return new BaseEncoding(this.alphabet, this.padding, true);
  }

  encodedLen(byteCount: number): number {
    const unit = this.padding < 0 ? 1 : this.groupSize;
    return Math.ceil((byteCount * 8) / this.#bits / unit) * unit;
  }

  decodedLen(length: number): number {
    return Math.floor(((this.padding < 0 ? length : length - (length % this.groupSize)) * this.#bits) / 8);
  }

  encodeToString(bytes: readonly number[]): string {
    let text = "";
    for (let bit = 0; bit < bytes.length * 8; bit += this.#bits) {
      const window = (bytes[bit >> 3] << 8) | (bytes[(bit >> 3) + 1] ?? 0);
      text += this.alphabet[(window >> (16 - this.#bits - (bit & 7))) % this.alphabet.length];
    }
    return text.padEnd(this.encodedLen(bytes.length), fromBytes([this.padding & 0xff]));
  }

  /** Skips line breaks. On failure it keeps the bytes of the groups before the fault. */
  decodeString(text: string): Result<number[], Error> {
    const input = toBytes(text);
    const places = [...input.keys()].filter((i) => input[i] !== 0x0a && input[i] !== 0x0d);
    const bytes: number[] = [];
    const corruptAt = (place: number): Result<number[], Error> =>
      partial(bytes, new Error(`illegal base${this.alphabet.length} data at input byte ${place}`));

    for (let start = 0; start < places.length; start += this.groupSize) {
      const group = places.slice(start, start + this.groupSize);
      const digits = group.map((place) => this.alphabet.indexOf(String.fromCharCode(input[place])));
      const count = [...digits, -1].indexOf(-1);
      const spareBits = (count * this.#bits) % 8;
      const canEnd = count > 0 && spareBits < this.#bits;
      if (count < group.length) {
        if (!canEnd || input[group[count]] !== this.padding) return corruptAt(group[count]);
        const stray = group.slice(count).find((place) => input[place] !== this.padding);
        if (stray !== undefined) return corruptAt(stray - 1);
        if (group.length < this.groupSize) return corruptAt(input.length);
      } else if (count < this.groupSize && (this.padding >= 0 || !canEnd))
        return corruptAt(input.length - count);

      const value = digits.slice(0, count).reduce((sum, digit) => sum * this.alphabet.length + digit, 0);
      const next = places[start + this.groupSize];
      if (this.isStrict && value % 2 ** spareBits !== 0)
        return corruptAt((next ?? input.length) - spareBits / 2);
      for (let shift = count * this.#bits - 8; shift >= 0; shift -= 8)
        bytes.push(Math.floor(value / 2 ** shift) % 256);
      if (count < this.groupSize && next !== undefined) return corruptAt(next);
    }
    return ok(bytes);
  }
}

export const StdBase64 = new BaseEncoding("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
export const UrlBase64 = new BaseEncoding("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_");
export const RawStdBase64 = StdBase64.withPadding(-1);
export const RawUrlBase64 = UrlBase64.withPadding(-1);
export const StdBase32 = new BaseEncoding("ABCDEFGHIJKLMNOPQRSTUVWXYZ234567");
export const HexBase32 = new BaseEncoding("0123456789ABCDEFGHIJKLMNOPQRSTUV");
