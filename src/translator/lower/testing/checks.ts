/**
 * if got != want { t.Errorf("got %d, want %d", got, want) }  →  expect.soft(got).toBe(want)
 * if got != want { t.Fatal("wrong total") }                  →  expect(got, "wrong total").toBe(want)
 */
import type * as ts from "@babel/types";
import { identical, isError, isInteger } from "../../check/predicates.ts";
import { hasEffects, isUnary } from "../../check/syntax.ts";
import type * as go from "../../parse/ast.ts";
import { contains } from "../../parse/walk.ts";
import {
  type Expectation,
  expectation,
  expectCall,
  holds,
  opposite,
} from "../../stdlib/concurrency/expectation.ts";
import { moveComments } from "../../tree/comments.ts";
import { argumentsOf, block, someNode, statement } from "../../tree/nodes.ts";
import { expr, stmt } from "../../tree/template.ts";
import { lowerIf } from "../conditionals.ts";
import type { Lowering } from "../context.ts";
import { inlineSourceOf } from "../errors/views.ts";
import { lowerStatement } from "../statements.ts";
import type { MethodCall } from "./calls.ts";
import { mayMeetNegativeZero } from "./zeros.ts";

/** The matcher that holds where the comparison, which is the failure, does not. */
const UNLESS: Record<string, string | undefined> = {
  "!==": "toBe",
  "===": "not.toBe",
  "<": "toBeGreaterThanOrEqual",
  "<=": "toBeGreaterThan",
  ">": "toBeLessThanOrEqual",
  ">=": "toBeLessThan",
};
const DEEP_COMPARISON = /^(reflect\.DeepEqual|(slices|maps|bytes)\.Equal)$/;
const STOCK_WORDS =
  /^[\w.]+\([^)]*\)|%[^a-z]*[a-z]|\b(got|have|actual|want(ed)?|expect(ed)?|but|instead|result)\b|[\s\p{P}=]/giu;

export function prepareCheck(cx: Lowering, node: go.If, report: MethodCall): void {
  const { program, facts } = cx;
  const isElse = program.parents.get(node)?.kind === "If";
  if (isElse || facts.errors.guardAt.has(node)) return;
  const soft = !/Fatal|Now/.test(report.callee.name.name);
  const sides = comparedSides(cx, node.test);
  const repeatsSides = sides !== undefined && onlyRepeats(cx, report, sides);
  if (!repeatsSides && !report.args.every((arg) => canBeEager(cx, arg, node.test))) return;

  cx.replacements.set(node, () => {
    const [reporting] = node.body.body;
    const convert = (lowered: ts.Statement[]): ts.Statement[] => {
      const last = lowered.at(-1);
      if (last?.type === "BlockStatement")
        return [...lowered.slice(0, -1), { ...last, ...block(convert(last.body)) }];
      if (last?.type !== "IfStatement") return lowered;
      const [inner, other] =
        last.consequent.type === "BlockStatement" ? last.consequent.body : [last.consequent];
      const message =
        inner?.type === "ExpressionStatement"
          ? argumentsOf(inner.expression, soft ? "softFail" : "fail")
          : undefined;
      const wanted =
        message && !other && (soft || !narrows(last.test))
          ? expectationFor(cx, node.test, last.test)
          : undefined;
      if (!wanted || !message) {
        // The `if` stays, and so must its message.
        if (repeatsSides && inner && cx.replacements.delete(reporting))
          Object.assign(inner, lowerStatement(cx, reporting).at(-1));
        return lowered;
      }
      const check = statement(expectCall(wanted, soft, message[0]));
      moveComments(inner.leadingComments || inner.trailingComments ? inner : last, check);
      return [...lowered.slice(0, -1), check];
    };
    if (repeatsSides) cx.replacements.set(reporting, () => [soft ? stmt`softFail()` : stmt`fail()`]);
    return convert(lowerIf(cx, node));
  });
}

/** The two values that a test wants equal. */
function comparedSides({ program }: Lowering, test: go.Expr): go.Expr[] | undefined {
  if (test.kind === "Binary") return test.op === "!=" ? [test.left, test.right] : undefined;
  const inner = isUnary(test, "!") ? test.operand : undefined;
  return inner?.kind === "Call" &&
    inner.args.length === 2 &&
    DEEP_COMPARISON.test(program.libraryName(inner) ?? "")
    ? inner.args
    : undefined;
}

