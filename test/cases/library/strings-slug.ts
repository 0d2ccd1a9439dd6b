const issueRef = /([A-Z]+)-(\d+)/u;

function slug(title: string): string {
  const words = splitFieldsBy(
    title,
    (r: number) => !isLetter(r) && !isDigit(r),
  );
  return toLower(words.join("-"));
}

function main(): void {
  for (let title of ["  Fix WEB-42: Café menu, again! ", "Tidy up docs"]) {
    title = trimSpace(title);
    console.log(
      `${slug(title)} ${byteIndex(title, "menu")} ${countOf(title, " ")}`,
    );
    const m = findGroups(issueRef, title);
    if (isNil(m)) {
      console.log("no issue mentioned");
      continue;
    }
    console.log("project", m[1], "number", m[2]);
    console.log(replaceMatches(issueRef, title, "[$1 #$2]"));
  }
  console.log(`${"=".repeat(12)} ${"a.b.c".replace(".", "/")}`);
  console.log(
    `[${"x,,y"
      .split(",")
      .map((item) => quote(item))
      .join(" ")}]`,
  );
}
