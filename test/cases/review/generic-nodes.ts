export interface Node<T> {
  val: T;
  next: Node<T> | null;
}

export class List<T> {
  head: Node<T> | null = null;

  add(v: T): Node<T> {
    this.head = { val: v, next: this.head };
    return this.head;
  }

  find(f: (value: T) => boolean): Node<T> | null {
    for (let n: Node<T> | null = this.head; n !== null; n = n.next) {
      if (f(n.val)) {
        return n;
      }
    }
    return null;
  }
}

export class Repo<T> {
  items: Ref<T>[] = [];

  save(v: Ref<T>): void {
    this.items.push(v);
  }

  get(i: number): Ref<T> | null {
    if (i >= this.items.length) {
      return null;
    }
    return this.items[i];
  }

  lookup(i: number): Ref<T> | undefined {
    if (i >= this.items.length) {
      return undefined;
    }
    return this.items[i];
  }
}

export interface User {
  name: string;
  age: number;
}

function main(): void {
  const l = new List<User>();
  const u: User = { name: "a", age: 1 };
  const user = l.add({ ...u }).val;
  user.age++;
  const n = l.find((u: User) => u.age === 2);
  if (n !== null) {
    console.log(`{${n.val.name} ${n.val.age}} {${u.name} ${u.age}}`);
  }
  const r = new Repo<User>();
  r.save(objectToRef(u));
  refToObject(r.get(0))!.age = 7;
  console.log(
    `{${u.name} ${u.age}} ${refToObject(r.get(1)) === null} ${refToObject(r.get(0)) === u}`,
  );
  const p = r.lookup(0)?.value;
  if (p !== undefined) {
    console.log(p.name);
  }
}
