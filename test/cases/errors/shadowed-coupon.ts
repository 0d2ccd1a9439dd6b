import { err, ok, type Result, safeTry } from "neverthrow";

function discount(code: string): Result<number, Error> {
  if (code === "SPRING") {
    return ok(15);
  }
  return err(new Error(`coupon ${code} has expired`));
}

function checkout(
  price: string,
  shipping: string,
  code: string,
): Result<number, Error> {
  return safeTry(function* () {
    const totalResult = atoi(price);
    const extraResult = atoi(shipping);
    let total = yield* totalResult.mapErr(context("price"));
    const extra = yield* extraResult.mapErr(context("shipping"));
    if (code !== "") {
      const percentResult = discount(code);
      const percent = percentResult.unwrapOr(0);
      if (percentResult.isErr()) {
        console.log("ignoring coupon:", percentResult.error.message);
      }
      total -= Math.trunc((total * percent) / 100);
    }
    return ok(total + extra);
  });
}

function main(): void {
  const [n, error] = toPair(checkout("250", "10", "SPRING"), 0);
  console.log(n, messageOf(error));
  const [n2, error2] = toPair(checkout("250", "10", "WINTER"), 0);
  console.log(n2, messageOf(error2));
  const [n3, error3] = toPair(checkout("250", "free", ""), 0);
  console.log(n3, messageOf(error3));
  const [n4, error4] = toPair(checkout("n/a", "free", ""), 0);
  console.log(n4, messageOf(error4));
}
