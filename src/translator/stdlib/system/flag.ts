import type { Package } from "../table.ts";
import { sameTypes, sameValues } from "./rows.ts";

const KINDS = {
  Bool: "boolFlag",
  Duration: "durationFlag",
  Float64: "floatFlag",
  Int: "intFlag",
  Int64: "intFlag",
  String: "stringFlag",
  Uint: "uintFlag",
  Uint64: "uintFlag",
};

/** The calls of a flag set, with `$a` to `$d` as their arguments. */
const CALLS: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(KINDS).flatMap(([name, kind]) => [
      [name, `define(${kind}, $a, $b, $c)`],
      [`${name}Var`, `bind(${kind}, $a, $b, $c, $d)`],
    ]),
  ),
  Bool: "bool($a, $b, $c)",
  Int: "int($a, $b, $c)",
  String: "string($a, $b, $c)",
  Arg: 'args()[$a] ?? ""',
  Args: "args()",
  BoolFunc: "func($a, $b, $c, true)",
  Func: "func($a, $b, $c)",
  NArg: "args().length",
  NFlag: "nFlag()",
  Parsed: "parsed()",
  PrintDefaults: "printDefaults()",
  Set: "set($a, $b)",
  Var: "var($a, $b, $c)",
  Visit: "visit($a)",
  VisitAll: "visitAll($a)",
};

function callsOn(receiver: string, prefix: string, firstHole: number): Package {
  const number = (_: string, letter: string): string => `$${"abcd".indexOf(letter) + firstHole}`;
  return Object.fromEntries(
    Object.entries(CALLS).map(([name, call]) => [
      prefix + name,
      `${receiver}.${call.replace(/\$([a-d])/g, number)}`,
    ]),
  );
}

export const flag: Package = {
  ...callsOn("commandLine", "", 0),
  CommandLine: "commandLine",
  Lookup: { js: "commandLine.lookup($0)", nullable: true },
  Parse: "parseFlags()",
  Usage: "commandLine.usage",

  ...sameTypes("FlagSet Flag"),
  NewFlagSet: "new FlagSet($0, $1)",
  ...callsOn("$0", "FlagSet.", 1),
  "FlagSet.Lookup": { nullable: true },

  Value: { type: "FlagValue" },
  ErrorHandling: { type: "number" },
  ...sameValues("ContinueOnError ExitOnError PanicOnError ErrHelp"),
};
