import type * as ts from "@babel/types";
import { toInteger } from "../../check/constants.ts";
import { typeName } from "../../check/predicates.ts";
import { exprFrom } from "../../tree/template.ts";
import { rowsFor } from "../concurrency/rows.ts";
import type { Argument, LibraryCall, Package, ValueRow } from "../table.ts";
import { describedArguments } from "./resolve.ts";

/** Needs no box: an attribute, or a number that a handler would write the same without one. */
function speaksForItself({ type, constant }: Argument, { facts }: LibraryCall): boolean {
  if (/^slog\.(Attr|Value)$/.test(typeName(type))) return true;
  if (type.kind !== "basic") return false;
  if (type.name === "float64") return typeof constant === "object" && toInteger(constant) === undefined;
  return /^int/.test(type.name) && !facts.dynamic.decodesJson;
}

/** A row whose last hole takes the values to log: all the rest after `...`, else one. */
function inspecting(pattern: string): ValueRow {
  const [, spreads, last] = /(\.\.\.)?\$(\d)\)$/.exec(pattern) ?? [];
  const js = (call: LibraryCall): ts.Expression =>
    exprFrom(pattern, (hole) => {
      if (hole !== last) return call.args[Number(hole)]?.js();
      const given = call.args.slice(Number(last));
      const values = call.spread
        ? describedArguments(call, given)
        : given.map((arg) => (speaksForItself(arg, call) ? arg.raw() : arg.described()));
      return spreads ? values : values[0];
    });
  return { js, inspects: true };
}

/** The same calls on the default logger and on any other. `at(0)` is the first argument after the receiver. */
function loggingRows(owner: string, logger: string, at: (position: number) => string): Package {
  const rows: Package = {
    [`${owner}Log`]: inspecting(`${logger}.log(${at(0)}, ${at(1)}, ${at(2)}, ...${at(3)})`),
    [`${owner}LogAttrs`]: `${logger}.log(${at(0)}, ${at(1)}, ${at(2)}, ...${at(3)})`,
    [`${owner}With`]: inspecting(`${logger}.with(...${at(0)})`),
  };
  for (const level of ["Debug", "Info", "Warn", "Error"]) {
    rows[owner + level] = inspecting(`${logger}.${level.toLowerCase()}(${at(0)}, ...${at(1)})`);
    rows[`${owner}${level}Context`] = inspecting(
      `${logger}.log(${at(0)}, Level${level}, ${at(1)}, ...${at(2)})`,
    );
  }
  return rows;
}

export const slog: Package = {
  ...loggingRows("", "slog", (position) => `$${position}`),
  ...loggingRows("Logger.", "$0", (position) => `$${position + 1}`),
  Logger: { type: "StructuredLogger" },
  New: "new StructuredLogger($0)",
  Default: "slog",
  SetDefault: "setDefaultLogger($0)",
  SetLogLoggerLevel: "setLogLoggerLevel($0)",
  NewLogLogger: "loggerFor($0, $1)",

  Handler: { type: "LogHandler" },
  HandlerOptions: { type: "HandlerOptions" },
  "HandlerOptions.AddSource": { differs: "The Go file and line are not known here, so no source is logged." },
  "HandlerOptions.Level": { nullable: true },
  "HandlerOptions.ReplaceAttr": { nullable: true },
  TextHandler: { type: "TextHandler", zero: "new TextHandler(stderr)" },
  JSONHandler: { type: "JsonHandler", zero: "new JsonHandler(stderr)" },
  MultiHandler: { type: "MultiHandler" },
  NewTextHandler: "new TextHandler($0, $1)",
  NewJSONHandler: "new JsonHandler($0, $1)",
  NewMultiHandler: "new MultiHandler(...$0)",
  DiscardHandler: "DiscardHandler",
  Record: { type: "LogRecord" },
  NewRecord: "new LogRecord($0, $1, $2, $3)",
  "Record.Add": { js: "$0.add(...$1)", inspects: true, writes: [0] },
  "Record.AddAttrs": { writes: [0] },

  Level: { type: "number" },
  ...rowsFor("LevelDebug LevelInfo LevelWarn LevelError", (name) => name),
  "Level.Level": "$0",
  "Level.String": "levelName($0)",
  Leveler: { type: "Leveler" },
  LevelVar: { type: "LevelVar" },

  Attr: { type: "LogAttr" },
  ...rowsFor("String Int Int64 Uint64 Bool Time", () => "attr($0, $1)"),
  Any: inspecting("attr($0, $1)"),
  Float64: "attr($0, LogValue.float($1))",
  Duration: "attr($0, LogValue.duration($1))",
  Group: inspecting("attrGroup($0, ...$1)"),
  GroupAttrs: "attrGroup($0, ...$1)",

  Value: { type: "LogValue" },
  LogValuer: { type: "LogValuer" },
  ...rowsFor("StringValue IntValue Int64Value Uint64Value BoolValue TimeValue", () => "LogValue.of($0)"),
  AnyValue: inspecting("LogValue.of($0)"),
  Float64Value: "LogValue.float($0)",
  DurationValue: "LogValue.duration($0)",
  GroupValue: "LogValue.group(...$0)",
  ...rowsFor("Value.Int64 Value.Uint64 Value.Float64 Value.Duration", () => "Number(unbox($0.held))"),
  "Value.Bool": "unbox<boolean>($0.held)",
  "Value.Time": "unbox<Time>($0.held)",
  "Value.Group": "$0.members ?? []",
  Kind: { type: "number" },
  "Kind.String": "valueKindName($0)",
};
