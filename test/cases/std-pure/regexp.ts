import { ok } from "neverthrow";

const setting = withGoSource(
  /(?<=^|\n)(?<key>\w+)[\t\n\f\r ]*=[\t\n\f\r ]*([^\n]*)(?=\n|$)/u,
  "(?m)^(?P<key>\\w+)\\s*=\\s*(.*)$",
);

function main(): void {
  const text = "host = a/b\r\nport=80\n# note";
  for (const match of findAllGroups(setting, text)) {
    console.log(`${match[groupIndex(setting, "key")]} ${quote(match[2])}`);
  }
  console.log(
    `${quote(replaceMatches(setting, text, "$2:${key}"))} [${groupNames(setting)
      .map((item) => quote(item))
      .join(" ")}]`,
  );
  console.log(findGroups(setting, "#").length === 0, goSourceOf(setting));

  const word = /[a-z]+\/?[^\n]/iu;
  console.log(
    `${goSourceOf(word)} ${word.test("A/b")} ${word.exec("12")?.[0] ?? ""} [${findSpan(word, "1 ab").join(" ")}]`,
  );
  console.log(
    substituteMatches(word, "ab 1 cd", (s: string) => s.toUpperCase()),
  );
  console.log(
    `[${splitByPattern(/[\t\n\f\r ]*,[\t\n\f\r ]*/u, "a , b,")
      .map((item) => quote(item))
      .join(" ")}] [${findAll(word, "ab1cd2", 1)
      .map(toBytes)
      .map((item) => quote(fromBytes(item)))
      .join(" ")}]`,
  );

  for (const pattern of ["^\\d+$", "a(b", quoteMeta("1.")]) {
    const [matched, error] = toPair(matchPattern(pattern, "12"), false);
    console.log(matched, messageOf(error));
  }
  const isNumber = ok<boolean, Error>(/^[0-9]+$/u.test("12")).unwrapOr(false);
  console.log(isNumber);
}
