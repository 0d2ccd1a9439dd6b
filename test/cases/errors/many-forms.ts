import { err, ok, type Result, safeTry } from "neverthrow";

export const ErrLow = sentinel("low");
export const ErrHigh = sentinel("high");

export class RangeError extends Error {
  override readonly name = "RangeError";

  constructor(
    public _name = "",
    public _message = "",
  ) {
    super();
  }

  override get message(): string {
    return `${this._name}: ${this._message}`;
  }

  is(target: Error): boolean {
    return target === ErrHigh;
  }
}

type Code = number;

const Code = {
  error(c: Code): string {
    return `code ${String(c)}`;
  },
};

function level(n: number): Result<number, Error> {
  if (n < 0) {
    return partial(-1, ErrLow);
  } else if (n > 9) {
    return partial(-1, new RangeError("level", "too high"));
  }
  return ok(n);
}

export function Must<T>(v: Result<T, Error>): T {
  if (v.isErr()) {
    throw v.error;
  }
  return v.value;
}

function check(error: Error | null): void {
  if (error !== null) {
    throw error;
  }
}

function either(text: string, direct: boolean): Result<number, Error> {
  return safeTry(function* () {
    let n: number;
    if (direct) {
      n = yield* level(text.length).mapErr(context("either"));
    } else {
      n = yield* atoi(text).mapErr(context("either"));
    }
    return ok(n * 2);
  });
}

function retry(tries: number): Result<number, Error> {
  let n = 0;
  let error: Error | null = null;
  for (let i = 0; i < tries; i++) {
    [n, error] = toPair(level(i - 2), 0);
    if (error === null) {
      break;
    }
  }
  return partial(n, error);
}

class Config {
  constructor(
    public port: number,
    public size: number,
  ) {}

  load(port: string, size: string): Result<void, Error> {
    const c = this;
    return safeTry(function* () {
      const result = atoi(port);
      c.port = result.unwrapOr(0);
      yield* result;
      const atoiResult = atoi(size);
      c.size = atoiResult.unwrapOr(0);
      return atoiResult.map(() => {});
    });
  }
}

function closing(fail: boolean): Result<number, Error> {
  return withOutcome((defer) => {
    defer((outcome) => {
      const result = closeIt(fail);
      if (result.isErr() && !outcome.isErr()) {
        outcome.error = result.error;
      }
    });
    return ok(4);
  }, 0);
}

function closeIt(fail: boolean): Result<void, Error> {
  if (fail) {
    return err(box<Error>(7, codeType));
  }
  return ok();
}

function doubled(): number {
  let n = 0;
  withDefer((defer) => {
    defer(() => {
      n *= 2;
    });
    n = 21;
  });
  return n;
}

function safely(f: () => void): boolean {
  let ok = false as boolean;
  try {
    f();
    return true;
  } catch {
    ok = false;
  }
  return ok;
}

function divide(a: number, b: number): Result<number, Error> {
  let q = 0;
  let error = null as Error | null;
  try {
    q = Math.trunc(a / nonZero(b));
    return ok(q);
  } catch (thrown) {
    const r = panicValue(thrown);
    q = -1;
    error = new Error(`recovered: ${show(r)}`);
  }
  return partial(q, error);
}

function report(): void {
  const r = recover();
  if (r !== null) {
    console.log("report:", show(r));
  }
}

function risky(): number {
  return (
    withDefer((defer) => {
      defer(() => report());
      for (let i = 0; i < 3; i++) {
        defer(() => console.log("deferred", i));
      }
      panic("boom 1");
    }) ?? 0
  );
}

function all(...texts: string[]): Result<void, Error> {
  const errs: Error[] = [];
  for (const text of texts) {
    const result = atoi(text);
    if (result.isErr()) {
      errs.push(result.error);
    }
  }
  return toResult(joinErrors(...errs));
}

function fatal(message: string): never {
  console.log(message);
  process.exit(4);
}

function main(): void {
  console.log(Must(level(3)), Must(parseBool("true")));
  const n = must(level(4));
  console.log(n);
  for (const text of ["12", "x"]) {
    const [n, error] = toPair(either(text, false), 0);
    console.log(n, messageOf(error));
    const [n2, error2] = toPair(either(text, true), 0);
    console.log(n2, messageOf(error2));
  }
  const [n2, error] = toPair(retry(1), 0);
  console.log(n2, messageOf(error));
  const [n3, error2] = toPair(retry(5), 0);
  console.log(n3, messageOf(error2));

  const c = new Config(80, 1);
  console.log(`${messageOf(errorOf(c.load("x", "2")))} {${c.port} ${c.size}}`);
  console.log(`${messageOf(errorOf(c.load("81", "2")))} {${c.port} ${c.size}}`);
  const [n4, error3] = toPair(closing(true), 0);
  console.log(n4, messageOf(error3));
  const [n5, error4] = toPair(closing(false), 0);
  console.log(n5, messageOf(error4));
  console.log(
    doubled(),
    safely(() => {}),
    safely(() => {
      panic(1);
    }),
  );
  const [q, error5] = toPair(divide(1, 0), 0);
  console.log(q, messageOf(error5));
  const [q2, error6] = toPair(divide(6, 2), 0);
  console.log(q2, messageOf(error6));
  console.log(risky());
  console.log(
    `${messageOf(errorOf(all("1")))} ${messageOf(errorOf(all("a", "2", "b")))}`,
  );

  for (const n of [-1, 5, 10]) {
    const [v, error] = toPair(level(n), 0);
    if (errorIs(error, ErrLow)) {
      console.log("low", v);
    } else if (errorIs(error, ErrHigh)) {
      console.log("high", messageOf(error));
    } else if (error !== null) {
      console.log("other");
    }
    if (error === null) {
      console.log("fine");
    } else if (error === ErrHigh || error === ErrLow) {
      console.log("sentinel");
    } else {
      console.log("typed");
    }
    if (error instanceof RangeError) {
      console.log(`${error._name} ${error._message}`);
    }
  }
  const error7 = wrapError("wrapped: ", errorOf(closeIt(true)));
  const cd = unbox<Code | undefined>(
    errorChain(error7).find((link) => isBoxOf(link, codeType)),
  );
  if (cd !== undefined) {
    console.log(cd, errorIs(error7, box(7, codeType)));
  }
  const re = findError(joinErrors(ErrLow, new RangeError("j")), RangeError);
  if (re !== undefined) {
    console.log(re._name);
  }
  let last = null as Error | null;
  (() => {
    last = errorOf(closeIt(true));
  })();
  if (last !== null) {
    console.log(last.message);
  }
  const size = atoi("big");
  if (size.isErr()) {
    fatal("no size");
  }
  console.log(size.value);
}

// differs, line 23: In an interface or in generic code, two *code with equal fields may count as equal.
// explains, line 66: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.