import type * as ts from "@babel/types";
import { isFloat, isNumber, isString } from "../../check/predicates.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package } from "../table.ts";
import { equality, filled, tail } from "./rows.ts";

const comparison = (call: LibraryCall): string =>
  call.utf8 && isString(call.args[0].type) ? "compareText($0, $1)" : "compare($0, $1)";

/** Go evaluates every argument, so `||` will do only where skipping one cannot be noticed. */
function hasNoEffect(node: ts.Node): boolean {
  if (node.type === "MemberExpression") return hasNoEffect(node.object) && hasNoEffect(node.property);
  if (node.type === "UnaryExpression") return hasNoEffect(node.argument);
  if (node.type === "BinaryExpression") return hasNoEffect(node.left) && hasNoEffect(node.right);
  if (node.type !== "CallExpression") return node.type === "Identifier" || /[cgt]Literal$/.test(node.type);
  const { callee } = node;
  return (
    callee.type === "Identifier" &&
    !callee.extra?.name &&
    /^compare/.test(callee.name) &&
    node.arguments.every(hasNoEffect)
  );
}

/** `cmp.Or(name, "anonymous")` → `name || "anonymous"` */
function firstNonZero(call: LibraryCall): ts.Expression {
  const [type] = call.results;
  const values = tail(call, 0);
  const zeroIsFalsy = isString(type) || (isNumber(type) && !isFloat(type));
  // TypeScript rejects a test whose outcome it can see.
  const testsLiteral = values.slice(0, -1).some((value) => value.type.endsWith("Literal"));
  if (
    zeroIsFalsy &&
    !call.spread &&
    values.length > 0 &&
    !testsLiteral &&
    values.slice(1).every(hasNoEffect)
  ) {
    return (values as ts.Expression[]).reduce((left, right) => expr`${left} || ${right}`);
  }
  const same = equality(call, type);
  return expr`firstNonZero([...${values}], ${call.zero(type)}, ...${same})`;
}

export const cmp: Package = {
  Ordered: { type: "Ordered" },
  Compare: (call) => filled(comparison(call), call),
  Less: (call) => filled(`${comparison(call)} < 0`, call),
  Or: firstNonZero,
};
