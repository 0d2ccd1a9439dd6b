interface Reading {
  sensor: string;
  value: number;
}

async function produce(out: Channel<Reading>, n: number): Promise<void> {
  try {
    const r: Reading = { sensor: "a", value: 0 };
    for (let i = 0; i < n; i++) {
      r.value = i;
      await out.send({ ...r });
    }
  } finally {
    out.close();
  }
}

function merge(
  a: Channel<number> | null,
  b: Channel<number> | null,
): Channel<number> {
  const out = new Channel<number>();
  go(async () => {
    try {
      while (a !== null || b !== null) {
        const selected = await select({ a, b });
        switch (selected.case) {
          case "a": {
            const v = selected.value ?? 0;
            const ok = selected.ok;
            if (!ok) {
              a = null;
              continue;
            }
            await out.send(v);
            break;
          }
          case "b": {
            const v = selected.value ?? 0;
            const ok = selected.ok;
            if (!ok) {
              b = null;
              break;
            }
            await out.send(v);
            break;
          }
        }
      }
    } finally {
      out.close();
    }
  });
  return out;
}

async function filled(...values: number[]): Promise<Channel<number>> {
  const ch = new Channel<number>(values.length);
  for (const v of values) {
    await ch.send(v);
  }
  ch.close();
  return ch;
}

async function main(): Promise<void> {
  const readings = new Channel<Reading>(3);
  go(() => produce(readings, 3));
  for await (const item of readings) {
    const r = { ...item };
    console.log(`${r.sensor} ${r.value}`);
  }
  const [last, ok] = found(await readings.next(), {
    sensor: "",
    value: 0,
  } as Reading);
  console.log(
    `{${last.sensor} ${last.value}} ${ok} ${readings.length} ${readings.capacity}`,
  );

  let sum = 0;
  for await (const v of merge(await filled(1, 2, 3), await filled(10, 20))) {
    sum += v;
  }
  console.log(sum, (await (await filled()).next()) ?? 0);

  // The arguments of a go statement are evaluated at once.
  const done = new Channel<object>();
  let label = "before";
  const text = label;
  go(async () => {
    console.log(text);
    await done.send({});
  });
  label = "after";
  await done.receive();

  const slot = new Channel<string>(1);
  for (const word of ["first", "second"]) {
    const selected = await trySelect({ slot: sending(slot, word) });
    switch (selected.case) {
      case "slot":
        console.log("sent", word);
        break;
      default:
        console.log("dropped", word);
    }
  }

  let got = "";
  wait: while (true) {
    const selected = await select({ slot, timeout: after(20 * Millisecond) });
    switch (selected.case) {
      case "slot":
        got = selected.value;
        break;
      case "timeout":
        break wait;
    }
  }
  console.log(`${got} ${label}`);

  const errs = new Channel<Error | null>(2);
  await errs.send(null);
  await errs.send(new Error("disk 2 full"));
  for (let i = 0; i < 2; i++) {
    const error = await errs.receive();
    if (error !== null) {
      console.log(error.message);
    }
  }

  go(async () => {
    await sleep(Hour);
    console.log("never");
  });
}
