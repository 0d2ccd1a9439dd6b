import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { ROOT } from "../scripts/setup/run.mjs";
import { zipOf } from "../scripts/setup/zips.mjs";

const unpacked = (...path: string[]) => join(inject("unpacked"), ...path);

describe.each(["chrome", "firefox"])("the %s zip", (browser) => {
  const manifest = () => JSON.parse(readFileSync(unpacked(browser, "manifest.json"), "utf8"));

  test("is Manifest V3, and asks only for permissions that the manual explains", () => {
    const { manifest_version, permissions, host_permissions, ...rest } = manifest();
    expect(manifest_version).toBe(3);
    expect(permissions).toEqual(["contextMenus", "scripting", "storage"]);
    const manual = readFileSync(join(ROOT, "docs/extension.md"), "utf8");
    for (const permission of [...permissions, ...host_permissions])
      expect(manual).toContain(`\`${permission}\``);
    // With either, a page could find the extension or send it messages.
    expect(rest).not.toHaveProperty("web_accessible_resources");
    expect(rest).not.toHaveProperty("externally_connectable");
  });

  test("keeps within its sizes", () => {
    expect(statSync(unpacked(browser, "content-script.js")).size).toBeLessThanOrEqual(60_000);
    expect(statSync(zipOf(browser)).size).toBeLessThanOrEqual(1_200_000);
  });

  test("has its icons and licences", () => {
    for (const size of [16, 32, 48, 128]) {
      const png = readFileSync(unpacked(browser, manifest().icons[size]));
      expect(png.readUInt32BE(16)).toBe(size);
    }
    expect(readFileSync(unpacked(browser, "LICENSE"), "utf8")).toContain("MIT");
    expect(readFileSync(unpacked(browser, "THIRD-PARTY-NOTICES.txt"), "utf8")).toContain("tree-sitter-go");
  });
});

test("web-ext lint finds no error", () => {
  const command = [join(ROOT, "node_modules/web-ext/bin/web-ext.js"), "lint", "--output=json"];
  const env = { ...process.env, NO_UPDATE_NOTIFIER: "1" };
  const { stdout } = spawnSync(process.execPath, command, {
    cwd: unpacked("firefox"),
    env,
    encoding: "utf8",
  });
  expect(JSON.parse(stdout).errors).toEqual([]);
});

test("the notices cover what is bundled today", () => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/notices.mjs", "--check"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("the demo that npm start opens prints its translation and saves a screenshot", () => {
  const output = execFileSync(process.execPath, ["scripts/demo.mjs", "--headless"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(output).toContain("yield* withdraw(from, cents)");
  expect(readFileSync(/Screenshot: (.*)/.exec(output)[1], "latin1")).toMatch(/^.PNG/);
});
