import { err, ok, ResultAsync } from "neverthrow";

function render(
  ctx: AbortSignal,
  name: string,
  cost: Duration,
): ResultAsync<string, Error> {
  return resultAsync(async () => {
    const selected = await select({
      timeout: after(cost),
      done: whenAborted(ctx),
    });
    switch (selected.case) {
      case "timeout":
        return ok(`${name}.pdf`);
      case "done":
        return err(wrapError(`render ${name}: `, contextError(ctx)));
    }
  });
}

function renderWithin(
  limit: Duration,
  name: string,
  cost: Duration,
): ResultAsync<string, Error> {
  return resultAsync(async () => {
    const [ctx, cancel] = withTimeout(background(), limit);
    try {
      return await render(ctx, name, cost);
    } finally {
      cancel();
    }
  });
}

async function main(): Promise<void> {
  const [text, error] = toPair(
    await renderWithin(2 * Second, "daily", 5 * Millisecond),
    "",
  );
  console.log(`${text} ${messageOf(error)}`);

  let error2: Error | null = errorOf(
    await renderWithin(20 * Millisecond, "yearly", 3 * Second),
  );
  console.log(`${messageOf(error2)} ${errorIs(error2, DeadlineExceeded)}`);

  const [ctx, cancel] = withCancel(background());
  console.log("before cancel:", messageOf(contextError(ctx)));
  cancel();
  error2 = errorOf(await render(ctx, "weekly", 3 * Second));
  console.log(`${messageOf(error2)} ${errorIs(error2, Canceled)}`);
}
