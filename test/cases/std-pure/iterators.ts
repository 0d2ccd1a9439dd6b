export class Tree {
  constructor(
    public left: Tree | null,
    public right: Tree | null,
    public value: number,
  ) {}

  static walk(t: Tree | null, yield_: (n: number) => boolean): boolean {
    return (
      t === null ||
      (Tree.walk(t.left, yield_) &&
        yield_(t.value) &&
        Tree.walk(t.right, yield_))
    );
  }

  static all(t: Tree | null): Iterable<number> {
    return pushed((yield_: (n: number) => boolean) => {
      Tree.walk(t, yield_);
    });
  }
}

export function naturals(): Iterable<number> {
  return stoppable(function* () {
    try {
      for (let i = 0; yield i; i++) {}
    } finally {
      console.log("closed");
    }
  });
}

export function filter<T>(
  source: Iterable<T>,
  keep: (value: T) => boolean,
): Iterable<T> {
  return seq(function* () {
    for (const item of source) {
      if (keep(item)) {
        yield item;
      }
    }
  });
}

export function take<T>(source: Iterable<T>, count: number): Iterable<T> {
  return stoppable(function* () {
    let taken = 0;
    for (const item of source) {
      if (taken === count || !(yield item)) {
        return;
      }
      taken++;
    }
  });
}

export function* fibonacci(): Generator<[number, number]> {
  for (let i = 0, a = 0, b = 1; ; [i, a, b] = [i + 1, b, a + b]) {
    if (!(yield [i, a])) {
      console.log("stopped at", i);
      return;
    }
  }
}

export function countdown(from: number): Iterable<number> {
  return stoppable(function* () {
    for (let i = from; i > 0; i--) {
      if (!(yield i)) {
        break;
      }
    }
    console.log("lift-off");
  });
}

export function squares(): Iterable<[number, number]> {
  return stoppable(function* () {
    for (let i = 1; i < 3; i++) {
      const more = yield [i, i * i];
      if (!more) {
        return;
      }
    }
  });
}

function main(): void {
  const tree = new Tree(new Tree(null, null, 1), new Tree(null, null, 3), 2);
  console.log(`[${[...Tree.all(tree)].join(" ")}]`);
  console.log(
    `[${[
      ...take(
        filter(naturals(), (n: number) => n % 2 === 1),
        3,
      ),
    ].join(" ")}]`,
  );
  for (const [i, n] of stoppable(fibonacci)) {
    if (n > 10) {
      console.log(i, n);
      break;
    }
  }
  for (const n of countdown(3)) {
    console.log(n);
    break;
  }
  console.log(showMap(new Map(squares())));
}

// differs, line 19: This iterator makes all its values before the loop gets the first, and is not told when the loop stops.