import { err, type Result } from "neverthrow";

export class JamError extends Error {
  override readonly name = "JamError";

  constructor(public tray: number) {
    super();
  }

  override get message(): string {
    return omitted();
  }
}

function feed(tray: number): Result<void, JamError> {
  return err(new JamError(tray));
}

let jam: JamError | null = null;
const error = errorOf(feed(2));
if (errorAs(error, JamError, (found) => (jam = found))) {
  console.log("clear tray", jam!.tray);
}
(feed as any)(); // does not compile
