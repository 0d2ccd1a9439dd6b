import { err, ok, type Result } from "neverthrow";

export class Tx {
  pending: string[] = [];

  constructor(public readOnly = false) {}

  exec(stmt: string): Result<void, Error> {
    if (stmt === "") {
      return err(new Error("empty statement"));
    }
    this.pending.push(stmt);
    return ok();
  }

  commit(): Result<void, Error> {
    if (this.readOnly) {
      return err(new Error("replica is read-only"));
    }
    console.log("commit", `[${this.pending.join(" ")}]`);
    return ok();
  }
}

function migrate(tx: Tx, ...stmts: string[]): Result<void, Error> {
  return safeTryDefer(function* (defer) {
    defer((outcome) => {
      if (outcome.isErr()) {
        console.log("rollback", tx.pending.length, "statement(s)");
        outcome.error = new Error(
          `migration aborted: ${outcome.error.message}`,
          { cause: outcome.error },
        );
        return;
      }
      outcome.error = errorOf(tx.commit());
    });
    for (const s of stmts) {
      yield* tx.exec(s);
    }
    return ok();
  });
}

function main(): void {
  console.log(messageOf(errorOf(migrate(new Tx(), "create", "index"))));
  console.log(messageOf(errorOf(migrate(new Tx(), "create", "", "index"))));
  console.log(messageOf(errorOf(migrate(new Tx(true), "create"))));
}
