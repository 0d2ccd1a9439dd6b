/** `switch`: JavaScript's own for plain values, and a chain of `if` for conditions, errors and structs. */
import type * as ts from "@babel/types";
import { core, isComplex, isUnknown } from "../check/predicates.ts";
import type * as go from "../parse/ast.ts";
import { addTrailing } from "../tree/comments.ts";
import { binary, block } from "../tree/nodes.ts";
import { expr, stmt } from "../tree/template.ts";
import { asCharacter, equality } from "./comparisons.ts";
import { type Branch, ifChain, searchesOnly } from "./conditionals.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { nameFor } from "./signatures.ts";
import { link, lowerList, lowerStatement } from "./statements.ts";
import { lowerType } from "./types.ts";
import { type Operand, operandOf } from "./values.ts";

type Clause = go.Case | go.SelectCase;

const isKeyword = (node: go.Stmt | undefined, keyword: string): boolean =>
  node?.kind === "Branch" && node.keyword === keyword && !node.label;

export function lowerSwitch(cx: Lowering, node: go.Switch): ts.Statement[] {
  const init = node.init ? lowerStatement(cx, node.init) : [];
  const type = node.tag && cx.program.typeOf(node.tag);
  const isPlain =
    type &&
    ((core(type).kind === "basic" &&
      !isComplex(type) &&
      cx.facts.errors.views.get(node.tag as go.Expr) === undefined) ||
      isUnknown(type));
  return [
    ...init,
    ...cx.statements(() => (node.tag && isPlain ? [onValue(cx, node, node.tag)] : onConditions(cx, node))),
  ];
}

function onValue(cx: Lowering, node: go.Switch, tag: go.Expr): ts.Statement {
  const subject = operandOf(cx, tag).js();
  const tests = new Map(
    node.cases.map((clause) => [
      clause,
      clause.values.map((value) => cx.isolated(() => lowerExpression(cx, value))),
    ]),
  );
  const areCharacters = [subject, ...[...tests.values()].flat()].every(asCharacter);
  const shown = (js: ts.Expression): ts.Expression => (areCharacters && asCharacter(js)) || js;
  const cases = switchCases(cx, node, node.cases, (clause) => ({
    tests: clause.values.length > 0 ? (tests.get(clause) ?? []).map(shown) : [null],
    prologue: [],
  }));
  const discriminant = cx.program.constants.has(tag)
    ? expr`${subject} as ${lowerType(cx, core(cx.program.typeOf(tag)))}`
    : shown(subject);
  return { type: "SwitchStatement", discriminant, cases };
}

function onConditions(cx: Lowering, node: go.Switch): ts.Statement[] {
  const tag = node.tag && heldOperand(cx, node.tag);
  const testOf = (value: go.Expr): ts.Expression =>
    tag ? equality(cx, tag, operandOf(cx, value), true) : lowerExpression(cx, value);
  if (node.cases.some((clause) => isKeyword(clause.body.at(-1), "fallthrough"))) {
    const cases = switchCases(cx, node, node.cases, ({ values }) => ({
      tests: values.length > 0 ? values.map((value) => cx.isolated(() => testOf(value))) : [null],
      prologue: [],
    }));
    return [{ type: "SwitchStatement", discriminant: expr`true`, cases }];
  }
  cx.needLabels.add(node);
  const branches = node.cases.map((clause): Branch => {
    const [before, tests] = cx.collect(() =>
      clause.values.map((value, i) => (i === 0 ? testOf(value) : cx.isolated(() => testOf(value)))),
    );
    return {
      before,
      test: tests.length > 0 ? tests.reduce((a, b) => binary("||", a, b)) : undefined,
      body: clauseBody(cx, node, clause),
      span: clause,
    };
  });
  const before = branches.flatMap((branch) => branch.before);
  return searchesOnly(cx, node, before)
    ? [...before, ...ifChain(branches.map((branch) => ({ ...branch, before: [] })))]
    : ifChain(branches);
}

/** An operand that can be used once for each case. */
function heldOperand(cx: Lowering, node: go.Expr): Operand {
  const operand = operandOf(cx, node);
  if (node.kind === "Ident") return operand;
  const js = cx.repeatable(operand.js(), nameFor(operand.type));
  return { ...operand, node: undefined, js: () => js };
}

/** A clause's statements, without a last `break` or `fallthrough`, and with the comments up to the next clause. */
export function clauseBody(
  cx: Lowering,
  node: go.Switch | go.TypeSwitch | go.Select,
  clause: Clause,
): ts.Statement[] {
  const clauses: Clause[] = node.cases;
  const index = clauses.indexOf(clause);
  const last = clause.body.at(-1);
  const body =
    isKeyword(last, "break") || isKeyword(last, "fallthrough") ? clause.body.slice(0, -1) : clause.body;
  return lowerList(cx, body, {
    start: index === 0 ? node.start : clause.start,
    end: clauses[index + 1]?.start ?? node.end,
  });
}

export function switchCases<One extends Clause>(
  cx: Lowering,
  node: go.Switch | go.Select,
  clauses: One[],
  describe: (clause: One) => { tests: (ts.Expression | null)[]; prologue: ts.Statement[] },
): ts.SwitchCase[] {
  return clauses.flatMap((clause, index) => {
    const { tests, prologue } = describe(clause);
    const last = clause.body.at(-1);
    const leaves = cx.facts.termination.leaves(clause.body) && !isKeyword(last, "break");
    const lowered = [...prologue, ...clauseBody(cx, node, clause)];
    const isLastDefault = index === clauses.length - 1 && tests[0] === null && lowered.length > 0;
    const body = leaves || isLastDefault ? lowered : [...lowered, stmt`break`];
    if (isKeyword(last, "fallthrough") && body.length > 0)
      addTrailing(body[body.length - 1], "// falls through");
    const consequent = body.some((one) => /Declaration$/.test(one.type)) ? [block(body)] : body;
    return tests.map((test, i) => {
      const built: ts.SwitchCase = {
        type: "SwitchCase",
        test,
        consequent: i === tests.length - 1 ? consequent : [],
      };
      link(built, clause);
      return built;
    });
  });
}
