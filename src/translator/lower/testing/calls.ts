/** Recognises the calls on a `testing.T`, `B` or `F`. */
import type { Program } from "../../check/program.ts";
import type * as go from "../../parse/ast.ts";
import { WITHOUT_EFFECT } from "../../stdlib/concurrency/testing.ts";

export type MethodCall = go.Call & { callee: go.Selector };

/** The call that a node or its statement is, if it is to one of these methods. */
export function testingCall(
  program: Program,
  node: go.Node | undefined,
  methods: string,
): MethodCall | undefined {
  const call = node?.kind === "ExprStmt" ? node.expr : node;
  const method = /^testing\.(?:T|B|F|TB)\.(\w+)$/.exec(program.libraryName(call) ?? "")?.[1];
  return method && methods.split(" ").includes(method) ? (call as MethodCall) : undefined;
}

/** `t.Helper()`, `b.ResetTimer()` and the like. */
export function steersRunner(program: Program, node: go.Node | undefined): boolean {
  return testingCall(program, node, WITHOUT_EFFECT) !== undefined;
}
