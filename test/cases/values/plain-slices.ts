export class Stack {
  constructor(public _items: number[]) {}

  push(item: number): void {
    this._items = [...this._items, item];
  }

  items(): number[] {
    return this._items;
  }
}

function with_(items: number[], item: number): number[] {
  return [...items, item];
}

function subsets(
  items: string[],
  chosen: string[],
  visit: (items: string[]) => void,
): void {
  visit(chosen);
  for (const [i, item] of items.entries()) {
    chosen = [...chosen, item];
    subsets(items.slice(i + 1), chosen, visit);
    chosen = chosen.slice(0, -1);
  }
}

/** None of these slices needs Go's rules for sharing. */
function main(): void {
  const stack = new Stack([]);
  stack.push(2);
  stack.push(1);
  stack._items[0] = 3;
  console.log(`[${stack.items().join(" ")}]`);

  let sizes: number[] = [];
  sizes = with_(sizes, 5);
  sizes = with_(sizes, 4);
  sizes.sort((a, b) => a - b);
  console.log(`[${sizes.join(" ")}]`);

  let ranks: number[] = [];
  ranks.push(3, 1, 2);
  ranks.sort(compare);
  ranks = ranks.slice(0, 2);
  console.log(`[${ranks.map(showFloat).join(" ")}]`);

  subsets(["a", "b"], [], (chosen: string[]) => {
    console.log(`[${chosen.join(" ")}]`);
  });
}
