export class Stack {
  items: number[] = [];

  with(x: number): Stack {
    const s = clone(this);
    s.items = append(s.items, [x]);
    return s;
  }
}

/** The caller sees the change, as its slice has room. */
function addOne(s: string[]): void {
  s = append(s, ["x"], { bytes: 16 });
  s[0] = "changed";
}

function perms(cur: number[], n: number, out: Ref<number[][]>): void {
  if (n === 0) {
    out.value.push(cur);
    return;
  }
  for (let c = 1; c <= 2; c = (c + 1) & 0xff) {
    perms(append(cur, [c], { bytes: 1 }), n - 1, out);
  }
}

function extended(ids: number[]): number[] {
  return append(ids, [46], { bytes: 2 });
}

function main(): void {
  let ids = [2, 73, 14, 48];
  ids = append(ids, [5], { bytes: 2 });
  const more = extended(ids);
  ids[1] = (ids[1] + 100) & 0xffff;
  console.log(`[${more.join(" ")}]`);
  const a = new Stack().with(1).with(2).with(3);
  const b = a.with(4);
  const c = a.with(5);
  console.log(show(b, stackType), show(c, stackType));
  let names = ["a", "b"];
  names = append(names, ["c"], { bytes: 16 });
  addOne(names);
  console.log(`[${names.join(" ")}]`);
  const out: Ref<number[][]> = { value: [] };
  perms([], 2, out);
  console.log(`[${out.value.map((item) => `[${item.join(" ")}]`).join(" ")}]`);
  let base = [1, 2];
  base = append(base, [3]);
  const x = append(base, [4]);
  const y = append(base, [5]);
  console.log(
    `[${x.map(showFloat).join(" ")}]`,
    `[${y.map(showFloat).join(" ")}]`,
  );
}
