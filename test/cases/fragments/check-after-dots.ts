import { ok, safeTry } from "neverthrow";

function snippet() {
  return safeTry(function* () {
    const ledger = yield* books.open(year);
    // ...
    yield* result.mapErr(context("closing entries"));
    return ok(ledger);
  });
}

// assumed, line 1: Not in the snippet, so declared from how they are used: books, year, err2.
// assumed, line 5: Read `...` as code that was left out, and kept it as a comment.