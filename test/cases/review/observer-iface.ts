export interface Sink {
  emit(text: string): void | Promise<void>;
}
export type ChanSink = Channel<string>;

export const ChanSink = {
  async emit(c: ChanSink, s: string): Promise<void> {
    await c.send(s);
  },
};

export type FuncSink = (text: string) => void | Promise<void>;

export const FuncSink = {
  async emit(f: FuncSink, s: string): Promise<void> {
    await f(s);
  },
};

export type Multi = Sink[];

export const Multi = {
  async emit(m: Multi, s: string): Promise<void> {
    for (const k of m) {
      await k.emit(s);
    }
  },
};

async function each(
  xs: string[],
  f: (text: string) => void | Promise<void>,
): Promise<void> {
  for (const x of xs) {
    await f(x);
  }
}

async function sum(xs: number[], c: Channel<number>): Promise<void> {
  let t = 0;
  for (const x of xs) {
    t += x;
  }
  await c.send(t);
}

async function main(): Promise<void> {
  const c = new Channel<string>();
  const done = new Channel<string[]>();
  go(async () => {
    const got: string[] = [];
    for await (const s of c) {
      got.push(s);
    }
    await done.send(got);
  });
  let n = 0;
  const s: Sink = box(
    [
      box(c, chanSinkType),
      box((_text: string) => {
        n++;
      }, funcSinkType),
    ],
    multiType,
  );
  await each(["a", "b", "c"], (text: string) => s.emit(text));
  c.close();
  console.log(`[${(await done.receive()).join(" ")}] ${n}`);
  const r = new Channel<number>();
  const xs = [1, 2, 3, 4];
  const xs2 = xs.slice(0, 2);
  go(() => sum(xs2, r));
  const xs3 = xs.slice(2);
  go(() => sum(xs3, r));
  const x = await r.receive();
  const y = await r.receive();
  console.log(x + y);
  await r.receive();
}
