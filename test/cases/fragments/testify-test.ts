import { expect, test } from "vitest";

test("OpenShelf", () => {
  const shelf = must(openShelf("fiction"));
  expect.soft(shelf.len()).toBe(3);

  const error = errorOf(openShelf(""));
  expect.soft(errorIs(error, ErrNoShelf)).toBe(true);
});

// assumed, line 2: Not in the snippet, so declared from how they are used: OpenShelf, ErrNoShelf.