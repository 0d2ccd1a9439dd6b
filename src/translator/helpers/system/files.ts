import { randomInt } from "node:crypto";
import {
  chmodSync,
  constants as fsConstants,
  fsyncSync,
  ftruncateSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  unlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { err, ok, type Result } from "neverthrow";
import { readAll } from "./io.ts";
import { Errno, isExist, PathError, tryLink, tryPath } from "./os-errors.ts";
import { OsFile } from "./streams.ts";

// Go's values on Linux. `openFile` turns them into those of the system that it runs on.
export const O_RDONLY: number = 0;
export const O_WRONLY: number = 0x1;
export const O_RDWR: number = 0x2;
export const O_CREATE: number = 0x40;
export const O_EXCL: number = 0x80;
export const O_TRUNC: number = 0x200;
export const O_APPEND: number = 0x400;
export const O_SYNC: number = 0x101000;

export function openFile(path: string, flags = O_RDONLY, mode = 0o666): Result<OsFile, Error> {
  const native =
    (flags & (O_WRONLY | O_RDWR)) |
    (flags & O_CREATE && fsConstants.O_CREAT) |
    (flags & O_EXCL && fsConstants.O_EXCL) |
    (flags & O_TRUNC && fsConstants.O_TRUNC) |
    (flags & O_APPEND && fsConstants.O_APPEND) |
    (flags & O_SYNC && fsConstants.O_SYNC);
  return tryPath("open", path, () => {
    const descriptor = openSync(path, native, mode & 0o777);
    return new OsFile(descriptor, path, statSync(path).isFile() ? 0 : null, (flags & O_APPEND) !== 0);
  });
}

export function createFile(path: string): Result<OsFile, Error> {
  return openFile(path, O_RDWR | O_CREATE | O_TRUNC);
}

export function readFile(path: string): Result<number[], Error> {
  return openFile(path).andThen((file) => {
    const content = readAll(file);
    file.close();
    return content;
  });
}

export function writeFile(path: string, bytes: number[], mode: number): Result<void, Error> {
  return openFile(path, O_WRONLY | O_CREATE | O_TRUNC, mode).andThen((file) => {
    const written = file.write(bytes);
    const closed = file.close();
    return written.andThen(() => closed);
  });
}

export function syncFile(file: OsFile): Result<void, Error> {
  return file.attempt("sync", () => fsyncSync(file.descriptor));
}

export function truncateFile(file: OsFile | string, size: number): Result<void, Error> {
  const invalid = new Errno("EINVAL", "invalid argument");
  if (size < 0) return err(new PathError("truncate", typeof file === "string" ? file : file.path, invalid));
  if (typeof file === "string") return tryPath("truncate", file, () => truncateSync(file, size));
  return file.attempt("truncate", () => ftruncateSync(file.descriptor, size));
}

export function makeDir(path: string, mode: number): Result<void, Error> {
  return tryPath("mkdir", path, () => mkdirSync(path, mode & 0o777));
}

/** Makes a folder and those above it. A failure names the first that could not be made. */
export function makeDirAll(path: string, mode: number): Result<void, Error> {
  const found = tryPath("stat", path, () => statSync(path));
  if (found.isOk() && found.value.isDirectory()) return ok();
  if (found.isOk()) return err(new PathError("mkdir", path, new Errno("ENOTDIR", "not a directory")));
  const parent = path.replace(/\/?[^/]*\/*$/, "");
  const above = parent === "" ? ok() : makeDirAll(parent, mode);
  return above.andThen(() => makeDir(path, mode).orElse((error) => (isExist(error) ? ok() : err(error))));
}

/** Removes a file or an empty folder. */
export function removePath(path: string): Result<void, Error> {
  return tryPath("remove", path, () => (lstatSync(path).isDirectory() ? rmdirSync(path) : unlinkSync(path)));
}

export function removeAll(path: string): Result<void, Error> {
  if (path === "") return ok();
  if (/(^|\/)\.$/.test(path))
    return err(new PathError("RemoveAll", path, new Errno("EINVAL", "invalid argument")));
  return tryPath("unlinkat", path, () => rmSync(path, { recursive: true, force: true }));
}

export function renamePath(from: string, to: string): Result<void, Error> {
  return tryLink("rename", from, to, () => {
    // The system would replace an empty folder; Go never does.
    const replacesFolder =
      lstatSync(from) && from !== to && lstatSync(to, { throwIfNoEntry: false })?.isDirectory();
    if (replacesFolder) throw new Errno("EEXIST", "file exists");
    renameSync(from, to);
  });
}

export function makeLink(target: string, path: string): Result<void, Error> {
  return tryLink("link", target, path, () => linkSync(target, path));
}

export function makeSymlink(target: string, path: string): Result<void, Error> {
  return tryLink("symlink", target, path, () => symlinkSync(target, path));
}

export function readLink(path: string): Result<string, Error> {
  return tryPath("readlink", path, () => readlinkSync(path));
}

export function changeMode(path: string, mode: number): Result<void, Error> {
  const special = (mode & (1 << 23) && 0o4000) | (mode & (1 << 22) && 0o2000) | (mode & (1 << 20) && 0o1000);
  return tryPath("chmod", path, () => chmodSync(path, special | (mode & 0o777)));
}

export function changeDir(path: string): Result<void, Error> {
  return tryPath("chdir", path, () => process.chdir(path));
}

/** Puts a random number in place of the pattern's last `*`, or after it, until `make` finds the path free. */
export function atFreePath<T>(
  op: string,
  folder: string,
  pattern: string,
  make: (path: string) => Result<T, Error>,
): Result<T, Error> {
  if (pattern.includes("/"))
    return err(new PathError(op, pattern, new Error("pattern contains path separator")));
  const name = pattern.replace(/\*(?=[^*]*$)|$/, String(randomInt(2 ** 32)));
  return make(`${(folder || tmpdir()).replace(/\/$/, "")}/${name}`).orElse((error) =>
    isExist(error) ? atFreePath(op, folder, pattern, make) : err(error),
  );
}

export function createTemp(folder: string, pattern: string): Result<OsFile, Error> {
  return atFreePath("createtemp", folder, pattern, (path) =>
    openFile(path, O_RDWR | O_CREATE | O_EXCL, 0o600),
  );
}

export function makeTempDir(folder: string, pattern: string): Result<string, Error> {
  return atFreePath("mkdirtemp", folder, pattern, (path) => makeDir(path, 0o700).map(() => path));
}
