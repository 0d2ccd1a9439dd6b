function main(): void {
  const factorial = new BigInteger(1);
  for (let i = 2; i <= 25; i++) {
    factorial.mul(factorial, new BigInteger(i));
  }
  console.log(
    `${show(factorial, intPointerType)} ${factorial.toString().length} ${bitLength(magnitudeOf(factorial.value))}`,
  );
  console.log(
    `${sprintf("%d", box(factorial, intPointerType))} ${sprintf("%#x", box(factorial, intPointerType))} ${sprintf("%6d", box(new BigInteger(-7), intPointerType))}|`,
  );

  const [prime, ok] = setFromText(
    new BigInteger(),
    "170141183460469231731687303715884105727",
    10,
  );
  console.log(
    ok,
    isProbablyPrime(prime.value, 5),
    isProbablyPrime(new BigInteger(561).value, 0),
    prime.cmp(factorial),
  );
  const z = new BigInteger();
  console.log(
    textInBase(setPower(z, new BigInteger(3), factorial, prime).value, 62),
  );
  console.log(
    Number(
      BigInt.asIntN(64, z.div(new BigInteger(-7), new BigInteger(2)).value),
    ),
  );
  console.log(
    `${z.assign(integerSqrt(factorial.value))} ${show(setGcd(new BigInteger(), null, null, factorial, new BigInteger(58)), intPointerType)}`,
  );

  const [roll, error] = toPair(
    secureBigintBelow(secureRandom, new BigInteger(6).value),
    null!,
  );
  console.log(
    Number(BigInt.asIntN(64, roll.value)) < 6,
    messageOf(error),
    secureRandomText().length,
  );
}
