import { err, ok, ResultAsync } from "neverthrow";

export class Feed {
  constructor(public pages: string[][]) {}

  /** fetch stands for a request. */
  fetch(page: number): ResultAsync<string[], Error> {
    return resultAsync(async () => {
      await sleep(Millisecond);
      if (page >= this.pages.length) {
        return err(new Error("no such page"));
      }
      return ok(this.pages[page]);
    });
  }

  posts():
    Iterable<[string, Error | null]> | AsyncIterable<[string, Error | null]> {
    const f = this;
    return seqAsync(async function* () {
      try {
        for (let page = 0; ; page++) {
          const posts = await f.fetch(page);
          if (posts.isErr()) {
            yield ["", posts.error];
            return;
          }
          for (const post of posts.value) {
            yield [post, null];
          }
        }
      } finally {
        console.log("closed");
      }
    });
  }

  async *sizes(): AsyncGenerator<number> {
    for (const page of this.pages.keys()) {
      const posts = (await this.fetch(page)).unwrapOr([]);
      if (!(yield posts.length)) {
        console.log("stopped at", page);
        return;
      }
    }
  }
}

export function fromChan<T>(ch: Channel<T>): Iterable<T> | AsyncIterable<T> {
  return seqAsync(async function* () {
    for await (const v of ch) {
      yield v;
    }
  });
}

export function filter<T>(
  items: Iterable<T> | AsyncIterable<T>,
  keep: (value: T) => boolean,
): Iterable<T> | AsyncIterable<T> {
  return seqAsync(async function* () {
    for await (const v of items) {
      if (keep(v)) {
        yield v;
      }
    }
  });
}

function find(f: Feed, prefix: string): ResultAsync<string, Error> {
  return resultAsync(async () => {
    for await (const [post, error] of f.posts()) {
      if (error !== null) {
        return err(new Error(`find: ${error.message}`, { cause: error }));
      }
      if (post.startsWith(prefix)) {
        return ok(post);
      }
    }
    return ok("");
  });
}

async function main(): Promise<void> {
  const feed = new Feed([["ant", "bee"], ["cat"]]);
  for (const prefix of ["c", "z"]) {
    const [post, error] = toPair(await find(feed, prefix), "");
    console.log(`${post} ${messageOf(error)}`);
  }
  for await (const size of stoppableAsync(() => feed.sizes())) {
    console.log(size);
    break;
  }

  const ch = new Channel<number>();
  go(async () => {
    try {
      for (let i = 0; i < 5; i++) {
        await ch.send(i);
      }
    } finally {
      ch.close();
    }
  });
  const isEven = (n: number) => n % 2 === 0;
  console.log(
    `[${[...(await gathered(filter(fromChan(ch), isEven)))].join(" ")}]`,
  );
  await eachAsync(filter([6, 7], isEven), (n: number) => {
    console.log(n);
    return true;
  });
}
