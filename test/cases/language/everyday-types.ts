export type Color = typeof Red | typeof Green | typeof Blue;

export const Color = {
  toString(c: Color): string {
    switch (c) {
      case Red:
        return "red";
      case Green:
        return "green";
    }
    return "blue";
  },
};

export const Red = 0 as const;
export const Green = 1 as const;
export const Blue = 2 as const;

export type State = typeof Idle | typeof Busy;

export const Idle = "idle" as const;
export const Busy = "busy" as const;

export class Tree {
  left: Tree | null = null;
  right: Tree | null = null;

  constructor(public value: number) {}

  static insert(t: Tree | null, v: number): Tree {
    if (t === null) {
      return new Tree(v);
    }
    if (v < t.value) {
      t.left = Tree.insert(t.left, v);
    } else {
      t.right = Tree.insert(t.right, v);
    }
    return t;
  }

  static walk(t: Tree | null, visit: (n: number) => void): void {
    if (t === null) {
      return;
    }
    Tree.walk(t.left, visit);
    visit(t.value);
    Tree.walk(t.right, visit);
  }
}

export interface Node {
  val: number;
  next: Node | null;
}

function reverse(head: Node): Node | null {
  let prev: Node | null = null;
  for (let cur: Node | null = head; cur !== null;) {
    const next: Node | null = cur.next;
    cur.next = prev;
    prev = cur;
    cur = next;
  }
  return prev;
}

export class Stack<T> {
  items: T[] = [];

  push(v: T): void {
    this.items.push(v);
  }

  pop(): T | undefined {
    if (this.items.length === 0) {
      return undefined;
    }
    const v = this.items[this.items.length - 1];
    this.items.pop();
    return v;
  }
}

export type Queue = number[];

export const Queue = {
  add(q: Ref<Queue>, v: number): void {
    q.value.push(v);
  },

  sum(q: Queue): number {
    let total = 0;
    for (const v of q) {
      total += v;
    }
    return total;
  },
};

export interface Shape {
  area(): number;
  name(): string;
}

export class Base {
  constructor(public _name = "") {}

  name(): string {
    return this._name;
  }
}

export class Square {
  constructor(
    public base = new Base(),
    public side = 0,
  ) {}

  area(): number {
    return this.side * this.side;
  }

  name() {
    return this.base.name();
  }
}

({}) as Square satisfies Shape;

export class Server {
  host = "";
  path = "";
  port = 0;
  debug = false;
  tags: string[] = [];
  onStart: ((text: string) => void) | null = null;

  constructor(fields: Partial<Server> = {}) {
    Object.assign(this, fields);
  }

  start(): void {
    if (this.onStart !== null) {
      this.onStart(this.host);
    }
    console.log(`${this.host} ${this.port}`);
  }
}

export type Option = (server: Server) => void;

export function withPort(p: number): Option {
  return (s: Server) => {
    s.port = p;
  };
}

export function newServer(...options: Option[]): Server {
  const s = new Server({
    host: "local",
    path: "/",
    port: 80,
    debug: true,
    tags: ["a"],
  });
  for (const option of options) {
    option(s);
  }
  return s;
}

export type ByLen = string[];

export const ByLen = {
  len(b: ByLen): number {
    return b.length;
  },

  less(b: ByLen, i: number, j: number): boolean {
    return b[i].length < b[j].length;
  },

  swap(b: ByLen, i: number, j: number): void {
    [b[i], b[j]] = [b[j], b[i]];
  },
};

export class Trie {
  end = false;

  constructor(public children: Map<number, Trie>) {}

  add(word: string): void {
    let node: Trie = this;
    for (const c of toRunes(word)) {
      let child = node.children.get(c);
      if (child === undefined) {
        child = new Trie(new Map<number, Trie>());
        node.children.set(c, child);
      }
      node = child;
    }
    node.end = true;
  }
}

function count(n: number): Iterable<number> {
  return seq(function* () {
    for (let i = 0; i < n; i++) {
      yield i;
    }
  });
}

function main(): void {
  const c = Green as Color;
  console.log(
    `${Color.toString(c)} ${c === Blue} [${[Red, Blue].map((item) => Color.toString(item)).join(" ")}]`,
  );
  let s = Idle as State;
  if (s.length > 1) {
    s = Busy;
  }
  console.log(s);

  let root: Tree | null = null;
  for (const v of [3, 1, 2]) {
    root = Tree.insert(root, v);
  }
  Tree.walk(root, (v: number) => {
    process.stdout.write(`${v} `);
  });
  for (
    let n: Node | null = reverse({ val: 1, next: { val: 2, next: null } });
    n !== null;
    n = n.next
  ) {
    console.log(n.val);
  }

  const stack = new Stack<string>();
  stack.push("a");
  const top = stack.pop();
  if (top !== undefined) {
    console.log(top);
  }
  const [top2, ok] = found(stack.pop(), "");
  console.log(`${quote(top2)} ${ok}`);

  const q: Ref<Queue> = { value: [] };
  Queue.add(q, 2);
  Queue.add(q, 3);
  const sum = (
    (queue) => () =>
      Queue.sum(queue)
  )(q.value);
  console.log(sum(), `[${q.value.join(" ")}]`);

  const shapes: Shape[] = [new Square(new Base("sq"), 2)];
  for (const shape of shapes) {
    console.log(`${shape.name()} ${showFloat(shape.area())}`);
  }
  const server = newServer(withPort(9));
  server.onStart = (host: string) => {
    console.log(host.toUpperCase());
  };
  server.start();

  const words = ["ccc", "a", "bb"];
  sortData(box(words, byLenType));
  console.log(`[${words.join(" ")}]`);
  const trie = new Trie(new Map<number, Trie>());
  trie.add("go");
  console.log(trie.children.get(rune("g"))!.children.get(rune("o"))!.end);

  const fib = (n: number): number => {
    if (n < 2) {
      return n;
    }
    return fib(n - 1) + fib(n - 2);
  };
  for (const i of count(20)) {
    if (i > 2) {
      break;
    }
    console.log(fib(i + 5));
  }
  const seen = new Set<string>();
  seen.add("x");
  if (seen.has("x")) {
    console.log("seen");
  }
  let i = 0;
  loop: while (true) {
    if (i < 2) {
      i++;
      continue loop;
    }
    interface Point {
      x: number;
      y: number;
    }
    console.log(`${showFields({ x: 1, y: 2 }, pointType)} ${i}`);
    break;
  }
}
