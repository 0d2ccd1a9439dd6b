function main(): void {
  const largest = valueEvenIfFailed(
    parseBigInt("18446744073709551615", 10, 64, false),
    0n,
  );
  console.log(`${largest} ${onesCount(largest)}`);
  const id = valueEvenIfFailed(parseBigInt("9007199254740993", 10, 64), 0n);
  console.log(id.toString(16));

  const h = newFnv(64, "1a");
  h.write(toBytes("shard"));
  console.log(`${h.sum64()} ${h.sum64() % 16n}`);

  const pattern = float64Bits(0.1);
  console.log(
    `${pattern.toString(16)} ${showFloat(float64FromBits(BigInt.asUintN(64, pattern + 1n)))}`,
  );
  console.log(
    `${reverseBits(3n, 64)} ${Number(rotateLeft(0x81, 1, 8))} ${bitLength(255)} ${trailingZeros(0, 32)}`,
  );
  const [hi, lo] = multiplyWide(largest, 3n, 64);
  console.log(`${hi} ${lo}`);
  console.log(String(BigEndian.decode([255, 0, 0, 0, 0, 0, 0, 1], 8)));
}
