/** Builders for the nodes that a template cannot give, and tests on built trees. */
import type * as ts from "@babel/types";
import { memoized } from "../collections.ts";
import { identifier, type Name, nameOf } from "./name.ts";
import { expr, tsType } from "./template.ts";

export type Pattern = ts.Identifier | ts.ArrayPattern | ts.RestElement | ts.AssignmentPattern;

export const annotation = (type: ts.TSType | undefined): ts.TSTypeAnnotation | undefined =>
  type && { type: "TSTypeAnnotation", typeAnnotation: type };

export const typed = (name: Name | string, type?: ts.TSType): ts.Identifier =>
  Object.assign(identifier(name), { typeAnnotation: annotation(type) });

export const block = (body: ts.Statement[]): ts.BlockStatement => ({
  type: "BlockStatement",
  body,
  directives: [],
});

export const statement = (expression: ts.Expression): ts.ExpressionStatement => ({
  type: "ExpressionStatement",
  expression,
});

export const member = (object: ts.Expression, name: string): ts.MemberExpression => ({
  type: "MemberExpression",
  object,
  property: identifier(name),
  computed: false,
});

/** Several values travel as one tuple. */
export const packed = (values: ts.Expression[]): ts.Expression[] =>
  values.length > 1 ? [expr`[...${values}]`] : values;

export const arrayPattern = (elements: (ts.Node | null)[]): ts.ArrayPattern => ({
  type: "ArrayPattern",
  elements: elements.slice(0, elements.findLastIndex(Boolean) + 1) as ts.ArrayPattern["elements"],
});

export const assignment = (left: ts.Node, right: ts.Expression, operator = "="): ts.Expression => ({
  type: "AssignmentExpression",
  operator,
  left: left as ts.LVal,
  right,
});

export function binary(operator: string, left: ts.Expression, right: ts.Expression): ts.Expression {
  const type = /^(&&|\|\||\?\?)$/.test(operator) ? "LogicalExpression" : "BinaryExpression";
  return { type, operator, left, right } as ts.Expression;
}

export function declaration(
  kind: "const" | "let",
  id: ts.Identifier | ts.ArrayPattern,
  init?: ts.Expression,
): ts.VariableDeclaration {
  return { type: "VariableDeclaration", kind, declarations: [{ type: "VariableDeclarator", id, init }] };
}

export const typeArguments = (
  params: ts.TSType[] | undefined,
): ts.TSTypeParameterInstantiation | undefined =>
  params?.length ? { type: "TSTypeParameterInstantiation", params } : undefined;

export function call(
  callee: ts.Expression | string,
  args: ts.Node[],
  typeArgs?: ts.TSType[],
): ts.CallExpression {
  const target = typeof callee === "string" ? identifier(callee) : callee;
  return {
    type: "CallExpression",
    callee: target,
    arguments: args as ts.Expression[],
    typeParameters: typeArguments(typeArgs),
  };
}

export function construct(
  callee: ts.Expression | string,
  args: ts.Node[],
  typeArgs?: ts.TSType[],
): ts.NewExpression {
  return { ...call(callee, args, typeArgs), type: "NewExpression" } as ts.NewExpression;
}

export const spread = (argument: ts.Expression): ts.SpreadElement => ({ type: "SpreadElement", argument });

export function arrow(
  params: Pattern[],
  body: ts.Expression | ts.Statement[],
  options: { async?: boolean; returns?: ts.TSType } = {},
): ts.ArrowFunctionExpression {
  const isBlock = Array.isArray(body);
  return {
    type: "ArrowFunctionExpression",
    params,
    body: isBlock ? block(body) : body,
    expression: !isBlock,
    async: options.async ?? false,
    returnType: annotation(options.returns),
  };
}

export function generator(params: Pattern[], body: ts.Statement[], async = false): ts.FunctionExpression {
  return { type: "FunctionExpression", params, body: block(body), generator: true, async };
}

export const typeReference = (typeName: ts.TSEntityName, args?: ts.TSType[]): ts.TSType => ({
  type: "TSTypeReference",
  typeName,
  typeParameters: typeArguments(args),
});

export function union(types: ts.TSType[]): ts.TSType {
  const members = types.flatMap((type) => (type.type === "TSUnionType" ? type.types : [type]));
  return members.length === 1 ? members[0] : { type: "TSUnionType", types: members.map(parenthesized) };
}

export const parenthesized = (type: ts.TSType): ts.TSType =>
  type.type === "TSFunctionType" || type.type === "TSUnionType"
    ? { type: "TSParenthesizedType", typeAnnotation: type }
    : type;

export function orNull(type: ts.TSType, nullable = true): ts.TSType {
  return nullable && !/^TS(Any|Unknown)Keyword$/.test(type.type) ? union([type, tsType`null`]) : type;
}

const OPPOSITES: Record<string, string> = { "===": "!==", "!==": "===", "==": "!=", "!=": "==" };

export function not(test: ts.Expression): ts.Expression {
  if (test.type === "UnaryExpression" && test.operator === "!") return test.argument;
  if (test.type === "BinaryExpression" && OPPOSITES[test.operator])
    return binary(OPPOSITES[test.operator], test.left as ts.Expression, test.right);
  return expr`!${test}`;
}

/** The arguments of a call to a helper or a global. */
export function argumentsOf(node: ts.Node, name: string): ts.Expression[] | undefined {
  const isCall = node.type === "CallExpression" || node.type === "NewExpression";
  return isCall && node.callee.type === "Identifier" && node.callee.name === name && !nameOf(node.callee)
    ? (node.arguments as ts.Expression[])
    : undefined;
}

/** A test for passes over the whole tree, which tries the pattern once on each type of node. */
export function typeMatches(pattern: RegExp): (node: ts.Node) => boolean {
  const matches = memoized((type: string) => pattern.test(type));
  return (node) => matches(node.type);
}

const SKIPPED = new Set(["extra", "leadingComments", "trailingComments", "innerComments", "loc"]);

export function forEachNode(node: ts.Node, visit: (child: ts.Node, key: string) => void): void {
  if (node.type === "Identifier" && !node.typeAnnotation) return;
  for (const key in node) {
    const value: unknown = node[key as keyof ts.Node];
    if (typeof value !== "object" || value === null || SKIPPED.has(key)) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (item?.type) visit(item, key);
    } else if ("type" in value) visit(value as ts.Node, key);
  }
}

export function someNode(node: ts.Node, test: (node: ts.Node) => boolean, entersFunctions = true): boolean {
  let found = test(node);
  if (!entersFunctions && /Function/.test(node.type)) return found;
  forEachNode(node, (child) => {
    found ||= someNode(child, test, entersFunctions);
  });
  return found;
}

export const mentions = (node: ts.Node, name: Name): boolean =>
  someNode(node, (inner) => nameOf(inner) === name);
export const awaits = (node: ts.Node): boolean =>
  someNode(
    node,
    (inner) => inner.type === "AwaitExpression" || (inner.type === "ForOfStatement" && inner.await),
    false,
  );

/** Whether it is short, and can be evaluated twice. */
export function isRepeatable(node: ts.Node): boolean {
  if (node.type === "MemberExpression") return isRepeatable(node.object) && isRepeatable(node.property);
  if (node.type === "TSNonNullExpression") return isRepeatable(node.expression);
  if (node.type === "BinaryExpression") return isRepeatable(node.left) && isRepeatable(node.right);
  return /^(Identifier|ThisExpression|(Numeric|String|Boolean|Null|BigInt)Literal)$/.test(node.type);
}
