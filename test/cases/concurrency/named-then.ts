import type { Result } from "neverthrow";

export class Future {
  constructor(public value: Channel<number>) {}

  async andThen(next: (n: number) => number): Promise<Future> {
    const n = await this.value.receive();
    return start(() => next(n));
  }
}

export function start(work: () => number): Future {
  const f = new Future(new Channel<number>(1));
  go(async () => {
    await f.value.send(work());
  });
  return f;
}

export function Then(n: number): number {
  return n + 1;
}

export function must<T>(value: Result<T, Error>): T {
  if (value.isErr()) {
    throw value.error;
  }
  return value.value;
}

async function main(): Promise<void> {
  const first = start(() => must(atoi("20")));
  console.log(
    await (
      await (await first.andThen(Then)).andThen((n: number) => n * 2)
    ).value.receive(),
  );
}
