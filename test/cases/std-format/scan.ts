export interface Size {
  width: number;
  height: number;
}

function main(): void {
  const size: Size = { width: 0, height: 0 };
  let unit = "";
  let [count, error] = toPair(
    scanFormat(
      stringReader("640x480 px"),
      "%dx%d %s",
      intoInt((value) => (size.width = value)),
      intoInt((value) => (size.height = value)),
      intoString((value) => (unit = value)),
    ),
    0,
  );
  console.log(`{${size.width} ${size.height}}`, unit, count, messageOf(error));

  let small = 0;
  let weight = 0;
  const result = scan(
    stringReader("2.5 300"),
    intoFloat((value) => (weight = value)),
    intoInt((value) => (small = value), "int8"),
  );
  if (result.isErr()) {
    console.log(showFloat(weight), result.error.message);
  }

  const lines = stringReader("pear 2\nfig 11\n");
  while (true) {
    let fruit = "";
    let stock = 0;
    const result = scanLine(
      lines,
      intoString((value) => (fruit = value)),
      intoInt((value) => (stock = value)),
    );
    if (result.isErr()) {
      console.log(result.error.message);
      break;
    }
    console.log(`${fruit} ${stock + 1}`);
  }

  const numbers = new Array<number>(2).fill(0);
  scan(
    stringReader("8\n9"),
    intoInt((value) => (numbers[0] = value)),
    intoInt((value) => (numbers[1] = value)),
  );
  error = errorOf(
    scan(
      stdin,
      intoString((value) => (unit = value)),
    ),
  );
  console.log(`[${numbers.join(" ")}]`, messageOf(error));
}

// explains, line 13: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.