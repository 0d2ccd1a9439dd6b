function main(): void {
  const deck = randomPermutation(5);
  shuffleBy(deck.length, (i: number, j: number) => {
    [deck[i], deck[j]] = [deck[j], deck[i]];
  });
  deck.sort((a, b) => a - b);
  console.log(`[${deck.join(" ")}]`, randomBelow(1), Math.random() < 1);

  const seed = Number(Time.now().epochNanoseconds);
  const first = new SeededRandom(seed);
  const second = new SeededRandom(seed);
  console.log(randomBelow(1000, first) === randomBelow(1000, second));
}

// differs, line 16: As a number, this is rounded to about 256 nanoseconds; epochNanoseconds itself is exact.
// differs, line 17: A seed gives the same numbers on each run, but not those that Go gives.