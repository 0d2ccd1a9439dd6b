import type { AddressInfo } from "node:net";
import type { Result } from "neverthrow";
import { must } from "../core/results.ts";
import { toBytes } from "../core/text.ts";
import { ByteBuffer, ByteCursor, ByteReader } from "./buffers.ts";
import type { Handler, ResponseWriter } from "./http-handlers.ts";
import { detectContentType, getHeader, type HttpHeader, setHeader, statusText } from "./http-header.ts";
import { HTTP_1_1, HttpRequest, HttpResponse, NoBody, toBody } from "./http-request.ts";
import { HttpServer } from "./http-server.ts";
import type { Reader } from "./io.ts";
import { parseRequestURI } from "./url-parse.ts";

/** Keeps what a handler writes, for a test to look at. */
export class ResponseRecorder implements ResponseWriter {
  code = 200;
  headerMap: HttpHeader = new Map();
  body = new ByteBuffer();
  flushed = false;
  #sentHeader?: HttpHeader;
  #result?: HttpResponse;

  header(): HttpHeader {
    return this.headerMap;
  }

  writeHeader(status: number): void {
    if (this.#sentHeader) return;
    if (status < 100 || status > 999) throw new Error(`invalid WriteHeader code ${status}`);
    this.code = status;
    this.#sentHeader = structuredClone(this.headerMap);
  }

  write(bytes: number[]): Result<number, Error> {
    if (!this.#sentHeader && !this.headerMap.has("Content-Type")) {
      setHeader(this.headerMap, "Content-Type", detectContentType(bytes));
    }
    this.writeHeader(200);
    return this.body.write(bytes);
  }

  writeString(text: string): Result<number, Error> {
    return this.write(toBytes(text));
  }

  flush(): void {
    this.writeHeader(200);
    this.flushed = true;
  }

  result(): HttpResponse {
    const header = this.#sentHeader ?? structuredClone(this.headerMap);
    this.#result ??= new HttpResponse({
      ...HTTP_1_1,
      status: `${this.code} ${statusText(this.code)}`,
      statusCode: this.code,
      header,
      body: toBody(new ByteReader(this.body.bytes())),
      contentLength: Number(getHeader(header, "Content-Length") || -1),
    });
    return this.#result;
  }
}

/** A request as a server would hand it to a handler. Nothing is sent. */
export function testRequest(method: string, target: string, body: Reader | null): HttpRequest {
  const url = must(parseRequestURI(target));
  return new HttpRequest({
    ...HTTP_1_1,
    method: method || "GET",
    url,
    requestURI: target,
    host: url.host || "example.com",
    remoteAddr: "192.0.2.1:1234",
    body: toBody(body ?? NoBody),
    contentLength: body instanceof ByteCursor ? body.len() : body ? -1 : 0,
  });
}

export function testRequestWith(
  signal: AbortSignal,
  method: string,
  target: string,
  body: Reader | null,
): HttpRequest {
  return testRequest(method, target, body).withContext(signal);
}

/** A server on a free port of the loopback interface. */
export class TestServer {
  url = "";
  readonly config: HttpServer;

  constructor(handler: Handler | null = null) {
    this.config = new HttpServer({ handler });
  }

  async start(): Promise<void> {
    must(await this.config.listen("127.0.0.1:0"));
    const address = this.config.node?.address() as AddressInfo;
    this.url = `http://127.0.0.1:${address.port}`;
  }

  close(): void {
    this.config.close();
  }

  closeClientConnections(): void {
    this.config.node?.closeAllConnections();
  }
}

export async function startTestServer(handler: Handler | null): Promise<TestServer> {
  const server = new TestServer(handler);
  await server.start();
  return server;
}
