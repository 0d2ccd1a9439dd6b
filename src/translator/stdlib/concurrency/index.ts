import type { Package } from "../table.ts";
import { atomic } from "./atomic.ts";
import { context } from "./context.ts";
import { errgroup, semaphore, sync } from "./sync.ts";
import { time } from "./time.ts";

export const packages: Record<string, Package> = {
  context,
  sync,
  "sync/atomic": atomic,
  time,
  "golang.org/x/sync/errgroup": errgroup,
  "golang.org/x/sync/semaphore": semaphore,
};
