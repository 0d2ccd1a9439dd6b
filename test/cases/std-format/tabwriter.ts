function main(): void {
  let table = new TabWriter().init(stdout, 0, 0, 2, rune(" "), 0);
  writeString(table, "FRUIT\tSTOCK\tNOTE\n");
  writeString(table, "pomegranate\t3\tripe\n");
  table.flush();

  table = new TabWriter().init(
    stdout,
    5,
    0,
    1,
    rune("."),
    AlignRight | DebugColumns,
  );
  try {
    writeString(table, "1\t22\t\n");
    writeString(table, "333333\t4\t\n");
  } finally {
    table.flush();
  }
}
