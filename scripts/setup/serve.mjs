import { once } from "node:events";
import { createServer } from "node:http";

/** Serves pages on loopback. `add` takes a page's HTML and headers, and gives its address. */
export async function servePages() {
  const pages = new Map();
  const server = createServer((request, response) => {
    const page = pages.get(request.url);
    response.writeHead(page ? 200 : 404, { "content-type": "text/html; charset=utf-8", ...page?.headers });
    response.end(page?.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    add(body, headers = {}) {
      const path = `/${pages.size || ""}`;
      pages.set(path, { body, headers });
      return `http://127.0.0.1:${server.address().port}${path}`;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
