import { STATUS_CODES } from "node:http";
import { addValue } from "./url-escape.ts";

/** Keyed by names in their canonical spelling, such as `Content-Type`. */
export type HttpHeader = Map<string, string[]>;

export function canonicalHeaderKey(name: string): string {
  if (/[^\w!#$%&'*+.^`|~-]/.test(name)) return name;
  return name.toLowerCase().replace(/(^|-)[a-z]/g, (start) => start.toUpperCase());
}

export function headerValues(header: HttpHeader, name: string): string[] {
  return header.get(canonicalHeaderKey(name)) ?? [];
}

export function getHeader(header: HttpHeader, name: string): string {
  return headerValues(header, name)[0] ?? "";
}

export function setHeader(header: HttpHeader, name: string, value: string): void {
  header.set(canonicalHeaderKey(name), [value]);
}

export function addHeader(header: HttpHeader, name: string, value: string): void {
  addValue(header, canonicalHeaderKey(name), value);
}

export function deleteHeader(header: HttpHeader, name: string): void {
  header.delete(canonicalHeaderKey(name));
}

/** Node takes each character of a header for one byte, and refuses line breaks. */
export function toWireValue(value: string): string {
  return Buffer.from(value.replace(/[\r\n]/g, " ").trim()).toString("latin1");
}

export function fromWireHeaders(pairs: Iterable<[string, string]>): HttpHeader {
  const header: HttpHeader = new Map();
  for (const [name, value] of pairs) addHeader(header, name, Buffer.from(value, "latin1").toString());
  return header;
}

export function statusText(status: number): string {
  const rewordings: Record<number, string> = {
    413: "Request Entity Too Large",
    414: "Request URI Too Long",
    416: "Requested Range Not Satisfiable",
    418: "I'm a teapot",
    509: "",
  };
  return rewordings[status] ?? STATUS_CODES[status] ?? "";
}

/** Guesses from the first bytes. It knows text, markup, and the common images and archives. */
export function detectContentType(bytes: number[]): string {
  const start = Buffer.from(bytes.slice(0, 512)).toString("latin1");
  const html =
    /^[\t\n\f\r ]*<(!DOCTYPE HTML|html|head|script|iframe|h1|div|font|table|a|style|title|b|body|br|p|!--)[ >]/i;
  const signs: [boolean, string][] = [
    [html.test(start), "text/html; charset=utf-8"],
    [/^[\t\n\f\r ]*<\?xml/.test(start), "text/xml; charset=utf-8"],
    [start.startsWith("%PDF-"), "application/pdf"],
    [/^GIF8[79]a/.test(start), "image/gif"],
    [/^RIFF.{4}WEBPVP/s.test(start), "image/webp"],
    [start.startsWith("BM"), "image/bmp"],
    [start.startsWith("\x89PNG\r\n\x1a\n"), "image/png"],
    [start.startsWith("\xff\xd8\xff"), "image/jpeg"],
    [start.startsWith("\x1f\x8b\x08"), "application/x-gzip"],
    [start.startsWith("PK\x03\x04"), "application/zip"],
    [start.startsWith("\0asm"), "application/wasm"],
    [[...start].some((byte) => byte < " " && !"\t\n\f\r\x1b".includes(byte)), "application/octet-stream"],
  ];
  return signs.find(([matches]) => matches)?.[1] ?? "text/plain; charset=utf-8";
}
