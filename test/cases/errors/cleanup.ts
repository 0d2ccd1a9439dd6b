import { err, ok, type Result } from "neverthrow";

function acquire(name: string): Result<string, Error> {
  if (name === "") {
    return err(new Error("no name"));
  }
  console.log("acquire", name);
  return ok(name);
}

function transfer(from: string, to: string): Result<void, Error> {
  return safeTryDefer(function* (defer) {
    const source = yield* acquire(from);
    defer(() => console.log("release", source));

    const target = yield* acquire(to);
    defer(() => console.log("release", target));
    return ok();
  });
}

function main(): void {
  // The first lock must be released although the second fails.
  const result = transfer("a", "");
  if (result.isErr()) {
    console.log(result.error.message);
  }
  const name = acquire("").unwrapOr("spare");
  console.log(name);
}
