export class List<T> {
  constructor(
    public v: T,
    public next: List<T> | null,
  ) {}

  static cons<T>(l: List<T> | null, v: T): List<T> {
    return new List<T>(v, l);
  }

  static all<T>(l: List<T> | null): Iterable<T> {
    return seq(function* () {
      for (let n: List<T> | null = l; n !== null; n = n.next) {
        yield n.v;
      }
    });
  }

  static len<T>(l: List<T> | null): number {
    let n = 0;
    for (; l !== null; l = l.next) {
      n++;
    }
    return n;
  }
}

export function filter<T>(
  s: Iterable<T>,
  ok: (value: T) => boolean,
): Iterable<T> {
  return seq(function* () {
    for (const v of s) {
      if (ok(v)) {
        yield v;
      }
    }
  });
}

export class Tree {
  l: Tree | null = null;
  r: Tree | null = null;
  v = 0;

  static sum(t: Tree | null): number {
    if (t === null) {
      return 0;
    }
    return Tree.sum(t.l) + t.v + Tree.sum(t.r);
  }

  static describe(t: Tree | null): string {
    return `sum ${Tree.sum(t)}`;
  }
}

function main(): void {
  let l: List<number> | null = null;
  console.log(
    `[${[...List.all(l as List<number> | null)].join(" ")}]`,
    List.len(l as List<number> | null),
  );
  for (let i = 0; i < 5; i++) {
    l = List.cons(l, i);
  }
  const [next, stop] = pullFrom(
    filter(List.all(l), (v: number) => v % 2 === 0),
    0,
  );
  try {
    for (let [v, ok] = next(); ok; [v, ok] = next()) {
      console.log(v);
    }
    const t: Tree | null = null;
    console.log(Tree.describe(t as Tree | null));
  } finally {
    stop();
  }
}
