function main(): void {
  for (const x of [-2.5, 0.5, 3.5]) {
    const [whole, fraction] = splitFraction(x);
    console.log(
      showFloat(roundHalfAway(x)),
      showFloat(roundToEven(x)),
      showFloat(Math.floor(x)),
      showFloat(Math.abs(x)),
      showFloat(whole),
      showFloat(fraction),
    );
    console.log(
      showFloat(x ** 2),
      showFloat(powerOf(-2, x)),
      showFloat(x % 2),
      showFloat(Math.max(x, 0)),
      showFloat(Math.sqrt(x)),
    );
  }
  console.log(
    showFloat(-Infinity),
    isInfinite(Infinity),
    Number.isNaN(NaN),
    showFloat(Math.log(1000) * Math.LOG10E),
  );
  console.log(
    `${(2 * Math.PI).toFixed(4)} ${showFloat(Number.MAX_VALUE)} ${MaxInt32}`,
  );
}
