import { err, ok, ResultAsync } from "neverthrow";

class UserKey {
  equals(other: unknown): boolean {
    return other instanceof UserKey;
  }
}
type TraceKey = string;

function fetch(ctx: AbortSignal, delay: Duration): ResultAsync<string, Error> {
  return resultAsync(async () => {
    const selected = await select({
      timeout: after(delay),
      done: whenAborted(ctx),
    });
    switch (selected.case) {
      case "timeout":
        return ok(`hello ${show(contextValue(ctx, new UserKey()))}`);
      case "done":
        return err(wrapError("fetch: ", contextError(ctx)));
    }
  });
}

async function main(): Promise<void> {
  let ctx: AbortSignal = withValue(background(), new UserKey(), "ann");
  ctx = withValue(ctx, box("id", traceKeyType), 7);
  console.log(
    `${show(contextValue(ctx, box("id", traceKeyType)))} ${show(contextValue(ctx, "id"))}`,
  );

  let cancel: () => void;
  [ctx, cancel] = withTimeout(ctx, 300 * Millisecond);
  try {
    if (contextDeadline(ctx) !== undefined) {
      console.log("has a deadline");
    }
    for (const delay of [Millisecond, Minute]) {
      const textResult = await fetch(ctx, delay);
      const text = textResult.unwrapOr("");
      if (textResult.isErr() && errorIs(textResult.error, DeadlineExceeded)) {
        console.log(`${formatDuration(delay)} ${textResult.error.message}`);
        continue;
      }
      console.log(`${formatDuration(delay)} ${text}`);
    }

    const [job, stop] = withCancelCause(background());
    console.log(messageOf(contextError(job)));
    const stopped = new Channel<number>();
    go(async () => {
      const ticker = new Ticker(Millisecond);
      try {
        for (let ticks = 0; ;) {
          const selected = await select({
            done: whenAborted(job),
            ticker: ticker.c,
          });
          switch (selected.case) {
            case "done":
              await stopped.send(Math.min(ticks, 3));
              return;
            case "ticker":
              ticks++;
              if (ticks === 3) {
                stop(new Error("enough"));
              }
              break;
          }
        }
      } finally {
        ticker.stop();
      }
    });
    console.log(
      await stopped.receive(),
      contextError(job) === Canceled,
      messageOf(contextCause(job)),
    );
  } finally {
    cancel();
  }
}
