function emit(...cents: number[]): Channel<number> {
  const out = new Channel<number>();
  go(async () => {
    try {
      for (const c of cents) {
        await out.send(c);
      }
    } finally {
      out.close();
    }
  });
  return out;
}

async function runningBalance(
  input: Channel<number>,
  out: Channel<string>,
): Promise<void> {
  let balance = 0;
  for await (const c of input) {
    if (balance + c < 0) {
      await out.send(`declined ${c}`);
      continue;
    }
    balance += c;
    await out.send(`balance ${balance}`);
  }
  out.close();
}

async function main(): Promise<void> {
  const lines = new Channel<string>(2);
  const in_ = emit(500, -200, -900, 50);
  go(() => runningBalance(in_, lines));
  for await (const line of lines) {
    console.log(line);
  }
  const [line, open] = found(await lines.next(), "");
  console.log(`${quote(line)} ${open} ${lines.capacity}`);
}
