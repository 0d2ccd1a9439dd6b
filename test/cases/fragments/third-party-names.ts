router.get("/tides", (c: web.Context) => {
  const heightResult = cache.get(ctx, c.query("port")).result();
  const height = heightResult.unwrapOr(null);
  if (errorOf(heightResult) === cachekit.Nil) {
    c.string(404, "unknown port");
    return;
  }
  const ports: {
    name: string; // as on the chart
    // in metres
    depth: number;
  }[] = [{ name: "Wick", depth: 4 }];
  c.json(200, { height, ports } as web.H);
});

// assumed, line 1: Not in the snippet, so declared from how they are used: router, web.Context, cache, ctx, cachekit, web.H.