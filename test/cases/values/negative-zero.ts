function parity(n: number): void {
  console.log(String(n % 2));
}

function main(): void {
  parity(-4);
  let level = 100;
  level = ((level + 100) << 24) >> 24;
  console.log(`${level % 2} ${Math.trunc(level / 127)}`);
}
