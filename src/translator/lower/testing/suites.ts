/**
 * Go runs a subtest on the spot. vitest first runs every `describe` of the file, and the tests afterwards.
 * So subtests can be nested tests only where nothing around them can tell the difference.
 */
import { hasEffects, isLoop } from "../../check/syntax.ts";
import type { Routine, VarSymbol } from "../../check/types.ts";
import type * as go from "../../parse/ast.ts";
import { contains, isWithin } from "../../parse/walk.ts";
import type { Lowering } from "../context.ts";
import { type MethodCall, steersRunner, testingCall } from "./calls.ts";

export interface Subtest {
  node: go.Stmt;
  run: MethodCall;
}

export function movableSubtests(cx: Lowering, routine: Routine, runner: VarSymbol): Subtest[] | undefined {
  const { program, facts } = cx;
  const first = routine.body.findIndex((node) =>
    contains(node, (inner) => testingCall(program, inner, "Run") !== undefined),
  );
  if (first < 0 || !canRunEarly(cx, routine, routine.body.slice(0, first))) return undefined;

  const subtests: Subtest[] = [];
  const onlyDeclares = (node: go.Stmt, outermost: go.Stmt): boolean => {
    const isInert = (part: go.Node | undefined): boolean => !part || ignoresSubtests(cx, part, outermost);
    const run = testingCall(program, node, "Run");
    if (run?.args.length === 2) return subtests.push({ node, run }) > 0 && run.args.every(isInert);
    if (!isLoop(node)) return steersRunner(program, node) || (isDeclaration(node) && isInert(node));
    const head = node.kind === "For" ? [node.init, node.test, node.post] : [node.over];
    return (
      head.every(isInert) &&
      !isEmptyTable(cx, node) &&
      node.body.body.every((inner) => onlyDeclares(inner, outermost))
    );
  };
  if (!routine.body.slice(first).every((node) => onlyDeclares(node, node))) return undefined;

  const isAccountedFor = (use: go.Ident): boolean =>
    subtests.some(({ run }) => run.callee.operand === use) ||
    steersRunner(program, program.parents.get(program.parents.get(use) ?? use));
  return facts.usages.of(runner).reads.every(isAccountedFor) ? subtests : undefined;
}

/** Whether a test's set-up can run before the tests above it, with what it defers left to `afterAll`. */
export function canRunEarly({ program, facts }: Lowering, routine: Routine, setUp: go.Stmt[]): boolean {
  const plan = facts.defers.get(routine);
  const isPlain =
    !plan || (routine.node && !plan.recovers && plan.defers.every((node) => setUp.includes(node)));
  if (!isPlain || routine.returns.length > 0) return false;
  const isShared = (variable: VarSymbol | undefined): boolean =>
    variable?.role === "global" && facts.mutation.isChanged(variable);
  const isReassigned = (variable: VarSymbol | undefined): boolean =>
    variable?.role === "global" && !facts.usages.isFixed(variable);
  const isUnsteady = (variable: VarSymbol | undefined): boolean =>
    isShared(variable) || isReassigned(variable);
  const hasSharedState = facts.usages.variables().some(isUnsteady);
  return !contains(setUp, (node) => {
    if (node.kind === "Ident") return isUnsteady(program.variable(node));
    if (node.kind !== "Call") return node.kind === "Go";
    if (program.parents.get(node)?.kind === "Defer") return false;
    const name = program.libraryName(node);
    return name ? /^(os|log)\.|^fmt\.Print/.test(name) : hasSharedState && hasEffects(program, node);
  });
}

function isDeclaration(node: go.Stmt): boolean {
  return node.kind.endsWith("Decl") || (node.kind === "Assign" && node.define);
}

/** Whether it does nothing, and reads nothing that an earlier subtest could have changed. */
function ignoresSubtests({ program, facts }: Lowering, part: go.Node, outermost: go.Stmt): boolean {
  const horizon = isLoop(outermost) ? outermost.end : outermost.start;
  return !contains(part, (node) => {
    if (node.kind === "Call" || node.kind === "Unary") return hasEffects(program, node);
    const variable = node.kind === "Ident" ? program.variable(node) : undefined;
    if (!variable || (variable.node && isWithin(variable.node, outermost))) return false;
    const isSteady = facts.usages.isFixed(variable) && variable.type.kind === "basic";
    const { captures, writes } = facts.usages.of(variable);
    if (variable.role === "global") return writes.length > 0;
    return !isSteady && captures.some((use) => use.start < horizon);
  });
}

/** vitest fails a suite that has no tests. */
function isEmptyTable({ program, facts }: Lowering, loop: go.For | go.Range): boolean {
  const variable = loop.kind === "Range" ? program.variable(loop.over) : undefined;
  const table = variable && facts.usages.isFixed(variable) ? facts.usages.of(variable).initial : undefined;
  return table?.kind === "Composite" && table.elements.length === 0;
}
