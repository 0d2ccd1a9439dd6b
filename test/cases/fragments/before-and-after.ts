import type { Result } from "neverthrow";

/** Before */
function total(path: string): number {
  const rows = load(path).unwrapOr(null);
  return rows.length;
}

/** After */
function total2(path: string): Result<number, Error> {
  return load(path)
    .mapErr(context("load"))
    .map((rows) => rows.length);
}

// assumed, line 3: Not in the snippet, so declared from how it is used: load.