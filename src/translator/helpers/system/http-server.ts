import {
  createServer,
  type IncomingMessage,
  type Server as NodeServer,
  type ServerResponse,
} from "node:http";
import { err, ok, type Result, ResultAsync } from "neverthrow";
import { contextError, onAbort } from "../concurrency/context.ts";
import { sentinel } from "../core/errors.ts";
import type { Handler, ResponseWriter } from "./http-handlers.ts";
import {
  detectContentType,
  fromWireHeaders,
  type HttpHeader,
  statusText,
  toWireValue,
} from "./http-header.ts";
import { defaultMux } from "./http-mux.ts";
import { HttpRequest, NoBody, receivedBody } from "./http-request.ts";
import { isHopHeader } from "./http-transport.ts";
import { joinHostPort, splitHostPort } from "./net.ts";
import { parseRequestURI } from "./url-parse.ts";

export const ErrServerClosed = sentinel("http: Server closed");
export const ErrBodyNotAllowed = sentinel("http: request method or response status code does not allow body");

export class HttpServer {
  addr = "";
  handler: Handler | null = null;
  /** Times are in nanoseconds. Zero means none. */
  readTimeout = 0;
  readHeaderTimeout = 0;
  writeTimeout = 0;
  idleTimeout = 0;
  maxHeaderBytes = 0;
  node?: NodeServer;
  #stop = new AbortController();

  constructor(fields: Partial<HttpServer> = {}) {
    Object.assign(this, fields);
  }

