import { err, ok, type Result } from "neverthrow";
import { background } from "../concurrency/context.ts";
import { quote } from "../pure/quote.ts";
import { ByteCursor, ByteReader } from "./buffers.ts";
import type { HttpHeader } from "./http-header.ts";
import { type Closer, EOF, type ReadCloser, type Reader } from "./io.ts";
import { nopCloser } from "./io-adapters.ts";
import { Url } from "./url.ts";
import type { UrlValues } from "./url-escape.ts";
import { parseUrl } from "./url-parse.ts";

export const NoBody: ReadCloser = { read: () => err(EOF), close: () => ok() };

/** Stands for a nil body, so that reading `body` needs no check. */
export const absentBody: ReadCloser = { ...NoBody };

export function bodyOrNull({ body }: { body: ReadCloser }): ReadCloser | null {
  return body === absentBody ? null : body;
}

/** A request to send, or one that a server has received. */
export class HttpRequest {
  method = "";
  url = new Url();
  proto = "";
  protoMajor = 0;
  protoMinor = 0;
  header: HttpHeader = new Map();
  body = absentBody;
  contentLength = 0;
  close = false;
  host = "";
  form: UrlValues = new Map();
  postForm: UrlValues = new Map();
  remoteAddr = "";
  requestURI = "";
  pattern = "";
  pathValues = new Map<string, string>();
  signal = background();

  constructor(fields: Partial<HttpRequest> = {}) {
    Object.assign(this, fields);
  }

  withContext(signal: AbortSignal): HttpRequest {
    return new HttpRequest({ ...this, signal });
  }

  clone(signal: AbortSignal): HttpRequest {
    const { header, form, postForm, pathValues } = this;
    const copies = structuredClone({ header, form, postForm, pathValues });
    return new HttpRequest({ ...this, ...copies, url: new Url(this.url), signal });
  }

  pathValue(name: string): string {
    return this.pathValues.get(name) ?? "";
  }

  setPathValue(name: string, value: string): void {
    this.pathValues.set(name, value);
  }
}

export class HttpResponse {
  status = "";
  statusCode = 0;
  proto = "";
  protoMajor = 0;
  protoMinor = 0;
  header: HttpHeader = new Map();
  body = absentBody;
  contentLength = 0;
  request = new HttpRequest();

  constructor(fields: Partial<HttpResponse> = {}) {
    Object.assign(this, fields);
  }
}

export const HTTP_1_1 = { proto: "HTTP/1.1", protoMajor: 1, protoMinor: 1 };

export function newRequest(method: string, address: string, body: Reader | null): Result<HttpRequest, Error> {
  if (/[^\w!#$%&'*+.^`|~-]/.test(method)) return err(new Error(`net/http: invalid method ${quote(method)}`));
  return parseUrl(address).map((url) => {
    url.host = url.host.replace(/:$/, "");
    const contentLength = body instanceof ByteCursor ? body.len() : 0;
    const fields = { method: method || "GET", url, host: url.host, body: toBody(body), contentLength };
    return new HttpRequest({ ...HTTP_1_1, ...fields });
  });
}

export function newRequestWith(
  signal: AbortSignal,
  method: string,
  address: string,
  body: Reader | null,
): Result<HttpRequest, Error> {
  return newRequest(method, address, body).map((request) => request.withContext(signal));
}

export function toBody(reader: (Reader & Partial<Closer>) | null): ReadCloser {
  if (reader === null) return absentBody;
  return reader.close ? (reader as ReadCloser) : nopCloser(reader);
}

/** A body that has arrived. If it was cut short, `failure` comes in place of its end. */
export function receivedBody(chunks: Uint8Array[], closedMessage: string, failure: Error = EOF): ReadCloser {
  const reader = new ByteReader([...Buffer.concat(chunks)]);
  let isClosed = false;
  return {
    read: (buffer) => (isClosed ? err(new Error(closedMessage)) : reader.read(buffer).mapErr(() => failure)),
    close() {
      isClosed = true;
      return ok();
    },
  };
}
