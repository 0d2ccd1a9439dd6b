// Expected values follow Go 1.26. Every server here is started by its test, on loopback.
import { err } from "neverthrow";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { background } from "../../src/translator/helpers/concurrency/context.ts";
import { errorOf, must } from "../../src/translator/helpers/core/results.ts";
import { fromBytes, toBytes } from "../../src/translator/helpers/core/text.ts";
import { stringReader } from "../../src/translator/helpers/system/buffers.ts";
import { MapFile, mapTree } from "../../src/translator/helpers/system/file-trees.ts";
import {
  ErrUseLastResponse,
  HttpClient,
  httpClient,
  redirectedRequest,
} from "../../src/translator/helpers/system/http-client.ts";
import { responseCookies } from "../../src/translator/helpers/system/http-cookies.ts";
import { fileServer } from "../../src/translator/helpers/system/http-files.ts";
import { formValue, maxBytesReader, setBasicAuth } from "../../src/translator/helpers/system/http-forms.ts";
import { redirectHandler } from "../../src/translator/helpers/system/http-handlers.ts";
import { getHeader, setHeader } from "../../src/translator/helpers/system/http-header.ts";
import { ServeMux } from "../../src/translator/helpers/system/http-mux.ts";
import { toBody } from "../../src/translator/helpers/system/http-request.ts";
import { listenAndServe } from "../../src/translator/helpers/system/http-server.ts";
import {
  ResponseRecorder,
  startTestServer,
  testRequest,
} from "../../src/translator/helpers/system/httptest.ts";
import { readAll, writeString } from "../../src/translator/helpers/system/io.ts";
import { parseUrl, resolveUrl } from "../../src/translator/helpers/system/url-parse.ts";

const outcome = (result) => (result.isOk() ? `${result.value}` : result.error.message);
const bodyOf = (response) => fromBytes(must(readAll(response.body)));

async function serve(serveHTTP) {
  const server = await startTestServer({ serveHTTP });
  onTestFinished(() => server.close());
  return server;
}

async function record(handler, method, path) {
  const recorder = new ResponseRecorder();
  await handler.serveHTTP(recorder, testRequest(method, path, null));
  return `${recorder.code} ${getHeader(recorder.header(), "Location") || recorder.body}`;
}

test.each([
  ["", "http://h/a/b?q"],
  ["../../c/.", "http://h/c/"],
  ["//other/é x", "http://other/%C3%A9%20x"],
  ["mailto:ann", "mailto:ann"],
  ["http://h[::1]", 'parse "http://h[::1]": invalid IP-literal'],
])("resolves the link %j", (link, expected) => {
  expect(outcome(resolveUrl(must(parseUrl("http://h/a/b?q")), link))).toBe(expected);
});

describe("ServeMux", () => {
  const mux = new ServeMux();
  for (const pattern of [
    "/",
    "/{$}",
    "/a/",
    "GET /a/{id}",
    "GET /a/new",
    "/f/{id...}",
    "example.com/a/host",
  ]) {
    mux.handleFunc(pattern, (w, r) => void writeString(w, `${r.pattern} ${r.pathValue("id")}`.trim()));
  }

  test.each([
    ["GET", "/", "200 /{$}"],
    ["GET", "/other", "200 /"],
    ["HEAD", "/a/new", "200 GET /a/new"],
    ["GET", "/a/x%2Fy", "200 GET /a/{id} x/y"],
    ["POST", "/a/7", "200 /a/"],
    ["GET", "/a/host", "200 example.com/a/host"],
    ["GET", "/f/x/y", "200 /f/{id...} x/y"],
    ["GET", "/a?x", "307 /a/?x"],
  ])("routes %s %s", async (method, path, expected) => {
    expect(await record(mux, method, path)).toBe(expected);
  });

  test("refuses a pattern that is neither more nor less specific than another", () => {
    expect(() => mux.handleFunc("/{x}/new", () => {})).toThrow("conflicts with");
  });
});

