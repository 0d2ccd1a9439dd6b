class UserKey {
  equals(other: unknown): boolean {
    return other instanceof UserKey;
  }
}

class StatusSpy {
  constructor(
    public responseWriter: ResponseWriter,
    public status: number,
  ) {}

  writeHeader(status: number): void {
    this.status = status;
    this.responseWriter.writeHeader(status);
  }

  header() {
    return this.responseWriter.header();
  }

  write(items: number[]) {
    return this.responseWriter.write(items);
  }
}

function logged(next: Handler): Handler {
  return {
    serveHTTP: async (w: ResponseWriter, r: HttpRequest) => {
      const spy = new StatusSpy(w, StatusOK);
      await next.serveHTTP(spy, r);
      console.log(`${r.method} ${r.url.path} ${spy.status}`);
    },
  };
}

function signedIn(next: HandlerFunc): HandlerFunc {
  return (w: ResponseWriter, r: HttpRequest) => {
    const cookie = findCookie(r, "user");
    if (cookie.isErr()) {
      httpError(w, cookie.error.message, StatusUnauthorized);
      return;
    }
    next(
      w,
      r.withContext(withValue(r.signal, new UserKey(), cookie.value.value)),
    );
  };
}

class Counter {
  hits = 0;

  serveHTTP(w: ResponseWriter, r: HttpRequest): void {
    this.hits++;
    writeString(w, `<p>${this.hits} at ${r.url.path}</p>`);
  }
}

async function main(): Promise<void> {
  const mux = new ServeMux();
  mux.handleFunc("GET /items/{id}", (w: ResponseWriter, r: HttpRequest) => {
    setHeader(w.header(), "content-type", "application/json");
    writeString(w, `{"id":${quote(r.pathValue("id"))}}`);
  });
  mux.handleFunc("GET /items/new", (w: ResponseWriter, r: HttpRequest) => {
    redirect(w, r, "../form", StatusFound);
  });
  mux.handleFunc("POST /form", (w: ResponseWriter, r: HttpRequest) => {
    setCookie(
      w,
      new Cookie({
        name: "user",
        value: formValue(r, "name"),
        path: "/",
        httpOnly: true,
      }),
    );
    w.writeHeader(StatusCreated);
  });
  mux.handleFunc(
    "/me",
    signedIn((w: ResponseWriter, r: HttpRequest) => {
      writeString(w, cast(contextValue(r.signal, new UserKey()), "string"));
    }),
  );
  mux.handle("/count/", stripPrefix("/count", new Counter()));
  const handler = logged(mux);

  const show = async (r: HttpRequest) => {
    const recorder = new ResponseRecorder();
    await handler.serveHTTP(recorder, r);
    console.log(
      `  ${recorder.result().status} ${showMap(recorder.header(), (item) => `[${item.join(" ")}]`)} ${quote(recorder.body.toString())}`,
    );
  };
  for (const path of [
    "/items/a%20b",
    "/items/new",
    "/items/",
    "/form",
    "/me",
    "/count",
    "/count/x/y",
    "/a/../me?x=1",
  ]) {
    await show(testRequest(MethodGet, path, null));
  }
  const form = testRequest(
    MethodPost,
    "/form?name=query",
    stringReader("name=Ann+Lee"),
  );
  setHeader(form.header, "Content-Type", "application/x-www-form-urlencoded");
  await show(form);
  const me = testRequest("GET", "/me", null);
  addCookie(me, new Cookie({ name: "user", value: "ann" }));
  await show(me);
}
