/** `toBe` tells 0 from the -0 that JavaScript gives for `0 * -1`. `toBeCloseTo` does not, and is exact for integers. */
import { isZeroConstant } from "../../check/constants.ts";
import { isInteger, isNumber } from "../../check/predicates.ts";
import type * as go from "../../parse/ast.ts";
import { call, member, statement } from "../../tree/nodes.ts";
import type { Lowering } from "../context.ts";
import { lowerExpression } from "../expressions.ts";

export function mayMeetNegativeZero({ program, facts }: Lowering, sides: go.Expr[]): boolean {
  if (sides.some((side) => facts.numbers.isBigint(program.typeOf(side)))) return false;
  const isNeverZero = (side: go.Expr): boolean =>
    program.constants.has(side) && !isZeroConstant(program.constants.get(side));
  if (
    sides.some(
      (side) => !isNumber(program.typeOf(side)) || isNeverZero(side) || program.builtinCalled(side) === "len",
    )
  )
    return false;
  const scales = [...program.all("Binary"), ...program.all("OpAssign")].some((node) => /[*/%]/.test(node.op));
  return program.all("Unary").some((node) => node.op === "-" && (scales || !program.constants.has(node)));
}

/** assert.Equal(t, want, got)  →  expect.soft(got).toBeCloseTo(want) */
export function prepareIntegerAssertion(cx: Lowering, node: go.ExprStmt): void {
  const { program } = cx;
  const [, asMethod] = /testify\/\w+\.(Assertions\.)?(?:Not)?Equalf?$/.exec(
    program.libraryName(node.expr) ?? "",
  ) ?? [null, null];
  if (asMethod === null || node.expr.kind !== "Call") return;
  const sides = node.expr.args.slice(asMethod ? 0 : 1).slice(0, 2);
  if (!sides.every((side) => isInteger(program.typeOf(side))) || !mayMeetNegativeZero(cx, sides)) return;
  cx.replacements.set(node, () => {
    const js = lowerExpression(cx, node.expr);
    if (js.type !== "CallExpression" || js.callee.type !== "MemberExpression") return [statement(js)];
    const { object, property } = js.callee;
    const isExact = property.type === "Identifier" && property.name === "toBe" && object.type !== "Super";
    return [statement(isExact ? call(member(object, "toBeCloseTo"), js.arguments) : js)];
  });
}
