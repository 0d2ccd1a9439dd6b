import { err, ok, type Result } from "neverthrow";

const metres = new Map([
  ["km", 1000],
  ["mile", 1609.344],
  ["yard", 0.9144],
]);

function factor(unit: string): number | undefined {
  return metres.get(unit);
}

function toMetres(n: number, unit: string): Result<number, Error> {
  const f = factor(unit);
  if (f === undefined) {
    return err(new Error(`unsupported unit ${quote(unit)}`));
  }
  return ok(n * f);
}

function describe(m: Result<number, Error>): string {
  if (m.isErr()) {
    return `unknown distance (${m.error.message})`;
  }
  return `${toFixed(m.value, 1)} m`;
}

function orExit(m: Result<number, Error>): number {
  if (m.isErr()) {
    console.log("fatal:", m.error.message);
    process.exit(3);
  }
  return m.value;
}

function main(): void {
  try {
    console.log(describe(toMetres(2, "mile")));
    console.log(describe(toMetres(2, "league")));
    console.log(showFloat(orExit(toMetres(1.5, "km"))));
    console.log(showFloat(orExit(toMetres(8, "furlong"))));
  } finally {
    console.log("done");
  }
}
