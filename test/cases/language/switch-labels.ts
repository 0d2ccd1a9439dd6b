function perks(tier: string): string[] {
  const list: string[] = [];
  switch (tier) {
    case "gold":
      list.push("lounge"); // falls through
    case "silver":
      list.push("extra bag"); // falls through
    case "basic":
      list.push("snack");
      break;
    default:
      list.push("none");
  }
  return list;
}

function main(): void {
  console.log(
    `[${perks("gold").join(" ")}] [${perks("silver").join(" ")}] [${perks("guest").join(" ")}]`,
  );

  const cabin = ["xx#.", "x?x.", "...."];
  search: for (const [r, row] of cabin.entries()) {
    for (const [c, seat] of runeEntries(row)) {
      switch (seat) {
        case rune("#"):
          console.log("row", r, "is blocked");
          continue search;
        case rune("x"):
          if (c > 0) {
            break;
          }
          console.log("window taken in row", r);
          break;
        case rune("."):
          console.log("free seat at", r, c);
          break search;
      }
      console.log("passed", r, c);
    }
  }
}
