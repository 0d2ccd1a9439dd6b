import { err, ok, type Result } from "neverthrow";

const prices = new Map([
  ["espresso", 280],
  ["bagel", 345],
]);

function unitPrice(item: string): Result<number, Error> {
  const cents = prices.get(item);
  if (cents === undefined) {
    return err(new Error(`not on the menu: ${item}`));
  }
  return ok(cents);
}

function lineTotal(item: string, qty: number): Result<number, Error> {
  if (qty <= 0) {
    return err(new Error(`cannot order ${qty} of ${item}`));
  }
  return unitPrice(item).map((cents) => cents * qty);
}

function receipt(item: string, qty: number): Result<string, Error> {
  return lineTotal(item, qty).map(
    (total) =>
      `${qty} x ${item} = $${Math.trunc(total / 100)}.${zeroPad(total % 100, 2)}`,
  );
}

function single(item: string): Result<string, Error> {
  return receipt(item, 1);
}

function main(): void {
  for (const qty of [3, 0]) {
    const line = receipt("bagel", qty);
    if (line.isErr()) {
      console.log("error:", line.error.message);
    } else {
      console.log(line.value);
    }
  }
  for (const item of ["espresso", "lobster"]) {
    const line = single(item);
    if (line.isErr()) {
      console.log("error:", line.error.message);
      return;
    }
    console.log(line.value);
  }
  console.log("all orders served");
}
