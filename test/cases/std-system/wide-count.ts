function main(): void {
  const total = 4611686018427387905n;
  const [n, error] = toPair(
    withBigCount(copyN(stdout, stringReader("short\n"), 10)),
    0n,
  );
  console.log(`${BigInt.asIntN(64, total + n)} ${messageOf(error)}`);
}

// explains, line 12: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.