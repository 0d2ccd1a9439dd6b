import { err, ok, type Result, safeTry } from "neverthrow";

export const ErrBusy = sentinel("busy");

function send(): Result<number, Error> {
  return partial(2, ErrBusy);
}

function doubled(): Result<number, Error> {
  return safeTry(function* () {
    const n = yield* send();
    console.log("sent");
    return ok(2 * n);
  });
}

function same(): Result<number, Error> {
  return send().map((n) => n);
}

function quietly(n: number): Result<void, Error> {
  return (
    withDefer((defer) => {
      for (let i = 0; i < 2; i++) {
        defer(() => recover());
      }
      if (n > 1) {
        return err(ErrBusy);
      }
      return ok();
    }) ?? ok()
  );
}

function main(): void {
  const [n, error] = toPair(send(), 0);
  console.log(n, messageOf(error));
  const [n2, error2] = toPair(doubled(), 0);
  console.log(n2, messageOf(error2));
  const [n3, error3] = toPair(same(), 0);
  console.log(n3, messageOf(error3));
  console.log(
    `${messageOf(errorOf(quietly(2)))} ${messageOf(errorOf(quietly(0)))}`,
  );

  const error4 = errorOf(writeString(stdout, "checked\n"));
  if (error4 !== null) {
    return;
  }
  try {
  } finally {
    if (error4 !== null) {
      console.log((error4 as Error).message);
    }
  }
}
