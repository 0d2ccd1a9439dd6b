export type Password = string;

export const Password = {
  logValue(_password: Password): LogValue {
    return LogValue.of("hidden");
  },
};

export interface Point {
  x: number;
  y: number;
}

function withoutTime(groups: string[], a: LogAttr): LogAttr {
  if (a.key === TimeKey && groups.length === 0) {
    return new LogAttr();
  }
  return a;
}

function main(): void {
  log.setOutput(stdout);
  log.setFlags(0);
  slog.info("started", "port", 80, "name", "front desk");
  slog.debug("not shown");

  const options = Object.assign(new HandlerOptions(), {
    level: box(LevelDebug, levelType),
    replaceAttr: withoutTime,
  });
  const text = new StructuredLogger(new TextHandler(stdout, options));
  const asJSON = new StructuredLogger(new JsonHandler(stdout, options));
  for (const logger of [text, asJSON]) {
    logger.debug(
      "plain",
      "ratio",
      0.5,
      "at",
      box({ x: 1, y: 2 }, pointType),
      "secret",
      box("x", passwordType),
      "odd",
    );
    logger
      .with("id", 7)
      .withGroup("call")
      .warn("slow call", attr("took", LogValue.duration(1500 * Millisecond)));
    logger.error(
      "failed",
      "err",
      new Error("no route"),
      attrGroup("peer", "up", false),
      attrGroup("empty"),
    );
  }

  setDefaultLogger(text);
  slog.info("now as text");
  log.print("through slog");
}
