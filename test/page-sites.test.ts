import { describe, expect, test } from "vitest";
import { SITES } from "../src/page/sites.ts";
import { CODE_HOSTS } from "./fixtures/sites/code-hosts.ts";
import { EDITORS } from "./fixtures/sites/editors.ts";
import { FORUMS } from "./fixtures/sites/forums.ts";
import { GO_SITES } from "./fixtures/sites/go-sites.ts";
import { HIGHLIGHTERS } from "./fixtures/sites/highlighters.ts";
import { RECORDED } from "./fixtures/sites/recorded/index.ts";
import { AMBIGUOUS, SOURCE } from "./fixtures/sites/sample.ts";
import { bundle, setUpBrowser, sources } from "./page-support.ts";

const FIXTURES = [...CODE_HOSTS, ...GO_SITES, ...HIGHLIGHTERS, ...RECORDED, ...EDITORS, ...FORUMS];
const show = setUpBrowser();

async function showFixture({ html, script, path }, source) {
  const page = await show(await html(source), path);
  if (script) await page.evaluate(await bundle(`const source = ${JSON.stringify(source)}; ${script}`));
  return page;
}

describe.each(FIXTURES)("$name", (fixture) => {
  test.each(fixture.isLabelled ? [SOURCE, AMBIGUOUS] : [SOURCE])(
    "finds and reads sample %#",
    async (source) => {
      const page = await showFixture(fixture, source);
      await page.evaluate(() => watch());
      await expect.poll(() => sources(page), { timeout: 5000 }).toEqual([fixture.reads?.(source) ?? source]);
      expect(await page.evaluate(() => reports[0][0].element.hasAttribute("data-block"))).toBe(true);
    },
  );
});

test("every row of the site table has a fixture", async () => {
  let unmatched = SITES.map((site) => site.code);
  for (const fixture of FIXTURES) {
    const page = await showFixture(fixture, SOURCE);
    unmatched = await page.evaluate((all) => all.filter((code) => !document.querySelector(code)), unmatched);
    if (unmatched.length === 0) break;
  }
  expect(unmatched).toEqual([]);
});
