import { err, ok, type Result, ResultAsync } from "neverthrow";
import { DeadlineExceeded, withTimeout } from "../concurrency/context.ts";
import { sentinel } from "../core/errors.ts";
import { ByteReader, stringReader } from "./buffers.ts";
import { setBasicAuth } from "./http-forms.ts";
import { getHeader, setHeader } from "./http-header.ts";
import { bodyOrNull, HttpRequest, type HttpResponse, NoBody, newRequest, toBody } from "./http-request.ts";
import { defaultTransport, type RoundTripper } from "./http-transport.ts";
import { type Reader, readAll } from "./io.ts";
import { Url } from "./url.ts";
import { encodeQuery, type UrlValues } from "./url-escape.ts";
import { resolveUrl, UrlError } from "./url-parse.ts";

export const ErrUseLastResponse = sentinel("net/http: use last response");

export class HttpClient {
  transport: RoundTripper | null = null;
  checkRedirect: ((next: HttpRequest, via: HttpRequest[]) => Result<void, Error>) | null = null;
  /** In nanoseconds. Zero means none. */
  timeout = 0;

  constructor(fields: Partial<HttpClient> = {}) {
    Object.assign(this, fields);
  }

  get(url: string): ResultAsync<HttpResponse, Error> {
    return this.#send(newRequest("GET", url, null));
  }

  head(url: string): ResultAsync<HttpResponse, Error> {
    return this.#send(newRequest("HEAD", url, null));
  }

  post(url: string, contentType: string, body: Reader | null): ResultAsync<HttpResponse, Error> {
    const request = newRequest("POST", url, body);
    if (request.isOk()) setHeader(request.value.header, "Content-Type", contentType);
    return this.#send(request);
  }

  postForm(url: string, form: UrlValues): ResultAsync<HttpResponse, Error> {
    return this.post(url, "application/x-www-form-urlencoded", stringReader(encodeQuery(form)));
  }

  do(request: HttpRequest): ResultAsync<HttpResponse, Error> {
    if (this.timeout <= 0) return new ResultAsync(followRedirects(this, request));
    const expired = Object.assign(
      new Error(`${DeadlineExceeded.message} (Client.Timeout exceeded while awaiting headers)`),
      { timeout: () => true, temporary: () => true, is: (target: Error) => target === DeadlineExceeded },
    );
    const [signal, cancel] = withTimeout(request.signal, this.timeout, expired);
    return new ResultAsync(followRedirects(this, request.withContext(signal)).finally(cancel));
  }

  closeIdleConnections(): void {}

  #send(request: Result<HttpRequest, Error>): ResultAsync<HttpResponse, Error> {
    return request.isOk() ? this.do(request.value) : new ResultAsync(Promise.resolve(err(request.error)));
  }
}

export const httpClient = new HttpClient();

export async function followRedirects(
  client: HttpClient,
  first: HttpRequest,
): Promise<Result<HttpResponse, Error>> {
  const fail = (url: Url | string, error: Error): Result<never, Error> => {
    const op = (first.method || "GET").replace(/\B.*/, (rest) => rest.toLowerCase());
    return err(new UrlError(op, `${url}`.replace(/^(\w+:\/\/[^/:@]*:)[^/@]*@/, "$1***@"), error));
  };
  // Kept, since a 307 or 308 asks for the same body again.
  const body = toBody(first.body);
  const content = readAll(body);
  body.close();
  if (content.isErr()) return fail(first.url, content.error);

  const via: HttpRequest[] = [];
  for (let request = first.clone(first.signal); ; ) {
    const { url, header, method } = request;
    if (content.value.length > 0 && method === first.method)
      request.body = toBody(new ByteReader(content.value));
    if (url.user && !header.has("Authorization"))
      setBasicAuth(request, url.user.username(), url.user.password() ?? "");
    const response = await (client.transport ?? defaultTransport).roundTrip(request);
    if (response.isErr()) return fail(url, response.error);
    response.value.body = bodyOrNull(response.value) ?? NoBody;

    const location = getHeader(response.value.header, "Location");
    if (!location || ![301, 302, 303, 307, 308].includes(response.value.statusCode)) return response;
    const target = resolveUrl(url, location);
    if (target.isErr()) return fail(url, target.error);
    via.push(request);
    request = redirectedRequest(request, target.value, response.value.statusCode);
    const allowed =
      client.checkRedirect?.(request, via) ??
      (via.length < 10 ? ok() : err(new Error("stopped after 10 redirects")));
    if (allowed.isErr())
      return allowed.error === ErrUseLastResponse ? response : fail(location, allowed.error);
  }
}

export function redirectedRequest(from: HttpRequest, url: Url, status: number): HttpRequest {
  const header = structuredClone(from.header);
  const method = status >= 307 || from.method === "HEAD" ? from.method : "GET";
  if (method !== from.method) header.delete("Content-Type");
  // Credentials go only to the same host and its subdomains.
  if (!`.${url.hostname()}`.endsWith(`.${from.url.hostname()}`)) {
    for (const name of ["Authorization", "Proxy-Authorization", "Cookie"]) header.delete(name);
  }
  if (from.url.scheme !== "https" || url.scheme === "https") {
    setHeader(header, "Referer", new Url({ ...from.url, user: null }).toString());
  }
  return new HttpRequest({ method, url, header, signal: from.signal });
}
