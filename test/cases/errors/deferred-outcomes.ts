import { err, ok, type Result } from "neverthrow";

export type Step = (n: number) => Result<number, Error>;

function chain(...steps: Step[]): Step {
  return (n: number): Result<number, Error> => {
    let error: Error | null = null;
    for (const [i, step] of steps.entries()) {
      [n, error] = toPair(step(n), 0);
      if (error !== null) {
        return partial(
          n,
          new Error(`step ${i}: ${error.message}`, { cause: error }),
        );
      }
    }
    return ok(n);
  };
}

function half(n: number): Result<number, Error> {
  if (n % 2 !== 0) {
    return partial(n, new Error(`${n} is odd`));
  }
  return ok(Math.trunc(n / 2));
}

class Res {
  constructor(public name: string) {}

  close(): Result<void, Error> {
    console.log("close", this.name);
    if (this.name === "b") {
      return err(new Error("close b failed"));
    }
    return ok();
  }
}

function open(name: string): Result<Res, Error> {
  if (name === "") {
    return err(new Error("no name"));
  }
  return ok(new Res(name));
}

function use(...names: string[]): Result<void, Error> {
  return safeTryDefer(function* (defer) {
    for (const name of names) {
      const r = yield* open(name);
      defer((outcome) => {
        outcome.error = joinErrors(outcome.error, errorOf(r.close()));
      });
    }
    return ok();
  });
}

function withTx(f: () => Result<void, Error>): Result<void, Error> {
  return withOutcome((defer) => {
    defer((outcome) => {
      const p = recover();
      if (p !== null) {
        console.log("rollback after panic");
        panic(p);
      } else if (outcome.isErr()) {
        console.log("rollback");
      } else {
        console.log("commit");
      }
    });
    return f();
  });
}

function safe(f: () => Result<void, Error>): Result<void, Error> {
  return withOutcome((defer) => {
    defer((outcome) => {
      const r = recover();
      if (r === null) {
        return;
      }
      let ok: boolean;
      [outcome.error, ok] = found(isError(r) ? r : undefined, null);
      if (!ok) {
        outcome.error = new Error(`panic: ${show(r)}`);
      }
    });
    return f();
  });
}

function unnamed(): Result<void, Error> {
  let error = null as Error | null;
  try {
    return toResult(error);
  } finally {
    error = new Error("lost");
  }
}

function logged(): void {
  let error: Error | null = new Error("first");
  const errNow = error;
  try {
    try {
      error = errorOf(half(3));
    } finally {
      console.log("late:", messageOf(error));
    }
  } finally {
    console.log("early:", errNow.message);
  }
}

class ErrWriter {
  err: Error | null = null;

  constructor(public n: number) {}

  halve(): void {
    if (this.err !== null) {
      return;
    }
    [this.n, this.err] = toPair(half(this.n), 0);
  }
}

function main(): void {
  for (const n of [8, 6]) {
    const [got, error] = toPair(chain(half, half)(n), 0);
    if (error !== null) {
      console.log(`stopped at ${got} - ${error.message}`);
      continue;
    }
    console.log(String(got));
  }
  console.log(messageOf(errorOf(use("a", "b", ""))));
  console.log(messageOf(errorOf(withTx(() => ok()))));
  console.log(
    messageOf(
      errorOf(
        safe(() =>
          withTx((): Result<void, Error> => {
            panic("oops");
          }),
        ),
      ),
    ),
  );
  console.log(
    messageOf(
      errorOf(
        safe((): Result<void, Error> => {
          const m = new Map<string, number>();
          writable(m).set("a", (m.get("a") ?? 0) + 1);
          return ok();
        }),
      ),
    ),
  );
  console.log(
    messageOf(
      errorOf(
        safe((): Result<void, Error> => {
          const r: Res | null = null;
          return err(new Error((r as Res | null)!.name));
        }),
      ),
    ),
  );
  console.log(messageOf(errorOf(unnamed())));
  logged();
  const w = new ErrWriter(12);
  for (let i = 0; i < 4; i++) {
    w.halve();
  }
  console.log(`${w.n} ${messageOf(w.err)}`);
  const handlers = new Map<string, () => Result<void, Error>>([["x", unnamed]]);
  const h = handlers.get("x");
  if (h !== undefined) {
    must(h());
  }
  const rResult = open("");
  let r = rResult.unwrapOr(null!);
  if (rResult.isErr()) {
    r = new Res("spare");
  }
  try {
    throw wrapError("last: ", errorOf(rResult));
  } finally {
    r.close();
  }
}

// explains, line 14: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.