import { ok, type Result } from "neverthrow";

/** Gives numbers from 0 up to 1, as `Math` does. */
export interface RandomSource {
  random(): number;
}

/** The same seed gives the same numbers, though not those that Go gives. */
export class SeededRandom {
  #state = 0n;

  constructor(...seeds: (number | bigint)[]) {
    this.seed(...seeds);
  }

  seed(...seeds: (number | bigint)[]): void {
    this.#state = 0n;
    for (const seed of seeds) {
      this.#state ^= BigInt(seed);
      this.random();
    }
  }

  /** A linear congruential generator, of which only the high bits are used. */
  random(): number {
    this.#state = BigInt.asUintN(128, (this.#state + 1n) * 0x2360ed051fc65da44385df649fccf645n);
    return Number(this.#state >> 75n) / 2 ** 53;
  }
}

/** From 0 up to, and without, `limit`. */
export function randomBelow(limit: number, source: RandomSource = Math): number {
  if (limit <= 0) throw new Error("invalid argument to Intn");
  return Math.floor(source.random() * limit);
}

export function randomNormal(source: RandomSource = Math): number {
  return Math.sqrt(-2 * Math.log(1 - source.random())) * Math.cos(2 * Math.PI * source.random());
}

export function shuffleBy(
  count: number,
  swap: (i: number, j: number) => void,
  source: RandomSource = Math,
): void {
  for (let i = count - 1; i > 0; i--) swap(i, randomBelow(i + 1, source));
}

export function randomPermutation(count: number, source: RandomSource = Math): number[] {
  const order: number[] = [];
  for (let i = 0; i < count; i++) order.splice(randomBelow(i + 1, source), 0, i);
  return order;
}

export function fillRandomly(buffer: number[], source: RandomSource = Math): Result<number, Error> {
  for (let i = 0; i < buffer.length; i++) buffer[i] = randomBelow(256, source);
  return ok(buffer.length);
}
