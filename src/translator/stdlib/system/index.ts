import type { Package } from "../table.ts";
import { bytes, strings } from "./buffers.ts";
import { bufio } from "./bufio.ts";
import { csv } from "./csv.ts";
import { exec } from "./exec.ts";
import { flag } from "./flag.ts";
import { filepath, fs, fstest } from "./fs.ts";
import { http, httptest } from "./http.ts";
import { io, iotest, ioutil } from "./io.ts";
import { os, signal, syscall } from "./os.ts";
import { debug, runtime } from "./runtime.ts";
import { net, url } from "./url.ts";

export const packages: Record<string, Package> = {
  bufio,
  bytes,
  "encoding/csv": csv,
  flag,
  io,
  "io/fs": fs,
  "io/ioutil": ioutil,
  net,
  "net/http": http,
  "net/http/httptest": httptest,
  "net/url": url,
  os,
  "os/exec": exec,
  "os/signal": signal,
  "path/filepath": filepath,
  runtime,
  "runtime/debug": debug,
  strings,
  syscall,
  "testing/fstest": fstest,
  "testing/iotest": iotest,
};
