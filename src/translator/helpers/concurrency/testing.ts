import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format as formatLikeConsole } from "node:util";
import { expect, type TestContext, vi } from "vitest";
import { background, withCancel } from "./context.ts";

/** Fails the test and ends it. */
export function fail(message = "failed"): never {
  throw new Error(message);
}

/** Fails the test, which carries on. */
export function softFail(message = "failed"): void {
  expect.soft(false, message).toBe(true);
}

/** Whether an expectation holds. If not, the test fails and carries on. */
export function passes(check: () => unknown): boolean {
  try {
    check();
    return true;
  } catch (error) {
    softFail((error as Error).message);
    return false;
  }
}

export function failureCount(t: TestContext): number {
  return t.task.result?.errors?.length ?? 0;
}

/** As Go spells it: "TestParse/empty_input". */
export function testName(t: TestContext): string {
  const names = [t.task.name];
  for (let suite = t.task.suite; suite; suite = suite.suite) names.unshift(suite.name);
  return `Test${names.join("/").replace(/\s/g, "_")}`;
}

/** The context of a subtest that runs inside its parent, and the function that ends it. */
export function beginSubtest(
  parent: TestContext,
  name: string,
): [TestContext, end: (error?: unknown) => boolean] {
  const cleanups: (() => unknown)[] = [];
  const skipped = new Error("skipped");
  const failures = failureCount(parent);
  const t: TestContext = Object.create(parent, {
    task: { value: Object.create(parent.task, { name: { value: `${parent.task.name}/${name}` } }) },
    onTestFinished: { value: (cleanup: () => unknown) => cleanups.unshift(cleanup) },
    skip: {
      value: () => {
        throw skipped;
      },
    },
  });
  const end = (error?: unknown): boolean => {
    if (error && error !== skipped) softFail(`${name}: ${(error as Error).message}`);
    for (const cleanup of cleanups) cleanup();
    return failureCount(parent) === failures;
  };
  return [t, end];
}

/** Runs a subtest on the spot, which vitest's own nesting cannot. Its failure does not end the parent. */
export function subtest(parent: TestContext, name: string, body: (t: TestContext) => unknown): boolean {
  const [t, end] = beginSubtest(parent, name);
  try {
    body(t);
  } catch (error) {
    return end(error);
  }
  return end();
}

export function subtestAsync(
  parent: TestContext,
  name: string,
  body: (t: TestContext) => unknown,
): Promise<boolean> {
  const [t, end] = beginSubtest(parent, name);
  return Promise.resolve(t)
    .then(body)
    .then(() => end(), end);
}

/** A new folder that is removed after the test. */
export function testFolder(t: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), "test-"));
  t.onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function setTestEnv(t: TestContext, name: string, value: string): void {
  const before = process.env[name];
  vi.stubEnv(name, value);
  t.onTestFinished(() => void vi.stubEnv(name, before));
}

export function setTestFolder(t: TestContext, folder: string): void {
  const before = process.cwd();
  process.chdir(folder);
  t.onTestFinished(() => process.chdir(before));
}

/** Aborts when the test ends. */
export function testSignal(t: TestContext): AbortSignal {
  const [signal, cancel] = withCancel(background());
  t.onTestFinished(cancel);
  return signal;
}

export const fuzzSeeds = new WeakMap<TestContext, unknown[][]>();

export function addSeed(f: TestContext, ...inputs: unknown[]): void {
  fuzzSeeds.set(f, [...(fuzzSeeds.get(f) ?? []), inputs]);
}

/** Tries the seeds, as `go test` does unless it is asked to fuzz. */
export async function runSeeds(
  f: TestContext,
  target: (t: TestContext, ...inputs: never[]) => unknown,
): Promise<void> {
  for (const [i, inputs] of (fuzzSeeds.get(f) ?? []).entries()) {
    await subtestAsync(f, `seed#${i}`, (t) => target(t, ...(inputs as never[])));
  }
}

/** Records standard output until the test ends. The result gives it so far, trimmed. */
export function captureOutput(t: TestContext): () => string {
  let text = "";
  const spies = [
    vi.spyOn(console, "log").mockImplementation((...values) => {
      text += `${formatLikeConsole(...values)}\n`;
    }),
    vi.spyOn(process.stdout, "write").mockImplementation((chunk) => {
      text += Buffer.from(chunk);
      return true;
    }),
  ];
  t.onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
  });
  return () => text.trim();
}

/** Gives an exit status of 0, since vitest reports failures itself. */
export async function runTests(run: () => Promise<void>): Promise<number> {
  await run();
  return 0;
}
