import { ok, type Result } from "neverthrow";

export function lines(r: Reader): Iterable<[number, Error | null]> {
  return seq(function* () {
    const sc = new Scanner(r);
    while (sc.scan()) {
      yield toPair(atoi(sc.text()), 0);
    }
    const result = sc.err();
    if (result.isErr()) {
      yield [0, result.error];
    }
  });
}

function sum(s: string): Result<number, Error> {
  let total = 0;
  for (const [n, error] of lines(stringReader(s))) {
    if (error !== null) {
      return partial(total, error);
    }
    total += n;
  }
  return ok(total);
}

function main(): void {
  const [total, error] = toPair(sum("1\n2\n3"), 0);
  console.log(total, messageOf(error));
  const [total2, error2] = toPair(sum("1\nx\n3"), 0);
  console.log(total2, messageOf(error2));
}