  /** Serves until it is closed, so it always fails. */
  listenAndServe(): ResultAsync<void, Error> {
    const serve = async (): Promise<Result<void, Error>> => {
      const listening = await this.listen(this.addr || ":80");
      if (listening.isOk()) await new Promise<void>((stopped) => onAbort(this.#stop.signal, stopped));
      return listening.andThen(() => err(ErrServerClosed));
    };
    return new ResultAsync(serve());
  }

  async listen(address: string): Promise<Result<void, Error>> {
    if (this.#stop.signal.aborted) return err(ErrServerClosed);
    const parts = splitHostPort(address);
    if (parts.isErr()) return err(new Error(`listen tcp: ${parts.error.message}`));
    const [host, service] = parts.value;
    const port = Number({ http: 80, https: 443 }[service] ?? service);
    if (!(port >= 0 && port < 65536)) return err(new Error(`listen tcp: address ${service}: invalid port`));

    const server = createServer({ maxHeaderSize: this.maxHeaderBytes || 1 << 20 }, (incoming, outgoing) => {
      if (this.writeTimeout > 0) outgoing.setTimeout(this.writeTimeout / 1e6);
      outgoing.on(
        "finish",
        () => this.#stop.signal.aborted && setImmediate(() => server.closeIdleConnections()),
      );
      answerRequest(this.handler ?? defaultMux, incoming, outgoing);
    });
    server.requestTimeout = Math.ceil(this.readTimeout / 1e6);
    server.headersTimeout = Math.ceil((this.readHeaderTimeout || this.readTimeout) / 1e6);
    server.keepAliveTimeout = Math.ceil((this.idleTimeout || this.readTimeout) / 1e6);
    this.node = server;
    return new Promise((settle) => {
      server.on("error", ({ message }) => {
        settle(err(new Error(`listen tcp ${address}: bind: ${message.replace(/^listen \w+: | \S+$/g, "")}`)));
      });
      server.listen({ port, host: host || undefined, signal: this.#stop.signal }, () => settle(ok()));
      onAbort(this.#stop.signal, () => settle(err(ErrServerClosed)));
    });
  }

  close(): Result<void, Error> {
    this.#stop.abort();
    this.node?.closeAllConnections();
    return ok();
  }

  /** Stops listening, and waits for the requests that are under way or for the signal. */
  shutdown(signal: AbortSignal): ResultAsync<void, Error> {
    const drained = new Promise<Result<void, Error>>((settle) => {
      if (!this.node?.listening) settle(ok());
      this.node?.once("close", () => settle(ok()));
      this.#stop.abort();
      onAbort(signal, () => setImmediate(() => settle(err(contextError(signal) as Error))));
    });
    return new ResultAsync(drained);
  }
}

export function listenAndServe(addr: string, handler: Handler | null): ResultAsync<void, Error> {
  return new HttpServer({ addr, handler }).listenAndServe();
}

/** As in Go, a handler that panics ends its own connection and nothing more. */
export async function answerRequest(
  handler: Handler,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const remoteAddr = joinHostPort(
    (incoming.socket.remoteAddress ?? "").replace(/^::ffff:/, ""),
    `${incoming.socket.remotePort}`,
  );
  const ended = new AbortController();
  outgoing.on("close", () => ended.abort());
  const url = parseRequestURI(incoming.url ?? "");
  if (url.isErr()) return void outgoing.writeHead(400).end("400 Bad Request");
  try {
    const chunks: Buffer[] = await incoming.toArray();
    const pairs = Object.entries(incoming.headersDistinct).flatMap(([name, values = []]) =>
      name === "host" || isHopHeader(name) ? [] : values.map((value): [string, string] => [name, value]),
    );
    const request = new HttpRequest({
      method: incoming.method,
      url: url.value,
      requestURI: incoming.url,
      proto: `HTTP/${incoming.httpVersion}`,
      protoMajor: incoming.httpVersionMajor,
      protoMinor: incoming.httpVersionMinor,
      header: fromWireHeaders(pairs),
      host: url.value.host || (incoming.headers.host ?? ""),
      body: chunks.length > 0 ? receivedBody(chunks, "http: invalid Read on closed Body") : NoBody,
      contentLength: Number(incoming.headers["content-length"] ?? (chunks.length > 0 ? -1 : 0)),
      remoteAddr,
      signal: ended.signal,
    });
    const writer = new NodeResponseWriter(outgoing);
    await handler.serveHTTP(writer, request);
    writer.finish();
  } catch (thrown) {
    if (incoming.complete) console.error(`http: panic serving ${remoteAddr}: ${(thrown as Error).message}`);
    outgoing.destroy();
  }
}

/** Holds back a short body, to learn its length and type before the headers go out. */
export class NodeResponseWriter implements ResponseWriter {
  readonly #header: HttpHeader = new Map();
  #head?: { status: number; header: HttpHeader };
  #held: number[] = [];

  constructor(private readonly outgoing: ServerResponse) {}

  header(): HttpHeader {
    return this.#header;
  }

  writeHeader(status: number): void {
    if (status < 100 || status > 999) throw new Error(`invalid WriteHeader code ${status}`);
    if (status >= 200) this.#head ??= { status, header: structuredClone(this.#header) };
  }

  write(bytes: number[]): Result<number, Error> {
    this.writeHeader(200);
    if (bytes.length > 0 && !this.#allowsBody()) return err(ErrBodyNotAllowed);
    this.#held = this.#held.concat(bytes);
    if (this.#held.length > 2048) this.flush();
    return ok(bytes.length);
  }

  flush(): void {
    this.#sendHead(false);
    if (!this.outgoing.writableEnded) this.outgoing.write(Uint8Array.from(this.#held.splice(0)));
  }

  finish(): void {
    this.#sendHead(true);
    this.outgoing.end(Uint8Array.from(this.#held));
  }

  #allowsBody(): boolean {
    return this.#head?.status !== 204 && this.#head?.status !== 304;
  }

  #sendHead(isWhole: boolean): void {
    if (this.outgoing.headersSent) return;
    const { status, header } = this.#head ?? { status: 200, header: this.#header };
    if (this.#held.length > 0) this.outgoing.setHeader("Content-Type", detectContentType(this.#held));
    if (isWhole && this.#allowsBody()) this.outgoing.setHeader("Content-Length", this.#held.length);
    for (const [name, values] of header) this.outgoing.setHeader(name, values.map(toWireValue));
    this.outgoing.writeHead(status, statusText(status) || `status code ${status}`);
  }
}
