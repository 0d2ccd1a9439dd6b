/** Runs programs with the real Go. A batch is one binary, whose argument says which program to run. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { goFile } from "./programs.mjs";

export function runWithGo(programs, folder) {
  const bodies = programs.map(({ body, index }) => body.replaceAll("§", `_${index}`));
  const entries = programs.map(({ index }) => `"${index}": main_${index},`).join("\n");
  const main = `func main() {\nmap[string]func(){\n${entries}\n}[os.Args[1]]()\n}`;
  writeFileSync(join(folder, "batch.go"), goFile([...bodies, main].join("\n\n")));
  // Optimised code may start a slice on the stack, with a capacity that depends on the compiler's version.
  const flags = ["-gcflags=-N -l -dwarf=false", "-ldflags=-s -w"];
  const build = spawnSync("go", ["build", ...flags, "-o", "batch", "batch.go"], {
    cwd: folder,
    encoding: "utf8",
  });
  if (build.error) throw new Error("The fuzzer needs `go` on the PATH.");
  if (build.status !== 0) throw new Error(`Go rejects ${join(folder, "batch.go")}:\n${build.stderr}`);
  return programs.map(({ index }) => {
    const { stdout, status } = spawnSync(join(folder, "batch"), [`${index}`], { encoding: "utf8" });
    return { stdout, status };
  });
}
