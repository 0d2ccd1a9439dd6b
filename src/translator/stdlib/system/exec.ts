import type { Package } from "../table.ts";
import { nullableFields } from "./rows.ts";

const WHOLE_OUTPUT = "The pipe is filled before it is read: start() waits for the program to end.";

export const exec: Package = {
  Cmd: { type: "Command" },
  Command: "new Command($0, ...$1)",
  CommandContext: "commandWithSignal($0, $1, ...$2)",
  ...nullableFields("Cmd.Stdin Cmd.Stdout Cmd.Stderr Cmd.Err Error.Err"),
  "Cmd.Process": { orNull: "$0.child ?? null" },
  "Cmd.ProcessState": { orNull: "endedState($0)" },
  "Cmd.Run": { blocks: true },
  "Cmd.Start": { blocks: true, outlivesMain: true },
  "Cmd.Wait": { blocks: true },
  "Cmd.Output": { blocks: true, partial: true },
  "Cmd.CombinedOutput": { blocks: true, partial: true },
  "Cmd.StdinPipe": "inputPipe($0)",
  "Cmd.StdoutPipe": { js: 'outputPipe($0, "stdout")', differs: WHOLE_OUTPUT },
  "Cmd.StderrPipe": { js: 'outputPipe($0, "stderr")', differs: WHOLE_OUTPUT },

  LookPath: "lookPath($0)",
  ErrNotFound: "ErrNotInPath",
  Error: { type: "ExecError" },
  "Error.Error": "$0.message",
  "Error.Unwrap": { js: "$0.err", errorValue: "sometimes" },
  "Error.Name": "$0.file",
  ExitError: { type: "ExitError" },
  "ExitError.Error": "$0.message",
};
