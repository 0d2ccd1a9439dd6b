export class Account {
  mu = new Mutex();
  balance = 0;

  async deposit(amount: number): Promise<void> {
    await acquireLock(this.mu);
    try {
      const before = this.balance;
      await sleep(Millisecond);
      this.balance = before + amount;
    } finally {
      this.mu.unlock();
    }
  }
}

export class Cache {
  rwMutex = new RWMutex();
  hits = new AtomicInt();

  constructor(public items: Map<string, number>) {}

  async get(key: string): Promise<number> {
    await acquireReadLock(this.rwMutex);
    try {
      this.hits.add(1);
      return this.items.get(key) ?? 0;
    } finally {
      this.rwMutex.rUnlock();
    }
  }
}

async function main(): Promise<void> {
  const account = new Account();
  const wg = new WaitGroup();
  const once = new Once();
  let calls = 0;
  const cache = new Cache(new Map([["fee", 1]]));
  for (let i = 1; i <= 4; i++) {
    wg.go(async () => {
      once.do(() => {
        console.log("opening");
      });
      await account.deposit(i * 10 - (await cache.get("fee")));
      calls += 1;
    });
  }
  await wg.wait();
  console.log(account.balance, cache.hits.load(), calls);

  let state = 0;
  console.log(
    compareAndSet(state, 0, () => (state = 5)),
    compareAndSet(state, 0, () => (state = 6)),
  );
  console.log(oldValue(state, (state = 7)), state);

  const ready = new Atomic(false);
  go(() => ready.store(true));
  while (!ready.load()) {
    await giveWay();
  }

  const seen = new SyncMap();
  seen.store("a", 1);
  const [actual, loaded] = seen.loadOrStore("a", 2);
  console.log(`${show(actual)} ${loaded}`);
  const [v, ok] = seen.load("a");
  if (ok) {
    console.log(cast(v, "number") + 1);
  }

  const cond = new Cond(new Mutex());
  const queue: number[] = [];
  go(async () => {
    await acquireLock(cond.l);
    queue.push(9);
    cond.l.unlock();
    cond.signal();
  });
  await acquireLock(cond.l);
  while (queue.length === 0) {
    await cond.wait();
  }
  console.log(`[${queue.join(" ")}]`);
  cond.l.unlock();
}
