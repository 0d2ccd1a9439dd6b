import type * as go from "../parse/ast.ts";
import { checkInto, settle } from "./assignments.ts";
import { checkCall, instantiate } from "./calls.ts";
import type { Checker } from "./checker.ts";
import { checkComposite } from "./composites.ts";
import { literalValue } from "./constants.ts";
import { checkRoutine } from "./declarations.ts";
import { inferredMember, makeOpaque, relate, undeclaredValue } from "./infer.ts";
import { findMember, findOpenType, pointee } from "./members.ts";
import { qualifiedSymbol } from "./names.ts";
import { checkBinary, checkUnary } from "./operators.ts";
import { BYTE, basic, core, defaulted, func, INT, isString, NIL, underlying, unknown } from "./predicates.ts";
import { checkType, funcType, isTypeExpression } from "./type-expressions.ts";
import type { BasicName, GoSymbol, Type, Unknown } from "./types.ts";

/** What the place of an expression wants: one type, or several results of which some may be known. */
export interface Expectation {
  type?: Type;
  results?: (Type | undefined)[];
}

const LITERAL_TYPES: Record<go.Literal["type"], BasicName> = {
  int: "int",
  float: "float64",
  imaginary: "complex128",
  rune: "int32",
  string: "string",
};

export function checkExpr(checker: Checker, node: go.Expr, expected: Expectation = {}): Type {
  const type = typeOf(checker, node, expected);
  checker.program.types.set(node, type);
  return type;
}

function typeOf(checker: Checker, node: go.Expr, expected: Expectation): Type {
  switch (node.kind) {
    case "Ident":
      return checkName(checker, node);
    case "Literal": {
      const value = literalValue(node);
      if (value !== undefined) checker.program.constants.set(node, value);
      return basic(LITERAL_TYPES[node.type], true);
    }
    case "Composite":
      return checkComposite(checker, node, expected.type);
    case "FuncLit": {
      const type = funcType(checker, node.signature);
      checkRoutine(checker, node, type);
      return type;
    }
    case "Selector":
      return checkSelector(checker, node);
    case "Index":
      return checkIndex(checker, node);
    case "Slice":
      return checkSlice(checker, node);
    case "Assertion":
      makeOpaque(checkExpr(checker, node.operand));
      return checkType(checker, node.type);
    case "Call":
      return checkCall(checker, node, expected);
    case "Unary":
      return checkUnary(checker, node);
    case "Binary":
      return checkBinary(checker, node);
    case "Omitted":
      return expected.type ?? makeOpaque(unknown());
    default:
      return checkType(checker, node);
  }
}

function checkName(checker: Checker, node: go.Ident): Type {
  if (node.name === "_") return makeOpaque(unknown());
  const symbol = checker.lookup(node);
  return use(checker, node, !symbol || symbol.kind === "package" ? undeclaredValue(checker, node) : symbol);
}

function use(checker: Checker, node: go.Expr, symbol: GoSymbol): Type {
  const { program } = checker;
  program.symbols.set(node, symbol);
  if (symbol.kind === "const" && symbol.value !== undefined) program.constants.set(node, symbol.value);
  if (symbol.kind === "type") program.typeExpressions.add(node);
  if ("type" in symbol) return symbol.type;
  if (symbol.name !== "iota") return symbol.name === "nil" ? NIL : makeOpaque(unknown());
  program.constants.set(node, checker.iota ?? 0n);
  return basic("int", true);
}

function checkSelector(checker: Checker, node: go.Selector): Type {
  const { program } = checker;
  const symbol = qualifiedSymbol(checker, node);
  if (symbol) return use(checker, node, symbol);

  const name = node.name.name;
  const onType = isTypeExpression(checker, node.operand);
  const owner = onType ? checkType(checker, node.operand) : checkExpr(checker, node.operand);
  const member = findMember(owner, name);
  if (member) {
    program.members.set(node, member);
    if (member.kind === "field") return member.field.type;
    if (!onType || member.kind !== "method") return member.type;
    return func([owner, ...member.type.params], member.type.results, member.type.variadic);
  }

  const open = findOpenType(owner) ?? { owner, path: [] };
  const shape = underlying(pointee(open.owner));
  const type = inferredMember(shape.kind === "unknown" ? shape : missingMembers(owner), name);
  program.members.set(node, { kind: "inferred", name, type, ...open });
  return type;
}

const missing = new WeakMap<object, Unknown>();

/** The members that a snippet uses on a struct of its own without showing them. */
export function missingMembers(owner: Type): Unknown {
  const target = pointee(owner);
  const isOwnType = target.kind === "named" && target.def.origin === "snippet" && owner.kind !== "unknown";
  if (!isOwnType || !/struct|interface/.test(underlying(target).kind)) return makeOpaque(owner);
  const shape = missing.get(target.def) ?? unknown();
  missing.set(target.def, shape);
  return shape;
}

function checkIndex(checker: Checker, node: go.Index): Type {
  if (isTypeExpression(checker, node)) return checkType(checker, node);
  const operand = checkExpr(checker, node.operand);
  const container = core(core(operand).kind === "pointer" ? pointee(operand) : operand);
  if (container.kind === "func") {
    return instantiate(
      container,
      node.indexes.map((index) => checkType(checker, index)),
    );
  }
  const [index] = node.indexes;
  if (container.kind === "map") {
    checkInto(checker, index, container.key);
    return container.element;
  }
  const indexType = checkExpr(checker, index);
  settle(checker, index, container.kind === "unknown" ? undefined : INT);
  if (container.kind !== "slice" && container.kind !== "array" && !isString(container)) {
    if (isString(indexType) && operand.kind === "unknown") {
      const element = unknown();
      relate(operand, { kind: "map", key: defaulted(indexType), element });
      return element;
    }
    makeOpaque(indexType);
    return makeOpaque(operand);
  }
  relate(indexType, INT);
  return "element" in container ? container.element : BYTE;
}

function checkSlice(checker: Checker, node: go.Slice): Type {
  const operand = checkExpr(checker, node.operand);
  for (const bound of [node.low, node.high, node.max]) {
    if (!bound) continue;
    relate(checkExpr(checker, bound), INT);
    settle(checker, bound, INT);
  }
  const container = core(pointee(operand));
  if (container.kind === "array") return { kind: "slice", element: container.element };
  return container.kind === "slice" || isString(container) ? defaulted(operand) : makeOpaque(operand);
}
