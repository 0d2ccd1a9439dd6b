import { err, ok, type Result, safeTry } from "neverthrow";

export class Account {
  constructor(public balance = 0) {}

  withdraw(n: number): Result<void, Funds> {
    if (n > this.balance) {
      return err(new Funds(n, this.balance));
    }
    this.balance -= n;
    return ok();
  }
}

export class Funds extends Error {
  override readonly name = "Funds";

  constructor(
    public need: number,
    public have: number,
  ) {
    super();
  }

  override get message(): string {
    return `need ${this.need}, have ${this.have}`;
  }
}

function transfer(
  from: Account,
  to: Account | null,
  text: string,
): Result<void, Error> {
  return safeTryDefer(function* (defer) {
    const n = yield* atoi(text);
    yield* from.withdraw(n);
    defer((outcome) => {
      if (outcome.isErr()) {
        from.balance += n;
      }
    });
    if (to === null) {
      return err(new Error("no target"));
    }
    to.balance += n;
    return ok();
  });
}

function parseAll(texts: string[]): [sum: number, bad: number] {
  let sum = 0;
  let bad = 0;
  for (const t of texts) {
    const nResult = atoi(t);
    const n = nResult.unwrapOr(0);
    if (nResult.isErr()) {
      bad++;
    }
    sum += n;
  }
  return [sum, bad];
}

function order(): Result<number, Error> {
  return safeTry(function* () {
    const step = (name: string, fail: boolean): Result<number, Error> => {
      console.log("step", name);
      if (fail) {
        return err(new Error(name));
      }
      return ok(name.length);
    };
    const a = yield* step("one", false);
    const b = step("two", true);
    const c = step("three", false).unwrapOr(0);
    if (b.isErr()) {
      console.log("after", c);
      return partial(a, b.error);
    }
    return ok(a + b.value + c);
  });
}

function small(text: string): Result<number, Error> {
  const [n, error] = toPair(parseInteger(text, 10, 8), 0);
  return partial((n << 24) >> 24, error);
}

function main(): void {
  log.setFlags(0);
  log.setOutput(stdout);
  const a = new Account(10);
  const b = new Account();
  for (const to of [b, null]) {
    for (const text of ["4", "40", "z"]) {
      const result = transfer(a, to, text);
      const match = findError(errorOf(result), Funds);
      const f = match && clone(match);
      if (f !== undefined) {
        log.print(`short by ${f.need - f.have}`);
      } else if (result.isErr()) {
        log.print(result.error.message);
      }
    }
  }
  const result = a.withdraw(99);
  if (result.isErr()) {
    const match = findError(result.error, Funds);
    const f = match && clone(match);
    if (f !== undefined) {
      f.need = 0;
      console.log(f.have, result.error.message);
    }
  }
  console.log(a.balance, b.balance);
  const [sum, bad] = parseAll(["1", "x", "2"]);
  console.log(sum, bad);
  const [n, error] = toPair(order(), 0);
  console.log(n, messageOf(error));
  const [n2, error2] = toPair(small("300"), 0);
  console.log(n2, messageOf(error2));
  const atoiResult = atoi("q");
  if (atoiResult.isErr()) {
    logFatal(log, `fatal: ${atoiResult.error.message}`);
  }
}

// explains, line 79: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.