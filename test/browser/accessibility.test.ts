import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { pressShortcut } from "./support/gestures.ts";
import { article, block, GO, OTHER_GO, SPACE, WITH_WARNING } from "./support/pages.ts";
import { browserSession } from "./support/session.ts";
import {
  BUTTON,
  click,
  count,
  DIALOG,
  find,
  focused,
  isOnScreen,
  openPopover,
  press,
  shownCode,
  shownGo,
  textOf,
  texts,
} from "./support/view.ts";

const session = browserSession();

async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

describe.each(["light", "dark"])("axe finds no violation in the %s theme", (value) => {
  const theme = [{ name: "prefers-color-scheme", value }];

  test("of the buttons and the popover", async () => {
    const page = await session.open(article(block(WITH_WARNING)));
    await page.emulateMediaFeatures(theme);
    await find(page, BUTTON);
    expect(await violations(page)).toEqual([]);

    await openPopover(page);
    await click(page, ">>> input[value=question-mark]");
    await find(page, ">>> .banner");
    await press(page, "Inferred declarations");
    await find(page, ">>> .note.warning");
    await page.hover(">>> .note.explanation");
    expect(await violations(page)).toEqual([]);
  });

  test.each(["popup.html", "editor.html"])("of %s", async (path) => {
    const page = await session.openOwn(path);
    await page.emulateMediaFeatures(theme);
    await find(page, ".cm-content");
    expect(await violations(page)).toEqual([]);

    await press(page, "Try an example");
    await shownCode(page);
    expect(await violations(page)).toEqual([]);
  });
});

test("the keyboard reaches the button and every control, and stays in the popover", async () => {
  const page = await session.open(article());
  await find(page, BUTTON);
  await page.keyboard.press("Tab");
  expect(await focused(page)).toBe("TS: show as TypeScript");
  await page.keyboard.press("Enter");
  await shownCode(page);

  const stops = [];
  do {
    await page.keyboard.press("Tab");
    stops.push(await focused(page));
  } while (stops.length < 30 && (stops.length === 1 || stops.at(-1) !== stops[0]));
  expect(stops.at(-1)).toBe("yield*");
  expect(stops).toEqual(
    expect.arrayContaining([
      "Edit in a new tab",
      "Enlarge",
      "Close",
      "Go",
      "TypeScript",
      "Playground",
      "Save",
      "Copy",
    ]),
  );

  await page.keyboard.press("ArrowRight");
  await expect.poll(() => shownCode(page)).toContain(".isErr()");
});

test("arrow keys step through the linked lines", async () => {
  const page = await session.open(article());
  await openPopover(page);
  await page.focus(">>> .pane.go");
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => textOf(page, ">>> .pane.ts .lit .text")).toContain("function load(");
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => texts(page, ">>> .pane.go .lit .text")).toEqual(GO.split("\n").slice(1, 5));
});

test("the shortcut opens the nearest block, and closes it again", async () => {
  const commands = await session.inWorker(() => chrome.commands.getAll());
  expect(commands.find(({ name }) => name === "translate").shortcut).toMatch(/G$/);

  const page = await session.open(
    article(`<input aria-label="Search">${SPACE}${block(OTHER_GO)}${SPACE}${block()}`),
  );
  await page.focus("input");
  await pressShortcut(session);
  expect(await shownGo(page)).toBe(OTHER_GO);
  expect(await isOnScreen(page, "pre")).toBe(true);

  await pressShortcut(session);
  await expect.poll(() => count(page, DIALOG)).toBe(0);
  expect(await focused(page)).toBe("Search");
});
