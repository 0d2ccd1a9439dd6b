import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../scripts/setup/run.mjs";
import { GO } from "./browser/support/pages.ts";

const scratch = mkdtempSync(join(tmpdir(), "go2result-"));
afterAll(() => rmSync(scratch, { recursive: true }));

async function run(cwd: string, command: string, ...args: string[]) {
  return (await promisify(execFile)(command, args, { cwd })).stdout;
}

async function tarball() {
  await run(ROOT, "npm", "pack", "--pack-destination", scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
}

/** A repository of the files as they are now, committed or not. */
async function gitUrl() {
  const repository = join(scratch, "go2result.git");
  await run(scratch, "git", "init", "--bare", repository);
  const git = (...args) => run(ROOT, "git", "--git-dir", repository, "--work-tree", ROOT, ...args);
  await git("add", "--all");
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await git(...settings.flatMap((setting) => ["-c", setting]), "commit", "--no-verify", "--message=Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

describe.each([
  ["npm pack's tarball", tarball],
  ["a git URL", gitUrl],
])("installed from %s", (_, source) => {
  const project = join(scratch, source.name);

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await source());
  });

  test("the command translates", async () => {
    writeFileSync(join(project, "load.go"), GO);
    expect(await run(project, "node_modules/.bin/go2result", "load.go")).toContain("yield* fetch(id)");
  });

  test("the library translates, and has its types", async () => {
    writeFileSync(
      join(project, "use.ts"),
      `import { type Answer, translate } from "go2result";
      const answer: Answer = await translate(${JSON.stringify(GO)}, { style: "early-return" });
      console.log(answer.ok ? answer.module : answer.message);
      // @ts-expect-error
      export const wrong = () => translate("", { style: "other" });`,
    );
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    await run(project, process.execPath, tsc, "--strict", "--module", "nodenext", "use.ts");
    expect(await run(project, process.execPath, "use.js")).toContain(".isErr()");
  });
});
