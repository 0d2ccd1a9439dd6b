import { err, ok, type Result, safeTry } from "neverthrow";

function list(tree: FileTree): Result<void, Error> {
  return walkTree(
    tree,
    ".",
    (path: string, d: DirEntry, error: Error | null): Result<void, Error> =>
      safeTry(function* () {
        if (error !== null) {
          return err(error);
        }
        if (d.isDir()) {
          return ok();
        }
        const text = yield* readTreeFile(tree, path);
        console.log(`${path}: ${fromBytes(text)}`);
        return ok();
      }),
  );
}

async function main(): Promise<void> {
  const dir = orExit(makeTempDir("", "walk"));
  try {
    changeDir(dir);
    for (const name of [
      "src/b.go",
      "src/a.go",
      "src/z/c.go",
      "vendor/d.go",
      "zebra.md",
    ]) {
      makeDirAll(dirName(name), 0o755);
      writeFile(name, toBytes(name), 0o644);
    }

    let error: Error | null = errorOf(
      walkFiles(
        ".",
        (
          path: string,
          info: FileInfo,
          error: Error | null,
        ): Result<void, Error> => {
          if (info.name() === "vendor" || info.name() === "b.go") {
            return err(SkipDir);
          }
          console.log(path);
          return ok();
        },
      ),
    );
    console.log(messageOf(error));
    console.log(
      messageOf(
        errorOf(
          walkDir("absent", (path: string, d: DirEntry, error: Error | null) =>
            toResult(error),
          ),
        ),
      ),
    );

    const paths = new Channel<string>();
    go(async () => {
      try {
        await runWalkAsync(
          entryWalk("src"),
          (path: string, d: DirEntry, error: Error | null) =>
            resultAsync(async () => {
              await paths.send(path);
              return ok();
            }),
        );
      } finally {
        paths.close();
      }
    });
    for await (const path of paths) {
      console.log("sent", path);
    }

    const [matches, error2] = toPair(globFiles("*/*.go"), [] as string[]);
    console.log(`[${matches.join(" ")}] ${messageOf(error2)}`);
    console.log(messageOf(errorOf(list(diskTree("src")))));
    const memory = new Map<string, MapFile>([
      ["posts/two.md", new MapFile({ data: toBytes("2") })],
      ["posts/one.md", new MapFile({ data: toBytes("1") })],
      ["index.md", new MapFile({ data: toBytes("0") })],
    ]);
    console.log(messageOf(errorOf(list(mapTree(memory)))));
    const [matches2, error3] = toPair(
      globTree(mapTree(memory), "*/t*.md"),
      [] as string[],
    );
    console.log(`[${matches2.join(" ")}] ${messageOf(error3)}`);
    error = errorOf(readTreeFile(mapTree(memory), "posts/three.md"));
    console.log(messageOf(error));
  } finally {
    removeAll(dir);
  }
}
