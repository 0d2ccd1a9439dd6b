export class Engine {
  running = false;

  constructor(public power = 0) {}

  start(): void {
    this.running = true;
  }

  kind(): string {
    return "engine";
  }

  status(): string {
    return `${this.kind()} running=${this.running}`;
  }
}

export class Truck {
  constructor(
    public engine = new Engine(),
    public load: Tonnes = 0,
  ) {}

  kind(): string {
    return "truck";
  }

  start() {
    return this.engine.start();
  }

  status() {
    return this.engine.status();
  }
}

export type Tonnes = number;

export const Tonnes = {
  toString(t: Tonnes): string {
    return `${toFixed(t, 1)}t`;
  },
};

export interface Machine {
  start(): void;
  kind(): string;
  status(): string;
}

export type Fleet = Machine[];

export const Fleet = {
  startAll(f: Fleet): void {
    for (const m of f) {
      m.start();
      console.log(`${m.kind()} -> ${m.status()}`);
    }
  },
};

function main(): void {
  const t = new Truck(new Engine(400), 7.5);
  console.log(t.engine.power, t.engine.status());
  Fleet.startAll([t, new Engine(5)]);
  console.log(showFields(t, truckType));
  console.log(Tonnes.toString(t.load * 2));
}
