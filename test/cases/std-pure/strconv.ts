function main(): void {
  for (const text of ["42", "-0", "4.2", "", "99999999999999999999"]) {
    const n = atoi(text);
    if (n.isErr()) {
      console.log(`${n.error.message} ${errorIs(n.error, ErrRange)}`);
      continue;
    }
    console.log(`${n.value + 1} ${BigInt(-n.value).toString(2)}`);
  }

  let [clamped, error] = toPair(parseBigInt("300", 10, 8), 0n);
  const numErr = findError(error, NumError);
  if (numErr !== undefined) {
    console.log(
      `${clamped} ${numErr.func} ${numErr.num} ${messageOf(numErr.err)}`,
    );
  }
  console.log(typeOf(error).name);

  const ratio = parseNumber("2.5").unwrapOr(0);
  console.log(
    `${formatFloat(ratio, "f", 0)} ${formatFloat(ratio, "E", -1, 32)}`,
  );
  error = errorOf(parseBool("yes"));
  console.log(messageOf(error));
  const text = unquote('"a\\tb"').unwrapOr("");
  console.log(
    `${quote(text)} ${fromBytes([...toBytes("n="), ...toBytes(255n.toString(16))])}`,
  );
}

// explains, line 19: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.