export interface Cell {
  row: number;
  column: number;
}

let level = 1;

function raise(): number {
  level *= 2;
  return level;
}

function firstFree(): [number, number] {
  return [1, 2];
}

function main(): void {
  const slots = [0, 0, 0];
  let at = 0;
  const n = at;
  [at, slots[n]] = firstFree();
  console.log(at, `[${slots.join(" ")}]`);

  const low = { value: 1 };
  let high = 2;
  const watched = low;
  [low.value, high] = [5, watched.value];
  console.log(low.value, high);

  const n2 = raise();
  level += n2;
  console.log(level);

  // Each iteration has a cell of its own.
  const visited: Cell[] = [];
  for (
    let cell: Cell = { row: 0, column: 0 };
    cell.row < 2;
    cell = { ...cell }, cell.row++
  ) {
    visited.push(cell);
  }
  console.log(
    `{${visited[0].row} ${visited[0].column}}`,
    `{${visited[1].row} ${visited[1].column}}`,
  );
  console.log(
    refTo(visited[0], "row") === refTo(visited[0], "row"),
    refTo(visited[0], "row") === refTo(visited[0], "column"),
  );

  const tail = subslice(subslice(slots, 1), 0, 2);
  tail[0] = 9;
  console.log(`[${slots.join(" ")}]`);
}
