/** The calls that stay where they are. lower/testing turns the functions and checks around them into vitest's. */
import type * as ts from "@babel/types";
import { expr } from "../../tree/template.ts";
import { formatString, printedLine } from "../format/resolve.ts";
import type { LibraryCall, Package } from "../table.ts";
import { membersOf, rowsFor } from "./rows.ts";

/** Methods that only steer Go's own test runner. */
export const WITHOUT_EFFECT =
  "Helper Parallel Attr ReportAllocs ReportMetric ResetTimer StartTimer StopTimer SetBytes SetParallelism";

function line(call: LibraryCall): ts.Expression[] {
  return call.args.length > 1 ? [printedLine(call, call.args.slice(1))] : [];
}

function formatted(call: LibraryCall): ts.Expression {
  return formatString(call, call.args[1], call.args.slice(2));
}

const common: Package = {
  ...rowsFor(WITHOUT_EFFECT, () => "void 0"),
  Error: { js: (call) => expr`softFail(...${line(call)})`, inspects: true },
  Errorf: { js: (call) => expr`softFail(${formatted(call)})`, inspects: true },
  Fail: "softFail()",
  Fatal: { js: (call) => expr`fail(...${line(call)})`, inspects: true, exits: true },
  Fatalf: { js: (call) => expr`fail(${formatted(call)})`, inspects: true, exits: true },
  FailNow: { js: "fail()", exits: true },
  Failed: "failureCount($0) > 0",
  Log: { js: (call) => expr`console.info(...${line(call)})`, inspects: true },
  Logf: { js: (call) => expr`console.info(${formatted(call)})`, inspects: true },
  Output: "stderr",
  Skip: { js: (call) => expr`${call.args[0].js()}.skip(...${line(call)})`, inspects: true },
  Skipf: { js: (call) => expr`${call.args[0].js()}.skip(${formatted(call)})`, inspects: true },
  SkipNow: "$0.skip()",
  Skipped: '$0.task.mode === "skip"',
  Name: "testName($0)",
  Cleanup: { js: "$0.onTestFinished($1)", awaitsCallbacks: true },
  Context: "testSignal($0)",
  ArtifactDir: "testFolder($0)",
  TempDir: "testFolder($0)",
  Chdir: "setTestFolder($0, $1)",
  Setenv: "setTestEnv($0, $1, $2)",
};

const run = { js: "subtest($0, $1, $2)", withAsyncCallback: "subtestAsync($0, $1, $2)" };
const IN_TURN = "This runs once, on one thread; Go runs it on several at once.";

export const testing: Package = {
  ...rowsFor("T B F TB PB", () => ({ type: "TestContext", zero: "({} as TestContext)" })),
  ...membersOf("T", common),
  ...membersOf("B", common),
  ...membersOf("F", common),
  ...membersOf("TB", common),
  "T.Run": run,
  "T.Deadline": { js: "undefined as Time | undefined", optional: true },

  "B.Run": { ...run, differs: "vitest times this together with the benchmark around it." },
  "B.N": "benchRounds",
  "B.Loop": "nextRound($0)",
  "B.RunParallel": { js: "($1)($0)", withAsyncCallback: "($1)($0)", differs: IN_TURN },
  "PB.Next": "nextRound($0)",

  "F.Add": ({ args: [f, ...inputs] }) => expr`addSeed(${f.js()}, ...${inputs.map((input) => input.raw())})`,
  "F.Fuzz": {
    js: ({ args: [f, target] }) => expr`runSeeds(${f.js()}, ${target.raw()})`,
    blocks: true,
    awaitsCallbacks: true,
  },

  M: { type: "() => Promise<void>" },
  "M.Run": { js: "runTests($0)", blocks: true },

  Short: "Boolean(process.env.TEST_SHORT)",
  Verbose: "Boolean(process.env.TEST_VERBOSE)",
  Testing: 'process.env.VITEST === "true"',
};
