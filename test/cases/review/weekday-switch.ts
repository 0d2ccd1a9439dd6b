export type Day = typeof Sun | typeof Mon | typeof Tue;

export const Sun = 0 as const;
export const Mon = 1 as const;
export const Tue = 2 as const;

export type Suit = typeof Hearts | typeof Spades;

export const Suit = {
  toString(s: Suit): string {
    switch (s) {
      case Hearts:
        return "♥";
      case Spades:
        return "♠";
    }
    return "?";
  },
};

export const Hearts = 1 as const;
export const Spades = 2 as const;

export class Card {
  constructor(
    public suit: Suit = 0 as Suit,
    public rank = 0,
  ) {}

  toString(): string {
    return Suit.toString(this.suit);
  }
}

function today(): Day {
  return Mon;
}

function main(): void {
  const d = Tue as Day;
  switch (d) {
    case Sun:
      console.log("rest");
      break;
    case Tue:
      console.log("work"); // falls through
    default:
      console.log("late");
  }
  const n: number = 3;
  switch (n) {
    case 1:
    case 2:
      console.log("few");
      break;
    case 3:
      console.log("three");
      break;
  }
  const d2 = today();
  if (d2 === Sun) {
    console.log("sun");
  } else if (d2 === Mon) {
    console.log("mon", d2);
  } else if ((d2 as Day) === Sun) {
    console.log("?");
  }
  const deck: Card[] = [];
  for (const s of [Hearts, Spades]) {
    deck.push(new Card(s, s * 2));
  }
  const c = new Card();
  console.log(
    `[${deck.map((item) => Suit.toString(item.suit)).join(" ")}] ${Suit.toString(c.suit)} ${c.suit === Hearts} ${deck[0].rank}`,
  );
  for (const d of [Sun, Mon] as Day[]) {
    if (d === Tue) {
      console.log("never");
    }
  }
  const ok = true;
  switch (ok as boolean) {
    case true:
      console.log("yes");
      break;
    case false:
      console.log("no");
      break;
  }
  const grade: string = "B";
  switch (grade) {
    case "A":
      console.log("top");
      break;
    default:
      console.log(grade);
  }
}
