function port(text: string, fallback: string): number {
  const nResult = atoi(text);
  let n = nResult.unwrapOr(0);
  if (nResult.isErr()) {
    n = atoi(fallback).unwrapOr(0);
    return n;
  }
  return n + 1;
}

function main(): void {
  console.log(port("80", "8080"), port("x", "8080"));
}
