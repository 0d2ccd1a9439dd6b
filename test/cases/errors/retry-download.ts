import { err, ok, type Result } from "neverthrow";

export const ErrBusy = sentinel("mirror busy");

export class Downloader {
  constructor(
    public attempts: number,
    public fetch: (name: string) => Result<string, Error>,
  ) {}

  get(name: string): Result<string, Error> {
    let lastErr: Error | null = null;
    for (let attempt = 1; attempt <= this.attempts; attempt++) {
      const body = this.fetch(name);
      if (body.isOk()) {
        return ok(body.value);
      }
      console.log(`attempt ${attempt}: ${body.error.message}`);
      lastErr = body.error;
    }
    return err(wrapError(`gave up after ${this.attempts} attempts: `, lastErr));
  }
}

function congested(queue: number): (text: string) => Result<string, Error> {
  return (name: string): Result<string, Error> => {
    if (queue > 0) {
      queue--;
      return err(
        new Error(`${ErrBusy.message}, ${queue} ahead`, { cause: ErrBusy }),
      );
    }
    return ok(`contents of ${name}`);
  };
}

function main(): void {
  for (const queue of [2, 6]) {
    const d = new Downloader(3, congested(queue));
    const body = d.get("notes.txt");
    if (body.isErr()) {
      console.log(`${body.error.message} ${errorIs(body.error, ErrBusy)}`);
      continue;
    }
    console.log(body.value);
  }
}
