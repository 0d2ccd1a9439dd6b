/** Go interrupts a goroutine that spins while it waits. On one thread, such a loop has to give way itself. */
import type { Program } from "../check/program.ts";
import type * as go from "../parse/ast.ts";
import { contains } from "../parse/walk.ts";
import type { Callees } from "./callees.ts";

const READS_SHARED_STATE = /^sync\/atomic\.(\w+\.)?Load|^sync\.\w+\.(Try)?R?Lock$|^context\.Context\.Err$/;
const RETRIES = /^sync\/atomic\.(\w+\.)?CompareAndSwap/;

const mayLeave = (node: go.Node): boolean =>
  node.kind === "Return" || (node.kind === "Branch" && node.keyword !== "continue");

export function findPolling(program: Program, callees: Callees): go.For[] {
  const runsOthers =
    program.all("Go").length > 0 || program.all("Call").some((call) => callees.row(call)?.outlivesMain);
  if (!runsOthers) return [];
  const calls = (nodes: go.Node | go.Node[], names: RegExp): boolean =>
    contains(nodes, (node) => names.test(program.libraryName(node) ?? ""));
  const asks = (test: go.Node): boolean =>
    calls(test, READS_SHARED_STATE) ||
    contains(
      test,
      (node) =>
        node.kind === "Call" &&
        callees.routinesCalledBy(node).some(({ body }) => calls(body, READS_SHARED_STATE)),
    );

  return program.all("For").filter(({ test, post, body }) => {
    if (test) return !post && (body.body.length === 0 || asks(test) || calls(test, RETRIES));
    // With nothing else running, a compare-and-swap succeeds the first time.
    return !contains(body, mayLeave) || (asks(body) && !calls(body, RETRIES));
  });
}
