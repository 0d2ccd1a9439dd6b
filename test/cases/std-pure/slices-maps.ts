export interface Point {
  x: number;
  y: number;
}

function main(): void {
  let sizes = [10, 9, 9, 100, 1];
  const sorted = sizes.slice();
  sorted.sort((a, b) => a - b);
  const unique = compactRuns(sorted, 0);
  console.log(
    `[${sizes.join(" ")}]`,
    `[${sorted.join(" ")}]`,
    `[${unique.join(" ")}]`,
    largestItem(sizes),
    sizes.includes(9),
  );
  const [n, flag] = binarySearch(unique, 11);
  console.log(n, flag);
  sizes = insertAt(sizes, 1, 7, 8);
  sizes = sizes.toSpliced(0, 1);
  sizes = sizes.filter((n: number) => n !== 9);
  console.log(
    `[${sizes.join(" ")}]`,
    `[${[sizes, unique].flat().join(" ")}]`,
    `[${[...chunksOf(sizes, 3)].map((item) => `[${item.join(" ")}]`).join(" ")}]`,
  );

  const points: Point[] = [
    { x: 2, y: 1 },
    { x: 1, y: 5 },
    { x: 1, y: 2 },
  ];
  points.sort((a: Point, b: Point) => compare(a.x, b.x) || compare(b.y, a.y));
  console.log(
    `[${points.map((item) => `{${item.x} ${item.y}}`).join(" ")}]`,
    indexOfValue(points, { x: 2, y: 1 }, sameFields),
    equalSlices(points.slice(0, 1), [{ x: 1, y: 5 }], sameFields),
  );
  const moved = points.map((item) => ({ ...item }));
  moved[0].x = 9;
  console.log(
    `{${points[0].x} ${points[0].y}}`,
    `{${moved[0].x} ${moved[0].y}}`,
  );

  const stock = new Map([
    ["pear", 0],
    ["fig", 4],
    ["apple", 2],
  ]);
  const kept = new Map(stock);
  deleteEntries(kept, (_text: string, count: number) => count === 0);
  console.log(
    `${[...stock.keys()].sort().join(" ")} ${showMap(kept)} ${equalMaps(stock, kept)}`,
  );
  const visited = setAll(
    new ValueMap<Point, boolean>((key) => [key.x, key.y]),
    new ValueMap<Point, boolean>(
      (key) => [key.x, key.y],
      [[{ x: 1, y: 2 }, true]],
    ),
  );
  console.log(
    visited.get({ x: 1, y: 2 }) ?? false,
    firstNonZero(["", "none"], ""),
  );

  const backward_ = backward(unique);
  for (let i = 0; i < 2; i++) {
    for (const [i, size] of backward_) {
      console.log(i, size);
      break;
    }
  }
  const [next, stop] = pullFrom(unique, 0);
  const [n2, flag2] = next();
  console.log(n2, flag2);
  stop();
  const [n3, flag3] = next();
  console.log(n3, flag3);
}
