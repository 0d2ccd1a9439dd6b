import { err, type Result, safeTry } from "neverthrow";

function parseResolution(
  s: string,
): Result<[width: number, height: number], Error> {
  return safeTry(function* () {
    const [w, h, found] = cutAround(s, "x");
    if (!found) {
      return err(new Error(`missing x in ${quote(s)}`));
    }
    const width = yield* atoi(w);
    const heightResult = atoi(h);
    const height = heightResult.unwrapOr(0);
    return partial([width, height], errorOf(heightResult));
  });
}

function pixels(s: string): Result<number, Error> {
  return parseResolution(s).map(([w, h]) => w * h);
}

function main(): void {
  for (const s of ["1920x1080", "800", "640xtall", "-4x3"]) {
    const nResult = pixels(s);
    const n = nResult.unwrapOr(0);
    if (nResult.isErr() || n < 0) {
      console.log(`rejected ${s} ${n} ${messageOf(errorOf(nResult))}`);
      continue;
    }
    console.log(`${s} has ${n} pixels`);
  }
  const [w, h, error] = toTuple(parseResolution("1280x?"), [0, 0]);
  console.log(w, h, messageOf(error));
}

// explains, line 40: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.