/** Whether a message says no more than vitest's own will. */
function onlyRepeats({ program }: Lowering, { args }: go.Call, sides: go.Expr[]): boolean {
  return args.every((arg) => {
    if (sides.some((side) => program.text(side) === program.text(arg))) return true;
    const text = program.constants.get(arg);
    return typeof text === "string" && text.replace(STOCK_WORDS, "") === "";
  });
}

/** Go builds a message only on failure, and `expect` always. So it must do nothing, and not count on the failure. */
function canBeEager(cx: Lowering, arg: go.Expr, test: go.Expr): boolean {
  const { program } = cx;
  const isCompound = test.kind === "Binary" && (test.op === "&&" || test.op === "||");
  const isAboutPresence = contains(
    test,
    (node) =>
      node.kind === "Ident" &&
      (program.isNil(node) || (!isCompound && node === (isUnary(test, "!") ? test.operand : test))),
  );
  const isInTest = (part: go.Expr): boolean =>
    !isCompound && contains(test, (node) => program.text(node) === program.text(part));
  return (
    !hasEffects(program, arg) &&
    !contains(arg, (node) => {
      if (node.kind === "Ident")
        return isError(program.typeOf(node)) || inlineSourceOf(cx, program.variable(node))?.kind === "error";
      if (node.kind === "Selector")
        return isAboutPresence && program.typeOf(node.operand).kind !== "named" && program.members.has(node);
      return (
        (node.kind === "Index" || node.kind === "Slice" || node.kind === "Assertion" || isUnary(node, "*")) &&
        !isInTest(node)
      );
    })
  );
}

/** Whether the code after a failed test relies on what TypeScript learns from it. */
function narrows(test: ts.Expression): boolean {
  return someNode(test, (node) => {
    if (node.type === "Identifier") return /^(undefined|isOk|isErr|isArray)$/.test(node.name);
    return (
      node.type === "NullLiteral" || ("operator" in node && /^(instanceof|typeof|in)$/.test(node.operator))
    );
  });
}

function expectationFor(cx: Lowering, test: go.Expr, failure: ts.Expression): Expectation | undefined {
  const { program } = cx;
  const sides = comparedSides(cx, test);
  const isWanted = (side: go.Expr): boolean =>
    program.constants.has(side) || /want|expect/i.test(program.text(side));
  const isReversed =
    sides !== undefined && isWanted(sides[0]) && !isWanted(sides[1]) && !hasEffects(program, sides[0]);
  const between = (matcher: string, a: ts.Expression, b: ts.Expression): Expectation =>
    isReversed ? expectation(b, matcher, a) : expectation(a, matcher, b);

  if (failure.type === "BinaryExpression") {
    const [matcher, left] = [UNLESS[failure.operator], failure.left as ts.Expression];
    if (!matcher) return undefined;
    if (failure.right.type === "NullLiteral") return expectation(left, `${matcher}Null`);
    if (
      test.kind === "Binary" &&
      matcher.endsWith("toBe") &&
      mayMeetNegativeZero(cx, [test.left, test.right])
    ) {
      return isInteger(program.typeOf(test.left))
        ? between(`${matcher}CloseTo`, left, failure.right)
        : undefined;
    }
    // An ordering of floats is false both ways for NaN, and vitest orders no strings.
    const isExact =
      matcher.endsWith("toBe") || (test.kind === "Binary" && isInteger(program.typeOf(test.left)));
    return isExact ? between(matcher, left, failure.right) : undefined;
  }
  if (failure.type === "LogicalExpression") return undefined;
  if (failure.type !== "UnaryExpression" || failure.operator !== "!") {
    const wanted = containment(failure);
    return wanted ? opposite(wanted) : expectation(failure, "toBe", expr`false`);
  }
  const condition = failure.argument;
  const compared =
    sides && condition.type === "CallExpression" && condition.callee.type === "Identifier"
      ? (condition.arguments as ts.Expression[])
      : [];
  if (sides && compared.length === 2) {
    const isOneType = identical(program.typeOf(sides[0]), program.typeOf(sides[1]));
    const [a, b] = compared.map((js) => (isOneType && argumentsOf(js, "box")?.[0]) || js);
    return between("toEqual", a, b);
  }
  return containment(condition) ?? holds(condition);
}

function containment(js: ts.Expression): Expectation | undefined {
  if (js.type !== "CallExpression" || js.callee.type !== "MemberExpression" || js.arguments.length !== 1)
    return undefined;
  const { object, property } = js.callee;
  const isIncludes = property.type === "Identifier" && property.name === "includes";
  return isIncludes
    ? expectation(object as ts.Expression, "toContain", js.arguments[0] as ts.Expression)
    : undefined;
}
