/** `if`, and the chains of `if` that some switches become. */
import type * as ts from "@babel/types";
import { comparedWithNil } from "../check/syntax.ts";
import type * as go from "../parse/ast.ts";
import { contains } from "../parse/walk.ts";
import { argumentsOf, block, statement } from "../tree/nodes.ts";
import { expr, stmt } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { propagated } from "./errors/guards.ts";
import { finishGuard } from "./errors/sources.ts";
import { resultOf } from "./errors/views.ts";
import { lowerExpression } from "./expressions.ts";
import { link, lowerBlock, lowerStatement } from "./statements.ts";

export function lowerIf(cx: Lowering, node: go.If): ts.Statement[] {
  const { errors } = cx.facts;
  const guard = errors.guardAt.get(node);
  const init = node.init ? lowerStatement(cx, node.init) : [];
  const otherwise = (): ts.Statement[] =>
    !node.otherwise
      ? []
      : node.otherwise.kind === "If"
        ? lowerStatement(cx, node.otherwise)
        : lowerBlock(cx, node.otherwise);
  const finish = (): ts.Statement[] => (guard ? cx.statements(() => finishGuard(cx, guard)) : []);
  if (errors.isFolded(guard)) return [...init, ...finish(), ...otherwise()];

  if (errors.fieldGuards.has(node))
    return [
      ...init,
      statement(
        propagated(
          cx,
          expr`toResult(${lowerExpression(cx, comparedWithNil(cx.program, node.test) as go.Expr)})`,
        ),
      ),
    ];

  const [before, test] = cx.collect(() => lowerExpression(cx, node.test));
  const body = [...lowerBlock(cx, node.body), ...omittedHandler(cx, node)];
  const head: ts.IfStatement = {
    type: "IfStatement",
    test,
    consequent: isEarlyReturn(cx, body) ? body[0] : block(body),
  };
  const taken = finish();
  if (taken.length > 0 || !node.otherwise) return [...init, ...before, head, ...taken, ...otherwise()];

  const rest = otherwise();
  const chained = rest.at(-1);
  const canChain =
    node.otherwise.kind === "If" &&
    chained?.type === "IfStatement" &&
    (rest.length === 1 || searchesOnly(cx, node, rest.slice(0, -1)));
  if (canChain) link(chained, node.otherwise);
  return [
    ...init,
    ...before,
    ...(canChain ? rest.slice(0, -1) : []),
    { ...head, consequent: block(body), alternate: canChain ? chained : block(rest) },
  ];
}

function omittedHandler(cx: Lowering, node: go.If): ts.Statement[] {
  if (!cx.facts.termination.hasOmittedHandler(node)) return [];
  cx.note("assumed", "The handling of this error is left out. It is taken not to carry on, and throws here.");
  const subject = comparedWithNil(cx.program, node.test) as go.Expr;
  const source = cx.facts.errors.views.get(subject)?.source;
  return [stmt`throw ${source ? expr`${resultOf(cx, source)}.error` : lowerExpression(cx, subject)}`];
}

/** In the `early-return` style, passing an error on takes one line. */
function isEarlyReturn(cx: Lowering, [only, other]: ts.Statement[]): boolean {
  const error =
    only?.type === "ReturnStatement" &&
    only.argument &&
    !other &&
    !only.leadingComments &&
    !only.trailingComments
      ? argumentsOf(only.argument, "err")?.[0]
      : undefined;
  return (
    cx.options.standalone &&
    error?.type === "MemberExpression" &&
    (error.property as ts.Identifier).name === "error"
  );
}

/** The searches of an `else if errors.As(…)` can be made before the chain, if its tests leave the error as it is. */
export function searchesOnly(
  { program }: Lowering,
  node: go.If | go.Switch,
  statements: ts.Statement[],
): boolean {
  const tests = node.kind === "If" ? [node.test] : node.cases.flatMap((clause) => clause.values);
  const narrows = contains(tests, (inner) => comparedWithNil(program, inner) !== undefined);
  const isSearch = (one: ts.Statement): boolean => {
    const init = one.type === "VariableDeclaration" ? one.declarations[0].init : undefined;
    const error = init && argumentsOf(init, "findError")?.[0];
    return Boolean(error) && (!narrows || error?.type !== "MemberExpression");
  };
  return statements.every(isSearch);
}

export interface Branch {
  /** What must run before the test. */
  before: ts.Statement[];
  /** Absent for the last resort. */
  test?: ts.Expression;
  body: ts.Statement[];
  span: go.Span;
}

export function ifChain(branches: Branch[]): ts.Statement[] {
  const last = branches.find((branch) => !branch.test);
  const tested = branches.filter((branch) => branch.test);
  if (tested.length === 0) return last ? [block(last.body)] : [];
  return tested.reduceRight((rest: ts.Statement[], { before, test, body, span }, i): ts.Statement[] => {
    const isChain = i < tested.length - 1 && rest.length === 1;
    const node: ts.IfStatement = {
      type: "IfStatement",
      test: test as ts.Expression,
      consequent: block(body),
      alternate: isChain ? rest[0] : rest.length > 0 ? block(rest) : undefined,
    };
    link(node, span);
    return [...before, node];
  }, last?.body ?? []);
}
