import { ok, type Result } from "neverthrow";

class Canned {
  constructor(public text: string) {}

  roundTrip(r: HttpRequest): Result<HttpResponse, Error> {
    return ok(
      new HttpResponse({
        statusCode: StatusTeapot,
        body: nopCloser(stringReader(this.text + r.url.path)),
      }),
    );
  }
}

async function main(): Promise<void> {
  defaultMux.handleFunc("/", (w: ResponseWriter, r: HttpRequest) => {
    w.write(toBytes("ok"));
  });
  console.log(messageOf(errorOf(await listenAndServe("no port", null))));

  const server = new HttpServer({
    addr: "127.0.0.1:0",
    readTimeout: 5 * Second,
  });
  const stopped = new Channel<Error | null>();
  go(async () => {
    await stopped.send(errorOf(await server.listenAndServe()));
  });
  await sleep(20 * Millisecond);
  console.log(messageOf(errorOf(await server.shutdown(background()))));
  console.log(errorIs(await stopped.receive(), ErrServerClosed));

  const client = new HttpClient({ transport: new Canned("brewed ") });
  const resp = must(await client.get("http://127.0.0.1/tea"));
  const body = valueEvenIfFailed(readAll(resp.body), []);
  console.log(`${statusText(resp.statusCode)} ${fromBytes(body)}`);
}
