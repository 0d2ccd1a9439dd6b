import { posix as posixPath } from "node:path";
import { quote } from "../pure/quote.ts";
import {
  type Handler,
  type HandlerFunc,
  httpError,
  notFound,
  type ResponseWriter,
  redirect,
} from "./http-handlers.ts";
import { setHeader } from "./http-header.ts";
import type { HttpRequest } from "./http-request.ts";
import { pathUnescape } from "./url-escape.ts";

/** One segment of a path: this text, or any. With `isRest` it takes all that follow, too. */
export interface RouteSegment {
  text?: string;
  name?: string;
  isRest?: boolean;
}

export interface MuxRoute {
  pattern: string;
  method: string;
  host: string;
  segments: RouteSegment[];
  handler: Handler;
}

/** Routes by patterns such as `GET /items/{id}`. The most specific one that matches wins. */
export class ServeMux {
  private readonly routes: MuxRoute[] = [];

  handle(pattern: string, handler: Handler): void {
    const route = parseRoute(pattern, handler);
    const rival = this.routes.find((other) => routesConflict(route, other));
    if (rival) throw new Error(`pattern ${quote(pattern)} conflicts with pattern ${quote(rival.pattern)}`);
    this.routes.push(route);
  }

  handleFunc(pattern: string, handler: HandlerFunc): void {
    this.handle(pattern, { serveHTTP: handler });
  }

  async serveHTTP(w: ResponseWriter, r: HttpRequest): Promise<void> {
    const path = posixPath.normalize(`/${r.url.escapedPath()}`);
    const route = this.#best(r, path);
    const isExact = (found: MuxRoute | undefined, text: string): boolean =>
      found !== undefined &&
      (!found.segments.at(-1)?.isRest ||
        (text.endsWith("/") && found.segments.length === pathSegments(text).length));
    const wantsSlash =
      !path.endsWith("/") && !isExact(route, path) && isExact(this.#best(r, `${path}/`), `${path}/`);
    if (wantsSlash || path !== r.url.escapedPath()) {
      return redirect(w, r, `${path}${wantsSlash ? "/" : ""}${r.url.rawQuery && `?${r.url.rawQuery}`}`, 307);
    }
    if (!route) return this.#refuse(w, r, path);

    const parts = pathSegments(path);
    r.pattern = route.pattern;
    r.pathValues = new Map();
    for (const [i, { name, isRest }] of route.segments.entries()) {
      if (name) r.pathValues.set(name, isRest ? parts.slice(i).join("/") : parts[i]);
    }
    await route.handler.serveHTTP(w, r);
  }

  #matching(r: HttpRequest, path: string): MuxRoute[] {
    const segments = pathSegments(path).map((text) => ({ text }));
    const hosts = ["", r.host.replace(/:\d*$/, "")];
    return this.routes.filter((route) => hosts.includes(route.host) && pathCovers(route.segments, segments));
  }

  #best(r: HttpRequest, path: string): MuxRoute | undefined {
    const matching = this.#matching(r, path).filter((route) => methodCovers(route.method, r.method));
    const withHost = matching.filter((route) => route.host);
    const rivals = withHost.length > 0 ? withHost : matching;
    return rivals.find((route) => rivals.every((other) => routeCovers(other, route)));
  }

  #refuse(w: ResponseWriter, r: HttpRequest, path: string): void {
    const others = [...this.#matching(r, path), ...(path.endsWith("/") ? [] : this.#matching(r, `${path}/`))];
    const allowed = new Set(
      others.flatMap(({ method }) => (method === "GET" ? ["GET", "HEAD"] : method || [])),
    );
    if (allowed.size === 0) notFound(w, r);
    else {
      setHeader(w.header(), "Allow", [...allowed].sort().join(", "));
      httpError(w, "Method Not Allowed", 405);
    }
  }
}

export const defaultMux = new ServeMux();

/** A path that ends in a slash has an empty last segment. */
export function pathSegments(path: string): string[] {
  const escaped = path.split("/").slice(1);
  return escaped.map((segment) => pathUnescape(segment).unwrapOr(segment));
}

export function parseRoute(pattern: string, handler: Handler): MuxRoute {
  const [, method = "", host, path] = /^(?:(\S*)[ \t]+)?([^/{]*)(\/.*)$/.exec(pattern) ?? [];
  if (!path) throw new Error(`parsing ${quote(pattern)}: at offset 0: host/path missing /`);
  const segments = pathSegments(path).map((text, i, all): RouteSegment => {
    const isLast = i === all.length - 1;
    if (!text.includes("{")) return text === "" && isLast ? { isRest: true } : { text };
    if (text === "{$}" && isLast) return { text: "" };
    const [, name, dots] = /^\{([\p{L}_][\p{L}\p{Nd}_]*)(\.\.\.)?\}$/u.exec(text) ?? [];
    if (!name || (dots && !isLast)) throw new Error(`parsing ${quote(pattern)}: bad wildcard segment`);
    return { name, isRest: dots !== undefined };
  });
  return { pattern, method, host, segments, handler };
}

export function methodCovers(general: string, specific: string): boolean {
  return general === "" || general === specific || (general === "GET" && specific === "HEAD");
}

/** Whether the first matches every path that the second does. */
export function pathCovers([first, ...rest]: RouteSegment[], [other, ...others]: RouteSegment[]): boolean {
  if (!first || !other) return !first && !other;
  if (first.isRest || other.isRest) return first.isRest === true;
  return (
    (first.text === undefined ? other.text !== "" : first.text === other.text) && pathCovers(rest, others)
  );
}

export function pathsOverlap([first, ...rest]: RouteSegment[], [other, ...others]: RouteSegment[]): boolean {
  if (!first || !other) return !first && !other;
  if (first.isRest || other.isRest) return true;
  return (pathCovers([first], [other]) || pathCovers([other], [first])) && pathsOverlap(rest, others);
}

export function routeCovers(general: MuxRoute, specific: MuxRoute): boolean {
  return methodCovers(general.method, specific.method) && pathCovers(general.segments, specific.segments);
}

/** Some request matches both, and neither is the more specific. */
export function routesConflict(a: MuxRoute, b: MuxRoute): boolean {
  const sharesMethod = methodCovers(a.method, b.method) || methodCovers(b.method, a.method);
  const overlaps = a.host === b.host && sharesMethod && pathsOverlap(a.segments, b.segments);
  return overlaps && routeCovers(a, b) === routeCovers(b, a);
}
