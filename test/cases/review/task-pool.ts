export interface Result {
  id: number;
  out: string;
}

export class Pool {
  wg = new WaitGroup();

  constructor(public tasks: Channel<() => Promise<void>>) {}

  async safe(t: () => Promise<void>): Promise<void> {
    try {
      await t();
    } catch (thrown) {
      const r = panicValue(thrown);
      console.log("panic:", show(r));
    }
  }
}

export function newPool(n: number): Pool {
  const p = new Pool(new Channel<() => Promise<void>>());
  p.wg.add(n);
  for (let i = 0; i < n; i++) {
    go(async () => {
      try {
        for await (const t of p.tasks) {
          await p.safe(t);
        }
      } finally {
        p.wg.done();
      }
    });
  }
  return p;
}

export class Future<T> {
  constructor(
    public done: Channel<object>,
    public v: T,
  ) {}

  async get(): Promise<T> {
    await this.done.receive();
    return this.v;
  }
}

export function async<T>(f: () => T | Promise<T>, zero: T): Future<T> {
  const r = new Future<T>(new Channel<object>(), zero);
  go(async () => {
    r.v = await f();
    r.done.close();
  });
  return r;
}

async function main(): Promise<void> {
  const p = newPool(2);
  const results = new Channel<Result>();
  go(async () => {
    for (let i = 0; i < 4; i++) {
      await p.tasks.send(async () => {
        if (i === 2) {
          panic("two");
        }
        await results.send({ id: i, out: "x".repeat(i) });
      });
    }
    p.tasks.close();
    await p.wg.wait();
    results.close();
  });
  const all: Result[] = [];
  for await (const r of results) {
    all.push(r);
  }
  all.sort((a, b) => compare(b.id, a.id));
  const [r, ok] = found(await results.next(), null);
  console.log(
    `[${all.map((item) => `{${item.id} ${item.out}}`).join(" ")}] ${r === null} ${ok}`,
  );
  let status = "new";
  let last = null as Result | null;
  const f = async(() => {
    status = "ran";
    last = at(all, 0);
    return 7;
  }, 0);
  if ((await f.get()) === 7 && status === "ran" && last !== null) {
    console.log(last.id);
  }
  const load = onlyOnce(async () => {
    await sleep(Millisecond);
    return 3;
  });
  console.log((await load()) + (await load()));
}
