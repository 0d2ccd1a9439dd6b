import { err, ok, type Result, ResultAsync, safeTry } from "neverthrow";

export const ErrEmpty = sentinel("empty");

export interface Source {
  next(): Result<string, Error> | ResultAsync<string, Error>;
}

class Slow {
  constructor(public left: number) {}

  next(): ResultAsync<string, typeof ErrEmpty> {
    return resultAsync(async () => {
      await sleep(Millisecond);
      if (this.left === 0) {
        return err(ErrEmpty);
      }
      this.left--;
      return ok("slow");
    });
  }
}

class Quick {
  next(): Result<string, Error> {
    return ok("quick");
  }
}

interface Reply {
  text: string;
  error: Error | null;
}

function ask(text: string): Reply {
  if (text === "") {
    return { error: ErrEmpty, text: "" };
  }
  return { text, error: null };
}

function both(ctx: AbortSignal, source: Source): ResultAsync<string, Error> {
  return safeTryDeferAsync(async function* (defer) {
    yield* toResult(contextError(ctx));
    defer(() => console.log("done"));
    const first = yield* await source.next();
    yield* toResult(ask(first).error).mapErr(context("ask"));
    const second = yield* (await source.next()).mapErr(context("second"));
    const answer = ask(second);
    yield* toResult(answer.error);
    return ok(first + answer.text);
  });
}

function one(s: Slow): ResultAsync<number, typeof ErrEmpty> {
  return safeTry(async function* () {
    const text = yield* s.next();
    return ok(text.length);
  });
}

function same(s: Slow): ResultAsync<string, typeof ErrEmpty> {
  return s.next();
}

function guarded(s: Slow): ResultAsync<string, Error> {
  return safeTryDeferAsync(async function* (defer) {
    defer(async (outcome) => {
      await sleep(Millisecond);
      if (outcome.isErr()) {
        outcome.error = new Error(`guarded: ${outcome.error.message}`, {
          cause: outcome.error,
        });
      }
    });
    const text = yield* s.next();
    return ok(`${text}!`);
  }, "");
}

async function main(): Promise<void> {
  const ctx = background();
  for (const source of [new Slow(2), new Slow(1), new Quick()]) {
    const text = await both(ctx, source);
    if (text.isErr()) {
      console.log(text.error.message);
      continue;
    }
    console.log(text.value);
  }
  const s = new Slow(3);
  const n = (await one(s)).unwrapOr(0);
  const text = must(await same(s));
  console.log(n, text);
  const [text2, error] = toPair(await guarded(s), "");
  console.log(`${text2} ${messageOf(error)}`);
  const result = await guarded(s);
  if (result.isErr() && errorIs(result.error, ErrEmpty)) {
    console.log(result.error.message);
  }
}
