interface Call {
  wg: WaitGroup;
  val: string;
}

export class Group {
  mu = new Mutex();
  m = new Map<string, Call>();

  async do(key: string, fn: () => Promise<string>): Promise<[string, boolean]> {
    await acquireLock(this.mu);
    if (isNil(this.m)) {
      this.m = nonNil(new Map<string, Call>());
    }
    const c = this.m.get(key);
    if (c !== undefined) {
      this.mu.unlock();
      await c.wg.wait();
      return [c.val, true];
    }
    const c2: Call = { wg: new WaitGroup(), val: "" };
    c2.wg.add(1);
    this.m.set(key, c2);
    this.mu.unlock();
    c2.val = await fn();
    c2.wg.done();
    return [c2.val, false];
  }
}

export interface Config {
  v: number;
}

async function main(): Promise<void> {
  const g = new Group();
  const shared = new AtomicInt("int32");
  const loads = new AtomicInt("int32");
  const cfg = new AtomicPointer<Config>();
  const wg = new WaitGroup();
  for (let i = 0; i < 4; i++) {
    wg.go(async () => {
      const [, s] = await g.do("k", async () => {
        loads.add(1);
        await sleep(5 * Millisecond);
        cfg.store({ v: 2 });
        return "v";
      });
      if (s) {
        shared.add(1);
      }
    });
  }
  await wg.wait();
  const c = cfg.load();
  if (c !== null) {
    console.log(loads.load(), shared.load(), `{${c.v}}`);
  }
}
