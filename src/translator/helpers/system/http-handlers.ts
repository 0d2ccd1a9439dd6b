import { posix as posixPath } from "node:path";
import type { Result } from "neverthrow";
import { type HttpHeader, setHeader, statusText } from "./http-header.ts";
import { HttpRequest } from "./http-request.ts";
import { writeString } from "./io.ts";
import { Url } from "./url.ts";
import { percentEncode } from "./url-escape.ts";

export interface ResponseWriter {
  header(): HttpHeader;
  write(bytes: number[]): Result<number, Error>;
  writeHeader(status: number): void;
}

export interface Flusher {
  flush(): void;
}

/** It may be async. */
export type HandlerFunc = (w: ResponseWriter, r: HttpRequest) => unknown;

export interface Handler {
  serveHTTP(w: ResponseWriter, r: HttpRequest): unknown;
}

export function httpError(w: ResponseWriter, message: string, status: number): void {
  w.header().delete("Content-Length");
  setHeader(w.header(), "Content-Type", "text/plain; charset=utf-8");
  setHeader(w.header(), "X-Content-Type-Options", "nosniff");
  w.writeHeader(status);
  writeString(w, `${message}\n`);
}

export function notFound(w: ResponseWriter, _r: HttpRequest): void {
  httpError(w, "404 page not found", 404);
}

export function escapeHtml(text: string): string {
  const names: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "#34", "'": "#39" };
  return text.replace(/[&<>"']/g, (character) => `&${names[character]};`);
}

export function redirect(w: ResponseWriter, r: HttpRequest, target: string, status: number): void {
  const folder = r.url.escapedPath().replace(/[^/]*$/, "") || "/";
  const location = /^([a-z][a-z\d+.-]*:|\/\/[^/])/i.test(target)
    ? target
    : target.replace(/^[^?]*/, (path) => posixPath.normalize(path.startsWith("/") ? path : folder + path));
  const isTyped = w.header().has("Content-Type");
  setHeader(
    w.header(),
    "Location",
    location.replace(/\P{ASCII}+/gu, (text) => percentEncode(text).toLowerCase()),
  );
  if (!isTyped && /^(GET|HEAD)$/.test(r.method))
    setHeader(w.header(), "Content-Type", "text/html; charset=utf-8");
  w.writeHeader(status);
  if (!isTyped && r.method === "GET")
    writeString(w, `<a href="${escapeHtml(location)}">${statusText(status)}</a>.\n\n`);
}

export function redirectHandler(target: string, status: number): Handler {
  return { serveHTTP: (w, r) => redirect(w, r, target, status) };
}

export function stripPrefix(prefix: string, handler: Handler): Handler {
  return {
    serveHTTP(w, r) {
      const { path, rawPath } = r.url;
      if (!path.startsWith(prefix) || (rawPath && !rawPath.startsWith(prefix))) return notFound(w, r);
      const url = new Url({
        ...r.url,
        path: path.slice(prefix.length),
        rawPath: rawPath.slice(prefix.length),
      });
      return handler.serveHTTP(w, new HttpRequest({ ...r, url }));
    },
  };
}
