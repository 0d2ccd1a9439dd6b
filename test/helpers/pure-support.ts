import { Err, Ok } from "neverthrow";
import { expect, test } from "vitest";

export const fails = (message: string) => ({ error: message });

/** Each case is the arguments, and what Go 1.26 gives for them. */
export function agreesWithGo<Args extends unknown[]>(
  symbol: string,
  helper: (...args: Args) => unknown,
  cases: [Args, unknown][],
): void {
  test.each(cases)(`${symbol} %j`, (args, expected) => {
    const actual = helper(...args);
    if (actual instanceof Err) expect(fails(actual.error.message)).toEqual(expected);
    else expect(actual instanceof Ok ? actual.value : actual).toEqual(expected);
  });
}
