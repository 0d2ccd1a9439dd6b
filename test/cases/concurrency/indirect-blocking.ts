import { err, ok, type Result, ResultAsync, safeTry } from "neverthrow";

export interface Source {
  next(): Result<number, Error> | ResultAsync<number, Error>;
}

class Fixed {
  constructor(public n: number) {}

  next(): Result<number, Error> {
    return ok(this.n);
  }
}

class Queued {
  constructor(public ch: Channel<number>) {}

  next(): ResultAsync<number, Error> {
    return resultAsync(async () => {
      const n = await this.ch.next();
      if (n === undefined) {
        return err(new Error("drained"));
      }
      return ok(n);
    });
  }
}

function total(...sources: Source[]): ResultAsync<number, Error> {
  return safeTry(async function* () {
    let sum = 0;
    for (const source of sources) {
      const n = yield* (await source.next()).mapErr(context("total"));
      sum += n;
    }
    return ok(sum);
  });
}

function mapped<T, U>(
  input: Channel<T>,
  f: (value: T) => Promise<U>,
): Channel<U> {
  const out = new Channel<U>();
  go(async () => {
    try {
      for await (const item of input) {
        await out.send(await f(item));
      }
    } finally {
      out.close();
    }
  });
  return out;
}

async function slowly(n: number): Promise<number> {
  await sleep(Millisecond);
  return n;
}

export class Tally {
  mu = new Mutex();
  n = 0;

  async toString(): Promise<string> {
    await acquireLock(this.mu);
    try {
      return `tally ${this.n}`;
    } finally {
      this.mu.unlock();
    }
  }
}

const gate = new Mutex();

const limit = onlyOnce(async () => await slowly(3));

async function main(): Promise<void> {
  const ch = new Channel<number>(1);
  await ch.send(2);
  ch.close();
  const [n, error] = toPair(await total(new Fixed(1), new Queued(ch)), 0);
  console.log(n, messageOf(error));
  const [n2, error2] = toPair(await total(new Queued(ch)), 0);
  console.log(n2, messageOf(error2));

  const words = new Channel<number>(2);
  await words.send(1);
  await words.send(2);
  words.close();
  for await (const n of mapped(
    words,
    async (n: number) => (await slowly(n)) * 2,
  )) {
    console.log(n);
  }

  let sum = 0;
  const wg = new WaitGroup();
  const tally = new Tally();
  for (let i = 0, end = await limit(); i < end; i++) {
    wg.add(1);
    go(async () => {
      try {
        ((value) => (sum += value))(await slowly(i + 1));
        await acquireLock(gate);
        await slowly(0);
        gate.unlock();
        await acquireLock(tally.mu);
        tally.n++;
        tally.mu.unlock();
      } finally {
        wg.done();
      }
    });
  }
  await wg.wait();
  console.log(sum, await tally.toString());

  const steps = new Map<string, () => number | Promise<number>>([
    ["fast", () => 1],
    ["slow", async () => await slowly(2)],
  ]);
  console.log((await steps.get("fast")!()) + (await steps.get("slow")!()));

  const numbers = [3, 1, 2];
  numbers.sort((a, b) => compare(a, b));
  console.log(`[${numbers.join(" ")}]`);
}

// differs, line 63: String can block, so it is async. A library function that calls it does not wait.