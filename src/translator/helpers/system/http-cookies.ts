import { err, ok, type Result } from "neverthrow";
import { Time } from "../concurrency/time.ts";
import { sentinel } from "../core/errors.ts";
import { addHeader, getHeader, type HttpHeader, headerValues, setHeader } from "./http-header.ts";

export const ErrNoCookie = sentinel("http: named cookie not present");

export const SameSiteDefaultMode: number = 1;
export const SameSiteLaxMode: number = 2;
export const SameSiteStrictMode: number = 3;
export const SameSiteNoneMode: number = 4;

export class Cookie {
  name = "";
  value = "";
  quoted = false;
  path = "";
  domain = "";
  expires = new Time();
  rawExpires = "";
  /** In seconds. Zero leaves it out, and a negative one deletes the cookie. */
  maxAge = 0;
  secure = false;
  httpOnly = false;
  sameSite = 0;
  partitioned = false;
  raw = "";

  constructor(fields: Partial<Cookie> = {}) {
    Object.assign(this, fields);
  }

  /** As a Set-Cookie header has it. */
  toString(): string {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(this.name)) return "";
    const value = this.value.replace(/[^ -~]|[";\\]/g, "");
    const expires = new Date(this.expires.unix() * 1000);
    const sameSite = ["Lax", "Strict", "None"][this.sameSite - SameSiteLaxMode];
    const parts = [
      `${this.name}=${this.quoted || /[ ,]/.test(value) ? `"${value}"` : value}`,
      this.path && `Path=${this.path.replace(/[^ -~]|;/g, "")}`,
      /^[a-z\d.-]+$/i.test(this.domain) && `Domain=${this.domain.replace(/^\./, "")}`,
      expires.getUTCFullYear() > 1600 && `Expires=${expires.toUTCString()}`,
      this.maxAge !== 0 && `Max-Age=${Math.max(0, this.maxAge)}`,
      this.httpOnly && "HttpOnly",
      this.secure && "Secure",
      sameSite && `SameSite=${sameSite}`,
      this.partitioned && "Partitioned",
    ];
    return parts.filter(Boolean).join("; ");
  }
}

/** One `name=value`, or nothing if it is malformed. */
export function readCookiePair(pair: string): Cookie[] {
  const match = /^([\w!#$%&'*+.^`|~-]+)\s*(?:=("?)([ !#-:<-[\]-~]*)\2)?$/.exec(pair.trim());
  return match ? [new Cookie({ name: match[1], value: match[3] ?? "", quoted: match[2] === '"' })] : [];
}

export function requestCookies(request: { header: HttpHeader }): Cookie[] {
  return headerValues(request.header, "Cookie").flatMap((line) => line.split(";").flatMap(readCookiePair));
}

export function findCookie(request: { header: HttpHeader }, name: string): Result<Cookie, Error> {
  const cookie = requestCookies(request).find((candidate) => candidate.name === name);
  return cookie ? ok(cookie) : err(ErrNoCookie);
}

export function addCookie(request: { header: HttpHeader }, { name, value, quoted }: Cookie): void {
  const pairs = [getHeader(request.header, "Cookie"), new Cookie({ name, value, quoted }).toString()];
  setHeader(request.header, "Cookie", pairs.filter(Boolean).join("; "));
}

export function setCookie(writer: { header(): HttpHeader }, cookie: Cookie): void {
  const line = cookie.toString();
  if (line) addHeader(writer.header(), "Set-Cookie", line);
}

export function responseCookies(response: { header: HttpHeader }): Cookie[] {
  return headerValues(response.header, "Set-Cookie").flatMap((raw) => {
    const [pair, ...rest] = raw.split(";");
    const attributes = new Map(
      rest.map((part) => [part.split("=")[0].trim().toLowerCase(), part.replace(/^[^=]*=?/, "").trim()]),
    );
    const [maxAge, sameSite] = [attributes.get("max-age") ?? "", attributes.get("samesite")?.toLowerCase()];
    const expires = Date.parse(attributes.get("expires") ?? "");
    const details: Partial<Cookie> = {
      raw,
      path: attributes.get("path") ?? "",
      domain: attributes.get("domain") ?? "",
      rawExpires: attributes.get("expires") ?? "",
      expires: Number.isNaN(expires) ? new Time() : new Time(BigInt(expires) * 1000_000n),
      maxAge: /^-?\d+$/.test(maxAge) ? Math.max(0, Number(maxAge)) || -1 : 0,
      secure: attributes.has("secure"),
      httpOnly: attributes.has("httponly"),
      partitioned: attributes.has("partitioned"),
      sameSite: sameSite === undefined ? 0 : ["lax", "strict", "none"].indexOf(sameSite) + SameSiteLaxMode,
    };
    return pair.includes("=") ? readCookiePair(pair).map((cookie) => Object.assign(cookie, details)) : [];
  });
}
