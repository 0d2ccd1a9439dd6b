import { type ChildProcess, spawn } from "node:child_process";
import { accessSync, constants as fsConstants, statSync } from "node:fs";
import { join as nodeJoin, delimiter as pathDelimiter } from "node:path";
import { err, ok, type Result, ResultAsync } from "neverthrow";
import { background, contextError, onAbort } from "../concurrency/context.ts";
import { sentinel } from "../core/errors.ts";
import { errorOf, partial, toResult } from "../core/results.ts";
import { quote } from "../pure/quote.ts";
import { ByteBuffer } from "./buffers.ts";
import { createTemp, removePath } from "./files.ts";
import {
  copyStream,
  EOF,
  type ReadCloser,
  type Reader,
  readAll,
  type WriteCloser,
  type Writer,
} from "./io.ts";
import { Errno, PathError, tryPath } from "./os-errors.ts";
import { catchableSignals, OsProcess, SIGKILL } from "./signals.ts";
import { OsFile } from "./streams.ts";

export const ErrNotInPath = sentinel("executable file not found in $PATH");

export class ExecError extends Error {
  static readonly goName = "*exec.Error";

  constructor(
    readonly file = "",
    readonly err: Error | null = null,
  ) {
    super(`exec: ${quote(file)}: ${err?.message}`, { cause: err });
  }
}

export function lookPath(file: string): Result<string, Error> {
  const check = (path: string): Result<string, Error> =>
    tryPath("stat", path, () => statSync(path)).andThen((stats) => {
      if (stats.isDirectory()) return err(new Errno("EISDIR", "is a directory"));
      const access = tryPath("access", path, () => accessSync(path, fsConstants.X_OK));
      return access.isOk() ? ok(path) : err(new Errno("EACCES", "permission denied"));
    });
  if (file.includes("/")) return check(file).mapErr((error) => new ExecError(file, error));
  // As in Go, the working folder is never searched.
  const folders = (process.env.PATH ?? "")
    .split(pathDelimiter)
    .filter((folder) => /^([a-z]:|[\\/])/i.test(folder));
  const names = process.platform === "win32" ? [`${file}.exe`, file] : [file];
  const paths = folders.flatMap((folder) => names.map((name) => nodeJoin(folder, name)));
  const found = paths.find((path) => check(path).isOk());
  return found ? ok(found) : err(new ExecError(file, ErrNotInPath));
}

/** How a process ended. */
export class ProcessState {
  constructor(
    private readonly code = -1,
    private readonly signal: string | null = null,
  ) {}

  exitCode(): number {
    return this.code;
  }

  exited(): boolean {
    return this.signal === null;
  }

  success(): boolean {
    return this.code === 0;
  }

  toString(): string {
    const signal = [SIGKILL, ...catchableSignals].find(({ code }) => code === this.signal) ?? this.signal;
    return signal ? `signal: ${signal}` : `exit status ${this.code}`;
  }
}

export class ExitError extends Error {
  static readonly goName = "*exec.ExitError";
  override readonly name = "ExitError";
  stderr: number[] = [];

  constructor(readonly processState = new ProcessState()) {
    super(processState.toString());
  }

  exitCode(): number {
    return this.processState.exitCode();
  }
}

/** A program to run. No shell is involved. */
export class Command {
  path: string;
  args: string[];
  env: string[] = [];
  dir = "";
  stdin: Reader | null = null;
  stdout: Writer | null = null;
  stderr: Writer | null = null;
  process = new OsProcess();
  processState = new ProcessState();
  err: Error | null;
  signal = background();
  child?: ChildProcess;
  /** What `stdinPipe` was given before the start, and whether it is still open. */
  input?: { bytes: number[]; isOpen: boolean };
  hasOutputPipe = false;
  ended?: Promise<Result<void, Error>>;

  constructor(name = "", ...args: string[]) {
    const found = name.includes("/") || name === "" ? ok(name) : lookPath(name);
    [this.path, this.args, this.err] = [found.unwrapOr(name), [name, ...args], errorOf(found)];
  }

  start(): ResultAsync<void, Error> {
    return new ResultAsync(startCommand(this));
  }

  wait(): ResultAsync<void, Error> {
    return new ResultAsync(this.ended ?? Promise.resolve(err(new Error("exec: not started"))));
  }

  run(): ResultAsync<void, Error> {
    return new ResultAsync(startCommand(this).then((started) => (started.isOk() ? this.wait() : started)));
  }

  output(): ResultAsync<number[], Error> {
    return new ResultAsync(captureCommand(this, false));
  }

  combinedOutput(): ResultAsync<number[], Error> {
    return new ResultAsync(captureCommand(this, true));
  }

