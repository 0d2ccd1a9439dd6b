import { createHash, timingSafeEqual } from "node:crypto";
import { ok, type Result } from "neverthrow";

export function digestOf(algorithm: string, bytes: readonly number[]): number[] {
  return [...createHash(algorithm).update(Uint8Array.from(bytes)).digest()];
}

/** Collects what is written, and hashes it when asked. */
export class Hasher {
  #written: number[] = [];

  constructor(
    private readonly hash: (bytes: number[]) => number[],
    private readonly block = 1,
  ) {}

  write(bytes: number[]): Result<number, Error> {
    for (const byte of bytes) this.#written.push(byte);
    return ok(bytes.length);
  }

  /** The hash so far, after `prefix`. */
  sum(prefix: number[] | null): number[] {
    return [...(prefix ?? []), ...this.hash(this.#written)];
  }

  sum32(): number {
    return Buffer.from(this.sum([])).readUInt32BE();
  }

  sum64(): bigint {
    return Buffer.from(this.sum([])).readBigUInt64BE();
  }

  reset(): void {
    this.#written = [];
  }

  size(): number {
    return this.hash([]).length;
  }

  blockSize(): number {
    return this.block;
  }
}

export function newHash(algorithm: string): Hasher {
  return new Hasher((bytes) => digestOf(algorithm, bytes), /384|512/.test(algorithm) ? 128 : 64);
}

export function newHmac(newHasher: () => Hasher, key: number[]): Hasher {
  const block = newHasher().blockSize();
  const hash = (bytes: number[]): number[] => {
    const hasher = newHasher();
    hasher.write(bytes);
    return hasher.sum([]);
  };
  const short = key.length > block ? hash(key) : key;
  const [inner, outer] = [0x36, 0x5c].map((pad) =>
    Array.from({ length: block }, (_, i) => (short[i] ?? 0) ^ pad),
  );
  return new Hasher((bytes) => hash(outer.concat(hash(inner.concat(bytes)))), block);
}

export function equalInConstantTime(a: number[], b: number[]): boolean {
  return a.length === b.length && timingSafeEqual(Uint8Array.from(a), Uint8Array.from(b));
}
