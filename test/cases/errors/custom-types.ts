import { err, ok, type Result, safeTry } from "neverthrow";

export type ErrorKind = typeof NotFound | typeof Denied;

export const NotFound = 1 as const;
export const Denied = 2 as const;

export class AppError extends Error {
  override readonly name = "AppError";

  constructor(
    public kind: ErrorKind = 0 as ErrorKind,
    public op = "",
    public _cause: Error | null = null,
  ) {
    super();
  }

  override get message(): string {
    if (this._cause === null) {
      return this.op;
    }
    return `${this.op}: ${this._cause.message}`;
  }
}

export interface Temporary {
  temporary(): boolean;
}

class NetError extends Error {
  override readonly name = "netError";

  constructor(
    public error: Error = null!,
    public retry = false,
  ) {
    super();
  }

  temporary(): boolean {
    return this.retry;
  }

  override get message(): string {
    return this.error.message;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof NetError &&
      equal(this.error, other.error) &&
      this.retry === other.retry
    );
  }
}

export type MultiError = (Error | null)[];

export const MultiError = {
  error(m: MultiError): string {
    const parts = new Array<string>(m.length).fill("");
    for (const [i, e] of m.entries()) {
      parts[checkIndex(i, parts.length)] = e!.message;
    }
    return parts.join("; ");
  },

  unwrap(m: MultiError): (Error | null)[] {
    return m;
  },
};

function newDenied(op: string): Error {
  return new AppError(Denied, op);
}

function validate(name: string): AppError | null {
  if (name === "") {
    return new AppError(NotFound, "validate");
  }
  return null;
}

function lookup(name: string): [number, AppError | null] {
  const e = validate(name);
  if (e !== null) {
    return [0, e];
  }
  return [name.length, null];
}

function collect(...steps: (() => Result<void, Error>)[]): Result<void, Error> {
  const all: MultiError = [];
  for (const step of steps) {
    const result = step();
    if (result.isErr()) {
      all.push(result.error);
    }
  }
  if (all.length > 0) {
    return err(box<Error>(all, multiErrorType));
  }
  return ok();
}

export function map<T, U>(
  items: T[],
  f: (value: T) => Result<U, Error>,
): Result<U[], Error> {
  return safeTry(function* () {
    const out: U[] = [];
    for (const [i, item] of items.entries()) {
      const u = yield* f(item).mapErr(context(`item ${i}`));
      out.push(u);
    }
    return ok(out);
  });
}

export function apply<T, U>(item: T, f: (value: T) => U): U {
  return f(item);
}

export class Maybe<T> {
  constructor(
    public value: T,
    public err: Error | null,
  ) {}

  get(): Result<T, Error> {
    return partial(this.value, this.err);
  }
}

export function of<T>(v: T, error: Error | null): Maybe<T> {
  return new Maybe<T>(v, error);
}

class Reader {
  constructor(public lines: string[]) {}

  next(): Result<string, Error> {
    if (this.lines.length === 0) {
      return err(EOF);
    }
    const line = at(this.lines, 0);
    this.lines = checkedSlice(this.lines, 1);
    return ok(line);
  }
}

function sum(r: Reader): Result<number, Error> {
  let total = 0;
  while (true) {
    const line = r.next();
    if (line.isErr() && line.error === EOF) {
      break;
    } else if (line.isErr()) {
      return err(line.error);
    }
    const n = atoi(line.value);
    if (n.isErr()) {
      return partial(total, n.error);
    }
    total += n.value;
  }
  return ok(total);
}

function wrap(err: Ref<Error | null>, op: string): void {
  if (err.value !== null) {
    err.value = wrapError(`${op}: `, err.value);
  }
}

function wrapped(text: string): Result<number, Error> {
  let n = 0;
  const error: Ref<Error | null> = { value: null };
  withDefer((defer) => {
    defer(() => wrap(error, "wrapped"));
    [n, error.value] = toPair(atoi(text), 0);
  });
  return partial(n, error.value);
}

