import { err, ok, ResultAsync } from "neverthrow";

function forecast(
  ctx: AbortSignal,
  city: string,
): ResultAsync<Forecast, Error> {
  return safeTryDeferAsync(async function* (defer) {
    const req = yield* newRequestWith(ctx, MethodGet, `${base}/${city}`, null);
    const resp = yield* httpClient
      .do(req)
      .mapErr(context(`forecast for ${quote(city)}`));
    defer(() => resp.body.close());
    if (resp.statusCode !== StatusOK) {
      return err(new Error(`unexpected status ${resp.statusCode}`));
    }
    const f = {} as Forecast;
    yield* new JsonDecoder(resp.body).decode(f);
    return ok(f);
  });
}

// assumed, line 1: Not in the snippet, so declared from how they are used: Forecast, base.