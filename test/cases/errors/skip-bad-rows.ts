import { err, type Result } from "neverthrow";

export interface Reading {
  station: string;
  celsius: number;
}

function parseReading(row: string): Result<Reading, Error> {
  const parts = row.split(";");
  if (parts.length !== 2) {
    return err(new Error(`want 2 columns, got ${parts.length}`));
  }
  return parseNumber(parts[1])
    .mapErr(context("temperature"))
    .map((c) => ({ station: parts[0], celsius: c }));
}

function main(): void {
  const rows = ["Oslo;-3.5", "Lima", "Pune;31", "Cork;mild", "Kobe;12.25"];
  const problems: Error[] = [];
  let sum = 0;
  for (const [i, row] of rows.entries()) {
    const r = parseReading(row);
    if (r.isErr()) {
      problems.push(
        new Error(`row ${i + 1}: ${r.error.message}`, { cause: r.error }),
      );
      continue;
    }
    console.log(
      `{Station:${r.value.station} Celsius:${showFloat(r.value.celsius)}}`,
    );
    sum += r.value.celsius;
  }
  console.log(`mean ${toFixed(sum / (rows.length - problems.length), 2)}`);
  console.log(problems.length, "rows skipped");
  for (const p of problems) {
    console.log(" -", p.message);
  }
}
