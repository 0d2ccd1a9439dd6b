interface Entry<V> {
  key: string;
  val: V;
  next: Entry<V> | null;
}

export class Table<V> {
  constructor(
    readonly zero: () => V,
    public buckets: (Entry<V> | null)[],
  ) {}

  slot(k: string): Ref<Entry<V> | null> {
    let p = refTo(this.buckets, hash(k) % this.buckets.length);
    while (p.value !== null && p.value!.key !== k) {
      p = refTo(p.value!, "next");
    }
    return p;
  }

  at(k: string): Ref<V> {
    const p = this.slot(k);
    if (p.value === null) {
      p.value = { key: k, val: this.zero(), next: null };
    }
    return refTo(p.value!, "val");
  }
}

function hash(s: string): number {
  let h = 5381;
  for (const c of toBytes(s)) {
    h = (((h << 5) >>> 0) + h + c) >>> 0;
  }
  return h;
}

interface Stat {
  n: number;
  total: number;
}

function main(): void {
  const t = new Table<number>(
    () => 0,
    new Array<Entry<number> | null>(2).fill(null),
  );
  for (const w of splitFields("one two one three")) {
    const value = t.at(w);
    value.value++;
  }
  for (let [i, e] of t.buckets.entries()) {
    for (; e !== null; e = e.next) {
      console.log(i, e.key, e.val);
    }
  }
  const s = new Table<Stat>(
    () => ({ n: 0, total: 0 }),
    new Array<Entry<Stat> | null>(1).fill(null),
  );
  const stat = refToObject(s.at("a"));
  stat.n++;
  const stat2 = refToObject(s.at("a"));
  stat2.total += 4;
  console.log(
    show(refToObject(s.at("a")), statType),
    show(refToObject(s.at("b")), statType),
  );
}
