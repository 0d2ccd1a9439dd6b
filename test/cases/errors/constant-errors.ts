import { err, ok, type Result } from "neverthrow";

export type ErrorType = typeof ErrEmpty | typeof ErrLong;

export const ErrorType = {
  error(e: ErrorType): string {
    return e;
  },
};

export const ErrEmpty = "empty" as const;
export const ErrLong = "too long" as const;

export interface ResultType<T> {
  value: T;
  err: Error | null;
}

export function Ok<T>(v: T): ResultType<T> {
  return { value: v, err: null };
}

export function fail<T>(error: Error, zero: T): ResultType<T> {
  return { err: error, value: zero };
}

export function attempt<T>(v: Result<T, Error>, zero: T): ResultType<T> {
  if (v.isErr()) {
    return fail<T>(v.error, zero);
  }
  return Ok(v.value);
}

const [limit, limitErr] = toPair(atoi("5"), 0);

function init(): void {
  if (limitErr !== null) {
    throw limitErr;
  }
}

function name(s: string): Result<string, Error> {
  if (s === "") {
    return err(box<Error>(ErrEmpty, errorType));
  }
  if (s.length > limit) {
    return err(wrapError(`${quote(s)}: `, box(ErrLong, errorType)));
  }
  return ok(s.toUpperCase());
}

function validate(...checks: (() => Result<void, Error>)[]): Error[] {
  const errs: Error[] = [];
  for (const check of checks) {
    const result = check();
    if (result.isErr()) {
      errs.push(result.error);
    }
  }
  return errs;
}

function main(): void {
  rows: for (const row of ["a,b", "a,,c", "abcdefg"]) {
    const names: string[] = [];
    for (const cell of row.split(",")) {
      const n = name(cell);
      if (n.isErr() && errorIs(n.error, box(ErrEmpty, errorType))) {
        continue;
      } else if (n.isErr() && errorIs(n.error, box(ErrLong, errorType))) {
        console.log(n.error.message);
        continue rows;
      } else if (n.isErr()) {
        return;
      }
      names.push(n.value);
    }
    console.log(`[${names.join(" ")}]`);
  }
  const result = name("");
  if (result.isErr() && equal(result.error, box(ErrEmpty, errorType))) {
    console.log("switch empty", equal(result.error, box(ErrEmpty, errorType)));
  }
  const r = attempt(atoi("x"), 0);
  console.log(r.value, messageOf(r.err), attempt(name("k"), "").value);
  const errs = validate(
    () => err(box<Error>(ErrLong, errorType)),
    () => name("ok").map(() => {}),
  );
  console.log(
    errs.length,
    errs[0].message,
    `[${errs.map((item) => messageOf(item)).join(" ")}]`,
  );
  const message = () => errorOf(result)!.message;
  console.log(message());
}
