export class Player {
  constructor(
    public name = "",
    public health = 0,
    public slots: number[] = new Array<number>(3).fill(0),
  ) {}

  previewHit(damage: number): number {
    const p = this.clone();
    p.health -= damage;
    return p.health;
  }

  hit(damage: number): void {
    this.health -= damage;
  }

  clone(): Player {
    return clone(this, { slots: [...this.slots] });
  }
}

function emptySlots(slots: number[]): void {
  slots = [...slots];
  slots[0] = 0;
  slots[1] = 0;
  slots[2] = 0;
}

function main(): void {
  const hero = new Player("Ida", 100, [1, 2, 3]);
  const saved = hero.clone();
  hero.slots[0] = 9;
  hero.hit(30);
  console.log(
    hero.previewHit(50),
    show(hero, playerType),
    show(saved, playerType),
  );

  emptySlots(hero.slots);
  console.log(`[${hero.slots.join(" ")}]`);

  const party: Player[] = [hero.clone(), saved];
  for (const item of party) {
    const p = item.clone();
    p.health = 0;
  }
  for (const i of party.keys()) {
    party[i].health++;
  }
  console.log(`${show(party, playerSliceType)} ${hero.health}`);

  const byName = new Map<string, Player>([["Ida", hero]]);
  const p = (byName.get("Ida") ?? new Player()).clone();
  p.health = 1;
  console.log((byName.get("Ida") ?? new Player()).health);
  byName.set("Ida", p);
  console.log((byName.get("Ida") ?? new Player()).health);
}
