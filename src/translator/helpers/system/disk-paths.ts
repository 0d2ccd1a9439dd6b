import { lstatSync, readdirSync, realpathSync } from "node:fs";
import { isAbsolute as nodeIsAbsolute, relative as nodeRelative, resolve as nodeResolve } from "node:path";
import { ok, type Result } from "neverthrow";
import { matchGlob } from "../pure/globs.ts";
import { joinPath, splitPath } from "../pure/paths.ts";
import { tryPath } from "./os-errors.ts";

export function absolutePath(path: string): Result<string, Error> {
  return tryPath("getwd", path, () => nodeResolve(path));
}

/** A relative path stays relative. */
export function resolveSymlinks(path: string): Result<string, Error> {
  return tryPath("lstat", path, () => realpathSync.native(path || ".")).map((real) =>
    nodeIsAbsolute(path) ? real : nodeRelative(".", real) || ".",
  );
}

/** The paths that match, in the order of `namesIn`. */
export function expandGlob(
  pattern: string,
  exists: (path: string) => boolean,
  namesIn: (folder: string) => string[],
): Result<string[], Error> {
  if (!/[*?[\\]/.test(pattern)) return ok(exists(pattern) ? [pattern] : []);
  const [parent, last] = splitPath(pattern);
  const matchesIn = (folder: string): string[] =>
    namesIn(folder).flatMap((name) => (matchGlob(last, name).unwrapOr(false) ? joinPath(folder, name) : []));
  return matchGlob(pattern, "")
    .andThen(() => expandGlob(parent.replace(/(?<=.)\/$/, "") || ".", exists, namesIn))
    .map((folders) => folders.flatMap(matchesIn));
}

/** A folder that cannot be read has no matches. */
export function globFiles(pattern: string): Result<string[], Error> {
  return expandGlob(
    pattern,
    (path) => tryPath("lstat", path, () => lstatSync(path)).isOk(),
    (folder) => tryPath("open", folder, () => readdirSync(folder).sort()).unwrapOr([]),
  );
}
