function main(): void {
  for (const age of ["42", "+7", "4.5", " 9", "", "300"]) {
    const n = parseInteger(age, 10, 8);
    if (n.isErr()) {
      console.log(
        `${n.error.message} | out of range: ${errorIs(n.error, ErrRange)}`,
      );
      continue;
    }
    console.log("age", n.value);
  }
  const result = atoi("12kg");
  if (result.isErr()) {
    const numErr = findError(result.error, NumError);
    if (numErr !== undefined) {
      console.log(`${numErr.func} ${numErr.num} ${messageOf(numErr.err)}`);
    }
  }
  const [flag, error] = toPair(parseBool("T"), false);
  console.log(flag, messageOf(error));
  const [flag2, error2] = toPair(parseBool("yes"), false);
  console.log(flag2, messageOf(error2));
  const [n, error3] = toPair(parseNumber("1.75e2"), 0);
  console.log(showFloat(n), messageOf(error3));
  console.log(`${String(-15)}° ${(255).toString(2)} ${quote("a\tb")}`);
  console.log(formatFloat(72.456, "f", 1));
}
