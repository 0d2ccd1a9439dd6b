import { err, ok, type Result, ResultAsync } from "neverthrow";
import { sentinel } from "../core/errors.ts";
import { errorOf } from "../core/results.ts";
import { joinPath } from "../pure/paths.ts";
import { type DirEntry, type FileInfo, lstatPath, readDir, readDirInfo, toDirEntry } from "./file-info.ts";

export const SkipDir = sentinel("skip this directory");
export const SkipAll = sentinel("skip everything and stop the walk");

/** If the root itself cannot be read, there is an error and no entry. */
export type Visitor<T> = (path: string, entry: T, error: Error | null) => Result<void, Error>;

/** Yields each visit and is told how it went, so that one walk serves visitors that wait and those that do not. */
export type FileWalk<T> = Generator<Parameters<Visitor<T>>, Error | null, Error | null>;

/** `listsFirst` reads a folder before its visit, as `Walk` does; `WalkDir` visits it again if reading fails. */
export function* walkFrom<T extends { name(): string; isDir(): boolean }>(
  path: string,
  found: Result<T, Error>,
  list: (path: string) => Result<T[], Error>,
  listsFirst = false,
): FileWalk<T> {
  if (found.isErr()) return yield [path, null as never, found.error];
  const entry = found.value;
  if (!entry.isDir()) return yield [path, entry, null];

  const early = listsFirst ? list(path) : undefined;
  let verdict = yield [path, entry, early ? errorOf(early) : null];
  const children = early ?? (verdict ? ok([]) : list(path));
  if (children.isErr() && !early) verdict = yield [path, entry, children.error];
  for (const child of children.unwrapOr([])) {
    verdict ??= yield* walkFrom(joinPath(path, child.name()), ok(child), list, listsFirst);
  }
  return verdict === SkipDir ? null : verdict;
}

export function walkOutcome(error: Error | null): Result<void, Error> {
  return error === null || error === SkipDir || error === SkipAll ? ok() : err(error);
}

export function runWalk<T>(walk: FileWalk<T>, visit: Visitor<T>): Result<void, Error> {
  let step = walk.next(null);
  while (!step.done) step = walk.next(errorOf(visit(...step.value)));
  return walkOutcome(step.value);
}

export function runWalkAsync<T>(
  walk: FileWalk<T>,
  visit: (...visited: Parameters<Visitor<T>>) => PromiseLike<Result<void, Error>>,
): ResultAsync<void, Error> {
  const run = async (): Promise<Result<void, Error>> => {
    let step = walk.next(null);
    while (!step.done) step = walk.next(errorOf(await visit(...step.value)));
    return walkOutcome(step.value);
  };
  return new ResultAsync(run());
}

export function infoWalk(root: string): FileWalk<FileInfo> {
  return walkFrom(root, lstatPath(root), readDirInfo, true);
}

export function entryWalk(root: string): FileWalk<DirEntry> {
  return walkFrom(root, lstatPath(root).map(toDirEntry), readDir);
}

/** Visits the root and all below it in order of name. Symbolic links are not followed. */
export function walkFiles(root: string, visit: Visitor<FileInfo>): Result<void, Error> {
  return runWalk(infoWalk(root), visit);
}

/** Visits the root and all below it in order of name. Symbolic links are not followed. */
export function walkDir(root: string, visit: Visitor<DirEntry>): Result<void, Error> {
  return runWalk(entryWalk(root), visit);
}
