/** Small questions about checked Go, shared by the analyses and by lowering. */

import type * as go from "../parse/ast.ts";
import { contains } from "../parse/walk.ts";
import { isZeroConstant } from "./constants.ts";
import { isPointer } from "./members.ts";
import { core, idOf, isError, isInterface, underlying } from "./predicates.ts";
import type { Program } from "./program.ts";
import type { Type } from "./types.ts";

/** Whether Go's nil is `null` for this type. A nil slice or map is an empty one. */
export const canBeNull = (type: Type): boolean =>
  /^(pointer|interface|func|chan)$/.test(underlying(type).kind);

/** A struct or an array: held as an object, but copied as a value. */
export const isAggregate = (type: Type): boolean => /^(struct|array)$/.test(core(type).kind);

/** A pointer to such a type is the object itself; a pointer to any other is a `Ref`. */
export const isObjectType = (type: Type): boolean => isAggregate(type) || underlying(type).kind === "unknown";

export const endsInError = (results: Type[]): boolean =>
  results.length > 0 && isError(results[results.length - 1]);

export const isLoop = (node: go.Node): node is go.For | go.Range =>
  node.kind === "For" || node.kind === "Range";

export const isUnary = (node: go.Node | undefined, op: go.Unary["op"]): node is go.Unary =>
  node?.kind === "Unary" && node.op === op;

export const isEquality = (node: go.Node | undefined): node is go.Binary & { op: "==" | "!=" } =>
  node?.kind === "Binary" && (node.op === "==" || node.op === "!=");

/** The `x` of `x == nil` or `x != nil`. */
export function comparedWithNil(program: Program, node: go.Node | undefined): go.Expr | undefined {
  if (!isEquality(node)) return undefined;
  if (program.isNil(node.right)) return node.left;
  return program.isNil(node.left) ? node.right : undefined;
}

/** The `x` of `x != nil`. */
export const testedNotNil = (program: Program, node: go.Expr): go.Expr | undefined =>
  isEquality(node) && node.op === "!=" ? comparedWithNil(program, node) : undefined;

/** A key that is equal for two spellings of one variable, or of one chain of fields from it. */
export function pathOf(program: Program, node: go.Expr): string | undefined {
  const variable = program.variable(node);
  if (variable) return `${idOf(variable)}.`;
  if (node.kind !== "Selector" || program.members.get(node)?.kind === "method") return undefined;
  const owner = pathOf(program, node.operand);
  return owner && `${owner}${node.name.name}.`;
}

export function samePlace(program: Program, a: go.Expr, b: go.Expr): boolean {
  const path = pathOf(program, a);
  return path ? path === pathOf(program, b) : program.text(a) === program.text(b) && !hasEffects(program, a);
}

/** The name at the start of `a.b[i].c`. */
export function rootOf(node: go.Expr): go.Expr {
  return node.kind === "Selector" || node.kind === "Index" || isUnary(node, "*")
    ? rootOf(node.operand)
    : node;
}

const PURE_BUILTINS = /^(len|cap|min|max|new|make|complex|real|imag)$/;
const PURE_PACKAGES = /^(strings|strconv|math|unicode|errors|path)\.\w+$|^fmt\.(Sprint|Errorf)|pkg\/errors\./;

/** Whether evaluating it can do more than give a value. */
export function hasEffects(program: Program, node: go.Expr): boolean {
  return contains(node, (inner) => {
    if (inner.kind !== "Call") return isUnary(inner, "<-");
    if (program.calls.get(inner)?.kind === "conversion") return false;
    return (
      !PURE_BUILTINS.test(program.builtinCalled(inner) ?? "") &&
      !PURE_PACKAGES.test(program.libraryName(inner) ?? "")
    );
  });
}

/** `0`, `""`, `nil`, `T{}` or `*new(T)`, as a value of the type that its place wants. */
export function isZeroLiteral(program: Program, node: go.Expr): boolean {
  if (program.isNil(node) || node.kind === "Omitted") return true;
  const wanted = program.flowOf.get(node)?.to;
  if (wanted && isInterface(wanted)) return false;
  if (node.kind === "Composite") return node.elements.length === 0 && isObjectType(program.typeOf(node));
  if (isUnary(node, "*")) return program.builtinCalled(node.operand) === "new";
  return isZeroConstant(program.constants.get(node));
}

/** Whether `x.M` takes the address of `x`, as it does for a method with a pointer receiver. */
export function takesAddress(program: Program, node: go.Node | undefined): node is go.Selector {
  const member = node?.kind === "Selector" ? program.members.get(node) : undefined;
  if (node?.kind !== "Selector" || member?.kind !== "method" || !member.symbol?.receiver?.pointer)
    return false;
  return ![program.typeOf(node.operand), ...member.path.map((field) => field.type)].some(isPointer);
}

/** Every expression that a statement assigns to, with the statement. */
export function* assignedPlaces(program: Program): Generator<[go.Expr, go.Stmt]> {
  for (const node of program.all("Assign")) for (const target of node.targets) yield [target, node];
  for (const node of [...program.all("OpAssign"), ...program.all("IncDec")]) yield [node.target, node];
  for (const node of program.all("Range")) {
    for (const target of [node.key, node.value]) if (target) yield [target, node];
  }
}

/** The statement that follows in the same list. */
export function nextStatement(program: Program, node: go.Stmt): go.Stmt | undefined {
  const position = program.positions.get(node);
  return position?.list[position.index + 1];
}

/** Whether a loop can bring control from `from` back to `to` while `variable` is still the same variable. */
export function shareLoop(
  program: Program,
  from: go.Node,
  to: go.Span,
  variable: go.Span | undefined,
): boolean {
  for (const up of program.ancestors(from)) {
    const declaresIt =
      isLoop(up) &&
      variable !== undefined &&
      up.start <= variable.start &&
      variable.end <= up.end &&
      (up.kind === "Range" || up.body.start <= variable.start);
    if (isLoop(up) && up.start <= to.start && to.end <= up.end && !declaresIt) return true;
  }
  return program.hasGoto;
}

/** The `case nil:` of a type switch on an error variable. */
export function nilClauseOf(program: Program, node: go.Node | undefined): go.Case | undefined {
  if (node?.kind !== "TypeSwitch" || node.subject.kind !== "Ident" || !isError(program.typeOf(node.subject)))
    return undefined;
  return node.cases.find(({ values }) => values.length === 1 && program.isNil(values[0]));
}
