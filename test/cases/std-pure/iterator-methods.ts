import { err, ok, type Result } from "neverthrow";

export class Node {
  constructor(
    public value: number,
    public children: Node[],
  ) {}

  all(): Iterable<number> {
    const n = this;
    return seq(function* () {
      yield n.value;
      for (const child of n.children) {
        for (const value of child.all()) {
          yield value;
        }
      }
    });
  }
}

export class Playlist {
  constructor(public songs: string[]) {}

  *each(): Generator<[number, string]> {
    for (const [i, song] of this.songs.entries()) {
      yield [i, song];
    }
  }
}

export function numbers(text: string): Iterable<[number, Error | null]> {
  return seq(function* () {
    for (const field of splitFields(text)) {
      const n = atoi(field);
      if (n.isErr()) {
        yield [
          0,
          new Error(`field ${quote(field)}: ${n.error.message}`, {
            cause: n.error,
          }),
        ];
        return;
      }
      yield [n.value, null];
    }
  });
}

export function total(text: string): Result<number, Error> {
  let total = 0;
  for (const [n, error] of numbers(text)) {
    if (error !== null) {
      return err(error);
    }
    total += n;
  }
  return ok(total);
}

export function zip<A, B>(
  first: Iterable<A>,
  second: Iterable<B>,
  zero: B,
): Iterable<[A, B]> {
  return stoppable(function* () {
    const [next, stop] = pullFrom(second, zero);
    try {
      for (const a of first) {
        const [b, ok] = next();
        if (!ok || !(yield [a, b])) {
          return;
        }
      }
    } finally {
      stop();
    }
  });
}

export function doubled(source: Iterable<number>): Iterable<number> {
  return pushed((yield_: (n: number) => boolean) => {
    each(source, (n: number) => yield_(2 * n));
  });
}

function main(): void {
  const tree = new Node(1, [new Node(2, [new Node(3, [])]), new Node(4, [])]);
  console.log(`[${[...doubled(tree.all())].join(" ")}]`);
  const list = new Playlist(["a", "b"]);
  for (const [i, song] of seq(() => list.each())) {
    console.log(i, song);
  }
  const [n, error] = toPair(total("1 2"), 0);
  console.log(n, messageOf(error));
  const error2 = errorOf(total("1 x"));
  console.log(`${messageOf(error2)} ${errorIs(error2, ErrSyntax)}`);
  console.log(showMap(new Map(zip(list.songs, tree.all(), 0))));
  for (const _ of tree.all()) {
    process.stdout.write(".");
  }
  console.log();
}

// differs, line 83: This iterator makes all its values before the loop gets the first, and is not told when the loop stops.