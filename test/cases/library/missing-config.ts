import { ok, type Result } from "neverthrow";

function loadTheme(path: string): Result<string, Error> {
  const dataResult = readFile(path);
  if (dataResult.isErr() && errorIs(dataResult.error, ErrNotExist)) {
    return ok("light (default)");
  }
  return dataResult.map((data) => fromBytes(data));
}

function main(): void {
  const dir = orExit(makeTempDir("", "editor"));
  try {
    const path = joinPath(dir, "theme");
    const [text, error] = toPair(loadTheme(path), "");
    console.log(`${text} ${messageOf(error)}`);
    orExit(writeFile(path, toBytes("midnight"), 0o644));
    const [text2, error2] = toPair(loadTheme(path), "");
    console.log(`${text2} ${messageOf(error2)}`);

    const f = openFile("/no/such/editor/keymap.ini");
    if (f.isErr()) {
      console.log(`${f.error.message} ${errorIs(f.error, ErrNotExist)}`);
      return;
    }
    try {
      console.log("keymap loaded");
    } finally {
      f.value.close();
    }
  } finally {
    removeAll(dir);
  }
}
