import { randomBytes } from "node:crypto";
import { ok, type Result } from "neverthrow";
import { type Reader, readFull } from "../system/io.ts";
import { StdBase32 } from "./base-encoding.ts";
import { bigintFromBytes } from "./big-arithmetic.ts";
import { BigInteger } from "./big-integer.ts";
import { bitLength } from "./bits.ts";
import { putBytes } from "./bytes.ts";

export const secureRandom: Reader = {
  read: (buffer) => ok(putBytes(buffer, [...randomBytes(buffer.length)])),
};

export function secureRandomText(): string {
  return StdBase32.encodeToString([...randomBytes(17)]).slice(0, 26);
}

/** From 0 up to, and without, `limit`. */
export function secureBigintBelow(source: Reader, limit: bigint): Result<BigInteger, Error> {
  if (limit <= 0) throw new Error("crypto/rand: argument to Int is <= 0");
  const bits = bitLength(limit - 1n);
  const bytes = new Array<number>(Math.ceil(bits / 8)).fill(0);
  return readFull(source, bytes).andThen(() => {
    const value = BigInt.asUintN(bits, bigintFromBytes(bytes));
    return value < limit ? ok(new BigInteger(value)) : secureBigintBelow(source, limit);
  });
}
