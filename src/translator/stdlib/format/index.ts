import type { Package } from "../table.ts";
import { fmt } from "./fmt.ts";
import { json } from "./json.ts";
import { log } from "./log.ts";
import { reflect } from "./reflect.ts";
import { slog } from "./slog.ts";
import { tabwriter } from "./tabwriter.ts";

export const packages: Record<string, Package> = {
  fmt,
  log,
  "log/slog": slog,
  "encoding/json": json,
  reflect,
  "text/tabwriter": tabwriter,
};
