function main(): void {
  const line = "  name = a,b,,c  ";
  const [key, value, found] = cutAround(line.trim(), " = ");
  console.log(`${key.toUpperCase()} ${value} ${found}`);
  const parts = value.split(",");
  console.log(
    `[${parts.map((item) => quote(item)).join(" ")}] [${splitN(value, ",", 2)
      .map((item) => quote(item))
      .join(" ")}] [${splitN(key, "")
      .map((item) => quote(item))
      .join(" ")}]`,
  );
  console.log(
    `${parts.join("+")} ${countOf(value, ",")} ${splitFields(line).length}`,
  );

  const price = "$&";
  console.log(`${value.split(",").join(price)} ${value.replaceAll(",", ";")}`);
  console.log(`${value.replace(",", "")} ${replaceText(value, ",", "$$", 2)}`);
  console.log(value.indexOf("c"), value.indexOf(","), value.lastIndexOf("z"));
  console.log(
    `${trimBoth("--x-", "-")} ${trimPrefix(key, "na")} ${key.toLowerCase() === "NAME".toLowerCase()}`,
  );
  const [rest, ok] = cutPrefix(key, "n");
  if (ok && !rest.endsWith("x")) {
    console.log(`${rest.repeat(2)} ${compare<string>(rest, key)}`);
  }

  const report = new StringBuilder();
  for (const [i, part] of parts.entries()) {
    report.writeString(`${i}:`);
    report.writeString(part);
    report.writeString(";");
  }
  console.log(`${report} ${report.len()}`);
  console.log(new Replacer("a", "b", "b", "a").replace(value));
  for (const row of splitLines("one\ntwo")) {
    console.log(quote(row));
  }
}
