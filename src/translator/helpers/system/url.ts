import { toPair } from "../core/results.ts";
import { parseQuery, pathUnescape, percentEncode, type UrlValues } from "./url-escape.ts";

export class Userinfo {
  constructor(
    private readonly name = "",
    private readonly secret?: string,
  ) {}

  username(): string {
    return this.name;
  }

  password(): string | undefined {
    return this.secret;
  }

  toString(): string {
    const parts = this.secret === undefined ? [this.name] : [this.name, this.secret];
    return parts.map((part) => percentEncode(part, "$&+,;=")).join(":");
  }
}

/** Go's URL. Unlike the platform's, it may be relative, and it keeps what was written. */
export class Url {
  scheme = "";
  opaque = "";
  user: Userinfo | null = null;
  host = "";
  path = "";
  fragment = "";
  rawQuery = "";
  rawPath = "";
  rawFragment = "";
  forceQuery = false;
  omitHost = false;

  constructor(fields: Partial<Url> = {}) {
    Object.assign(this, fields);
  }

  query(): UrlValues {
    return toPair(parseQuery(this.rawQuery), new Map<string, string[]>())[0];
  }

  hostname(): string {
    return this.host.replace(/:\d*$/, "").replace(/^\[(.*)\]$/, "$1");
  }

  port(): string {
    return /:(\d*)$/.exec(this.host)?.[1] ?? "";
  }

  isAbs(): boolean {
    return this.scheme !== "";
  }

  escapedPath(): string {
    if (isSpellingOf(this.rawPath, this.path) && !this.rawPath.includes("?")) return this.rawPath;
    return this.path === "*" ? "*" : percentEncode(this.path, "$&+,/:;=@");
  }

  escapedFragment(): string {
    if (isSpellingOf(this.rawFragment, this.fragment)) return this.rawFragment;
    return percentEncode(this.fragment, "$&+,/:;=?@!()*");
  }

  requestURI(): string {
    const opaque = this.opaque.startsWith("//") ? `${this.scheme}:${this.opaque}` : this.opaque;
    return (
      (opaque || this.escapedPath() || "/") + (this.forceQuery || this.rawQuery ? `?${this.rawQuery}` : "")
    );
  }

  toString(): string {
    let text = this.scheme && `${this.scheme}:`;
    if (this.opaque) text += this.opaque;
    else {
      const path = this.escapedPath();
      if (this.host || this.user || (this.scheme && path && !this.omitHost)) text += "//";
      if (this.user) text += `${this.user}@`;
      text += percentEncode(this.host, "!$&'()*+,;=:[]<>\"");
      if (this.host && /^[^/]/.test(path)) text += "/";
      text += text === "" && /^[^/]*:/.test(path) ? `./${path}` : path;
    }
    if (this.forceQuery || this.rawQuery) text += `?${this.rawQuery}`;
    return this.fragment ? `${text}#${this.escapedFragment()}` : text;
  }
}

export function isSpellingOf(escaped: string, text: string): boolean {
  return /^[\w.~!$&'()*+,;=:@[\]%/?-]+$/.test(escaped) && pathUnescape(escaped).unwrapOr(null) === text;
}

export function redactUrl(url: Url): string {
  if (url.user?.password() === undefined) return url.toString();
  return new Url({ ...url, user: new Userinfo(url.user.username(), "xxxxx") }).toString();
}
