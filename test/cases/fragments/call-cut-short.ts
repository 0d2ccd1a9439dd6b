import { type Result, safeTry } from "neverthrow";

function invite(id: number): Result<void, Error> {
  return safeTry(function* () {
    yield* send(id).mapErr(() => fmt.errorf());
    return omitted();
  });
}

// assumed, line 1: Added a `}` for the `{` on this line, which is never closed.
// assumed, line 2: Added a `}` for the `{` on this line, which is never closed.
// assumed, line 2: Not in the snippet, so declared from how they are used: send, fmt.
// assumed, line 3: Added a `)` for the `(` on this line, which is never closed.