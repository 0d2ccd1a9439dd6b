import { type BigIntStats, fstatSync, lstatSync, readdirSync, statSync, utimesSync } from "node:fs";
import { basename as nodeBasename } from "node:path";
import { err, ok, type Result } from "neverthrow";
import { Time } from "../concurrency/time.ts";
import { Local } from "../concurrency/zones.ts";
import { EOF } from "./io.ts";
import { tryPath } from "./os-errors.ts";
import type { OsFile } from "./streams.ts";

/** Permissions in the low nine bits, and the kind of file in the high ones. */
export type FileMode = number;

export const ModeDir: FileMode = 2 ** 31;
export const ModeSymlink: FileMode = 1 << 27;
export const ModeDevice: FileMode = 1 << 26;
export const ModeNamedPipe: FileMode = 1 << 25;
export const ModeSocket: FileMode = 1 << 24;
export const ModeCharDevice: FileMode = 1 << 21;
export const ModeType: FileMode = 0x8f280000;
export const ModePerm: FileMode = 0o777;

export function modeType(mode: FileMode): FileMode {
  return (mode & ModeType) >>> 0;
}

export function isDirMode(mode: FileMode): boolean {
  return (mode & ModeDir) !== 0;
}

/** As `drwxr-xr-x`. */
export function formatMode(mode: FileMode): string {
  const kinds = [..."dalTLDpSugct?"].filter((_, i) => mode & (1 << (31 - i)));
  const permissions = [..."rwxrwxrwx"].map((letter, i) => (mode & (0o400 >> i) ? letter : "-"));
  return (kinds.join("") || "-") + permissions.join("");
}

export interface FileInfo {
  name(): string;
  size(): number;
  mode(): FileMode;
  modTime(): Time;
  isDir(): boolean;
  sys(): unknown;
}

export interface DirEntry {
  name(): string;
  isDir(): boolean;
  type(): FileMode;
  info(): Result<FileInfo, Error>;
}

export function toFileInfo(path: string, stats: BigIntStats): FileInfo {
  const kinds: Record<number, FileMode> = {
    1: ModeNamedPipe,
    2: ModeDevice | ModeCharDevice,
    4: ModeDir,
    6: ModeDevice,
    10: ModeSymlink,
    12: ModeSocket,
  };
  const mode = Number(stats.mode);
  const special = ((mode & 0o6000) << 12) | ((mode & 0o1000) << 11);
  return {
    name: () => nodeBasename(path) || path,
    size: () => Number(stats.size),
    mode: () => ((kinds[mode >> 12] ?? 0) | special | (mode & 0o777)) >>> 0,
    modTime: () => new Time(stats.mtimeNs, Local),
    isDir: () => stats.isDirectory(),
    sys: () => stats,
  };
}

export function statPath(path: string): Result<FileInfo, Error> {
  return tryPath("stat", path, () => toFileInfo(path, statSync(path, { bigint: true })));
}

/** Describes a symbolic link itself, not what it leads to. */
export function lstatPath(path: string): Result<FileInfo, Error> {
  return tryPath("lstat", path, () => toFileInfo(path, lstatSync(path, { bigint: true })));
}

export function statFile(file: OsFile): Result<FileInfo, Error> {
  return file.attempt("stat", () => toFileInfo(file.path, fstatSync(file.descriptor, { bigint: true })));
}

export function isSameFile(a: FileInfo, b: FileInfo): boolean {
  const [first, second] = [a.sys(), b.sys()] as (Partial<BigIntStats> | null)[];
  return first?.ino !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

/** A zero time leaves that one as it is. */
export function changeTimes(path: string, accessed: Time, modified: Time): Result<void, Error> {
  return tryPath("chtimes", path, () => {
    const { atimeNs, mtimeNs } = statSync(path, { bigint: true });
    const seconds = (time: Time, old: bigint): string =>
      `${Number(time.isZero() ? old : time.epochNanoseconds) / 1e9}`;
    utimesSync(path, seconds(accessed, atimeNs), seconds(modified, mtimeNs));
  });
}

export function toDirEntry(info: FileInfo): DirEntry {
  const entry: DirEntry = {
    name: () => info.name(),
    isDir: () => info.isDir(),
    type: () => modeType(info.mode()),
    info: () => ok(info),
  };
  return Object.assign(entry, { toString: () => formatDirEntry(entry) });
}

export function formatDirEntry(entry: DirEntry): string {
  return `${formatMode(entry.type()).slice(0, -9)} ${entry.name()}${entry.isDir() ? "/" : ""}`;
}

export function sortedByName<T extends { name(): string }>(items: T[]): T[] {
  return items.toSorted((a, b) => Buffer.compare(Buffer.from(a.name()), Buffer.from(b.name())));
}

/** Sorted by name. A file that vanishes meanwhile is left out. */
export function readDirInfo(path: string): Result<FileInfo[], Error> {
  return tryPath("open", path, () => readdirSync(path)).map((names) =>
    sortedByName(names.flatMap((name) => lstatPath(`${path}/${name}`).unwrapOr([]))),
  );
}

export function readDir(path: string): Result<DirEntry[], Error> {
  return readDirInfo(path).map((infos) => infos.map(toDirEntry));
}

/** Takes `count` items off a listing, or all that are left if that is not positive. */
export function takeEntries<T>(left: T[], count: number): Result<T[], Error> {
  return count > 0 && left.length === 0 ? err(EOF) : ok(left.splice(0, count > 0 ? count : left.length));
}

export const openListings = new WeakMap<OsFile, FileInfo[]>();

/** The next files of an open folder. */
export function listOpenDir(folder: OsFile, count: number): Result<FileInfo[], Error> {
  const known = openListings.get(folder);
  const listing = known
    ? ok(known)
    : folder.attempt("readdirent", () => readdirSync(folder.path)).andThen(() => readDirInfo(folder.path));
  return listing.andThen((left) => {
    openListings.set(folder, left);
    return takeEntries(left, count);
  });
}
