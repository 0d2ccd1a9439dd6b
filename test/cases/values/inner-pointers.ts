export interface Corner {
  x: number;
  y: number;
}

export interface Frame {
  corner: Corner;
  sides: number[];
}

function main(): void {
  // A pointer to a part sees an assignment of the whole.
  const scores = [23, 20];
  const first = refTo(scores, 0);
  Object.assign(scores, [96, first.value]);
  const kept = [...scores];
  first.value++;
  console.log(first.value, `[${kept.join(" ")}]`);

  const frame: Frame = { corner: { x: 1, y: 2 }, sides: [3, 4] };
  const corner = frame.corner;
  const sides = frame.sides;
  overwrite(
    frame,
    { corner: { x: 5, y: 6 }, sides: [7, 8] },
    { corner: {}, sides: {} },
  );
  console.log(`{${corner.x} ${corner.y}}`, `[${sides.join(" ")}]`);

  const grid: number[][] = [
    [1, 2],
    [3, 4],
  ];
  const top = grid[0];
  overwrite(
    grid,
    [
      [5, 6],
      [7, 8],
    ],
    { each: {} },
  );
  top[1] = 0;
  console.log(
    `[${top.join(" ")}]`,
    `[${grid.map((item) => `[${item.join(" ")}]`).join(" ")}]`,
  );

  const home: Corner = { x: 35, y: 56 };
  const current = home;
  const before = { ...current };
  home.x += 100;
  console.log(`{${before.x} ${before.y}}`, `{${current.x} ${current.y}}`);

  // A slice that moves leaves its pointers behind.
  let path: Corner[] = [{ x: 1, y: 1 }];
  const start = path[0];
  path = append(path, [{ x: 2, y: 2 }], {
    bytes: 16,
    clone: (item) => ({ ...item }),
  });
  start.x = 9;
  console.log(
    `{${start.x} ${start.y}}`,
    `[${path.map((item) => `{${item.x} ${item.y}}`).join(" ")}]`,
  );
}
