import { err, ok, ResultAsync } from "neverthrow";

async function offer(box: Channel<string>, msg: string): Promise<boolean> {
  const selected = await trySelect({ box: sending(box, msg) });
  switch (selected.case) {
    case "box":
      return true;
    default:
      return false;
  }
}

function await_(
  box: Channel<string>,
  limit: Duration,
): ResultAsync<string, Error> {
  return resultAsync(async () => {
    const selected = await select({ box, timeout: after(limit) });
    switch (selected.case) {
      case "box": {
        const msg = selected.value;
        return ok(msg);
      }
      case "timeout":
        return err(new Error(`no mail within ${formatDuration(limit)}`));
    }
  });
}

async function main(): Promise<void> {
  const box = new Channel<string>(2);
  for (const msg of ["bill", "postcard", "flyer"]) {
    const accepted = await offer(box, msg);
    console.log(`${msg} ${accepted} ${box.length}`);
  }
  console.log(`${await box.receive()} ${await box.receive()}`);
  const result = await await_(box, 30 * Millisecond);
  if (result.isErr()) {
    console.log(result.error.message);
  }

  go(async () => {
    await sleep(10 * Millisecond);
    await box.send("parcel");
  });
  const [text, error] = toPair(await await_(box, 2 * Second), "");
  console.log(`${text} ${messageOf(error)}`);
}
