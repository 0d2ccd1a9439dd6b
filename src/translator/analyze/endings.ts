/** Handlers that end the program or the test. */
import { isError } from "../check/predicates.ts";
import type { Program } from "../check/program.ts";
import { testedNotNil } from "../check/syntax.ts";
import type * as go from "../parse/ast.ts";
import { configuresLog } from "../stdlib/format/log.ts";
import type { Callees } from "./callees.ts";
import { calleeName } from "./shapes.ts";

export interface Ending {
  kind: "must" | "exit";
  /** What is thrown, if not the error itself. */
  error?: go.Expr;
  /** A call such as `Fatalf` that builds the message. */
  format?: go.Call;
  /** The name of an undeclared function that is taken to do this. */
  assumed?: string;
}

type Test = (node: go.Expr) => boolean;

const CHECKS_ERROR = /^(check|must|panicIf|panicOn|fatalIf|fatalOn|exitOn|exitIf|dieIf|failOn)(Err|Error)?$/i;

/** `panic(err)`, `t.Fatal(err)`, `log.Fatal(err)`, and the same with a message. */
export function endingOf(
  program: Program,
  node: go.Stmt,
  isSubject: Test,
  isNeverNil: Test,
): Ending | undefined {
  if (node.kind !== "ExprStmt" || node.expr.kind !== "Call" || node.expr.spread) return undefined;
  const call = node.expr;
  const [first] = call.args;
  const name = program.builtinCalled(call) ?? program.libraryName(call) ?? "";
  const isLog = name.startsWith("log.Fatal");
  if (!first || !(isLog || name === "panic" || /^testing\.\w+\.Fatalf?$/.test(name))) return undefined;
  if (isLog && configuresLog(program)) return undefined;
  const kind = isLog ? "exit" : "must";
  if (name.endsWith("f"))
    return call.args.some(isSubject) && typeof program.constants.get(first) === "string"
      ? { kind, format: call }
      : undefined;
  if (call.args.length > 1) return undefined;
  if (isSubject(first)) return { kind };
  const isMessage =
    first.kind === "Call" &&
    first.callee.kind === "Selector" &&
    isSubject(first.callee.operand) &&
    first.callee.name.name === "Error";
  if (isMessage && !program.callsAny(/^recover$/)) return { kind };
  return isError(program.typeOf(first)) && isNeverNil(first) ? { kind, error: first } : undefined;
}

/** `require.NoError(t, err)`, or `check(err)` for a function that only panics or exits. */
export function checkCallOf(
  { program, callees }: { program: Program; callees: Callees },
  { expr: call }: go.ExprStmt,
): { subject: go.Expr; handler: Ending } | undefined {
  const subject = call.kind === "Call" ? call.args.at(-1) : undefined;
  if (call.kind !== "Call" || subject?.kind !== "Ident" || !isError(program.typeOf(subject)))
    return undefined;
  if (/testify\/require\.(NoError|Nil)$/.test(program.libraryName(call) ?? "") && call.args.length === 2)
    return { subject, handler: { kind: "must" } };
  if (call.args.length > 1) return undefined;
  const name = calleeName(program, call);
  if (program.variable(call.callee)?.role === "undeclared" && CHECKS_ERROR.test(name))
    return { subject, handler: { kind: "must", assumed: name } };

  const routine = callees.routineMeantBy(call.callee);
  const [test, other] = routine?.body ?? [];
  if (!routine || test?.kind !== "If" || other || test.init || test.otherwise || test.body.body.length !== 1)
    return undefined;
  const isParameter = (node: go.Expr | undefined): boolean => program.variable(node) === routine.params[0];
  const handler = isParameter(testedNotNil(program, test.test))
    ? endingOf(program, test.body.body[0], isParameter, () => false)
    : undefined;
  return handler && !handler.format ? { subject, handler } : undefined;
}
