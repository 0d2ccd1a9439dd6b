import { err, ok, type Result } from "neverthrow";
import { Time } from "../concurrency/time.ts";
import { baseName, joinPath } from "../pure/paths.ts";
import { ByteReader } from "./buffers.ts";
import { expandGlob } from "./disk-paths.ts";
import {
  type DirEntry,
  type FileInfo,
  isDirMode,
  listOpenDir,
  ModeDir,
  sortedByName,
  statFile,
  takeEntries,
  toDirEntry,
} from "./file-info.ts";
import { openFile } from "./files.ts";
import { type ReadCloser, readAll } from "./io.ts";
import { ErrInvalidArgument, ErrNotExist, PathError } from "./os-errors.ts";
import { type FileWalk, runWalk, type Visitor, walkFrom } from "./walk.ts";

/** Go's `fs.FS`: files named by slash-separated paths from a root, which is `.`. */
export interface FileTree {
  open(name: string): Result<TreeFile, Error>;
}

export interface TreeFile extends ReadCloser {
  stat(): Result<FileInfo, Error>;
}

export interface TreeFolder extends TreeFile {
  readDir(count: number): Result<DirEntry[], Error>;
}

export function isValidPath(name: string): boolean {
  return name === "." || (!/(^|\/)\.{0,2}(\/|$)/.test(name) && !/\p{Cs}/u.test(name));
}

/** The files under `folder`, with errors that name them as the caller did. */
export function treeBelow(folder: string, open: FileTree["open"]): FileTree {
  return {
    open(name) {
      if (!isValidPath(name)) return err(new PathError("open", name, ErrInvalidArgument));
      return open(joinPath(folder, name)).mapErr((error) =>
        error instanceof PathError ? new PathError(error.op, name, error.err) : error,
      );
    },
  };
}

export function diskTree(folder: string): FileTree {
  return treeBelow(folder, (path) =>
    openFile(path).map(
      (file): TreeFolder => ({
        read: (buffer) => file.read(buffer),
        close: () => file.close(),
        stat: () => statFile(file),
        readDir: (count) => listOpenDir(file, count).map((infos) => infos.map(toDirEntry)),
      }),
    ),
  );
}

export function subTree(tree: FileTree, folder: string): Result<FileTree, Error> {
  if (!isValidPath(folder)) return err(new PathError("sub", folder, ErrInvalidArgument));
  return ok(treeBelow(folder, (name) => tree.open(name)));
}

export function withTreeFile<T>(
  tree: FileTree,
  name: string,
  use: (file: TreeFile & Partial<TreeFolder>) => Result<T, Error>,
): Result<T, Error> {
  return tree.open(name).andThen((file) => {
    const result = use(file);
    file.close();
    return result;
  });
}

export function readTreeFile(tree: FileTree, name: string): Result<number[], Error> {
  return withTreeFile(tree, name, readAll);
}

export function statInTree(tree: FileTree, name: string): Result<FileInfo, Error> {
  return withTreeFile(tree, name, (file) => file.stat());
}

export function readTreeDir(tree: FileTree, name: string): Result<DirEntry[], Error> {
  const unsupported = new PathError("readdir", name, new Error("not implemented"));
  return withTreeFile(tree, name, (file) => file.readDir?.(-1) ?? err(unsupported)).map(sortedByName);
}

export function globTree(tree: FileTree, pattern: string): Result<string[], Error> {
  return expandGlob(
    pattern,
    (name) => statInTree(tree, name).isOk(),
    (folder) =>
      readTreeDir(tree, folder)
        .unwrapOr([])
        .map((entry) => entry.name()),
  );
}

export function treeWalk(tree: FileTree, root: string): FileWalk<DirEntry> {
  return walkFrom(root, statInTree(tree, root).map(toDirEntry), (name) => readTreeDir(tree, name));
}

export function walkTree(tree: FileTree, root: string, visit: Visitor<DirEntry>): Result<void, Error> {
  return runWalk(treeWalk(tree, root), visit);
}

export class MapFile {
  data: number[] = [];
  mode = 0;
  modTime = new Time();
  sys: unknown = null;

  constructor(fields: Partial<MapFile> = {}) {
    Object.assign(this, fields);
  }
}

/** Files in memory. A folder is there if a file is in it. */
export function mapTree(files: Map<string, MapFile>): FileTree {
  const fileAt = (name: string): MapFile => files.get(name) ?? new MapFile({ mode: ModeDir + 0o555 });
  const describe = (name: string, file = fileAt(name)): FileInfo => ({
    name: () => baseName(name),
    size: () => file.data.length,
    mode: () => file.mode,
    modTime: () => file.modTime,
    isDir: () => isDirMode(file.mode),
    sys: () => file.sys,
  });
  return {
    open(name) {
      const prefix = name === "." ? "" : `${name}/`;
      const below = [...files.keys()].filter((key) => key !== "." && key.startsWith(prefix));
      const exists = name === "." || files.has(name) || below.length > 0;
      if (!isValidPath(name) || !exists) return err(new PathError("open", name, ErrNotExist));
      const opened = { stat: () => ok(describe(name)), close: () => ok() };
      if (!describe(name).isDir()) return ok(Object.assign(new ByteReader(fileAt(name).data), opened));

      const children = new Set(below.map((key) => prefix + key.slice(prefix.length).split("/")[0]));
      const entries = sortedByName([...children].map((child) => toDirEntry(describe(child))));
      const read = (): Result<number, Error> => err(new PathError("read", name, ErrInvalidArgument));
      return ok({ ...opened, read, readDir: (count: number) => takeEntries(entries, count) });
    },
  };
}