  environ(): string[] {
    return this.env.length > 0 ? [...this.env] : Object.entries(process.env).map((pair) => pair.join("="));
  }

  toString(): string {
    return [this.path, ...this.args.slice(1)].join(" ");
  }
}

export function endedState({ child, processState }: Command): ProcessState | null {
  return (child?.exitCode ?? child?.signalCode ?? null) === null ? null : processState;
}

export function commandWithSignal(signal: AbortSignal, name: string, ...args: string[]): Command {
  return Object.assign(new Command(name, ...args), { signal });
}

export async function captureCommand(
  command: Command,
  isCombined: boolean,
): Promise<Result<number[], Error>> {
  if (command.stdout) return err(new Error("exec: Stdout already set"));
  if (command.stderr && isCombined) return err(new Error("exec: Stderr already set"));
  const [output, errors] = [new ByteBuffer(), new ByteBuffer()];
  command.stdout = output;
  command.stderr ??= isCombined ? output : errors;
  const error = errorOf(await command.run());
  if (error instanceof ExitError) error.stderr = errors.bytes();
  return partial(output.bytes(), error);
}

export async function startCommand(command: Command): Promise<Result<void, Error>> {
  const { stdin: source, stdout: out, stderr: errors, input, signal } = command;
  const refusal = command.child ? new Error("exec: already started") : (command.err ?? contextError(signal));
  if (refusal) return err(refusal);
  if (command.path === "") return err(new Error("exec: no command"));
  const folder = tryPath("chdir", command.dir, () => statSync(command.dir || "."));
  if (folder.isErr()) return err(folder.error);

  // Two pipes would lose the order of output and errors, so a writer that takes both gets them through a file.
  const shared =
    out && out === errors && !(out instanceof OsFile) ? createTemp("", "output").unwrapOr(null) : null;
  const stdio = [source ?? input, shared ?? out, shared ?? errors].map((stream) =>
    stream instanceof OsFile ? stream.descriptor : stream ? "pipe" : "ignore",
  );
  const env = Object.fromEntries(command.environ().map((entry) => entry.split(/=(.*)/s)));
  const options = { argv0: command.args[0], cwd: command.dir || undefined, env, stdio };
  const child = spawn(command.path, command.args.slice(1), options);
  if (shared) removePath(shared.path);
  if (child.pid === undefined) {
    const { code = "" } = await new Promise<NodeJS.ErrnoException>((fail) => child.once("error", fail));
    const reason =
      code === "ENOENT" ? "no such file or directory" : code === "EACCES" ? "permission denied" : code;
    shared?.close();
    return err(new PathError("fork/exec", command.path, new Errno(code, reason)));
  }

  [command.child, command.process] = [child, new OsProcess(child.pid)];
  child.stdout?.on("data", (chunk: Buffer) => out?.write([...chunk]));
  child.stderr?.on("data", (chunk: Buffer) => errors?.write([...chunk]));
  // A program need not read all its input.
  child.stdin?.on("error", () => {});
  child.stdin?.write(Uint8Array.from(input?.bytes ?? (source ? readAll(source).unwrapOr([]) : [])));
  if (!input?.isOpen) child.stdin?.end();
  const detach = onAbort(signal, () => child.kill("SIGKILL"));
  command.ended = new Promise((settle) => {
    child.once("close", (code, killer) => {
      detach();
      if (shared && out) copyStream(out, shared);
      shared?.close();
      command.processState = new ProcessState(code ?? -1, killer);
      settle(toResult(code === 0 ? null : new ExitError(command.processState)));
    });
  });
  // Readers do not block, so all that a pipe will give has to be there first.
  if (command.hasOutputPipe && !input?.isOpen) await command.ended;
  return ok();
}

export function outputPipe(command: Command, stream: "stdout" | "stderr"): Result<ReadCloser, Error> {
  if (command[stream]) return err(new Error(`exec: S${stream.slice(1)} already set`));
  const received = new ByteBuffer();
  [command[stream], command.hasOutputPipe] = [received, true];
  const isOver = (): boolean => command.child?.[stream]?.readableEnded === true;
  return ok({
    read: (buffer) => received.read(buffer).mapErr(() => (isOver() ? EOF : new Error("exec: no output yet"))),
    close: () => ok(),
  });
}

export function inputPipe(command: Command): Result<WriteCloser, Error> {
  if (command.stdin || command.input) return err(new Error("exec: Stdin already set"));
  const input = { bytes: [] as number[], isOpen: true };
  command.input = input;
  return ok({
    write(bytes) {
      if (command.child) command.child.stdin?.write(Uint8Array.from(bytes));
      else input.bytes = input.bytes.concat(bytes);
      return ok(bytes.length);
    },
    close() {
      input.isOpen = false;
      command.child?.stdin?.end();
      return ok();
    },
  });
}
