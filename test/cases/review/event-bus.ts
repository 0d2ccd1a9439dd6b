export interface Event {
  name: string;
  data: Map<string, unknown>;
}

export interface Listener {
  on(event: Event): void;
}

export class Bus {
  next = 0;

  constructor(
    public subs: Map<string, Listener[]>,
    public funcs: Map<number, (event: Event) => void>,
  ) {}

  off(name: string, l: Listener): void {
    for (const [i, x] of (this.subs.get(name) ?? []).entries()) {
      if (equal(x, l)) {
        this.subs.set(
          name,
          deleteRange(this.subs.get(name) ?? [], i, i + 1, null!),
        );
        return;
      }
    }
  }

  func(f: (event: Event) => void): () => void {
    const id = this.next;
    this.next++;
    this.funcs.set(id, f);
    return () => {
      this.funcs.delete(id);
    };
  }

  emit(e: Event): void {
    for (const l of this.subs.get(e.name) ?? []) {
      l.on(e);
    }
    for (const f of this.funcs.values()) {
      f(e);
    }
  }
}

export class Audit {
  seen: string[] = [];

  on(e: Event): void {
    this.seen.push(e.name);
  }
}

function counter(): [() => number, () => void] {
  let c = 0;
  return [
    () => {
      c++;
      return c;
    },
    () => {
      c = 0;
    },
  ];
}

function main(): void {
  const a = new Audit();
  const c = new Audit();
  const b = new Bus(
    new Map<string, Listener[]>([["x", [a, c]]]),
    new Map<number, (event: Event) => void>(),
  );
  const [next, reset] = counter();
  let off: (() => void) | null = null;
  off = b.func((e: Event) => {
    if (next() === 2) {
      off!();
    }
    console.log(`${show(e, eventType)} ${show(e.data.get("n") ?? null)}`);
  });
  b.emit({ name: "x", data: new Map<string, unknown>([["n", 1.5]]) });
  b.off("x", a);
  b.emit({ name: "x", data: new Map<string, unknown>() });
  b.emit({ name: "y", data: new Map<string, unknown>() });
  reset();
  console.log(
    `${show(a, auditPointerType)} ${show(c, auditPointerType)} ${next()} ${b.funcs.size}`,
  );
}
