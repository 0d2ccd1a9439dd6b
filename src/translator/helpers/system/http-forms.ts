import { err, type Result } from "neverthrow";
import { partial, toPair, toResult } from "../core/results.ts";
import { fromBytes } from "../core/text.ts";
import { getHeader, setHeader } from "./http-header.ts";
import type { HttpRequest } from "./http-request.ts";
import { fillBuffer, type ReadCloser, readAll, readChunk } from "./io.ts";
import { addValue, firstValue, parseQuery, type UrlValues } from "./url-escape.ts";

/** The maps that hold a parsed form. Copies of a request share them, as they do in Go. */
export const parsedForms = new WeakSet<UrlValues>();

/** Fills `postForm` from the body, and `form` from the body and the query. */
export function parseForm(request: HttpRequest): Result<void, Error> {
  if (parsedForms.has(request.form) || request.form.size > 0) return toResult(null);
  const isEncoded = /^application\/x-www-form-urlencoded\s*(;|$)/i.test(
    getHeader(request.header, "Content-Type"),
  );
  const hasBody =
    isEncoded && ["POST", "PUT", "PATCH"].includes(request.method) && request.postForm.size === 0;
  const [body, readError] = hasBody ? toPair(readAll(request.body), []) : [[], null];
  const posted = hasBody && !readError ? parseQuery(fromBytes(body)) : toResult(readError, request.postForm);
  const [postForm, bodyError] = toPair(posted, new Map<string, string[]>());
  const [query, queryError] = toPair(parseQuery(request.url.rawQuery), new Map<string, string[]>());
  [request.postForm, request.form] = [postForm, structuredClone(postForm)];
  for (const [key, values] of query) request.form.set(key, [...(request.form.get(key) ?? []), ...values]);
  parsedForms.add(request.form);
  return toResult(bodyError ?? queryError);
}

/** Parses the form, and the fields of a multipart body that are not files. */
export function parseAllFields(request: HttpRequest): void {
  parseForm(request);
  const type = getHeader(request.header, "Content-Type");
  const boundary = /^multipart\/form-data\s*;.*\bboundary="?([^";]+)/i.exec(type)?.[1];
  if (!boundary) return;
  for (const part of `\r\n${fromBytes(readAll(request.body).unwrapOr([]))}`.split(`\r\n--${boundary}`)) {
    const [, head = "", value] = /^(.*?)\r\n\r\n(.*)$/s.exec(part) ?? [];
    const name = /;\s*name="([^"]*)"/i.exec(head)?.[1];
    if (!name || /;\s*filename="[^"]/i.test(head)) continue;
    addValue(request.form, name, value);
    addValue(request.postForm, name, value);
  }
}

export function formValue(request: HttpRequest, key: string): string {
  parseAllFields(request);
  return firstValue(request.form, key);
}

export function postFormValue(request: HttpRequest, key: string): string {
  parseAllFields(request);
  return firstValue(request.postForm, key);
}

export function basicAuth(request: HttpRequest): [user: string, password: string, found: boolean] {
  const encoded = /^basic ((?:[a-z\d+/]{4})*(?:[a-z\d+/]{2}[a-z\d+/=]=)?)$/i.exec(
    getHeader(request.header, "Authorization"),
  );
  const parts = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded?.[1] ?? "", "base64").toString());
  return parts ? [parts[1], parts[2], true] : ["", "", false];
}

export function setBasicAuth(request: HttpRequest, user: string, password: string): void {
  setHeader(
    request.header,
    "Authorization",
    `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`,
  );
}

export class MaxBytesError extends Error {
  static readonly goName = "*http.MaxBytesError";
  override readonly name = "MaxBytesError";

  constructor(public limit = 0) {
    super("http: request body too large");
  }
}

export function maxBytesReader(_writer: unknown, body: ReadCloser, limit: number): ReadCloser {
  let left = Math.max(0, limit);
  return {
    read(buffer) {
      if (left < 0) return err(new MaxBytesError(limit));
      // One byte more than is allowed tells a body that just fits from one that does not.
      const [bytes, error] = readChunk(body, Math.min(buffer.length, left + 1));
      const count = fillBuffer(buffer, bytes.slice(0, left));
      left -= bytes.length;
      return partial(count, left < 0 ? new MaxBytesError(limit) : error);
    },
    close: () => body.close(),
  };
}
