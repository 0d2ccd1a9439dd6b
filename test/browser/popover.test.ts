import { describe, expect, test } from "vitest";
import { article, block, escapeHtml, GO, OTHER_GO, PYTHON, SPACE, WITH_WARNING } from "./support/pages.ts";
import { BROWSERS, browserSession } from "./support/session.ts";
import {
  BUTTON,
  boxOf,
  click,
  clipboardOf,
  count,
  DIALOG,
  drag,
  find,
  focused,
  isOnScreen,
  openPopover,
  press,
  pressBlockButton,
  shownCode,
  shownGo,
  textOf,
  texts,
} from "./support/view.ts";

describe.each(BROWSERS)("the popover in %s", (name) => {
  const session = browserSession(name);

  test("Go gets a button, labelled or not, and Python gets none", async () => {
    const page = await session.open(
      article(`${block(PYTHON, "python")}${block()}<pre id="bare">${escapeHtml(OTHER_GO)}</pre>`),
    );
    await expect.poll(() => count(page, BUTTON)).toBe(2);
    expect(await openPopover(page, "#bare")).toContain("const twice = n * 2;");
  });

  test("shows the translation beside the Go, highlighted and summed up", async () => {
    const page = await session.open(article());
    expect(await openPopover(page)).toContain("const name = yield* fetch(id);");
    expect(await shownGo(page)).toBe(GO);
    expect(await texts(page, ">>> .pane.ts .keyword")).toContain("const");
    expect(await textOf(page, ">>> .summary")).toBe("2 checks became yield*");
    expect((await boxOf(page, ">>> .pane.go")).right).toBeCloseTo(
      (await boxOf(page, ">>> .pane.ts")).left,
      0,
    );
  });

  test("pointing at a line on either side lights up its counterpart", async () => {
    const page = await session.open(article());
    const lines = (await openPopover(page)).split("\n");
    await page.hover('>>> .pane.go [data-line="3"]');
    await expect
      .poll(() => textOf(page, ">>> .pane.ts .lit .text"))
      .toMatch(/^ +const name = yield\* fetch\(id\);$/);
    expect(await texts(page, ">>> .pane.go .lit .text")).toEqual(GO.split("\n").slice(1, 5));

    await page.hover(`>>> .pane.ts [data-line="${lines.findIndex((line) => line.includes("audit(")) + 1}"]`);
    await expect.poll(() => texts(page, ">>> .pane.go .lit .text")).toEqual(GO.split("\n").slice(5, 8));
  });

  test("switches between the three styles, and remembers the choice", async () => {
    const page = await session.open(article());
    await openPopover(page);
    await click(page, ">>> input[value=early-return]");
    await expect.poll(() => shownCode(page)).toContain(".isErr()");
    expect(await shownCode(page)).not.toContain("neverthrow");

    await click(page, ">>> input[value=question-mark]");
    await expect.poll(() => shownCode(page)).toContain("fetch(id)?;");
    expect(await textOf(page, ">>> .banner")).toContain("For reading only");

    const next = await session.open(article());
    await openPopover(next);
    await expect.poll(() => shownCode(next)).toContain("fetch(id)?;");
    await press(next, "Copy");
    await expect.poll(() => textOf(next, ">>> .primary")).toBe("Copied");
    expect(await clipboardOf(session)).toContain("yield* fetch(id);");
  });

  test("folds inferred declarations and helpers, and Copy gives them too", async () => {
    const page = await session.open(article(block(GO.replace('"", err', '"", fmt.Errorf("load: %w", err)'))));
    await openPopover(page);
    expect(await count(page, ">>> .fold .text")).toBe(0);
    await press(page, "Inferred declarations");
    await press(page, "Helpers");
    await expect
      .poll(() => textOf(page, ">>> .fold .text"))
      .toMatch(/declare function audit.*function context/s);
    await expect.poll(() => texts(page, ">>> .fold .keyword")).toContain("function");

    await press(page, "Copy");
    await expect.poll(() => textOf(page, ">>> .primary")).toBe("Copied");
    expect(await clipboardOf(session)).toMatch(/function load.*declare function audit.*function context/s);
  });

  test("puts notes at their lines, and hides explanations but not warnings", async () => {
    const page = await session.open(article(block(WITH_WARNING)));
    await openPopover(page);
    expect(await textOf(page, ">>> .row:has(.note.warning) .text")).toContain("(42");
    expect(await count(page, ">>> .note.explanation")).toBeGreaterThan(0);

    await click(page, ">>> .status-bar [aria-pressed]");
    await expect.poll(() => count(page, ">>> .note.explanation")).toBe(0);
    expect(await count(page, ">>> .note.warning")).toBeGreaterThan(0);
  });

  test("closes on Escape, on a click outside and on its button, giving the focus back", async () => {
    const page = await session.open(article());
    for (const close of [
      () => page.keyboard.press("Escape"),
      () => press(page, "Close"),
      () => click(page, BUTTON),
    ]) {
      await openPopover(page);
      expect(await focused(page)).toBe("Go as TypeScript");
      await close();
      await expect.poll(() => count(page, DIALOG)).toBe(0);
      expect(await focused(page)).toBe("TS: show as TypeScript");
    }
    await openPopover(page);
    await page.click("h1");
    await expect.poll(() => count(page, DIALOG)).toBe(0);
  });

  test("follows scrolling, and stays on screen", async () => {
    const page = await session.open(article(block() + SPACE));
    await openPopover(page);
    const { top } = await boxOf(page, DIALOG);
    await page.evaluate(() => scrollBy(0, 50));
    await expect.poll(async () => (await boxOf(page, DIALOG)).top).toBe(top - 50);
    await page.evaluate(() => scrollBy(0, 2000));
    await expect.poll(async () => (await boxOf(page, DIALOG)).top).toBeLessThan(top - 50);
    expect(await isOnScreen(page, DIALOG)).toBe(true);
  });

  test("can be moved, resized and enlarged", async () => {
    const page = await session.open(article());
    await openPopover(page);
    const before = await boxOf(page, DIALOG);
    await drag(page, before.left + 250, before.top + 20, 20, -30);
    await expect
      .poll(() => boxOf(page, DIALOG))
      .toMatchObject({ left: before.left + 20, top: before.top - 30 });

    const moved = await boxOf(page, DIALOG);
    await drag(page, moved.right - 6, moved.bottom - 6, -100, 40);
    await expect.poll(async () => (await boxOf(page, DIALOG)).width).toBeLessThan(moved.width - 80);
    expect((await boxOf(page, DIALOG)).height).toBeGreaterThan(moved.height + 20);

    await press(page, "Enlarge");
    await expect.poll(async () => (await boxOf(page, DIALOG)).width).toBeGreaterThan(1200);
    await expect.poll(() => isOnScreen(page, DIALOG)).toBe(true);
  });

  test("in a narrow window, shows the Go only when asked", async () => {
    const page = await session.open(article());
    await page.setViewport({ width: 380, height: 700 });
    await openPopover(page);
    expect(await isOnScreen(page, DIALOG)).toBe(true);
    expect((await boxOf(page, ">>> .pane.go")).height).toBe(0);
    await press(page, "Show Go");
    await expect.poll(async () => (await boxOf(page, ">>> .pane.go")).height).toBeGreaterThan(50);
    await expect.poll(() => isOnScreen(page, ">>> .primary")).toBe(true);
  });

  test("follows blocks that come and go", async () => {
    const page = await session.open(article(""));
    await page.$eval("main", (main, html) => main.insertAdjacentHTML("beforeend", html), block());
    expect(await openPopover(page)).toContain("yield*");
    await page.$eval("pre", (pre) => pre.remove());
    await expect.poll(() => count(page, BUTTON)).toBe(0);
  });

  test("in a long file, offers the function under the pointer", async () => {
    const functions = Array.from({ length: 40 }, (_, index) => OTHER_GO.replace("double", `double${index}`));
    const html = block(functions.join("\n\n")).replace("double2(", "<b>double2</b>(");
    const page = await session.open(article(html));
    await find(page, BUTTON);
    await page.hover("b");
    await press(page, "TS · func double2");
    expect(await shownGo(page)).toBe(functions[2]);
    await press(page, "Whole block");
    await expect.poll(() => shownCode(page)).toContain("function double39(");
  });

  test("refuses text past the size limit, and names the limit", async () => {
    const page = await session.open(article(block(), "pre { height: 200px; overflow: auto }"));
    await page.$eval("code", (code) => code.append(`\n// ${"long ".repeat(1000)}`.repeat(220)));
    await pressBlockButton(page);
    expect(await textOf(page, ">>> [role=alert]")).toContain("1 MiB");
  });
});
