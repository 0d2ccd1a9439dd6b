function wrap(next: HandlerFunc): HandlerFunc {
  return async (w: ResponseWriter, r: HttpRequest) => {
    await next(w, r);
    console.log("after", r.url.path);
  };
}

async function timed(
  name: string,
  f: () => void | Promise<void>,
): Promise<void> {
  await f();
  console.log(`${name} returned`);
}

async function pause(
  sleep: (duration: Duration) => void | Promise<void>,
): Promise<void> {
  await sleep(20 * Millisecond);
}

async function main(): Promise<void> {
  const mux = new ServeMux();
  mux.handleFunc("/slow", async (w: ResponseWriter, r: HttpRequest) => {
    await sleep(Millisecond);
    console.log("handled");
    writeString(w, "ok");
  });
  const rec = new ResponseRecorder();
  await wrap((w: ResponseWriter, r: HttpRequest) => mux.serveHTTP(w, r))(
    rec,
    testRequest("GET", "/slow", null),
  );
  console.log(rec.body.toString());
  const wg = new WaitGroup();
  wg.add(1);
  go(async () => {
    try {
      await sleep(Millisecond);
      console.log("worked");
    } finally {
      wg.done();
    }
  });
  await timed("wait", () => wg.wait());
  const start = Time.now();
  await pause(sleep);
  console.log(since(start) >= 15 * Millisecond);
}
