import { err, ok, type Result } from "neverthrow";

export const ErrCorrupt = sentinel("corrupt input");

function runFilter(
  filter: (text: string) => string,
  text: string,
): Result<string, Error> {
  try {
    return ok(filter(text));
  } catch (thrown) {
    const r = panicValue(thrown);
    if (isError(r)) {
      return err(new Error(`filter crashed: ${r.message}`, { cause: r }));
    } else {
      return err(new Error(`filter crashed: ${show(r)}`));
    }
  }
}

function shout(s: string): string {
  if (s === "") {
    panic("nothing to shout");
  }
  if (s.includes("#")) {
    throw ErrCorrupt;
  }
  return `${s.toUpperCase()}!`;
}

function main(): void {
  try {
    for (const text of ["hello", "", "a#b"]) {
      const [out, error] = toPair(runFilter(shout, text), "");
      console.log(
        `${quote(out)} ${messageOf(error)} ${errorIs(error, ErrCorrupt)}`,
      );
    }
    const banner = must(runFilter(shout, "##"));
    console.log(banner);
  } finally {
    console.log("unloading filters");
  }
}
