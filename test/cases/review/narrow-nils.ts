export interface N {
  v: number;
  next: N | null;
}

export class Q {
  head: N | null = null;
  tail: N | null = null;

  push(v: number): void {
    const n: N = { v, next: null };
    if (this.tail === null) {
      this.head = n;
    } else {
      this.tail.next = n;
    }
    this.tail = n;
  }
}

let cache: N | null = null;

function load(): void {
  cache = { v: 5, next: null };
}

function set(p: Ref<N | null>): void {
  p.value = { v: 6, next: null };
}

async function main(): Promise<void> {
  const none: N | null = null;
  if (none !== null) {
    console.log((none as N).v);
  }
  const f: (() => number) | null = null;
  if (f !== null) {
    (f as () => number)();
  }
  const s: Stringer | null = null;
  if (s !== null) {
    console.log((s as Stringer).toString());
  }
  const ch: Channel<number> | null = null;
  const selected = await trySelect({ ch });
  switch (selected.case) {
    case "ch": {
      const v = selected.value;
      console.log(v);
      break;
    }
    default:
      break;
  }
  if (cache === null) {
    load();
    console.log((cache as N | null)!.v);
  }
  const p: Ref<N | null> = { value: null };
  set(p);
  console.log(p.value!.v);
  const q = new Q();
  while (q.head !== null) {
    q.head = q.head.next;
  }
  q.push(1);
  for (let n: N | null = q.head as N | null; n !== null; n = n.next) {
    console.log(n.v);
  }
  (q.head as N | null)!.next = null;
  q.push(2);
  let last: N | null;
  last = (q.head as N | null)!.next;
  console.log(last!.v);
  let found = null as N | null;
  (() => {
    found = last;
  })();
  console.log(found!.v);
  found = null;
  (() => {
    found = p.value;
  })();
  if (found !== null) {
    console.log(show(found as N, nType));
  }
}
