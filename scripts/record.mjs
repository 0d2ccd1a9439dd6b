// Records what the real `go` prints for each program under test/cases, or for the files given.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const all = () =>
  readdirSync("test/cases", { recursive: true })
    .map((name) => join("test/cases", name))
    .filter((file) => file.endsWith(".go") && !file.includes("fragments"));
const files = process.argv.length > 2 ? process.argv.slice(2) : all();

for (const file of files.filter((one) => /^package main$/m.test(readFileSync(one, "utf8")))) {
  const folder = mkdtempSync(join(tmpdir(), "go2result-record-"));
  copyFileSync(file, join(folder, "main.go"));
  const build = spawnSync("go", ["build", "-o", "program", "main.go"], { cwd: folder, encoding: "utf8" });
  if (build.status === 0) {
    const { stdout, status } = spawnSync(join(folder, "program"), {
      cwd: folder,
      input: "",
      timeout: 20_000,
    });
    writeFileSync(file.replace(/\.go$/, ".out"), stdout);
    if (status === 0) rmSync(file.replace(/\.go$/, ".exit"), { force: true });
    else writeFileSync(file.replace(/\.go$/, ".exit"), `${status}\n`);
  } else {
    console.error(`${file}: ${build.error ? "go is not installed" : build.stderr}`);
    process.exitCode = 1;
  }
  rmSync(folder, { recursive: true });
}
