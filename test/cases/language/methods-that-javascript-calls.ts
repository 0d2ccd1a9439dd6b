import type { Result } from "neverthrow";

export class Money {
  constructor(public cents = 0) {}

  asString(): string {
    return "money";
  }

  isEqual(other: Money): boolean {
    return Math.trunc(this.cents / 100) === Math.trunc(other.cents / 100);
  }

  toJSON(): Result<number[], Error> {
    return marshalJson(this, moneyType);
  }

  equals(other: unknown): boolean {
    return other instanceof Money && this.cents === other.cents;
  }
}

function main(): void {
  const a = new Money(100);
  const b = new Money(150);
  const x: unknown = a;
  const y: unknown = b;
  const z: unknown = new Money(100);
  const [data, error] = toPair(a.toJSON(), [] as number[]);
  console.log(
    `${show(x)} ${a.asString()} ${a.isEqual(b)} ${equal(x, y)} ${equal(x, z)} ${fromBytes(data)} ${messageOf(error)}`,
  );
}
