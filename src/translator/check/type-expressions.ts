/** Expressions that mean types. */
import type * as go from "../parse/ast.ts";
import type { Checker } from "./checker.ts";
import { literalValue, toInteger } from "./constants.ts";
import { looksLikeError } from "./conventions.ts";
import { checkExpr } from "./expressions.ts";
import { relate } from "./infer.ts";
import { qualifiedSymbol } from "./names.ts";
import { ANY, defOf, ERROR, INT, substitute, unknown } from "./predicates.ts";
import type { Func, GoSymbol, Interface, StructField, Type, TypeParam, Unknown } from "./types.ts";
import { undeclaredType } from "./undeclared.ts";

export function checkType(checker: Checker, node: go.Expr): Type {
  const type = typeMeantBy(checker, node);
  checker.program.types.set(node, type);
  checker.program.typeExpressions.add(node);
  return type;
}

function symbolOf(checker: Checker, node: go.Expr): GoSymbol | undefined {
  if (node.kind === "Ident") return checker.lookup(node);
  return node.kind === "Selector" ? qualifiedSymbol(checker, node) : undefined;
}

/** Whether an expression that could be either is known to be a type. */
export function isTypeExpression(checker: Checker, node: go.Expr): boolean {
  if (node.kind === "Ident" || node.kind === "Selector") return symbolOf(checker, node)?.kind === "type";
  if (node.kind === "Index" || (node.kind === "Unary" && node.op === "*")) {
    return isTypeExpression(checker, node.operand);
  }
  return node.kind.endsWith("Type");
}

function typeMeantBy(checker: Checker, node: go.Expr): Type {
  const inner = (part: go.Expr): Type => checkType(checker, part);
  switch (node.kind) {
    case "Ident":
    case "Selector":
      return namedType(checker, node);
    case "Index":
      return instance(checker, node.operand, node.indexes.map(inner));
    case "Unary":
      return node.op === "*" ? { kind: "pointer", element: inner(node.operand) } : inner(node.operand);
    case "Binary":
      return {
        kind: "interface",
        methods: new Map(),
        embedded: [],
        terms: [inner(node.left), inner(node.right)],
      };
    case "SliceType":
      return { kind: "slice", element: inner(node.element) };
    case "ArrayType":
      return arrayType(checker, node);
    case "MapType":
      return { kind: "map", key: inner(node.key), element: inner(node.value) };
    case "ChanType":
      return { kind: "chan", element: inner(node.element) };
    case "FuncType":
      return funcType(checker, node);
    case "StructType":
      return { kind: "struct", fields: node.fields.map((field) => structField(checker, field)) };
    case "InterfaceType":
      return interfaceType(checker, node);
    default:
      return { ...unknown(), opaque: true };
  }
}

function namedType(checker: Checker, node: go.Ident | go.Selector): Type {
  const symbol = symbolOf(checker, node);
  if (symbol?.kind === "type") {
    checker.program.symbols.set(node, symbol);
    return symbol.type;
  }
  if (checker.origin) return ANY;
  if (node.kind === "Selector") {
    return undeclaredType(
      checker.program,
      node.name,
      node.operand.kind === "Ident" ? node.operand.name : undefined,
    );
  }
  // Articles slip and write `(int, err)`.
  return node.name.length === 3 && looksLikeError(node.name.toLowerCase())
    ? ERROR
    : undeclaredType(checker.program, node);
}

function instance(checker: Checker, generic: go.Expr, args: Type[]): Type {
  const type = checkType(checker, generic);
  const symbol = checker.program.symbols.get(generic);
  if (symbol?.kind === "type" && symbol.typeParams) {
    return substitute(type, new Map(symbol.typeParams.map((param, i) => [param, args[i] ?? ANY])));
  }
  if (type.kind !== "named") return type;
  const { def } = type;
  while (def.origin === "undeclared" && def.typeParams.length < args.length) {
    def.typeParams.push({
      kind: "param",
      name: "TUVW"[def.typeParams.length] ?? `T${def.typeParams.length}`,
      constraint: ANY,
    });
  }
  return { ...type, args };
}

function arrayType(checker: Checker, node: go.ArrayType): Type {
  const element = checkType(checker, node.element);
  if (!node.length) return { kind: "array", element, length: 0 };
  relate(checkExpr(checker, node.length), INT);
  const length = toInteger(checker.program.constants.get(node.length));
  return length === undefined
    ? { kind: "slice", element }
    : { kind: "array", element, length: Number(length) };
}

export function funcType(checker: Checker, node: go.FuncType): Func {
  const params = node.params.map((field) => checkType(checker, field.type));
  if (node.variadic) params.push({ kind: "slice", element: params.pop() ?? ANY });
  return {
    kind: "func",
    params,
    results: node.results.map((field) => checkType(checker, field.type)),
    variadic: node.variadic,
    paramNames: node.params.map((field) => field.name?.name),
    resultNames: node.results.map((field) => field.name?.name),
    typeParams: [],
  };
}

function embeddedName(type: go.Expr): string {
  if (type.kind === "Ident") return type.name;
  if (type.kind === "Selector") return type.name.name;
  return "operand" in type ? embeddedName(type.operand) : "_";
}

function structField(checker: Checker, node: go.Field): StructField {
  return {
    name: node.name?.name ?? embeddedName(node.type),
    type: checkType(checker, node.type),
    embedded: !node.name,
    tag: node.tag && String(literalValue(node.tag)),
    node,
  };
}

function interfaceType(checker: Checker, node: go.InterfaceType): Interface {
  const type: Interface = { kind: "interface", methods: new Map(), embedded: [] };
  for (const member of node.members) {
    const memberType = checkType(checker, member.type);
    if (member.name && memberType.kind === "func") type.methods.set(member.name.name, memberType);
    else type.embedded.push(memberType);
  }
  return type;
}

/** Declares them in the current scope. Constraints are read afterwards, as they may mention each other. */
export function declareTypeParams(
  checker: Checker,
  fields: go.Field[],
): { params: TypeParam[]; constrain(): void } {
  const params = fields.map((field): TypeParam => {
    const param: TypeParam = { kind: "param", name: field.name?.name ?? "_", constraint: ANY };
    if (field.name) checker.define(field.name, { kind: "type", name: param.name, type: param });
    return param;
  });
  const constrain = checker.later(() => {
    params.forEach((param, i) => {
      param.constraint = checkType(checker, fields[i].type);
      const def = defOf(param.constraint);
      if (def?.origin === "undeclared") (def.underlying() as Unknown).constrains = true;
    });
  });
  return { params, constrain };
}
