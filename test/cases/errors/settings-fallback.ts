const settings = new Map([
  ["port", "9090"],
  ["workers", "many"],
  ["debug", "true"],
  ["color", "sometimes"],
]);

function intSetting(key: string, fallback: number): number {
  const n = unwrapOrElse(atoi(settings.get(key) ?? ""), () => {
    console.log(`${key}: using default ${fallback}`);
    return fallback;
  });
  return n;
}

function boolSetting(key: string): string {
  const on = parseBool(settings.get(key) ?? "");
  if (on.isOk()) {
    return String(on.value);
  }
  return "auto";
}

function main(): void {
  const port = intSetting("port", 8080);
  const workers = intSetting("workers", 4);
  console.log(port, workers);
  console.log(`${boolSetting("debug")} ${boolSetting("color")}`);

  const backlog = atoi(settings.get("backlog") ?? "").unwrapOr(0);
  const base = atoi(settings.get("port") ?? "").unwrapOr(0);
  console.log("backlog:", backlog + 1, "admin port:", base + 1);
}
