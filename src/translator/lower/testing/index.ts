/** Go's tests become vitest's. The calls that need no change around them are rows of stdlib/concurrency. */
import { hasEffects } from "../../check/syntax.ts";
import type { Lowering } from "../context.ts";
import { steersRunner, testingCall } from "./calls.ts";
import { prepareCheck } from "./checks.ts";
import { prepareExample } from "./examples.ts";
import { prepareBareSubtests, prepareTestFunction } from "./tests.ts";
import { prepareIntegerAssertion } from "./zeros.ts";

/** Registers the statements that are lowered otherwise because they belong to a test. */
export function prepareTests(cx: Lowering): void {
  const { program, facts } = cx;
  for (const node of program.all("ExprStmt")) {
    const call = steersRunner(program, node) && node.expr.kind === "Call" ? node.expr : undefined;
    if (call && !call.args.some((arg) => hasEffects(program, arg))) cx.replacements.set(node, () => []);
    prepareIntegerAssertion(cx, node);
  }
  for (const node of program.all("If")) {
    const report = testingCall(program, node.body.body[0], "Error Errorf Fail Fatal Fatalf FailNow");
    if (report && node.body.body.length === 1 && !node.otherwise) prepareCheck(cx, node, report);
  }
  // vitest cannot be loaded by a program that runs on its own.
  if (facts.isProgram) return;

  const used = new Set(
    program
      .all("Ident")
      .flatMap((name) => (program.definitions.has(name) ? [] : [program.symbols.get(name)])),
  );
  for (const routine of program.routines) {
    const { node, symbol, type } = routine;
    if (
      node?.kind !== "FuncDecl" ||
      !node.body ||
      node.receiver ||
      type.results.length + type.typeParams.length > 0
    )
      continue;
    const [, kind, name] = /^(Test|Benchmark|Fuzz|Example)(?!\p{Ll})_?(.*)$/u.exec(node.name.name) ?? [];
    if (!kind || used.has(symbol)) continue;
    if (kind === "Example") prepareExample(cx, routine, node, node.body);
    else prepareTestFunction(cx, routine, node, kind === "Fuzz" ? node.name.name : name || kind);
  }
  prepareBareSubtests(cx);
}
