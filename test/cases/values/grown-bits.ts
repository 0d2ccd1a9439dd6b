/** No constant here is large, but the values get so. */
function main(): void {
  const width = 300000;
  const height = 200000;
  const area = width * height;
  console.log(bitOr(area, 1), bitXor(area, width), -area - 1);

  const size = 900000n;
  const bytes = BigInt.asIntN(64, BigInt.asIntN(64, size * 1000000n) * 100001n);
  console.log(String(BigInt.asIntN(64, bytes + 1n)));
}
