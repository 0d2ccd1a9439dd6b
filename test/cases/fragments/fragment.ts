import { ok, safeTry } from "neverthrow";

function snippet() {
  return safeTry(function* () {
    const user = yield* store
      .findUser(ctx, id)
      .mapErr(context(`find user ${id}`));
    yield* notify(user);
    // ...
    return ok(user);
  });
}

// assumed, line 1: Not in the snippet, so declared from how they are used: store, ctx, id, notify.
// assumed, line 8: Read `...` as code that was left out, and kept it as a comment.