export type Light = string;

export const Light = {
  next(l: Light): Light {
    switch (l) {
      case Red:
        return Green;
      case Green:
        return Amber;
      default:
        return Red;
    }
  },

  advance(l: Ref<Light>): void {
    l.value = Light.next(l.value);
  },
};

export const Red = "red";
export const Green = "green";
export const Amber = "amber";

export class Crossing {
  constructor(public light: Light) {}

  tick(): void {
    this.light = Light.next(this.light);
  }

  run(): void {
    if (this.light !== Red) {
      return;
    }
    this.tick();
    switch (this.light as Light) {
      case Green:
        console.log("go");
        break;
      case Amber:
        console.log("slow");
        break;
    }
    while (this.light !== Red) {
      this.tick();
    }
    this.tick();
    console.log((this.light as Light) === Green);
  }
}

function main(): void {
  new Crossing(Red).run();
  const l: Ref<Light> = { value: Red };
  Light.advance(l);
  if (l.value === Green) {
    console.log(`${l.value} ${l.value.length}`);
  }
  const unset: Light = "";
  const counts = new Map<Light, number>();
  for (const x of [Red, Red, Amber]) {
    counts.set(x, (counts.get(x) ?? 0) + 1);
  }
  console.log(`${quote(unset)} ${Light.next(unset)} ${showMap(counts)}`);
  const first = Red;
  let cur: Light = first;
  for (let i = 0; i < 3; i++) {
    if (cur === Amber) {
      console.log("amber at", i);
    }
    cur = Light.next(cur);
  }
}
