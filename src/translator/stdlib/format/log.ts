import type * as ts from "@babel/types";
import type { Program } from "../../check/program.ts";
import type * as go from "../../parse/ast.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package } from "../table.ts";
import { joined, withoutNewline } from "./pieces.ts";
import { type Printed, printRows } from "./printers.ts";

const NO_POSITION = "The Go file and line are not known here, so the log shows ???:0.";

/** A logger adds the line break itself, unless the text has one. */
function message({ pieces }: Printed): ts.Expression {
  const line = withoutNewline(pieces);
  const last = line?.findLast(({ js }) => js.type !== "StringLiteral" || js.value !== "");
  const mayEndInBreak =
    last?.kind === "text" && last.js.type === "StringLiteral" && last.js.value.endsWith("\n");
  return joined(line && !mayEndInBreak ? line : pieces);
}

const consoleLine = (printed: Printed): ts.Expression[] => printed.line ?? [joined(printed.pieces)];

/** Whether the snippet changes where the standard logger writes, or how. If not, console.error stands for it. */
export function configuresLog(program: Program): boolean {
  const setsFlags = (call: go.Call): boolean =>
    program.libraryName(call) === "log.SetFlags" && program.constants.get(call.args[0]) !== 0n;
  return (
    program.callsAny(/^log\.(SetOutput|SetPrefix|Default)$|^log\/slog\.SetDefault$/) ||
    (program.callsAny(/^log\.SetFlags$/) && program.all("Call").some(setsFlags))
  );
}

const isConfigured = ({ facts }: LibraryCall): boolean => configuresLog(facts.program);

export const log: Package = {
  ...printRows("Print", 0, (printed, call) =>
    isConfigured(call)
      ? expr`log.print(${message(printed)})`
      : expr`console.error(...${consoleLine(printed)})`,
  ),
  ...printRows(
    "Fatal",
    0,
    (printed, call) =>
      isConfigured(call) ? expr`logFatal(log, ${message(printed)})` : expr`fatal(...${consoleLine(printed)})`,
    { exits: true },
  ),
  ...printRows(
    "Panic",
    0,
    ({ pieces }, call) =>
      isConfigured(call) ? expr`logPanic(log, ${joined(pieces)})` : expr`printAndPanic(${joined(pieces)})`,
    { exits: true },
  ),
  Default: "log",
  Flags: "log.flags",
  Prefix: "log.prefix",
  Writer: "log.writer",
  Output: ({ args }) => expr`log.print(${args[1].js()})`,
  SetFlags: "log.setFlags($0)",
  SetOutput: "log.setOutput($0)",
  SetPrefix: "log.setPrefix($0)",

  New: "new Logger($0, $1, $2)",
  Logger: { type: "Logger" },
  ...printRows("Logger.Print", 1, (printed, { args }) => expr`${args[0].js()}.print(${message(printed)})`),
  ...printRows(
    "Logger.Fatal",
    1,
    (printed, { args }) => expr`logFatal(${args[0].js()}, ${message(printed)})`,
    {
      exits: true,
    },
  ),
  ...printRows(
    "Logger.Panic",
    1,
    ({ pieces }, { args }) => expr`logPanic(${args[0].js()}, ${joined(pieces)})`,
    {
      exits: true,
    },
  ),
  "Logger.Flags": "$0.flags",
  "Logger.Prefix": "$0.prefix",
  "Logger.Writer": "$0.writer",
  "Logger.Output": ({ args }) => expr`${args[0].js()}.print(${args[2].js()})`,

  Ldate: "Ldate",
  Ltime: "Ltime",
  Lmicroseconds: "Lmicroseconds",
  LUTC: "LUTC",
  Lmsgprefix: "Lmsgprefix",
  LstdFlags: "LstdFlags",
  Lshortfile: { js: "Lshortfile", differs: NO_POSITION },
  Llongfile: { js: "Llongfile", differs: NO_POSITION },
};
