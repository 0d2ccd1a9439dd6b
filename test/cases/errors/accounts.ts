import { err, ok, type Result, safeTry } from "neverthrow";

export const ErrNotFound = sentinel("not found");

/** LimitError reports a withdrawal above the balance. */
export class LimitError extends Error {
  override readonly name = "LimitError";

  constructor(public short: number) {
    super();
  }

  override get message(): string {
    return `short by ${this.short}`;
  }
}

export class Bank {
  constructor(public balances: Map<string, number>) {}

  balance(name: string): Result<number, typeof ErrNotFound> {
    const balance = this.balances.get(name);
    if (balance === undefined) {
      return err(ErrNotFound);
    }
    return ok(balance);
  }

  /** Withdraw returns what is left. */
  withdraw(
    name: string,
    amount: number,
  ): Result<number, typeof ErrNotFound | LimitError> {
    const b = this;
    return safeTry(function* () {
      const balance = yield* b.balance(name);
      if (amount > balance) {
        return err(new LimitError(amount - balance));
      }
      b.balances.set(name, balance - amount);
      return ok(balance - amount);
    });
  }
}

function run(bank: Bank, order: string): Result<number, Error> {
  return safeTry(function* () {
    const fields = order.split(" ");
    const amount = yield* atoi(fields[1]).mapErr(context(`order ${order}`));
    return bank.withdraw(fields[0], amount);
  });
}

function main(): void {
  const bank = new Bank(new Map([["ada", 50]]));
  for (const order of ["ada 20", "ada 99", "bob 1", "ada x"]) {
    const left = run(bank, order);
    if (left.isErr()) {
      console.log("failed:", left.error.message);
      continue;
    }
    console.log(`${left.value} left`);
  }
}
