const modulus = 1_000_000_007;

function power(base: number, exponent: number): number {
  let result = 1;
  for (; exponent > 0; exponent = Math.trunc(exponent / 2)) {
    if (exponent % 2 === 1) {
      result = Number((BigInt(result) * BigInt(base)) % BigInt(modulus));
    }
    base = Number((BigInt(base) * BigInt(base)) % BigInt(modulus));
  }
  return result;
}

function main(): void {
  console.log(power(3, 200));

  let seed = 42;
  for (let i = 0; i < 3; i++) {
    seed = Number((BigInt(seed) * 1103515245n + 12345n) & 0x7fffffffn);
  }
  console.log(seed);

  let stock = 0n;
  stock = BigInt.asUintN(64, stock - 1n);
  console.log(String(stock));

  const debt = -3;
  console.log(
    `${BigInt.asUintN(64, BigInt(debt))} ${showFloat((debt % 3) + 0)} ${Math.trunc(debt / 4)}`,
  );

  const lowest = -9223372036854775808n;
  const sign = -1n;
  const far = 1025;
  console.log(
    `${BigInt.asIntN(64, lowest / sign)} ${Math.floor(debt / 2 ** Math.min(far, 64))} ${BigInt.asIntN(64, sign << BigInt(Math.min(far, 64)))}`,
  );
}
