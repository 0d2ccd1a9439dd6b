import { err, ok, ResultAsync } from "neverthrow";

interface Request {
  n: number;
  reply: Channel<number>;
}

class Server {
  constructor(
    public requests: Channel<Request>,
    public quit: Channel<object>,
  ) {}

  async serve(): Promise<void> {
    while (true) {
      const selected = await select({
        requests: this.requests,
        quit: this.quit,
      });
      switch (selected.case) {
        case "requests": {
          const r = selected.value;
          await r.reply.send(r.n * r.n);
          break;
        }
        case "quit":
          return;
      }
    }
  }
}

function guarded(
  name: string,
  f: () => void | Promise<void>,
): ResultAsync<void, Error> {
  return resultAsync(async () => {
    try {
      await f();
      return ok();
    } catch (thrown) {
      const r = panicValue(thrown);
      return err(new Error(`${name}: ${show(r)}`));
    }
  });
}

async function main(): Promise<void> {
  const s = new Server(new Channel<Request>(), new Channel<object>());
  go(() => s.serve());
  const reply = new Channel<number>();
  await s.requests.send({ n: 7, reply });
  console.log(await reply.receive());
  s.quit.close();

  console.log(
    messageOf(
      errorOf(
        await guarded("close", () => {
          s.quit.close();
        }),
      ),
    ),
  );
  console.log(
    messageOf(
      errorOf(
        await guarded("send", async () => {
          await s.quit.send({});
        }),
      ),
    ),
  );
  const none: Channel<number> | null = null;

  const slots = new Channel<object>(1);
  const results = new Array<Channel<string> | null>(2).fill(null);
  for (const i of results.keys()) {
    results[checkIndex(i, results.length)] = new Channel<string>(1);
    go(async () => {
      await slots.send({});
      try {
        await orNever(at(results, i)).send(`job ${i}`);
      } finally {
        await slots.receive();
      }
    });
  }
  const seen = nonNil(new Map<number, string>());
  let ok = false;
  const selected = await select({ results: at(results, 0), none });
  switch (selected.case) {
    case "results":
      writable(seen).set(0, selected.value);
      ok = selected.ok;
      break;
    case "none":
      break;
  }
  console.log(
    `${seen.get(0) ?? ""} ${ok} ${await orNever(at(results, 1)).receive()}`,
  );

  go(async () => {
    for (let spins = 0; ; spins++) {
      await giveWay();
    }
  });
  new Timer(5 * Millisecond, () => {
    panic("late");
  });
  await select({});
}
