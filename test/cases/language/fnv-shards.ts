const offsetBasis = 14695981039346656037n;
const prime = 1099511628211n;

function hashKey(key: string): bigint {
  let h = offsetBasis;
  for (let i = 0; i < byteLength(key); i++) {
    h ^= BigInt(byteAt(key, i));
    h = BigInt.asUintN(64, h * prime);
  }
  return h;
}

function main(): void {
  const load = new Array<number>(4).fill(0);
  for (const key of ["", "cart:19", "session:ab", "café"]) {
    const h = hashKey(key);
    const shard = h % 4n;
    load[Number(shard)]++;
    console.log(
      `${padRight(quote(key), 12)} ${h.toString(16).padStart(16, "0")} shard ${shard}`,
    );
  }
  console.log(`[${load.join(" ")}]`);
  console.log(
    `${hashKey("cart:19")} ${Number(BigInt.asUintN(32, hashKey("cart:19") >> 32n))}`,
  );
}
