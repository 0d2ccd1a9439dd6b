import { err, ok, type Result } from "neverthrow";
import { ErrUnsupported, sentinel } from "../core/errors.ts";

export const ErrNotExist = sentinel("file does not exist");
export const ErrExist = sentinel("file already exists");
export const ErrPermission = sentinel("permission denied");
export const ErrFileClosed = sentinel("file already closed");
export const ErrInvalidArgument = sentinel("invalid argument");

/** A failed system call, in Go's words. */
export class Errno extends Error {
  static readonly goName = "syscall.Errno";

  constructor(
    readonly code: string,
    message: string,
  ) {
    const rewordings: Record<string, string> = {
      EEXIST: "file exists",
      EISDIR: "is a directory",
      ELOOP: "too many levels of symbolic links",
      ENAMETOOLONG: "file name too long",
      ESPIPE: "illegal seek",
    };
    super(rewordings[code] ?? message);
  }

  equals(other: unknown): boolean {
    return other instanceof Errno && other.code === this.code;
  }

  is(target: Error): boolean {
    if (target === ErrNotExist) return this.code === "ENOENT";
    if (target === ErrExist) return this.code === "EEXIST" || this.code === "ENOTEMPTY";
    if (target === ErrPermission) return this.code === "EACCES" || this.code === "EPERM";
    return target === ErrUnsupported && (this.code === "ENOSYS" || this.code === "ENOTSUP");
  }
}

export const EACCES = new Errno("EACCES", "permission denied");
export const EEXIST = new Errno("EEXIST", "file exists");
export const EINVAL = new Errno("EINVAL", "invalid argument");
export const EISDIR = new Errno("EISDIR", "is a directory");
export const ENOENT = new Errno("ENOENT", "no such file or directory");
export const ENOSPC = new Errno("ENOSPC", "no space left on device");
export const ENOTDIR = new Errno("ENOTDIR", "not a directory");
export const ENOTEMPTY = new Errno("ENOTEMPTY", "directory not empty");
export const EPERM = new Errno("EPERM", "operation not permitted");
export const EPIPE = new Errno("EPIPE", "broken pipe");

export function errnoOf(thrown: unknown): Errno {
  const { code = "", message } = thrown as NodeJS.ErrnoException;
  if (code.startsWith("ERR_")) return new Errno("EINVAL", "invalid argument");
  return new Errno(code, /E[A-Z]+: (.+?)(,| \d|$)/.exec(message)?.[1] ?? message);
}

export class PathError extends Error {
  static readonly goName = "*fs.PathError";
  override readonly name = "PathError";

  constructor(
    public op = "",
    public path = "",
    public err: Error | null = null,
  ) {
    super();
  }

  override get message(): string {
    return `${this.op} ${this.path}: ${this.err?.message}`;
  }

  unwrap(): Error | null {
    return this.err;
  }
}

/** Runs a call of `node:fs`, and gives what it throws as Go's error. */
export function tryPath<T>(op: string, path: string, call: () => T): Result<T, Error> {
  try {
    return ok(call());
  } catch (thrown) {
    return err(new PathError(op, path, errnoOf(thrown)));
  }
}

export class LinkError extends Error {
  static readonly goName = "*os.LinkError";
  override readonly name = "LinkError";
  op = "";
  old = "";
  new = "";
  err: Error | null = null;

  override get message(): string {
    return `${this.op} ${this.old} ${this.new}: ${this.err?.message}`;
  }

  unwrap(): Error | null {
    return this.err;
  }
}

export function tryLink(op: string, from: string, to: string, call: () => void): Result<void, Error> {
  try {
    return ok(call());
  } catch (thrown) {
    return err(Object.assign(new LinkError(), { op, old: from, new: to, err: errnoOf(thrown) }));
  }
}

/** Unlike `errorIs`, Go's older predicates look through the file system's own wrapper only. */
export function isFileError(error: Error | null, target: Error): boolean {
  const inner = error instanceof PathError || error instanceof LinkError ? error.err : error;
  return inner === target || (inner instanceof Errno && inner.is(target));
}

export function isNotExist(error: Error | null): boolean {
  return isFileError(error, ErrNotExist);
}

export function isExist(error: Error | null): boolean {
  return isFileError(error, ErrExist);
}

export function isPermission(error: Error | null): boolean {
  return isFileError(error, ErrPermission);
}

export function isTimeout(error: Error | null): boolean {
  const inner: (Error & { timeout?(): boolean }) | null = error instanceof PathError ? error.err : error;
  return inner?.timeout?.() ?? false;
}
