export interface Item {
  name: string;
  size: number[];
}

export class Shelf {
  constructor(public items: Item[]) {}

  remove(name: string): void {
    const i = this.items.findIndex((item: Item) => item.name === name);
    if (i >= 0) {
      this.items = this.items.toSpliced(i, 1);
    }
  }

  sort(): void {
    this.items.sort((a, b) => compare(toLower(a.name), toLower(b.name)));
  }
}

function main(): void {
  const shelf = new Shelf([
    { name: "c", size: new Array<number>(2).fill(0) },
    { name: "B", size: new Array<number>(2).fill(0) },
    { name: "a", size: new Array<number>(2).fill(0) },
  ]);
  shelf.remove("c");
  shelf.sort();
  shelf.items = shelf.items.filter((item: Item) => item.name !== "B");
  console.log(shelf.items.length, shelf.items[0].name);

  const items: Item[] = [
    { name: "box", size: [1, 2] },
    { name: "box", size: [1, 2] },
    { name: "jar", size: new Array<number>(2).fill(0) },
  ];
  console.log(
    indexOfValue(
      items,
      { name: "jar", size: new Array<number>(2).fill(0) },
      equalAs(itemType),
    ) >= 0,
    indexOfValue(items, { name: "box", size: [1, 3] }, equalAs(itemType)),
  );
  const both = [items, items]
    .flat()
    .map((item) => ({ ...item, size: [...item.size] }));
  both[0].size[0] = 9;
  const largest = ((item) => ({ ...item, size: [...item.size] }))(
    largestItem(items, (a: Item, b: Item) => compareText(a.name, b.name)),
  );
  largest.name = "urn";
  console.log(
    showAll(
      box(items, itemSliceType),
      box(both[3], itemType),
      compactRuns(
        items,
        { name: "", size: new Array<number>(2).fill(0) },
        equalAs(itemType),
      ).length,
    ),
  );

  const byName = new Map<string, Item>([
    ["box", { ...items[0], size: [...items[0].size] }],
  ]);
  const values = [...byName.values()].map((item) => ({
    ...item,
    size: [...item.size],
  }));
  values[0].name = "bin";
  console.log(
    `${show(byName, itemMapType)} ${equalMaps(byName, new Map(byName), equalAs(itemType))}`,
  );

  const none: number[] = [];
  console.log(
    isNil(nilLike(none, none.slice())),
    isNil(nonNil(nonNil([] as number[]).slice())),
    isNil(splitFields("")),
  );
  const cloned = new Map(new Map<string, number>());
  cloned.set("a", 1);
  const digits = [3, 1, 2];
  digits.sort((a, b) => a - b);
  const runes = toRunes("cab");
  runes.sort((a, b) => compare(a, b));
  subslice(runes, 1).reverse();
  console.log(`${showMap(cloned)} [${digits.join(" ")}] ${fromRunes(runes)}`);
}
