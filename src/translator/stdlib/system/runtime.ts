import type { Package } from "../table.ts";
import { sameValues } from "./rows.ts";

const OWN_STACK = "This is JavaScript's stack trace, in its own format.";

export const runtime: Package = {
  ...sameValues("GOOS GOARCH"),
  Error: { type: "Error" },
  GC: "collectGarbage()",
  GOMAXPROCS: "maxProcs($0)",
  Gosched: { js: "giveWay()", blocks: true },
  KeepAlive: "void $0",
  NumCPU: "cpuCount()",
  Version: { js: "process.version", differs: "This is Node's version, not Go's." },
};

export const debug: Package = {
  PrintStack: { js: "console.trace()", differs: OWN_STACK },
  Stack: { js: "toBytes(stackTrace())", differs: OWN_STACK },
};
