export class Ctx {
  trace: string[] = [];
  chain: Handler[] = [];

  constructor(
    public vals: Map<string, unknown>,
    public index: number,
  ) {}

  next(): void {
    for (this.index++; this.index < this.chain.length; this.index++) {
      this.chain[this.index](this);
    }
  }
}

export type Handler = (ctx: Ctx) => void;

export const Handler = {
  andThen(h: Handler, g: Handler): Handler {
    return (c: Ctx) => {
      h(c);
      g(c);
    };
  },
};

export function get<T>(c: Ctx, k: string, zero: T): T | undefined {
  const value = c.vals.get(k) ?? null;
  return typeOf(value).name === typeOf(zero).name ? unbox<T>(value) : undefined;
}

function say(s: string): Handler {
  return (c: Ctx) => {
    c.trace.push(s);
  };
}

function trace(s: string): () => void {
  console.log("enter", s);
  return () => {
    console.log("leave", s);
  };
}

function main(): void {
  withDefer((defer) => {
    const fn = trace("main");
    defer(() => fn());
    const c = new Ctx(
      new Map<string, unknown>([
        ["n", 1],
        ["f", box(2, float64Type)],
        ["s", ["x"]],
      ]),
      -1,
    );
    c.chain = [
      (c: Ctx) => {
        const handler = say("out");
        try {
          c.next();
        } finally {
          handler(c);
        }
      },
      Handler.andThen(say("a"), say("b")),
    ];
    c.next();
    console.log(`[${c.trace.join(" ")}]`);
    const [n, flag] = found(get<number>(c, "n", 0), 0);
    console.log(n, flag);
    const [n2, flag2] = found(get<number>(c, "f", 0), 0);
    console.log(n2, flag2);
    const [items, flag3] = found(get<string[]>(c, "s", []), [] as string[]);
    console.log(`[${items.join(" ")}] ${flag3}`);
    for (let i = 0; i < 3; i++) {
      const n = i * 2;
      defer(() => console.log(i, n));
    }
  });
}
