import { err, ok, type Result, ResultAsync } from "neverthrow";

export interface Item {
  name: string;
  count: number;
}

function fetchItem(
  ctx: AbortSignal,
  address: string,
): ResultAsync<Item, Error> {
  return safeTryDeferAsync(async function* (defer) {
    const req = yield* newRequestWith(ctx, MethodGet, address, null);
    setHeader(req.header, "X-Name", "bolt");
    const resp = yield* httpClient.do(req).mapErr(context("fetch"));
    defer(() => resp.body.close());
    if (resp.statusCode !== StatusOK) {
      return err(new Error(`unexpected status ${resp.status}`));
    }
    const item: Item = { name: "", count: 0 };
    yield* new JsonDecoder(resp.body).decode(item, itemPointerType);
    return ok(item);
  });
}

function show_(resp: Result<HttpResponse, Error>): void {
  if (resp.isErr()) {
    fatal(resp.error.message);
  }
  try {
    const body = valueEvenIfFailed(readAll(resp.value.body), []);
    console.log(
      `${resp.value.statusCode} ${getHeader(resp.value.header, "Content-Type")} ${resp.value.contentLength} ${quote(fromBytes(body))}`,
    );
  } finally {
    resp.value.body.close();
  }
}

async function main(): Promise<void> {
  const mux = new ServeMux();
  mux.handleFunc("/item", (w: ResponseWriter, r: HttpRequest) => {
    new JsonEncoder(w).encode(
      { name: getHeader(r.header, "X-Name"), count: 3 },
      itemType,
    );
  });
  mux.handleFunc("/echo", (w: ResponseWriter, r: HttpRequest) => {
    writeString(w, `${r.method} `);
    copyStream(w, r.body);
  });
  mux.handle("/moved", redirectHandler("/echo", StatusSeeOther));
  mux.handle("/kept", redirectHandler("/echo", StatusPermanentRedirect));
  mux.handleFunc("/slow", async (w: ResponseWriter, r: HttpRequest) => {
    const selected = await select({
      done: whenAborted(r.signal),
      timeout: after(3 * Second),
    });
    switch (selected.case) {
      case "done":
        break;
      case "timeout":
        break;
    }
  });
  const server = await startTestServer(mux);
  try {
    const [item, error] = toPair(
      await fetchItem(background(), `${server.url}/item`),
      null!,
    );
    console.log(`${show(item, itemPointerType)} ${messageOf(error)}`);
    const [item2, error2] = toPair(
      await fetchItem(background(), `${server.url}/nothing`),
      null!,
    );
    console.log(`${show(item2, itemPointerType)} ${messageOf(error2)}`);
    const [item3, error3] = toPair(
      await fetchItem(background(), "nowhere"),
      null!,
    );
    console.log(`${show(item3, itemPointerType)} ${messageOf(error3)}`);
    show_(
      await httpClient.post(
        `${server.url}/moved`,
        "text/plain",
        stringReader("dropped"),
      ),
    );
    show_(
      await httpClient.post(
        `${server.url}/kept`,
        "text/plain",
        stringReader("héllo"),
      ),
    );
    show_(
      await httpClient.postForm(
        `${server.url}/echo`,
        new Map<string, string[]>([["a", ["1 2"]]]),
      ),
    );

    const [ctx, cancel] = withTimeout(background(), 50 * Millisecond);
    try {
      let error: Error | null = errorOf(
        await fetchItem(ctx, `${server.url}/slow`),
      );
      console.log(
        `${replaceText(error!.message, server.url, "")} ${errorIs(error, DeadlineExceeded)}`,
      );

      const client = new HttpClient({ timeout: 50 * Millisecond });
      error = errorOf(await client.get(`${server.url}/slow`));
      const urlErr = findError(error, UrlError);
      if (urlErr !== undefined) {
        console.log(`${urlErr.op} ${urlErr.timeout()}`);
      }
    } finally {
      cancel();
    }
  } finally {
    server.close();
  }
}
