import { err, ok, type Result } from "neverthrow";

const errDuplicate = sentinel("duplicate key");

export class FieldError extends Error {
  override readonly name = "FieldError";

  constructor(
    public field: string,
    public reason: string,
  ) {
    super();
  }

  override get message(): string {
    return `${this.field} ${this.reason}`;
  }
}

export class StoreError extends Error {
  override readonly name = "StoreError";

  constructor(
    public table: string,
    public err: Error,
  ) {
    super();
  }

  override get message(): string {
    return `table ${this.table}: ${this.err.message}`;
  }

  unwrap(): Error {
    return this.err;
  }
}

function insert(email: string): Result<number, FieldError | StoreError> {
  if (!email.includes("@")) {
    return err(new FieldError("email", "needs an @"));
  }
  if (email.startsWith("admin")) {
    return err(new StoreError("users", errDuplicate));
  }
  return ok(1000 + email.length);
}

function signUp(email: string): Result<number, Error> {
  return insert(email).mapErr(context(`sign up ${quote(email)}`));
}

function main(): void {
  for (const email of ["jo@example.com", "jo", "admin@example.com"]) {
    const [id, error] = toPair(signUp(email), 0);
    const match = findError(error, FieldError);
    const fieldErr = match && clone(match);
    const storeErr = findError(error, StoreError);
    if (fieldErr !== undefined) {
      console.log("highlight", fieldErr.field, "-", messageOf(error));
    } else if (storeErr !== undefined) {
      console.log(
        "conflict in",
        storeErr.table,
        errorIs(error, errDuplicate),
        "-",
        messageOf(error),
      );
    } else {
      console.log("created user", id, messageOf(error));
    }
  }
}
