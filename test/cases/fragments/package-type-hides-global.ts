// sql.Result and queue.Error must not hide Result and Error from the declarations beside them.
const outcome = orExit(db.execContext(ctx, "DELETE FROM loans WHERE returned"));
const count = orExit(outcome.rowsAffected());

const producer = {} as queue.Producer;
const error = errorOf(producer.announce(count));
const refusal = findError(error, queue.Error);
if (refusal !== undefined) {
  console.log(refusal.reason);
}

// external, line 2: sql.DB.ExecContext has no TypeScript counterpart here. It is declared with its Go signature, for you to supply.
// assumed, line 2: Not in the snippet, so declared from how they are used: db, ctx, queue.Error, queue.Producer.