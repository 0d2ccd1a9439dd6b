import { defineConfig } from "vitest/config";

const MINUTE = 60_000;
const SHIPPED_PRODUCT = ["test/browser/**/*.test.ts", "test/package*.test.ts"];

export default defineConfig({
  test: {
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
          // One browser at a time, after the other tests, so that a small machine is not starved.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 2 * MINUTE,
          hookTimeout: 10 * MINUTE,
          expect: { poll: { timeout: MINUTE / 2 } },
        },
      },
    ],
  },
});
