import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { translate } from "../src/extension/jobs.ts";

const runtime = vi.hoisted(() => ({ id: "ours", sendMessage: vi.fn() }));
vi.mock("wxt/browser", () => ({ browser: { runtime } }));

beforeEach(() => {
  vi.useFakeTimers();
  runtime.id = "ours";
  runtime.sendMessage.mockReset().mockResolvedValue({ ok: true });
});
afterEach(() => vi.useRealTimers());

test("a background that hangs gives a failure that names the time limit, and is asked again", async () => {
  runtime.sendMessage.mockReturnValueOnce(new Promise(() => {}));
  const { finished } = translate("hangs()", "safe-try");
  await vi.advanceTimersByTimeAsync(30_000);
  expect(await finished).toMatchObject({ canRetry: true, message: expect.stringContaining("30 seconds") });
  expect(await translate("hangs()", "safe-try").finished).toEqual({ ok: true });
});

test("a translation is remembered for its style, until many others have been asked for", async () => {
  const first = translate("kept()", "safe-try");
  await first.finished;
  expect(translate("kept()", "safe-try").outcome).toEqual({ ok: true });
  expect(translate("kept()", "early-return")).not.toBe(first);
  for (let other = 0; other < 50; other++) translate(`other(${other})`, "safe-try");
  expect(translate("kept()", "safe-try")).not.toBe(first);
});

test("a script that outlived its extension asks for a reload", async () => {
  runtime.id = undefined;
  runtime.sendMessage.mockRejectedValue(new Error("Extension context invalidated."));
  expect(await translate("orphan()", "safe-try").finished).toMatchObject({
    canRetry: false,
    message: expect.stringContaining("Reload this page"),
  });
});
