function pad(row: number[]): void {
  row = append(row, [90]);
  console.log(`[${row.join(" ")}]`);
}

function main(): void {
  const row = [15, 79];
  const heads = new Map<string, number[]>([["left", subslice(row, 0, 1)]]);
  pad(heads.get("left") ?? []);
  console.log(`[${row.join(" ")}]`);

  let names = subslice(new Array<string>(4).fill(""), 0, 1);
  let older = names;
  names = append(names, ["ada"], { bytes: 16 });
  older = append(older, ["bo"], { bytes: 16 });
  console.log(`[${names.join(" ")}] [${older.join(" ")}]`);

  // The buffer is used again, so the first batch changes.
  const batches: boolean[][] = [];
  let batch = subslice(new Array<boolean>(2).fill(false), 0, 0);
  for (const flag of [true, false]) {
    batch = append(batch, [flag], { bytes: 1 });
    batches.push(batch);
    batch = subslice(batch, 0, 0);
  }
  console.log(`[${batches.map((item) => `[${item.join(" ")}]`).join(" ")}]`);

  const weights = [1, 2, 3, 4];
  const short = subslice(weights, 0, 1);
  console.log(`[${subslice(short, 0, 3).map(showFloat).join(" ")}]`);
}
