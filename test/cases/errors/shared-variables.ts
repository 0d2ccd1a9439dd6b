import { err, ok, type Result, ResultAsync } from "neverthrow";

export interface Job {
  id: number;
  data: Data | null;
}

export interface Data {
  n: number;
}

export class JobError extends Error {
  override readonly name = "JobError";

  constructor(
    public id: number,
    public err: Error,
  ) {
    super();
  }

  override get message(): string {
    return `job ${this.id}: ${this.err.message}`;
  }

  unwrap(): Error {
    return this.err;
  }
}

const errOdd = sentinel("odd");

function fetch(id: number): Result<Data, typeof errOdd> {
  if (id % 2 === 1) {
    return err(errOdd);
  }
  return ok({ n: id * 10 });
}

function process_(id: number): Result<Job, Error> {
  const job: Job = { id: 0, data: null };
  let error: Error | null = null;
  job.id = id;
  const result = fetch(id);
  job.data = result.unwrapOr(null);
  if (result.isErr()) {
    error = new JobError(id, result.error);
    return partial(job, error);
  }
  return ok(job);
}

class Cache {
  mu = new Mutex();

  constructor(public items: Map<number, Data>) {}

  get(id: number): Result<Data, typeof errOdd> {
    const c = this;
    return safeTryDefer(function* (defer) {
      c.mu.lock();
      defer(() => c.mu.unlock());
      const d = c.items.get(id);
      if (d !== undefined) {
        return ok(d);
      }
      const d2 = yield* fetch(id);
      c.items.set(id, d2);
      return ok(d2);
    });
  }
}

function all(ids: number[]): ResultAsync<void, Error> {
  return resultAsync(async () => {
    const errs = new Channel<Error | null>(ids.length);
    const wg = new WaitGroup();
    const once = new Once();
    let firstErr = null as Error | null;
    for (const id of ids) {
      wg.go(async () => {
        const error = errorOf(process_(id));
        if (error !== null) {
          once.do(() => {
            firstErr = error;
          });
        }
        await errs.send(error);
      });
    }
    await wg.wait();
    errs.close();
    let failed = 0;
    for await (const error of errs) {
      if (error !== null) {
        failed++;
      }
    }
    if (firstErr !== null) {
      return err(wrapError(`${failed} failed: `, unwrapError(firstErr)));
    }
    return ok();
  });
}

function best(...ids: number[]): Result<Data, Error> {
  let top: Data | null = null;
  for (const id of ids) {
    const d = fetch(id);
    if (d.isErr()) {
      if (d.error === errOdd) {
        continue;
      }
      return err(d.error);
    }
    if (top === null || d.value.n > top.n) {
      top = d.value;
    }
  }
  if (top === null) {
    return err(new Error("none"));
  }
  return ok(top);
}

async function main(): Promise<void> {
  let [job, error] = toPair(process_(3), { id: 0, data: null } as Job);
  console.log(job.id, job.data === null, messageOf(error));
  let je = null as JobError | null;
  const ok = errorAs(error, JobError, (found) => (je = found));
  if (ok) {
    console.log(je!.id);
  }
  const c = new Cache(new Map<number, Data>());
  const dResult = c.get(2);
  if (dResult.isErr()) {
    console.log(dResult.error.message);
    return;
  }
  let d: Data | null = dResult.value;
  const d2 = c.get(2).unwrapOr(null!);
  console.log(d === d2, d!.n);
  console.log(
    `${messageOf(errorOf(await all([1, 2, 3])))} ${messageOf(errorOf(await all([2])))}`,
  );
  const dResult2 = best(1, 2, 4);
  if (dResult2.isErr()) {
    return;
  }
  d = dResult2.value;
  console.log(d!.n);
  const dResult3 = best(1);
  d = dResult3.unwrapOr(null);
  if (dResult3.isErr() && d === null) {
    console.log("no best:", dResult3.error.message);
  }
  [d, error] = toPair(fetch(8), null);
  if (error === null) {
    (() => {
      console.log(d!.n, messageOf(error));
    })();
  }
}

// explains, line 111: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.