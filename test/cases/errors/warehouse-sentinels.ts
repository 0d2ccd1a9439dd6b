import { err, ok, type Result, safeTry } from "neverthrow";

export const ErrUnknownSKU = sentinel("unknown sku");
export const ErrOutOfStock = sentinel("out of stock");

export class Warehouse {
  constructor(public stock: Map<string, number>) {}

  count(sku: string): Result<number, typeof ErrUnknownSKU> {
    const n = this.stock.get(sku);
    if (n === undefined) {
      return err(ErrUnknownSKU);
    }
    return ok(n);
  }

  reserve(sku: string, qty: number): Result<void, Error> {
    const w = this;
    return safeTry(function* () {
      const have = yield* w.count(sku);
      if (have < qty) {
        return err(
          new Error(`want ${qty}, have ${have}: ${ErrOutOfStock.message}`, {
            cause: ErrOutOfStock,
          }),
        );
      }
      w.stock.set(sku, have - qty);
      return ok();
    });
  }
}

function main(): void {
  const w = new Warehouse(new Map([["lamp", 5]]));
  for (const sku of ["lamp", "lamp", "sofa"]) {
    const result = w.reserve(sku, 3);
    if (result.isOk()) {
      console.log("reserved", sku);
    } else if (result.error === ErrUnknownSKU) {
      console.log("we do not sell", sku);
    } else if (result.error === ErrOutOfStock) {
      console.log("sold out");
    } else if (errorIs(result.error, ErrOutOfStock)) {
      console.log("back-ordering:", result.error.message);
    }
  }
  console.log(showMap(w.stock));
  console.log(errorIs(new Error("unknown sku"), ErrUnknownSKU));
}
