export interface Item {
  name: string;
  qty: number;
  price: number;
  tags: string[];
}

function main(): void {
  const items: Item[] = [
    { name: "notebook", qty: 3, price: 4.5, tags: ["paper", "a5"] },
    { name: "pen", qty: 12, price: 0.99, tags: [] },
  ];
  for (const it of items) {
    console.log(
      `${it.name.padEnd(10)}|${String(it.qty).padStart(3)}|${toFixed(it.price, 2).padStart(5)}|[${it.tags.map((item) => quote(item)).join(" ")}]`,
    );
  }
  console.log(`${show(items[0], itemType)}\n${showFields(items[1], itemType)}`);
  console.log(
    `${show(items, itemSliceType)} ${show(items[1], itemPointerType)}`,
  );
  console.log("[]main.Item int float64 *main.Item");
  console.log(
    `${zeroPad((37).toString(2), 8)} ${(255).toString(16)} ${(48879).toString(16).toUpperCase()} ${showHex(toBytes("pen"))}`,
  );
  console.log(
    showMap(
      new Map([
        ["vat", 0.2],
        ["duty", 3],
        ["fee", 1e-7],
      ]),
      showFloat,
    ),
  );
  console.log(
    100000,
    showFloat(1e21),
    showFloat(25000000),
    showFloat(items[1].price * 3),
  );
}
