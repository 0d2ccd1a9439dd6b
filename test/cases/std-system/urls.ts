function main(): void {
  const u = orExit(
    parseUrl("https://ann:s%40fe@shop.test:8443/a%2Fb/caf%C3%A9?q=x+y&q=z#top"),
  );
  console.log(
    `${u.scheme} ${u.host} ${u.hostname()} ${u.port()} ${u.path} ${u.escapedPath()} ${u.fragment}`,
  );
  const [password, isSet] = found(u.user?.password(), "");
  console.log(
    `${u.user?.username() ?? ""} ${password} ${isSet} ${redactUrl(u)}`,
  );

  const query = u.query();
  query.set("page", ["2 & 3"]);
  addValue(query, "q", "é");
  query.delete("absent");
  u.rawQuery = encodeQuery(query);
  console.log(
    `${u} ${firstValue(query, "q")} [${(query.get("q") ?? []).join(" ")}] ${query.has("none")}`,
  );

  const next = resolveUrl(u, "../up?x").unwrapOr(null!);
  console.log(next.toString());
  const built = new Url({ scheme: "http", host: "docs.test", path: "a b" });
  console.log(`${built} ${joinUrlPath(built, "c", "../d/")}`);
  console.log(
    encodeQuery(
      new Map<string, string[]>([
        ["b", ["1"]],
        ["a", ["2", "3"]],
      ]),
    ),
  );

  for (const bad of ["http://a b/", ":x", "http://host:port", "/%zz"]) {
    const error = errorOf(parseUrl(bad));
    console.log(messageOf(error));
  }
}
