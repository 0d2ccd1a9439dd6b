export type SetType<T> = Set<T>;

export const SetType = {
  add<T>(s: SetType<T>, item: T): void {
    s.add(item);
  },

  has<T>(s: SetType<T>, item: T): boolean {
    return s.has(item);
  },
};

export class Graph {
  constructor(public edges: Map<string, Set<string>>) {}

  link(from: string, to: string): void {
    if (isNil(this.edges.get(from) ?? new Set<string>())) {
      this.edges.set(from, nonNil(new Set<string>()));
    }
    this.edges.get(from)!.add(to);
  }
}

const stopWords = nonNil(
  new Set([
    "a", // an article
    "the",
  ]),
);

function main(): void {
  const seen = new Set<number>();
  for (const n of [3, 1, 3, 2]) {
    if (!SetType.has(seen, n)) {
      SetType.add(seen, n);
    }
  }
  seen.delete(1);
  let total = 0;
  for (const n of seen) {
    total += n;
  }
  console.log(
    seen.size,
    total,
    `[${[...seen.keys()].sort((a, b) => a - b).join(" ")}]`,
  );

  const g = new Graph(new Map<string, Set<string>>());
  g.link("a", "b");
  g.link("a", "c");
  if (!(g.edges.get("b") ?? new Set<string>()).has("a")) {
    console.log(g.edges.get("a")?.size ?? 0, g.edges.get("z")?.size ?? 0);
  }
  const isStop = stopWords.has("the");
  stopWords.clear();
  console.log(isStop, stopWords.size);
}
