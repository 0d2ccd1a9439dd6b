import type * as go from "../parse/ast.ts";
import { flowInto, settle } from "./assignments.ts";
import { checkCall, instantiate } from "./calls.ts";
import type { Checker } from "./checker.ts";
import { checkComposite } from "./composites.ts";
import { literalValue } from "./constants.ts";
import { lastName, looksLikeIndex } from "./conventions.ts";
import { checkRoutine } from "./declarations.ts";
import { guess, makeOpaque, partOf, relate } from "./infer.ts";
import { findMember, findOpenType, pointee } from "./members.ts";
import { qualifiedSymbol } from "./names.ts";
import { checkBinary, checkUnary } from "./operators.ts";
import {
  BYTE,
  basic,
  core,
  defaulted,
  defOf,
  func,
  INT,
  isInteger,
  isInterface,
  isString,
  isUnknown,
  NIL,
  resolved,
  underlying,
  unknown,
} from "./predicates.ts";
import { suspect } from "./suspects.ts";
import { checkType, funcType, isTypeExpression } from "./type-expressions.ts";
import type { BasicName, GoSymbol, Type } from "./types.ts";
import { inferredMember, missingMembers, undeclaredValue } from "./undeclared.ts";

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
      return checkIndex(checker, node, expected);
    case "Slice":
      return checkSlice(checker, node);
    case "Assertion":
      checkDynamic(checker, node.operand);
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

/** The operand of a type assertion or a type switch. */
export function checkDynamic(checker: Checker, node: go.Expr): Type {
  const type = checkExpr(checker, node);
  if (!isInterface(type)) makeOpaque(type);
  return type;
}

/** Where a value is needed, `min` or `error` is a variable that hides the predeclared name. */
function checkName(checker: Checker, node: go.Ident): Type {
  if (node.name === "_") return makeOpaque(unknown());
  const symbol = checker.lookup(node);
  const isValue = symbol && (/^(var|const|func)$/.test(symbol.kind) || /^(nil|iota)$/.test(node.name));
  return use(checker, node, isValue ? symbol : undeclaredValue(checker.program, node));
}

function use(checker: Checker, node: go.Expr, symbol: GoSymbol): Type {
  const { program } = checker;
  program.symbols.set(node, symbol);
  if (symbol.kind === "const" && symbol.value !== undefined) program.constants.set(node, symbol.value);
  if ("type" in symbol) return symbol.type;
  if (symbol.name !== "iota") return symbol.name === "nil" ? NIL : makeOpaque(unknown());
  program.constants.set(node, checker.iota ?? 0n);
  return basic("int", true);
}

function checkSelector(checker: Checker, node: go.Selector): Type {
  const { program } = checker;
  const symbol = qualifiedSymbol(checker, node);
  if (symbol && symbol.kind !== "type") return use(checker, node, symbol);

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

  const open = findOpenType(owner) ?? { owner: resolved(owner), path: [] };
  const shape = underlying(pointee(open.owner));
  if (shape.kind !== "unknown" && defOf(owner)?.origin !== "snippet") suspect(checker, node.operand);
  const type = inferredMember(
    program,
    shape.kind === "unknown" ? shape : missingMembers(program, owner),
    name,
  );
  program.members.set(node, { kind: "inferred", name, type, ...open });
  return type;
}

function checkIndex(checker: Checker, node: go.Index, expected: Expectation): Type {
  if (isTypeExpression(checker, node)) return checkType(checker, node);
  const operand = checkExpr(checker, node.operand);
  const [index] = node.indexes;
  const isOpen = resolved(operand).kind === "unknown" && node.indexes.length === 1;
  if (isOpen) guess(operand, containerFor(operand, checkExpr(checker, index), index, expected));
  const container = core(core(operand).kind === "pointer" ? pointee(operand) : operand);
  if (container.kind === "func") {
    return instantiate(
      container,
      node.indexes.map((index) => checkType(checker, index)),
    );
  }
  const indexType = isOpen
    ? (checker.program.types.get(index) as Type)
    : checkExpr(checker, index, container.kind === "map" ? { type: container.key } : {});
  if (container.kind === "map") {
    flowInto(checker, index, container.key);
    return container.element;
  }
  settle(checker, index, container.kind === "unknown" ? undefined : INT);
  if (container.kind !== "slice" && container.kind !== "array" && !isString(container)) {
    if (isUnknown(indexType)) makeOpaque(indexType);
    return makeOpaque(operand);
  }
  if (!isUnknown(indexType) && !isInteger(indexType)) makeOpaque(operand);
  else relate(indexType, INT);
  return "element" in container ? container.element : BYTE;
}

/** An unknown value that is indexed is a list if the index is a number or is named like one, and else a map. */
function containerFor(operand: Type, key: Type, index: go.Expr, { results = [] }: Expectation): Type {
  const element = partOf(operand, "element");
  const isList = isUnknown(key)
    ? looksLikeIndex(lastName(index))
    : isInteger(key) && !/id$|key/i.test(lastName(index));
  const hole = resolved(operand);
  return (isList && results.length < 2) || (hole.kind === "unknown" && hole.sliced)
    ? { kind: "slice", element }
    : { kind: "map", key: defaulted(key), element };
}

function checkSlice(checker: Checker, node: go.Slice): Type {
  const operand = checkExpr(checker, node.operand);
  for (const bound of [node.low, node.high, node.max]) {
    if (!bound) continue;
    relate(checkExpr(checker, bound), INT);
    settle(checker, bound, INT);
  }
  const container = core(pointee(operand));
  if (container.kind === "unknown") container.sliced = true;
  if (container.kind === "unknown" && node.operand.kind === "Unary") container.resized = true;
  if (container.kind === "array") return { kind: "slice", element: container.element };
  return container.kind === "slice" || isString(container) ? defaulted(operand) : makeOpaque(operand);
}
