import { type Result, safeTry } from "neverthrow";

function syncAll(items: Item[]): Result<void, Error> {
  return safeTry(function* () {
    for (const item of items) {
      yield* push(item);
    }
    return omitted();
  });
}

// assumed, line 1: Added a `}` for the `{` on this line, which is never closed.
// assumed, line 1: Not in the snippet, so declared from how they are used: Item, push.
// assumed, line 2: Added a `}` for the `{` on this line, which is never closed.