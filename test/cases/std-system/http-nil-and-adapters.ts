import { ok, type Result, ResultAsync } from "neverthrow";

interface Routed extends Handler {
  pattern(): string;
}

type Page = string;

const Page = {
  pattern(p: Page): string {
    return `/${p}`;
  },

  async serveHTTP(p: Page, w: ResponseWriter, r: HttpRequest): Promise<void> {
    await sleep(Millisecond);
    writeString(w, p);
  },
};

type Fallible = (
  responseWriter: ResponseWriter,
  request: HttpRequest,
) => Result<void, Error>;

const Fallible = {
  serveHTTP(f: Fallible, w: ResponseWriter, r: HttpRequest): void {
    const result = f(w, r);
    if (result.isErr()) {
      httpError(w, result.error.message, StatusBadGateway);
    }
  },
};

type TransportFunc = (request: HttpRequest) => ResultAsync<HttpResponse, Error>;

const TransportFunc = {
  roundTrip(
    f: TransportFunc,
    r: HttpRequest,
  ): ResultAsync<HttpResponse, Error> {
    return f(r);
  },
};

function framed(next: HandlerFunc): HandlerFunc {
  return async (w: ResponseWriter, r: HttpRequest) => {
    writeString(w, "[");
    await next(w, r);
    writeString(w, "]");
  };
}

function hasBody(text: string): boolean {
  let body: Reader | null = null;
  if (text !== "") {
    body = stringReader(text);
  }
  const req = newRequest("POST", "/", body).unwrapOr(null!);
  return bodyOrNull(req) !== null;
}

async function main(): Promise<void> {
  const mux = new ServeMux();
  const about: Routed = box("about", pageType);
  mux.handle(about.pattern(), about);
  mux.handle(
    "/fail",
    box((w: ResponseWriter, r: HttpRequest): Result<void, Error> => {
      const result = openFile("no-such-file");
      console.log(
        errorIs(errorOf(result), ENOENT),
        errorIs(errorOf(result), EACCES),
      );
      return result.map(() => {});
    }, fallibleType),
  );

  const client = new HttpClient({
    transport: box(
      (r: HttpRequest): ResultAsync<HttpResponse, Error> =>
        resultAsync(async () => {
          const recorder = new ResponseRecorder();
          const route = async (w: ResponseWriter, r: HttpRequest) => {
            await mux.serveHTTP(w, r);
          };
          await framed(route)(recorder, r);
          return ok(recorder.result());
        }),
      transportFuncType,
    ),
  });
  for (const path of ["/about", "/fail"]) {
    const resp = must(await client.get(`http://127.0.0.1${path}`));
    const text = valueEvenIfFailed(readAll(resp.body), []);
    console.log(quote(fromBytes(text)));
  }
  console.log(hasBody(""), hasBody("x"));
}
