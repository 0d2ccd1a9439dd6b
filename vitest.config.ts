import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const MINUTE = 60_000;
const SHIPPED_PRODUCT = ["test/browser/**/*.test.ts", "test/package*.test.ts"];

export default defineConfig({
  test: {
    // The default leaves a core idle, which on a small machine is half of it.
    maxWorkers: Math.min(availableParallelism(), 6),
    projects: [
      {
        test: {
          name: "source",
          include: ["test/**/*.test.ts", "src/**/*.test.ts"],
          exclude: [...SHIPPED_PRODUCT, "test/cases/**", "test/fixtures/**"],
          testTimeout: 2 * MINUTE,
          hookTimeout: 5 * MINUTE,
        },
      },
      {
        test: {
          name: "product",
          include: SHIPPED_PRODUCT,
          globalSetup: "test/browser/support/build.ts",
          // After the other tests, since packing rebuilds the dist/ that they may be running.
          sequence: { groupOrder: 1 },
          testTimeout: 5 * MINUTE,
          hookTimeout: 10 * MINUTE,
          // The driver can lose a race with the browser. The report marks a test that needed another try.
          retry: 2,
          expect: { poll: { timeout: MINUTE / 2 } },
        },
      },
    ],
  },
});
