import type * as ts from "@babel/types";
import { member } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package } from "../table.ts";
import { sharedWithOs } from "./fs.ts";
import { fillingMethods, nullableFields, sameValues } from "./rows.ts";

/** os.Getenv("HOME")   →   process.env.HOME */
function variable({ args: [name] }: LibraryCall): ts.Expression {
  const isWritten = name.node?.kind === "Literal" && /^[A-Z_][A-Z\d_]*$/.test(`${name.constant}`);
  return isWritten ? member(expr`process.env`, `${name.constant}`) : expr`process.env[${name.js()}]`;
}

/** Go allows Close on a nil file, which a `defer` before the check of the error relies on. */
function close({ args: [file], node, facts: { program } }: LibraryCall): ts.Expression {
  if (file.nullable) return expr`closeFile(${file.raw()})`;
  const position = node && program.positions.get(program.parents.get(node) ?? node);
  const previous = position?.list[position.index - 1];
  const variable = file.node && program.variable(file.node);
  const isUnchecked =
    variable &&
    previous?.kind === "Assign" &&
    previous.targets.length > 1 &&
    program.variable(previous.targets[0]) === variable;
  return isUnchecked ? expr`closeFile(${file.raw()})` : expr`${file.js()}.close()`;
}

const files: Package = {
  ...sameValues("O_RDONLY O_WRONLY O_RDWR O_CREATE O_EXCL O_TRUNC O_APPEND O_SYNC"),
  Chdir: "changeDir($0)",
  Chmod: "changeMode($0, $1)",
  Chtimes: "changeTimes($0, $1, $2)",
  Create: "createFile($0)",
  CreateTemp: "createTemp($0, $1)",
  DirFS: "diskTree($0)",
  Link: "makeLink($0, $1)",
  Lstat: "lstatPath($0)",
  Mkdir: "makeDir($0, $1)",
  MkdirAll: "makeDirAll($0, $1)",
  MkdirTemp: "makeTempDir($0, $1)",
  Open: "openFile($0)",
  OpenFile: "openFile($0, $1, $2)",
  ReadDir: "readDir($0)",
  ReadFile: "readFile($0)",
  Readlink: "readLink($0)",
  Remove: "removePath($0)",
  RemoveAll: "removeAll($0)",
  Rename: "renamePath($0, $1)",
  SameFile: "isSameFile($0, $1)",
  Stat: "statPath($0)",
  Symlink: "makeSymlink($0, $1)",
  Truncate: "truncateFile($0, $1)",
  WriteFile: "writeFile($0, $1, $2)",

  File: { type: "OsFile" },
  ...fillingMethods("File.Read File.ReadAt"),
  "File.Chmod": "changeMode($0.path, $1)",
  "File.Close": close,
  "File.Fd": "$0.descriptor",
  "File.ReadDir": "listOpenDir($0, $1).map((infos) => infos.map(toDirEntry))",
  "File.Readdir": "listOpenDir($0, $1)",
  "File.Readdirnames": "listOpenDir($0, $1).map((infos) => infos.map((info) => info.name()))",
  "File.ReadFrom": { js: "copyStream($0, $1)", partial: true },
  "File.Stat": "statFile($0)",
  "File.Sync": "syncFile($0)",
  "File.Truncate": "truncateFile($0, $1)",
  Stdin: "stdin",
  Stdout: "stdout",
  Stderr: "stderr",
};

const environment: Package = {
  Args: "osArgs",
  Clearenv: "clearEnv()",
  Environ: "environ()",
  Executable: "executablePath()",
  Expand: "expandVariables($0, $1)",
  ExpandEnv: "expandEnv($0)",
  Getenv: (call) => expr`${variable(call)} ?? ""`,
  Getgid: "process.getgid?.() ?? -1",
  Geteuid: "process.geteuid?.() ?? -1",
  Getpid: "process.pid",
  Getppid: "process.ppid",
  Getuid: "process.getuid?.() ?? -1",
  Getwd: "workingDir()",
  Hostname: "hostName()",
  LookupEnv: { js: variable, optional: true },
  Setenv: "setEnv($0, $1)",
  TempDir: "tempDir()",
  Unsetenv: "unsetEnv($0)",
  UserCacheDir: "userCacheDir()",
  UserConfigDir: "userConfigDir()",
  UserHomeDir: "userHomeDir()",
};

export const os: Package = {
  ...sharedWithOs,
  ...files,
  ...environment,
  Exit: { js: "process.exit($0)", exits: true },

  IsExist: "isExist($0)",
  IsNotExist: "isNotExist($0)",
  IsPermission: "isPermission($0)",
  IsTimeout: "isTimeout($0)",
  LinkError: { type: "LinkError" },
  ...nullableFields("LinkError.Err"),
  "LinkError.Error": "$0.message",
  "LinkError.Unwrap": { errorValue: "sometimes" },

  Signal: { type: "OsSignal" },
  Interrupt: "SIGINT",
  Kill: "SIGKILL",
  Process: { type: "OsProcess" },
  FindProcess: "findProcess($0)",
  ProcessState: { type: "ProcessState" },
};

export const signal: Package = {
  Ignore: { js: "ignoreSignals(...$0)", outlivesMain: true },
  Notify: { js: "notifySignals($0, ...$1)", outlivesMain: true },
  NotifyContext: { js: "abortOnSignals($0, ...$1)", outlivesMain: true },
  Reset: "resetSignals(...$0)",
  Stop: "stopSignals($0)",
};

export const syscall: Package = {
  Signal: { type: "OsSignal" },
  "Signal.String": "$0.toString()",
  "Signal.Signal": "$0.signal()",
  ...sameValues("SIGHUP SIGINT SIGQUIT SIGKILL SIGUSR1 SIGUSR2 SIGPIPE SIGALRM SIGTERM SIGWINCH"),
  Errno: { type: "Errno", zero: 'new Errno("", "errno 0")' },
  ...sameValues("EACCES EEXIST EINVAL EISDIR ENOENT ENOSPC ENOTDIR ENOTEMPTY EPERM EPIPE"),
  Getpid: "process.pid",
  Kill: "sendSignal($0, $1)",
};
