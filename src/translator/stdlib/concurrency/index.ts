import type { Package } from "../table.ts";
import { atomic } from "./atomic.ts";
import { context } from "./context.ts";
import { errgroup, semaphore, sync } from "./sync.ts";
import { assert, required } from "./testify.ts";
import { testing } from "./testing.ts";
import { time } from "./time.ts";

export const packages: Record<string, Package> = {
  context,
  sync,
  "sync/atomic": atomic,
  testing,
  time,
  "github.com/stretchr/testify/assert": assert,
  "github.com/stretchr/testify/require": required,
  "golang.org/x/sync/errgroup": errgroup,
  "golang.org/x/sync/semaphore": semaphore,
};
