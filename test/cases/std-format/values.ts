export type Suit = number;

export const Suit = {
  toString(s: Suit): string {
    return ["clubs", "hearts"][s];
  },
};

export class Card {
  constructor(
    public suit: Suit = 0,
    public rank = 0,
    public spare: Suit = 0,
  ) {}
}

export class Hand {
  next: Hand | null = null;

  constructor(
    public owner = "",
    public cards: Card[] = [],
    public odds = new Map<string, number>(),
  ) {}
}

export class Token {
  constructor(public id = 0) {}

  toString(): string {
    return `#${this.id}`;
  }
}

function report(format: string, ...args: unknown[]): void {
  process.stdout.write(sprintf(`> ${format}\n`, ...args));
}

function takeFirst(items: number[]): number {
  const first = items[0];
  items[0] = 0;
  return first;
}

function main(): void {
  const card = new Card(1, 9, 1);
  const hand = new Hand(
    "ida",
    [card],
    new Map([
      ["win", 0.25],
      ["draw", 1e7],
    ]),
  );
  console.log(
    `${show(card, cardType)} ${show(card, cardPointerType)} ${Suit.toString(card.suit)}`,
  );
  console.log(
    `${show(hand, handType)}\n${showFields(hand, handType)}\n${sprintf("%#v", box(card, cardType))}\n${sprintf("%d", box(card, cardType))}`,
  );
  console.log(
    `[${[1, 2].join(" ")}]`,
    `[${[["a"], []].map((item) => `[${item.join(" ")}]`).join(" ")}]`,
    `[${[1, 2.5].map(showFloat).join(" ")}]`,
    `[${[0, 1].map((item) => Suit.toString(item)).join(" ")}]`,
    `[${toBytes("hi").join(" ")}]`,
  );
  console.log(
    `[${["a b"].map((item) => quote(item)).join(" ")}] ${fromBytes(toBytes("hi"))} ${showHex(toBytes("hi"))} [${[1, 2].map((item) => String(item).padStart(3)).join(" ")}] [${[0.25].map((item) => toFixed(item, 1)).join(" ")}]`,
  );
  console.log(
    showMap(
      new Map([
        [10, true],
        [9, false],
      ]),
    ),
    showMap(
      new Map<string, number[]>([
        ["b", [1]],
        ["a", []],
      ]),
      (item) => `[${item.join(" ")}]`,
    ),
    show(new Map<Suit, number>([[1, 2]]), intMapType),
  );

  const missing: Hand | null = null;
  const nothing: unknown = null;
  const failure: Error | null = null;
  console.log(
    `${show(missing, handPointerType)} ${show(nothing)} ${messageOf(failure)} <nil>`,
  );
  console.log(
    `${messageOf(failure)} ${messageOf(failure, "%!s(<nil>)")} ${typeOf(nothing).name}`,
  );
  console.log(
    show(new Token(1), tokenType),
    new Token(2).toString(),
    show([new Token(3)], tokenPointerSliceType),
  );
  for (const value of [
    1,
    box(2, float64Type),
    "s",
    box(card.suit, suitType),
    box(card, cardType),
    box([1], intSliceType),
    box(rune("x"), int32Type),
  ]) {
    process.stdout.write(`${typeOf(value).name}=${show(value)} `);
  }
  report(
    "%s holds %d at %v",
    hand.owner,
    hand.cards.length,
    box(2e6, float64Type),
  );

  const items = [4, 5];
  console.log(showAll(box(items, intSliceType), takeFirst(items)));

  const twin = new Hand(
    "ida",
    [card],
    new Map([
      ["draw", 1e7],
      ["win", 0.25],
    ]),
  );
  const none: number[] = [];
  console.log(
    deepEqual(hand, twin),
    deepEqual(card, new Card()),
    deepEqual(none, nonNil([] as number[])),
  );
  console.log(
    deepEqual(items, [0, 5]),
    deepEqual(1, box(1, float64Type)),
    deepEqual(nonNil([] as number[]), nonNil([] as number[])),
  );
}
