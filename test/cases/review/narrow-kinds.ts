export interface Shape {
  area(): number;
}
export class Sq {
  constructor(public s: number) {}

  area(): number {
    return this.s * this.s;
  }
}
export class Tri {
  constructor(public s: number) {}

  area(): number {
    return Math.trunc((this.s * this.s) / 2);
  }
}

export type Dir = typeof Up | typeof Down | typeof Idle;

export const Dir = {
  toString(d: Dir): string {
    return name(d);
  },
};

export const Up = 0 as const;
export const Down = 1 as const;
export const Idle = 2 as const;

export class Lift {
  floor = 0;
  queue: number[] = [];
  door = "";

  constructor(public dir: Dir) {}

  open(): void {
    this.door = "open";
  }
}

function name(d: Dir): string {
  switch (d) {
    case Up:
      return "up";
    case Down:
      return "down";
    case Idle:
      return "idle";
  }
  return `Dir(${d}) ${d === Up}`;
}

function main(): void {
  for (const s of [new Sq(2), new Tri(4)] as Shape[]) {
    if (s instanceof Sq) {
      continue;
    }
    console.log(s.area());
    if (s instanceof Sq) {
      console.log(s.s);
    } else if (s instanceof Tri) {
      console.log(s.s);
    } else {
      console.log(s.area());
    }
  }
  const l = new Lift(Idle);
  if (l.queue.length === 0) {
    l.queue.push(1);
    if ((l.queue.length as number) === 1) {
      console.log("one");
    }
  }
  if (l.floor === 0) {
    l.floor++;
    if (l.floor === 1) {
      console.log("first");
    }
  }
  if (l.door === "") {
    l.open();
    console.log((l.door as string) === "open", Dir.toString(l.dir));
  }
  const cells: Dir[] = [Up, Idle];
  const flip = () => {
    cells[0] = Down;
  };
  if (cells[0] === Up) {
    flip();
    console.log((cells[0] as Dir) === Down);
  }
  const debug = false;
  const mode = "a";
  const d = Up as Dir;
  if ((mode as string) === "b" || debug || d === Down) {
    console.log("never");
  }
  const p = refTo(l, "floor");
  if (p.value === 1) {
    l.floor = 2;
    console.log((p.value as number) === 2);
  }
  for (let i = 0; i === 0;) {
    i++;
    console.log(i === 1);
  }
}
