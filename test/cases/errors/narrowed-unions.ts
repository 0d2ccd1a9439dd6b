import { err, ok, type Result } from "neverthrow";

export class NotFound extends Error {
  override readonly name = "NotFound";

  constructor(public key: string) {
    super();
  }

  override get message(): string {
    return `${this.key} not found`;
  }

  equals(other: unknown): boolean {
    return other instanceof NotFound && this.key === other.key;
  }
}

export class Invalid extends Error {
  override readonly name = "Invalid";

  constructor(public why: string) {
    super();
  }

  override get message(): string {
    return `invalid: ${this.why}`;
  }
}

export const ErrClosed = sentinel("closed");

export class Store {
  closed = false;

  constructor(public items: Map<string, Item>) {}

  get(key: string): Result<Item | null, typeof ErrClosed | Invalid | NotFound> {
    if (this.closed) {
      return err(ErrClosed);
    }
    if (key === "") {
      return err(new Invalid("empty"));
    }
    if (key === "none") {
      return ok(null);
    }
    const item = this.items.get(key);
    if (item === undefined) {
      return err(new NotFound(key));
    }
    return ok(item);
  }
}

export interface Item {
  count: number;
}

function only(key: string): Result<void, NotFound> {
  if (key === "") {
    return err(new NotFound(key));
  }
  return ok();
}

function status(error: Error | null): number {
  if (error === null) {
    return 200;
  } else {
    const match = findError(error, NotFound);
    const nf = match && clone(match);
    if (nf !== undefined) {
      return 404 + nf.key.length;
    } else {
      const inv = findError(error, Invalid);
      if (inv !== undefined) {
        return 400;
      }
    }
  }
  return 500;
}

function main(): void {
  const s = new Store(new Map<string, Item>([["a", { count: 1 }]]));
  for (const key of ["a", "", "b", "none"]) {
    const item = s.get(key);
    if (item.isErr()) {
      const e: Error = item.error;
      if (e instanceof NotFound) {
        console.log("missing", e.key);
      } else if (e instanceof Invalid) {
        console.log("bad", e.why);
      } else {
        console.log(e.message);
      }
      const match = findError(item.error, NotFound);
      const nf = match && clone(match);
      if (nf === undefined) {
        console.log(
          status(item.error),
          equal(item.error as Error, new NotFound("b")),
        );
        continue;
      }
      console.log(`${nf.key} ${errorIs(item.error, new NotFound("b"))}`);
      continue;
    }
    if (item.value === null) {
      console.log("nothing");
      continue;
    }
    item.value.count++;
    console.log(`{${item.value.count}}`, status(null));
  }
  const result = only("");
  if (result.isErr()) {
    const nf = result.error instanceof NotFound ? result.error : undefined;
    if (nf !== undefined) {
      console.log("nf", nf.message);
    } else {
      console.log("other", result.error.message);
    }
    if (
      (result.error as Error) === ErrClosed ||
      (result.error as Error) === ErrClosed
    ) {
      console.log("closed");
    }
  }
  const onlyResult = only("x");
  if (onlyResult.isOk()) {
    console.log("fine");
  } else if (onlyResult.error instanceof NotFound) {
    console.log("nf");
  } else {
    console.log((onlyResult.error as Error).message);
  }
  s.closed = true;
  const item = s.get("a").unwrapOr(null);
  if (item === null) {
    console.log("nil item");
  }
  const getResult = s.get("a");
  console.log(
    getResult.isErr() && getResult.error === ErrClosed,
    getResult.isErr(),
    status(errorOf(getResult)),
  );
  const ok = only("y").isOk();
  console.log(ok);
}

// differs, line 8: In an interface or in generic code, two *NotFound with equal fields may count as equal.