/** Declarations of variables: `const` unless reassigned, and a type only where TypeScript would infer another. */
import type * as ts from "@babel/types";
import { core, defOf, identical, isInterface, isUnknown, resolved } from "../check/predicates.ts";
import { canBeNull, isEquality, isLoop } from "../check/syntax.ts";
import type { VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { identifier, Name } from "../tree/name.ts";
import { argumentsOf, declaration, typed } from "../tree/nodes.ts";
import { expr, stmt, tsType } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { lowerType } from "./types.ts";
import { copyOf, type Operand } from "./values.ts";
import { zeroValue } from "./zero.ts";

export const variableType = (cx: Lowering, variable: VarSymbol): ts.TSType =>
  lowerType(cx, variable.type, cx.facts.nullable.variable(variable));

export const keywordFor = (cx: Lowering, variable: VarSymbol): "let" | "const" =>
  cx.facts.variables.isReassigned(variable) ? "let" : "const";

/** `from` is the operand that `js` was made from. */
export function declareVariable(
  cx: Lowering,
  variable: VarSymbol,
  js: ts.Expression,
  from?: Operand,
): ts.Statement {
  const { variables, usages, enums } = cx.facts;
  const name = cx.name(variable);
  const type = (): ts.TSType => variableType(cx, variable);
  if (variables.isRef(variable))
    return declaration(
      "const",
      typed(name, needsType(cx, variable, js, from) ? tsType`Ref<${type()}>` : undefined),
      expr`{ value: ${js} }`,
    );
  const keyword = keywordFor(cx, variable);
  // TypeScript narrows a union to its initial value, and does not see what closures assign.
  const { writes, captures } = usages.of(variable);
  const changesUnseen =
    variable.role === "global"
      ? false
      : writes.some((write) => captures.includes(write)) ||
        (writes.length > 0 && variable.role === "result" && cx.facts.failures.isPinned(variable)) ||
        usages.of(variable).addressed.length > 0;
  const def = defOf(variable.type);
  const isUnion = def !== undefined && enums.has(def) && resolved(variable.type).kind === "named";
  const isNarrowed =
    (isUnion && js.type === "Identifier" && (isCompared(cx, variable) || keyword === "let")) ||
    (changesUnseen && keyword === "let" && /^(Null|Boolean)Literal$/.test(js.type) && !isTop(type()));
  if (isNarrowed) return declaration(keyword, identifier(name), expr`${js} as ${type()}`);
  return declaration(keyword, typed(name, needsType(cx, variable, js, from) ? type() : undefined), js);
}

const isTop = (type: ts.TSType): boolean => /^TS(Any|Unknown)Keyword$/.test(type.type);

function isCompared({ program, facts }: Lowering, variable: VarSymbol): boolean {
  return facts.usages.of(variable).reads.some((use) => {
    const parent = program.parents.get(use);
    return isEquality(parent) || parent?.kind === "Switch";
  });
}

function needsType(
  cx: Lowering,
  variable: VarSymbol,
  given: ts.Expression,
  from: Operand | undefined,
): boolean {
  const { program, facts } = cx;
  const js = argumentsOf(given, "nonNil")?.[0] ?? given;
  const shape = core(variable.type);
  const isReassigned = facts.variables.isReassigned(variable) || facts.variables.isRef(variable);
  if (
    /^(ArrayExpression|ObjectExpression|NullLiteral)$/.test(js.type) ||
    (js.type === "TSNonNullExpression" && js.expression.type === "NullLiteral")
  ) {
    const isObvious =
      js.type === "ArrayExpression" &&
      js.elements.length > 0 &&
      "element" in shape &&
      resolved(shape.element).kind === "basic";
    const isCopy = js.type === "ObjectExpression" && js.properties[0]?.type === "SpreadElement";
    const isAnonymous =
      resolved(variable.type).kind === "struct" &&
      shape.kind === "struct" &&
      shape.fields.every((field) => core(field.type).kind === "basic");
    return !isObvious && !isCopy && !isAnonymous;
  }
  if (isReassigned && js.type === "ThisExpression") return true;
  if (isUnknown(variable.type)) return false;
  if (shape.kind === "basic") {
    const isLiteral = from?.constant !== undefined || /Literal$/.test(js.type);
    const isNamed = resolved(variable.type).kind === "named" && defOf(variable.type)?.origin === "snippet";
    return (
      isLiteral &&
      js.type !== "TSAsExpression" &&
      (isNamed || (!isReassigned && isCompared(cx, variable) && shape.name !== "bool"))
    );
  }
  if (isInterface(variable.type) && (!from || !identical(from.type, variable.type))) return true;
  if (facts.variables.isRecursiveFunction(variable)) return false;
  if (
    isReassigned &&
    (facts.nullable.variable(variable) || isInterface(variable.type) || shape.kind === "func")
  )
    return true;
  // In a loop, inferring `const next = node.next` would go round in a circle through `node = next`.
  return (
    canBeNull(variable.type) &&
    from?.node?.kind === "Selector" &&
    facts.nullable.variable(variable) &&
    [...program.ancestors(from.node)].some(isLoop)
  );
}

/** `var x T`, or a named result. */
export function declareZero(cx: Lowering, variable: VarSymbol): ts.Statement[] {
  const { variables, nullable } = cx.facts;
  if (variables.isUnused(variable) || variables.declaringWrite(variable) || variable.name === "_")
    return variable.name === "_" && variable.role === "result" && !variables.isUnused(variable)
      ? [declareVariable(cx, variable, zeroValue(cx, variable.type))]
      : [];
  const isAssignedFirst =
    !variables.needsZero(variable) &&
    variables.isReassigned(variable) &&
    !(nullable.variable(variable) && isInterface(variable.type));
  if (isAssignedFirst) return [declaration("let", typed(cx.name(variable), variableType(cx, variable)))];
  return [declareVariable(cx, variable, zeroValue(cx, variable.type, nullable.variable(variable)))];
}

/** A parameter or loop variable: the name that receives the value, and what makes the variable from it. */
export function entryBinding(
  cx: Lowering,
  variable: VarSymbol,
  canReassign: boolean,
): { name: Name; prologue: ts.Statement[] } {
  const { variables, copies } = cx.facts;
  const own = cx.name(variable);
  const clones = copies.clonesOnEntry(variable) && cx.facts.usages.of(variable).reads.length > 0;
  if (!clones && !variables.isRef(variable)) return { name: own, prologue: [] };
  if (clones && canReassign)
    return { name: own, prologue: [stmt`${own} = ${copyOf(cx, identifier(own), variable.type)}`] };
  const name = new Name(clones ? "item" : `${own.wanted[0]}Value`);
  const js = clones ? copyOf(cx, identifier(name), variable.type) : identifier(name);
  return {
    name,
    prologue: [declareVariable(cx, variable, js, { type: variable.type, nullable: false, js: () => js })],
  };
}

/** Whether a target of an assignment is where its variable is declared. */
export function declaredBy(cx: Lowering, target: go.Expr): VarSymbol | undefined {
  const variable = cx.program.variable(target);
  return variable &&
    (cx.program.definitions.has(target) || cx.facts.variables.declaringWrite(variable) === target)
    ? variable
    : undefined;
}
