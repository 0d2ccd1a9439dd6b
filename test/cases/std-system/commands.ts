async function main(): Promise<void> {
  let out = orExit(await new Command("echo", "a  b", "$HOME").output());
  process.stdout.write(fromBytes(out));

  const upper = new Command("tr", "a-z", "A-Z");
  upper.stdin = stringReader("piped");
  const buf = new ByteBuffer();
  upper.stdout = buf;
  console.log(`${messageOf(errorOf(await upper.run()))} ${buf}`);

  const failing = new Command(
    "sh",
    "-c",
    "echo 1; echo $WORD >&2; echo 3; exit 4",
  );
  failing.env = [...environ(), "WORD=two"];
  let error: Error | null;
  [out, error] = toPair(await failing.combinedOutput(), [] as number[]);
  const exit = findError(error, ExitError);
  if (exit !== undefined) {
    console.log(
      `${quote(fromBytes(out))} ${messageOf(error)} ${exit.processState.exitCode()}`,
    );
  }

  error = errorOf(await new Command("no-such-program-here").run());
  console.log(`${messageOf(error)} ${errorIs(error, ErrNotInPath)}`);
  console.log(messageOf(errorOf(await new Command("./no-such-file").run())));

  const lines = new Command("printf", "x\\ny\\n");
  const pipe = outputPipe(lines, "stdout").unwrapOr(null!);
  await lines.start();
  const scanner = new Scanner(pipe);
  while (scanner.scan()) {
    console.log("line", scanner.text());
  }
  console.log(
    `${messageOf(errorOf(scanner.err()))} ${messageOf(errorOf(await lines.wait()))}`,
  );

  const [ctx, cancel] = withTimeout(background(), 800 * Millisecond);
  try {
    console.log(
      messageOf(errorOf(await commandWithSignal(ctx, "sleep", "5").run())),
    );

    const signals = new Channel<OsSignal>(1);
    notifySignals(signals, SIGINT, SIGTERM);
    sendSignal(process.pid, SIGTERM);
    const got = await signals.receive();
    console.log("got", got.toString(), equal(got, SIGTERM));
  } finally {
    cancel();
  }
}

// explains, line 33: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.
// differs, line 44: The pipe is filled before it is read: start() waits for the program to end.