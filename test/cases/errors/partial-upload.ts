import { ok, type Result } from "neverthrow";

export const ErrQuota = sentinel("quota exceeded");

export interface Sink {
  write(p: number[]): Result<number, Error>;
}

export class Bucket {
  data: number[] = [];

  constructor(public limit: number) {}

  write(p: number[]): Result<number, Error> {
    const room = this.limit - this.data.length;
    if (p.length > room) {
      this.data.push(...p.slice(0, room));
      return partial(room, ErrQuota);
    }
    this.data.push(...p);
    return ok(p.length);
  }
}

function upload(dst: Sink, chunks: string[]): Result<number, Error> {
  let total = 0;
  for (const c of chunks) {
    const [n, error] = toPair(dst.write(toBytes(c)), 0);
    total += n;
    if (error !== null) {
      return partial(total, error);
    }
  }
  return ok(total);
}

function main(): void {
  const chunks = ["alpha,", "beta,", "gamma"];
  for (const limit of [64, 8]) {
    const b = new Bucket(limit);
    const [sent, error] = toPair(upload(b, chunks), 0);
    if (error !== null) {
      console.log(`resume from byte ${sent}: ${error.message}`);
    } else {
      console.log(`uploaded ${sent} bytes`);
    }
    console.log(`stored ${quote(fromBytes(b.data))}`);
  }
}

// explains, line 32: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.