const ratio = 1.25;

function main(): void {
  const name = "tea";
  const count = 7;
  const price = 0.125;
  console.log("item:", name, count, count > 3);
  console.log(
    `${name.padEnd(6)}|${name.padStart(6)}|${String(count).padStart(4)}|${String(count).padEnd(4)}|${zeroPad(-count, 3)}|${withSign(count)}|${toFixed(price, 2)}|${toFixed(ratio, 1).padStart(8)}|${zeroPad(toFixed(-price, 2), 8)}`,
  );
  console.log(
    `${quote(name)} ${showHex(toBytes(name))} ${(255).toString(16).toUpperCase()} ${zeroPad(count.toString(2), 8)} ${(8).toString(8)} x ${quoteRune(rune("x"))} ${showCodePoint(rune("x"))} ${showRune(rune("x"))} true`,
  );
  console.log(
    `${showFloat(1e6)} ${showFloat(price / 1e5)} ${formatFloat(1234.5, "e", 6)} ${formatFloat(1234.5, "g", 3)} ${showFloat32(0.10000000149011612)}`,
  );
  console.log(
    ratio,
    showFloat(price * 8),
    showFloat(-Infinity),
    showFloat(NaN),
  );
  console.log(
    sprintf("%[2]s %[1]d %[1]x|%*d|%-*s|%.2s|%#x", count, name, 4, name),
  );
  const width = 5;
  console.log(`${padLeft(String(count), width)}|${padRight(name, width)}|100%`);
  console.log("int float64 []string time.Duration");
  console.log(`${sprintf("%d", name)} ${sprintf("%s", count)}`);
  console.log(`${count} %!d(MISSING)`);

  const percent = "50%d";
  console.log(`${percent} ${count}`);
  const zero = -6 % (count - 4);
  console.log(`${zero} and ${zero * -1}`);

  console.log("a1 2b3.5 true");
  process.stdout.write("no line break");
  console.log();
  console.log(
    `${count} ${(99.95).toFixed(1).padStart(5)}% ${formatDuration(90 * Second)}`,
  );

  const out = new StringBuilder();
  out.writeString(`${count} cups`);
  out.writeString(` of ${name}\n`);
  process.stdout.write(out.toString());
  console.error("not on standard output");
  const written = writeString(stdout, "four\n").unwrapOr(0);
  console.log(
    written,
    fromBytes([...toBytes("n="), ...toBytes(zeroPad(count, 2))]),
  );
}
