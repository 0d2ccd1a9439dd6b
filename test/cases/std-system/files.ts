import type { Result } from "neverthrow";

function appendLine(path: string, line: string): Result<void, Error> {
  return safeTryDefer(function* (defer) {
    const f = yield* openFile(
      path,
      O_APPEND | O_CREATE | O_WRONLY,
      0o644,
    ).mapErr(context("append"));
    defer(() => f.close());
    return f.writeString(`${line}\n`).map(() => {});
  });
}

function main(): void {
  const dir = orExit(makeTempDir("", "files-*"));
  try {
    orExit(changeDir(dir));

    let error: Error | null = errorOf(readFile("missing.txt"));
    console.log(
      `${messageOf(error)} ${errorIs(error, ErrNotExist)} ${isNotExist(error)} ${errorIs(error, ErrExist)}`,
    );
    const pathErr = findError(error, PathError);
    if (pathErr !== undefined) {
      console.log(`${pathErr.op} ${pathErr.path} ${messageOf(pathErr.err)}`);
    }

    console.log(
      `${messageOf(errorOf(appendLine("notes.txt", "första")))} ${messageOf(errorOf(appendLine("notes.txt", "second")))} ${messageOf(errorOf(appendLine("no/notes.txt", "")))}`,
    );
    const data = readFile("notes.txt").unwrapOr([]);
    console.log(`${quote(fromBytes(data))} ${data.length}`);

    const f = orExit(createFile("seek.bin"));
    f.writeString("99 bottles");
    f.seek(-7, SeekEnd);
    const word = new Array<number>(3).fill(0);
    let n: number;
    [n, error] = toPair(f.read(word), 0);
    console.log(n, fromBytes(word), messageOf(error));
    [n, error] = toPair(f.readAt(word, 8), 0);
    console.log(n, messageOf(error));
    console.log(`${f.name()} ${messageOf(errorOf(f.close()))}`);
    console.log(messageOf(errorOf(f.close())));

    console.log(
      `${messageOf(errorOf(makeDirAll("a/b/c", 0o755)))} ${messageOf(errorOf(makeDir("a", 0o755)))} ${messageOf(errorOf(makeDirAll("notes.txt/x", 0o755)))}`,
    );
    console.log(
      `${messageOf(errorOf(removePath("a")))} ${messageOf(errorOf(removePath("nothing")))} ${messageOf(errorOf(renamePath("nothing", "else")))}`,
    );
    error = errorOf(readFile("a"));
    console.log(messageOf(error));
    error = errorOf(openFile("notes.txt", O_CREATE | O_EXCL, 0o600));
    console.log(`${messageOf(error)} ${isExist(error)}`);

    changeMode("notes.txt", 0o640);
    const info = orExit(statPath("notes.txt"));
    console.log(
      `${info.name()} ${info.size()} ${formatMode(info.mode())} ${info.isDir()} ${modeType(info.mode()) === 0}`,
    );
    console.log((info.mode() & ModePerm).toString(8));

    makeSymlink("notes.txt", "link");
    const entries = readDir(".").unwrapOr([]);
    for (const entry of entries) {
      console.log(
        `${entry.name()} ${entry.isDir()} ${formatMode(entry.type())} ${(entry.type() & ModeSymlink) !== 0} ${(entry.type() & ModeDir) >>> 0 === ModeDir}`,
      );
    }
  } finally {
    removeAll(dir);
  }
}

// explains, line 50: This call can give a value and an error at once, and both are used, so they stay side by side as in Go.