import { err, ok, type Result, ResultAsync } from "neverthrow";
import { contextCause } from "../concurrency/context.ts";
import { quote } from "../pure/quote.ts";
import { fromWireHeaders, toWireValue } from "./http-header.ts";
import { HTTP_1_1, type HttpRequest, HttpResponse, receivedBody } from "./http-request.ts";
import { EOF, ErrUnexpectedEOF, readAll } from "./io.ts";
import { Url } from "./url.ts";

export interface RoundTripper {
  roundTrip(request: HttpRequest): Result<HttpResponse, Error> | PromiseLike<Result<HttpResponse, Error>>;
}

export function roundTrip(transport: RoundTripper, request: HttpRequest): ResultAsync<HttpResponse, Error> {
  return new ResultAsync(Promise.resolve(transport.roundTrip(request)));
}

/** Sends one request with `fetch`, which keeps its own pool: the settings of Go's pool have no effect. */
export class FetchTransport {
  maxIdleConns = 0;
  maxIdleConnsPerHost = 0;
  maxConnsPerHost = 0;
  idleConnTimeout = 0;
  disableKeepAlives = false;
  disableCompression = false;

  roundTrip(request: HttpRequest): ResultAsync<HttpResponse, Error> {
    return new ResultAsync(fetchOnce(request).catch((thrown) => err(fetchFailure(request, thrown))));
  }

  closeIdleConnections(): void {}
}

export const defaultTransport: RoundTripper = new FetchTransport();

/** Readers do not block, so the answer's body is received whole before it is given. */
export async function fetchOnce(request: HttpRequest): Promise<Result<HttpResponse, Error>> {
  const { url, signal } = request;
  const sent = readAll(request.body);
  request.body.close();
  if (!/^https?$/.test(url.scheme)) return err(new Error(`unsupported protocol scheme ${quote(url.scheme)}`));
  if (url.host === "") return err(new Error("http: no Host in request URL"));
  if (sent.isErr()) return err(sent.error);

  const headers = new Headers();
  for (const [name, values] of request.header) {
    for (const value of name === "Content-Length" ? [] : values) headers.append(name, toWireValue(value));
  }
  const answer = await fetch(new Url({ ...url, user: null }).toString(), {
    method: request.method || "GET",
    headers,
    body: sent.value.length > 0 ? Uint8Array.from(sent.value) : undefined,
    redirect: "manual",
    signal,
  });

  const chunks: Uint8Array[] = [];
  let end: Error = EOF;
  try {
    await answer.body?.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
  } catch {
    end = contextCause(signal) ?? ErrUnexpectedEOF;
  }
  return ok(
    new HttpResponse({
      ...HTTP_1_1,
      status: `${answer.status} ${answer.statusText}`,
      statusCode: answer.status,
      header: fromWireHeaders([...answer.headers].filter(([name]) => !isHopHeader(name))),
      body: receivedBody(chunks, "http: read on closed response body", end),
      contentLength: Number(answer.headers.get("Content-Length") ?? -1),
      request,
    }),
  );
}

/** Whether a header is about the connection, not the message. */
export function isHopHeader(name: string): boolean {
  return /^(connection|keep-alive|transfer-encoding)$/i.test(name);
}

export function fetchFailure({ url, signal }: HttpRequest, thrown: Error): Error {
  const cause = (thrown.cause ?? thrown) as NodeJS.ErrnoException;
  const known: Record<string, Error> = {
    ECONNREFUSED: new Error(`dial tcp ${url.host}: connect: connection refused`),
    ENOTFOUND: new Error(`dial tcp: lookup ${url.hostname()}: no such host`),
    UND_ERR_SOCKET: EOF,
  };
  return contextCause(signal) ?? known[cause.code ?? ""] ?? cause;
}
