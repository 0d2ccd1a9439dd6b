import { ok, type Result } from "neverthrow";

export interface Options {
  retries: number;
  // ...
}

function connect(addr: string, ...rest: any[]): Result<Conn, Error> {
  const conn = dial(addr, { retries: 3 /* ... */ });
  if (conn.isErr()) {
    // ...
    throw conn.error;
  }
  // …
  return ok(conn.value);
}

// assumed, line 3: Read `...` as code that was left out, and kept it as a comment.
// assumed, line 6: Read `...` as code that was left out, and kept it as a comment.
// assumed, line 6: Not in the snippet, so declared from how they are used: Conn, dial.
// assumed, line 7: Read `...` as code that was left out, and kept it as a comment.
// assumed, line 8: Read `...` as code that was left out, and kept it as a comment.
// assumed, line 8: The handling of this error is left out. It is taken not to carry on, and throws here.
// assumed, line 9: Read `…` as code that was left out, and kept it as a comment.