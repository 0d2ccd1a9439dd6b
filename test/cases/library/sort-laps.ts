export interface Lap {
  driver: string;
  time: Duration;
}

function main(): void {
  const laps: Lap[] = [];
  for (const row of [
    ["Noor", "1m32.5s"],
    ["Eli", "89s"],
    ["Tam", "dnf"],
    ["Uma", "1.75m"],
  ]) {
    const d = parseDuration(row[1]);
    if (d.isErr()) {
      console.log(`${row[0]} ${d.error.message}`);
      continue;
    }
    laps.push({ driver: row[0], time: d.value });
  }
  laps.sort((a, b) => compare(a.time, b.time));
  console.log(show(laps, lapSliceType));

  let squares = 0;
  for (const l of laps) {
    const gap = l.time - laps[0].time;
    squares += toSeconds(gap) ** 2;
    console.log(`${l.driver.padEnd(5)} +${formatDuration(gap)}`);
  }
  console.log(`spread ${toFixed(Math.sqrt(squares / laps.length), 3)}`);

  const cars = [44, 5, 100, 16];
  cars.sort((a, b) => a - b);
  console.log(
    `[${cars.join(" ")}]`,
    binarySearch(cars, 44)[0],
    showFloat(roundHalfAway(-2.5)),
    showFloat(Math.floor(-2.5)),
  );
}
