import { err, type Result } from "neverthrow";

class JamError extends Error {
  override readonly name = "jamError";

  override get message(): string {
    return "paper jam";
  }
}

function feed(jammed: boolean): Result<void, Error> {
  let problem: JamError | null = null;
  if (jammed) {
    problem = new JamError();
  }
  return err(problem ?? box<Error>(null, jamErrorPointerType));
}

function main(): void {
  // A nil pointer inside an interface is not a nil interface.
  console.log(feed(false).isErr(), feed(true).isErr());
}
