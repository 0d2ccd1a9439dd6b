import { posix as posixPath } from "node:path";
import { diskTree, type FileTree, readTreeDir, readTreeFile, statInTree } from "./file-trees.ts";
import { escapeHtml, type Handler, httpError, notFound, type ResponseWriter } from "./http-handlers.ts";
import { detectContentType, setHeader } from "./http-header.ts";
import type { HttpRequest } from "./http-request.ts";
import { writeString } from "./io.ts";
import { isPermission } from "./os-errors.ts";
import { percentEncode } from "./url-escape.ts";

export function fileServer(tree: FileTree): Handler {
  // Cleaned from the root, so that no `..` is left to lead out of the tree.
  return {
    serveHTTP: (w, r) => serveFromTree(w, r, tree, posixPath.resolve("/", r.url.path).slice(1) || ".", true),
  };
}

export function serveFile(w: ResponseWriter, r: HttpRequest, path: string): void {
  const whole = posixPath.resolve(path);
  if (r.url.path.split(/[/\\]/).includes("..")) httpError(w, "invalid URL path", 400);
  else serveFromTree(w, r, diskTree(posixPath.dirname(whole)), posixPath.basename(whole) || ".", false);
}

export function serveFromTree(
  w: ResponseWriter,
  r: HttpRequest,
  tree: FileTree,
  name: string,
  fixesSlash: boolean,
): void {
  const moveTo = (location: string): void => {
    setHeader(w.header(), "Location", location + (r.url.rawQuery && `?${r.url.rawQuery}`));
    w.writeHeader(301);
  };
  const path = r.url.path.replace(/^\/?/, "/");
  const info = statInTree(tree, name);
  const index = posixPath.join(name, "index.html");
  if (path.endsWith("/index.html")) moveTo("./");
  else if (info.isErr() && isPermission(info.error)) httpError(w, "403 Forbidden", 403);
  else if (info.isErr()) notFound(w, r);
  else if (!info.value.isDir()) {
    if (fixesSlash && path.endsWith("/")) moveTo(`../${posixPath.basename(path)}`);
    else sendTreeFile(w, r, tree, name);
  } else if (!path.endsWith("/")) moveTo(`${posixPath.basename(path)}/`);
  else if (statInTree(tree, index).isOk()) sendTreeFile(w, r, tree, index);
  else sendListing(w, tree, name);
}

export function sendTreeFile(w: ResponseWriter, r: HttpRequest, tree: FileTree, name: string): void {
  const types: Record<string, string> = {
    ".css": "text/css; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".mjs": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
    ".xml": "text/xml; charset=utf-8",
  };
  const content = readTreeFile(tree, name);
  if (content.isErr()) httpError(w, "500 Internal Server Error", 500);
  else {
    const type = types[posixPath.extname(name).toLowerCase()] ?? detectContentType(content.value);
    if (!w.header().has("Content-Type")) setHeader(w.header(), "Content-Type", type);
    setHeader(w.header(), "Content-Length", `${content.value.length}`);
    w.write(r.method === "HEAD" ? [] : content.value);
  }
}

export function sendListing(w: ResponseWriter, tree: FileTree, folder: string): void {
  const links = readTreeDir(tree, folder)
    .unwrapOr([])
    .map((entry) => entry.name() + (entry.isDir() ? "/" : ""))
    .map((name) => `<a href="${percentEncode(name, "$&+,/;=@")}">${escapeHtml(name)}</a>\n`);
  setHeader(w.header(), "Content-Type", "text/html; charset=utf-8");
  writeString(
    w,
    `<!doctype html>\n<meta name="viewport" content="width=device-width">\n<pre>\n${links.join("")}</pre>\n`,
  );
}
