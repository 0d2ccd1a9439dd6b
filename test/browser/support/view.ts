/** What a user does and sees. `>>>` selects through shadow roots. */
import type { Frame, Page } from "puppeteer-core";
import { vi } from "vitest";

type View = Page | Frame;

export const PATIENCE_MS = 60_000;
export const DIALOG = ">>> [role=dialog]";
export const BUTTON = '>>> button[aria-label*="TypeScript"]:not([hidden])';

/** Polls, because `waitForSelector` misses changes in a shadow root. */
export function find(view: View, selector: string) {
  return vi.waitFor(
    async () => (await view.$(selector)) ?? Promise.reject(new Error(`No ${selector}`)),
    PATIENCE_MS,
  );
}

export async function count(view: View, selector: string) {
  return (await view.$$(selector)).length;
}

export function texts(view: View, selector: string) {
  return view.$$eval(selector, (elements) => elements.map((element) => element.textContent));
}

export async function textOf(view: View, selector: string) {
  await find(view, selector);
  return (await texts(view, selector)).join("\n");
}

export async function click(view: View, selector: string) {
  await (await view.waitForSelector(selector, { visible: true })).click();
}

/** Clicks the button of ours that has this text or label. */
export async function press(view: View, name: string) {
  const button = await view.waitForFunction(
    (name) => {
      const root = document.querySelector("go2result-overlay")?.shadowRoot ?? document;
      return [...root.querySelectorAll("button, summary")].find(
        (control) =>
          control.checkVisibility() && (control.ariaLabel ?? control.textContent).trim().startsWith(name),
      );
    },
    { polling: 50 },
    name,
  );
  await button.click();
}

export const shownGo = (view: View) => textOf(view, ">>> .pane.go .text");
export const shownCode = (view: View) => textOf(view, ">>> .pane.ts .linked .text");

export async function pressBlockButton(view: View, block = "pre") {
  await view.hover(block);
  await click(view, ">>> .block-button.awake");
}

export async function openPopover(view: View, block = "pre") {
  await pressBlockButton(view, block);
  return shownCode(view);
}

export function boxOf(view: View, selector: string) {
  return view.$eval(selector, (element) => element.getBoundingClientRect().toJSON());
}

export function isOnScreen(view: View, selector: string) {
  return view.$eval(selector, (element) => {
    const { top, left, right, bottom } = element.getBoundingClientRect();
    return top >= 0 && left >= 0 && right <= innerWidth && bottom <= innerHeight;
  });
}

/** The label, or else the text, of what has the focus. */
export function focused(view: View) {
  return view.evaluate(() => {
    const element = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
    return element.ariaLabel ?? (element.closest("label") ?? element).textContent.trim();
  });
}

export async function drag(page: Page, x: number, y: number, right: number, down: number) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 4 });
  await page.mouse.up();
}

/** Pastes into a field of a new tab, which needs no permission in either browser. */
export async function clipboardOf(session) {
  const page = await session.open("<textarea></textarea>");
  await page.click("textarea");
  const modifier = process.platform === "darwin" ? "Meta" : "Control";
  await page.keyboard.down(modifier);
  await page.keyboard.press("v", { commands: ["Paste"] });
  await page.keyboard.up(modifier);
  await page.waitForFunction(() => document.querySelector("textarea").value);
  return page.$eval("textarea", ({ value }) => value);
}