function three(text: string): Result<[number, boolean], Error> {
  return atoi(text).map((n) => [n, n > 0]);
}

function attempt(n: number, f: () => Result<void, Error>): Result<void, Error> {
  let error: Error | null = null;
  for (let i = 0; i < n; i++) {
    error = errorOf(f());
    if (error === null) {
      return ok();
    }
    const t = errorChain(error).find((link) =>
      conformsTo<Temporary>(link, "temporary"),
    ) as Temporary | undefined;
    if (t === undefined || !t.temporary()) {
      break;
    }
  }
  return err(wrapError("gave up: ", error));
}

function steps(): Result<void, Error> {
  let error: Error | null = errorOf(collect());
  if (error === null) {
    error = newDenied("second");
  }
  if (error === null) {
    error = newDenied("third");
  }
  return err(error);
}

async function main(): Promise<void> {
  await withDeferAsync(async (defer) => {
    const [, e] = lookup("");
    if (e !== null) {
      console.log(`${e.message} ${e.kind === NotFound}`);
    }
    const error = errorOf(
      collect(
        () => ok(),
        () => err(newDenied("open")),
        () => err(EOF),
      ),
    );
    let app = null as AppError | null;
    console.log(
      `${messageOf(error)} ${errorIs(error, EOF)} ${errorAs(error, AppError, (found) => (app = found))} ${app!.op}`,
    );
    const m = isBoxOf(error, multiErrorType)
      ? unbox<MultiError>(error)
      : undefined;
    if (m !== undefined) {
      console.log(m.length);
    }
    const [items, error2] = toPair(map(["1", "2"], atoi), [] as number[]);
    console.log(`[${items.join(" ")}]`, messageOf(error2));
    const [items2, error3] = toPair(map(["1", "x"], atoi), [] as number[]);
    console.log(`[${items2.join(" ")}]`, messageOf(error3));
    console.log(
      messageOf(
        apply(
          "",
          withErrorValue((s: string): Result<void, Error> =>
            err(new Error("applied")),
          ),
        ),
      ),
    );
    const [n, error4] = toPair(atoi("5"), 0);
    const [n2, error5] = toPair(of(n, error4).get(), 0);
    console.log(n2, messageOf(error5));
    const [total, error6] = toPair(sum(new Reader(["1", "2"])), 0);
    console.log(total, messageOf(error6));
    const [total2, error7] = toPair(sum(new Reader(["1", "b"])), 0);
    console.log(total2, messageOf(error7));
    const [n3, error8] = toPair(wrapped("z"), 0);
    console.log(n3, messageOf(error8));
    const result = three("3");
    const [n4, positive] = valueEvenIfFailed(result, [0, false]);
    if (result.isOk() && positive) {
      console.log(n4);
    }
    let calls = 0;
    console.log(
      "%s",
      messageOf(
        errorOf(
          attempt(3, (): Result<void, Error> => {
            calls++;
            return err(new NetError(new Error("reset"), calls < 2));
          }),
        ),
      ),
      calls,
    );
    console.log(messageOf(errorOf(steps())));
    console.log(
      `*main.AppError ${show(app, appErrorPointerType)} ${sprintf("%q", error)} ${new AppError(0 as ErrorKind, "x", EOF).message}`,
    );
    const results = new Channel<Error | null>(1);
    await results.send(errorOf(steps()));
    const error9 = await results.receive();
    if (error9 !== null) {
      console.log("received", error9.message);
    }
    defer(() => {
      withDefer((defer) => {
        const r = recover();
        if (r instanceof AppError) {
          console.log("app", r.op);
        } else if (isError(r)) {
          console.log("error", r.message);
        }
        defer(() => console.log(show(recover())));
        panic("again");
      });
    });
    throw app ?? box<unknown>(null, appErrorPointerType);
  });
}
