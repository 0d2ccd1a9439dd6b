import { describe, expect, test } from "vitest";

describe("ParseSize", () => {
  const cases: { in: string; want: number; wantErr: boolean }[] = [
    { in: "2k", want: 2048, wantErr: false },
    { in: "k", want: 0, wantErr: true },
  ];
  for (const c of cases) {
    test(c.in, () => {
      const gotResult = parseSize(c.in);
      const got = gotResult.unwrapOr(0);
      if (gotResult.isErr() !== c.wantErr) {
        fail(`ParseSize(${quote(c.in)}): ${messageOf(errorOf(gotResult))}`);
      }
      expect.soft(got).toBe(c.want);
    });
  }
});

// assumed, line 12: Not in the snippet, so declared from how it is used: ParseSize.