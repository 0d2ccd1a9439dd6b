import { err, ok, type Result } from "neverthrow";

export class RateLimited extends Error {
  override readonly name = "RateLimited";

  constructor(public seconds: number) {
    super();
  }

  override get message(): string {
    return `slow down for ${this.seconds}s`;
  }
}

export class Declined extends Error {
  override readonly name = "Declined";

  constructor(public code: string) {
    super();
  }

  override get message(): string {
    return `card declined (${this.code})`;
  }
}

export interface Gateway {
  charge(cents: number): Result<string, Error>;
}

class Sandbox {
  calls = 0;

  charge(cents: number): Result<string, Error> {
    this.calls++;
    if (this.calls > 3) {
      return err(new RateLimited(30));
    } else if (cents <= 0) {
      return err(new Error("amount must be positive"));
    } else if (cents > 50000) {
      return err(new Declined("limit"));
    }
    return ok(`ch_${zeroPad(this.calls, 3)}`);
  }
}

function main(): void {
  const gw: Gateway = new Sandbox();
  for (const cents of [1250, 90000, -5, 400]) {
    const ref = gw.charge(cents);
    if (ref.isOk()) {
      console.log("paid:", ref.value);
    } else if (ref.error instanceof RateLimited) {
      console.log("retry in", ref.error.seconds, "seconds:", ref.error.message);
    } else if (ref.error instanceof Declined) {
      console.log("ask for another card, code", ref.error.code);
    } else {
      console.log("unexpected:", ref.error.message);
    }
  }
}
