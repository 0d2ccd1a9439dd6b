function main(): void {
  const r = new CsvReader(
    stringReader('name;note\r\n# skipped\n\nAnn;"said ""hi""\nand left"\nBo\n'),
  );
  r.comma = rune(";");
  r.comment = rune("#");
  while (true) {
    const [record, error] = toPair(r.read(), [] as string[]);
    if (error === EOF) {
      break;
    }
    console.log(
      `[${record.map((item) => quote(item)).join(" ")}] ${messageOf(error)}`,
    );
  }

  for (const text of ['é,b"c', '"a"b', 'x,"open\nstill']) {
    const error = errorOf(new CsvReader(stringReader(text)).readAll());
    console.log(messageOf(error));
  }

  const w = new CsvWriter(stdout);
  w.write(["", " lead", "a,b", 'q"', "plain"]);
  w.flush();
  console.log(messageOf(errorOf(w.error())));
}

// explains, line 16: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.