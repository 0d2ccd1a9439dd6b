export type NumberType = number;

export function mean(values: number[], cast: (n: number) => number): number {
  let sum = 0;
  if (values.length === 0) {
    return sum;
  }
  for (const v of values) {
    sum += v;
  }
  return cast(sum / values.length);
}

export function map<T, U>(input: T[], fn: (value: T) => U): U[] {
  const out: U[] = [];
  for (const v of input) {
    out.push(fn(v));
  }
  return out;
}

function main(): void {
  const words = splitFields("naïve 東京 sky");
  const sizes = map(words, (w: string) => byteLength(w));
  const letters = map(words, (w: string) => toRunes(w).length);
  console.log(`[${sizes.join(" ")}] ${mean(sizes, Math.trunc)}`);
  console.log(
    `[${letters.map(showFloat).join(" ")}]`,
    showFloat(mean(letters, Number)),
  );
  console.log(String(mean([], Math.trunc)));

  for (const [i, r] of runeEntries(words[0])) {
    process.stdout.write(`${i}:${fromRune(r)} `);
  }
  console.log(
    byteAt(words[0], 2),
    sliceBytes(words[1], 3),
    fromRune(toRunes(words[1])[0]),
  );
}
