import { ok, ResultAsync } from "neverthrow";

async function timed(
  name: string,
  f: () => void | Promise<void>,
): Promise<void> {
  await f();
  console.log(`${name} returned`);
}

interface Clock {
  sleep: (duration: Duration) => void | Promise<void>;
}

async function main(): Promise<void> {
  const wg = new WaitGroup();
  wg.go(async () => {
    await sleep(Millisecond);
    console.log("worked");
  });
  const once = new Once();
  await once.do(() => wg.wait());
  console.log("once");
  wg.go(async () => {
    await sleep(Millisecond);
    console.log("again");
  });
  await timed("wait", () => wg.wait());
  await timed("plain", () => {});
  const c: Clock = { sleep };
  wg.go(() => {
    console.log("meanwhile");
  });
  await c.sleep(50 * Millisecond);
  console.log("slept");
  const setup = onlyOnce(async () => {
    await sleep(Millisecond);
    console.log("set up");
  });
  await setup();
  await setup();
  const load = onlyOnce((): ResultAsync<number, Error> =>
    resultAsync(async () => {
      await sleep(Millisecond);
      return ok(3);
    }),
  );
  const [n, error] = toPair(await load(), 0);
  console.log(n, messageOf(error));
}
