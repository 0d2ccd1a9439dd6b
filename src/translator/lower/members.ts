/** `x.f`, and functions and methods used as values. */
import type * as ts from "@babel/types";
import { findMember, type Method } from "../check/members.ts";
import { defOf, isError } from "../check/predicates.ts";
import type { Member } from "../check/program.ts";
import { sequenceItems } from "../check/ranges.ts";
import { canBeNull, comparedWithNil } from "../check/syntax.ts";
import type { Func, FuncSymbol, StructField, Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { helperNamed } from "../stdlib/helper-index.ts";
import { memberRow, typeRow } from "../stdlib/index.ts";
import { identifier, Name, nameOf } from "../tree/name.ts";
import { arrow, call, member as dot, isRepeatable, type Pattern, typed } from "../tree/nodes.ts";
import { expr, exprFrom } from "../tree/template.ts";
import { callDeclared } from "./calls.ts";
import type { Lowering } from "./context.ts";
import { isStable } from "./deferred-calls.ts";
import { inferredName } from "./inferred.ts";
import { callLibrary, fromLibrary, rowCall } from "./library-calls.ts";
import { delegate, forwarding } from "./methods.ts";
import { sequenceValue } from "./sequences.ts";
import { nameFor } from "./signatures.ts";
import { isOptionalField, lowerType } from "./types.ts";
import { copyOf, type Operand, operandOf, present, valueOperand } from "./values.ts";

export function lowerSelector(cx: Lowering, node: go.Selector): ts.Expression {
  const member = cx.program.members.get(node) as Member;
  if (member.kind === "method") return methodValue(cx, node, member);
  const owner = throughEmbedded(cx, operandOf(cx, node.operand), member.path);
  if (member.kind === "field") {
    const parent = cx.program.parents.get(node);
    const isNilTest = parent?.kind === "Binary" && comparedWithNil(cx.program, parent) === node;
    const orNull = isNilTest ? memberRow(member)?.orNull : undefined;
    return orNull ? exprFrom(orNull, () => present(owner)) : readField(cx, owner, member);
  }
  const isForeign =
    defOf(member.owner)?.origin !== "undeclared" &&
    member.type.parent?.opaque &&
    member.owner.kind !== "unknown";
  return dot(isForeign ? expr`${owner.js()} as any` : present(owner), inferredName(member.name, member.type));
}

/** The embedded field that a promoted member belongs to. */
export function throughEmbedded(cx: Lowering, operand: Operand, path: StructField[]): Operand {
  return path.reduce((outer, field): Operand => {
    const member = findMember(outer.type, field.name) as Member & { kind: "field" };
    const nullable = canBeNull(field.type) && cx.facts.nullable.slot(cx.facts.slots.ofField(field));
    return valueOperand(readField(cx, outer, member), field.type, nullable);
  }, operand);
}

function readField(cx: Lowering, owner: Operand, member: Member & { kind: "field" }): ts.Expression {
  const def = defOf(member.owner);
  const { field } = member;
  const key = cx.facts.structs.property(field);
  if (def?.origin !== "library")
    return isOptionalField(field) ? expr`${dot(present(owner), key)} ?? null` : dot(present(owner), key);
  const row = memberRow(member);
  if (row?.js)
    return fromLibrary(
      cx,
      rowCall(cx, row, { operands: [owner], params: [owner.type], results: [field.type] }),
      field.type,
    );
  if (row?.differs) cx.note("differs", row.differs);
  if (row) return fromLibrary(cx, dot(present(owner), key), field.type);
  cx.externals.use(member);
  const isUndeclarable = typeRow(def) && !cx.externals.canHaveMembers(def);
  return dot(
    isUndeclarable
      ? expr`${present(owner)} as unknown as Record<string, ${lowerType(cx, field.type, isError(field.type))}>`
      : present(owner),
    key,
  );
}

/** The receiver is evaluated, and a struct is copied, when the method value is made. */
function methodValue(cx: Lowering, node: go.Selector, method: Method): ts.Expression {
  const { program, facts } = cx;
  const type = program.typeOf(node.operand);
  const self = new Name(nameFor(type));
  const bound = (receiver: Operand, before: ts.Identifier[] = []): ts.Expression => {
    const { params, body, async } = delegate(cx, receiver, method, true);
    return arrow([...before, ...params], body, { async });
  };
  if (program.typeExpressions.has(node.operand))
    return bound(valueOperand(identifier(self), type), [typed(self, lowerType(cx, type))]);

  const operand = operandOf(cx, node.operand);
  const routine = facts.callees.routineMeantBy(node);
  if (routine && sequenceItems(method.type)) return sequenceValue(cx, routine, bound(operand));
  const isCopied = !method.symbol?.receiver?.pointer && facts.mutation.isMutable(type);
  const js = isCopied ? copyOf(cx, operand.js(), type) : present(operand);
  const isPlainMethod =
    method.path.length === 0 && routine && !facts.structs.isStatic(method.symbol) && method.name !== "Error";
  if (isPlainMethod && isRepeatable(js))
    return expr`${dot(js, facts.structs.method(method.owner, method.name))}.bind(${js})`;
  const takesAddress = method.symbol?.receiver?.pointer && !canBeNull(type);
  if (!isCopied && (takesAddress || isStable(cx, node.operand))) return bound(operand);
  return call(arrow([identifier(self)], bound(valueOperand(identifier(self), type))), [js]);
}

export function functionValue(cx: Lowering, node: go.Expr, symbol: FuncSymbol): ts.Expression {
  const routine = symbol.node && cx.program.routineOf.get(symbol.node);
  if (routine && sequenceItems(symbol.type)) return sequenceValue(cx, routine, identifier(cx.name(symbol)));
  const parent = cx.program.parents.get(node);
  const typeArgs =
    parent?.kind === "Index" && parent.operand === node
      ? parent.indexes.map((index) => cx.program.typeOf(index))
      : [];
  if (!symbol.path && typeArgs.length === 0) return identifier(cx.name(symbol));
  if (symbol.path && !cx.facts.callees.row(node)) return cx.externals.value(symbol);

  const type = wantedType(cx, typeArgs.length > 0 ? (parent as go.Expr) : node, symbol.type);
  const { params, body, async } = forwarding(cx, type, true, (operands) => {
    const site = { type, declared: symbol.type, typeArgs, operands, spread: type.variadic };
    return routine ? callDeclared(cx, routine, site) : callLibrary(cx, symbol, site);
  });
  return helperItself(params, body) ?? arrow(params, body, { async });
}

/** (data, atEOF) => scanWords(data, atEOF)   →   scanWords */
function helperItself(params: Pattern[], body: ts.Expression): ts.Expression | undefined {
  if (body.type !== "CallExpression" || body.callee.type !== "Identifier" || nameOf(body.callee))
    return undefined;
  const passesAllOn =
    body.arguments.length === params.length &&
    params.every((param, i) => nameOf(param) !== undefined && nameOf(param) === nameOf(body.arguments[i]));
  // A helper with more parameters would take the index that `map` and its like pass.
  return passesAllOn && helperNamed(body.callee.name)?.arity === params.length ? body.callee : undefined;
}

/** A generic function takes its types from where it goes. */
function wantedType(cx: Lowering, node: go.Expr, declared: Func): Func {
  const candidates: (Type | undefined)[] = [cx.program.typeOf(node), cx.program.flowOf.get(node)?.to];
  return (
    candidates.find((type): type is Func => type?.kind === "func" && type.typeParams.length === 0) ?? declared
  );
}
