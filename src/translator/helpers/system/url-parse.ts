import { isIPv6 } from "node:net";
import { posix as posixPath } from "node:path";
import { err, ok, type Result } from "neverthrow";
import { quote } from "../pure/quote.ts";
import { Url, Userinfo } from "./url.ts";
import { pathUnescape } from "./url-escape.ts";

export class UrlError extends Error {
  static readonly goName = "*url.Error";
  override readonly name = "UrlError";

  constructor(
    public op = "",
    public url = "",
    public err: (Error & { timeout?(): boolean; temporary?(): boolean }) | null = null,
  ) {
    super();
  }

  override get message(): string {
    return `${this.op} ${quote(this.url)}: ${this.err?.message}`;
  }

  unwrap(): Error | null {
    return this.err;
  }

  timeout(): boolean {
    return this.err?.timeout?.() ?? false;
  }

  temporary(): boolean {
    return this.err?.temporary?.() ?? false;
  }
}

export function parseUrl(text: string): Result<Url, Error> {
  const [, rest, escaped] = /^([^#]*)#?(.*)$/s.exec(text) ?? [];
  const url = readUrl(rest, false).mapErr((error) => new UrlError("parse", rest, error));
  if (url.isErr()) return url;
  const fragment = pathUnescape(escaped);
  if (fragment.isErr()) return err(new UrlError("parse", text, fragment.error));
  url.value.fragment = fragment.value;
  if (url.value.escapedFragment() !== escaped) url.value.rawFragment = escaped;
  return url;
}

/** The target of an HTTP request: absolute, or a path from the root. */
export function parseRequestURI(text: string): Result<Url, Error> {
  return readUrl(text, true).mapErr((error) => new UrlError("parse", text, error));
}

export function readUrl(text: string, isRequest: boolean): Result<Url, Error> {
  if (/[^ -~\x80-\uffff]/.test(text)) return err(new Error("net/url: invalid control character in URL"));
  if (text === "" && isRequest) return err(new Error("empty url"));
  if (text === "*") return ok(new Url({ path: "*" }));
  if (text.startsWith(":")) return err(new Error("missing protocol scheme"));

  const [, scheme = "", rest, query] = /^(?:([a-z][a-z\d+.-]*):)?([^?]*)(?:\?(.*))?$/is.exec(text) ?? [];
  const url = new Url({ scheme: scheme.toLowerCase(), rawQuery: query ?? "", forceQuery: query === "" });
  if (!rest.startsWith("/")) {
    if (scheme) return ok(Object.assign(url, { opaque: rest }));
    if (isRequest) return err(new Error("invalid URI for request"));
    if (/^[^/]*:/.test(rest)) return err(new Error("first path segment in URL cannot contain colon"));
  }
  const mayHaveHost = scheme !== "" || (!isRequest && !rest.startsWith("///"));
  const [, authority, path] = (mayHaveHost && /^\/\/([^/]*)(.*)$/s.exec(rest)) || [];
  if (authority !== undefined) return readAuthority(url, authority).andThen(() => setUrlPath(url, path));
  url.omitHost = scheme !== "";
  return setUrlPath(url, rest);
}

export function readAuthority(url: Url, authority: string): Result<Url, Error> {
  const [, userinfo, host] = /^(?:(.*)@)?(.*)$/s.exec(authority) ?? [];
  if (host.lastIndexOf("[") > 0) return err(new Error("invalid IP-literal"));
  if (host.startsWith("[") && !host.includes("]")) return err(new Error("missing ']' in host"));
  const portPattern = host.startsWith("[") ? /[^\]]*$/ : /^https?$/.test(url.scheme) ? /:.*$/ : /:[^:]*$/;
  const port = portPattern.exec(host)?.[0] ?? "";
  if (!/^(:\d*)?$/.test(port)) return err(new Error(`invalid port ${quote(port)} after host`));
  const literal = /^\[([^%\]]*)/.exec(host)?.[1];
  if (literal !== undefined && !isIPv6(literal))
    return err(new Error(`invalid host: ParseAddr(${quote(literal)}): unable to parse IP`));
  const [bad] = /[ \\^`{|}]|%(?!25)[0-7][\da-f]/i.exec(host) ?? [];
  if (bad?.startsWith("%")) return err(new Error(`invalid URL escape ${quote(bad)}`));
  if (bad) return err(new Error(`invalid character ${quote(bad)} in host name`));

  return pathUnescape(host).andThen((decoded) => {
    url.host = decoded;
    if (userinfo === undefined) return ok(url);
    if (/[^\w.:~!$&'()*+,;=%@-]/.test(userinfo)) return err(new Error("net/url: invalid userinfo"));
    const [, name, secret] = /^([^:]*)(?::(.*))?$/.exec(userinfo) ?? [];
    return pathUnescape(name).andThen((username) =>
      pathUnescape(secret ?? "").map((password) => {
        url.user = new Userinfo(username, secret === undefined ? undefined : password);
        return url;
      }),
    );
  });
}

export function setUrlPath(url: Url, escaped: string): Result<Url, Error> {
  return pathUnescape(escaped).map((path) => {
    [url.path, url.rawPath] = [path, ""];
    if (url.escapedPath() !== escaped) url.rawPath = escaped;
    return url;
  });
}

/** The URL that a link on the page at `base` leads to. */
export function resolveReference(base: Url, link: Url): Url {
  const url = new Url({ ...link, scheme: link.scheme || base.scheme });
  let path = link.escapedPath();
  if (!link.scheme && !link.host && !link.user) {
    if (link.opaque) return new Url({ ...url, path: "" });
    if (!path && !link.forceQuery && !link.rawQuery) {
      url.rawQuery = base.rawQuery;
      if (!link.fragment) [url.fragment, url.rawFragment] = [base.fragment, base.rawFragment];
    }
    if (!path && base.opaque) return new Url({ ...url, opaque: base.opaque });
    [url.host, url.user] = [base.host, base.user];
    if (!path.startsWith("/"))
      path = path ? base.escapedPath().replace(/[^/]*$/, "") + path : base.escapedPath();
  }
  return setUrlPath(url, path && withoutDotSegments(path)).unwrapOr(url);
}

export function withoutDotSegments(path: string): string {
  const kept: string[] = [];
  for (const segment of path.replace(/^\//, "").split("/")) {
    if (segment === "..") kept.pop();
    else if (segment !== ".") kept.push(segment);
  }
  if (/(^|\/)\.\.?$/.test(path)) kept.push("");
  return `/${kept.join("/")}`;
}

export function resolveUrl(base: Url, link: string): Result<Url, Error> {
  return parseUrl(link).map((parsed) => resolveReference(base, parsed));
}

export function joinUrlPath(base: Url, ...elements: string[]): Url {
  const parts = [base.escapedPath(), ...elements];
  const rooted = posixPath.join("/", ...parts).replace(/(.)\/$/, "$1");
  const path = parts[0].startsWith("/") ? rooted : rooted.slice(1);
  const slash = parts[parts.length - 1].endsWith("/") && !path.endsWith("/") ? "/" : "";
  return setUrlPath(new Url(base), path + slash).unwrapOr(new Url(base));
}

export function joinUrl(base: string, ...elements: string[]): Result<string, Error> {
  return parseUrl(base).map((url) => joinUrlPath(url, ...elements).toString());
}