test.each([
  ["/site/", "200 home"],
  ["/site", "301 site/"],
  ["/site/index.html", "301 ./"],
  ["/../site/a.css", "200 a"],
  ["/none", "404 404 page not found\n"],
])("a file server answers %s", async (path, expected) => {
  const file = (text) => new MapFile({ data: toBytes(text) });
  const tree = mapTree(
    new Map([
      ["site/index.html", file("home")],
      ["site/a.css", file("a")],
    ]),
  );
  expect(await record(fileServer(tree), "GET", path)).toBe(expected);
});

test("a multipart form gives its text fields", () => {
  const body = '--x\r\nContent-Disposition: form-data; name="a"\r\n\r\né\r\n1\r\n--x--\r\n';
  const request = testRequest("POST", "/?b=2", stringReader(body));
  setHeader(request.header, "Content-Type", "multipart/form-data; boundary=x");
  expect(["a", "b", "a"].map((key) => formValue(request, key))).toEqual(["é\r\n1", "2", "é\r\n1"]);
});

test("a body may just fit its limit", () => {
  const read = (limit) =>
    outcome(readAll(maxBytesReader(null, toBody(stringReader("abc")), limit)).map(fromBytes));
  expect([read(3), read(2)]).toEqual(["abc", "http: request body too large"]);
});

test("credentials follow a redirect only within the host", () => {
  const request = testRequest("GET", "http://shop.test/", null);
  setBasicAuth(request, "ann", "pw");
  const keeps = (url) => redirectedRequest(request, must(parseUrl(url)), 302).header.has("Authorization");
  expect(["http://api.shop.test/", "http://workshop.test/"].map(keeps)).toEqual([true, false]);
});

describe("over loopback", () => {
  test("cookies, non-ASCII headers and a long body arrive", async () => {
    const { url } = await serve((w) => {
      w.header().set("Set-Cookie", ["a=1; Max-Age=0", "b=2; Expires=Tue, 10 Nov 2009 23:00:00 GMT"]);
      setHeader(w.header(), "x-name", "é世");
      writeString(w, "x".repeat(5000));
    });
    const response = must(await httpClient.get(url));
    expect(responseCookies(response).map(String)).toEqual([
      "a=1; Max-Age=0",
      "b=2; Expires=Tue, 10 Nov 2009 23:00:00 GMT",
    ]);
    expect([getHeader(response.header, "X-Name"), response.contentLength, bodyOf(response).length]).toEqual([
      "é世",
      -1,
      5000,
    ]);
  });

  test("redirects end after ten, or when the client says", async () => {
    const { url } = await serve(redirectHandler("/again", 302).serveHTTP);
    expect(outcome(await httpClient.get(url))).toBe('Get "/again": stopped after 10 redirects');
    const client = new HttpClient({ checkRedirect: () => err(ErrUseLastResponse) });
    expect(must(await client.get(url)).status).toBe("302 Found");
  });

  test("a panic ends its own connection only", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { url } = await serve((w, r) => {
      if (r.url.path === "/panic") throw new Error("boom");
      writeString(w, "alive");
    });
    expect(outcome(await httpClient.get(`${url}/panic`))).toBe(`Get "${url}/panic": EOF`);
    expect(bodyOf(must(await httpClient.get(url)))).toBe("alive");
  });

  test("a port in use is an error", async () => {
    const address = (await serve(null)).url.slice("http://".length);
    expect(outcome(await listenAndServe(address, null))).toBe(
      `listen tcp ${address}: bind: address already in use`,
    );
  });

  test("shutdown lets a request finish, and then refuses connections", async () => {
    let stopping = null;
    const server = await serve(async (w) => {
      stopping = server.config.shutdown(background());
      await new Promise((resume) => setTimeout(resume, 30));
      writeString(w, "late");
    });
    expect(bodyOf(must(await httpClient.get(server.url)))).toBe("late");
    expect(errorOf(await stopping)).toBeNull();
    expect((await httpClient.get(server.url)).isErr()).toBe(true);
  });
});
