import { err, type Result } from "neverthrow";

class Repo {
  rename(ctx: AbortSignal, id: number, name: string): Result<void, Error> {
    const r = this;
    return safeTryDefer(function* (defer) {
      const tx = yield* r.db.beginTx(ctx, null);
      defer((outcome) => {
        if (outcome.isErr()) {
          tx.rollback();
        }
      });
      const old = { value: "" };
      const result = tx
        .queryRowContext(ctx, "SELECT name FROM shelves WHERE id = $1", id)
        .scan(old);
      if (result.isErr() && errorIs(result.error, sql.ErrNoRows)) {
        return err(ErrNoShelf);
      } else if (result.isErr()) {
        return err(result.error);
      }
      yield* tx.execContext(
        ctx,
        "UPDATE shelves SET name = $1 WHERE id = $2",
        name,
        id,
      );
      return tx.commit();
    });
  }
}

// assumed, line 1: Not in the snippet, so declared from how they are used: Repo, ErrNoShelf.
// external, line 13: sql.ErrNoRows has no TypeScript counterpart here. It is declared with its Go signature, for you to supply.