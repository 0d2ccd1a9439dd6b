/** `errors.Is`, `errors.As` and `errors.AsType`. */
import type * as ts from "@babel/types";
import { selfType } from "../../analyze/structs.ts";
import type { ErrorKind } from "../../analyze/unions.ts";
import { findMember, pointee } from "../../check/members.ts";
import { ANY, defOf } from "../../check/predicates.ts";
import { isAggregate, isObjectType, isUnary } from "../../check/syntax.ts";
import type { Type, VarSymbol } from "../../check/types.ts";
import type * as go from "../../parse/ast.ts";
import { identifier, Name } from "../../tree/name.ts";
import { call, declaration } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";
import { typeTest } from "../assertions.ts";
import type { Lowering } from "../context.ts";
import { placeOf } from "../places.ts";
import { lowerType } from "../types.ts";
import { convert, copyOf, lowerInto, lowerPresent, operandOf, valueOperand } from "../values.ts";
import { compareError, resultOf } from "./views.ts";

export function inspectError(cx: Lowering, node: go.Call): ts.Expression | undefined {
  const { program } = cx;
  const name = /^(?:github.com\/pkg\/)?errors\.(Is|As|AsType)$/.exec(program.libraryName(node) ?? "")?.[1];
  const info = program.calls.get(node);
  const [error, second] = node.args;
  if (name === "AsType" && error && info?.kind === "function") return search(cx, error, info.typeArgs[0]);
  if (!second) return undefined;
  return name === "Is"
    ? (identity(cx, error, second) ?? inChain(cx, node))
    : name === "As"
      ? as(cx, error, second)
      : undefined;
}

/** What an error can be, if that is known and none of it wraps another. */
function unwrappedKinds(cx: Lowering, error: go.Expr): ErrorKind[] | undefined {
  const kinds = cx.facts.unions.ofExpression(error);
  const wraps = (kind: ErrorKind): boolean =>
    !("role" in kind) && ["Unwrap", "Is", "As"].some((method) => findMember(selfType(kind), method));
  return kinds?.some(wraps) ? undefined : kinds;
}

/** errors.As(err, &e) → v.error instanceof E, and `e` is then `v.error`. */
function instanceTest(cx: Lowering, error: go.Expr, target: VarSymbol): ts.Expression | undefined {
  const { source, outcome } = cx.facts.errors.views.get(error) ?? {};
  const kinds = unwrappedKinds(cx, error);
  const def = defOf(target.type);
  if (!source || !def || !kinds?.includes(def)) return undefined;
  // With only classes in the union, TypeScript would leave nothing for the last `else`.
  if (outcome === "failed" && !kinds.some((kind) => "role" in kind)) return undefined;
  const result = resultOf(cx, source);
  cx.overrides.set(target, () => expr`${result}.error`);
  const test = expr`${result}.error instanceof ${cx.name(def)}`;
  return outcome === "failed" ? test : expr`${result}.isErr() && ${test}`;
}

/** errors.Is(err, ErrX) → err === ErrX, where nothing in the union can wrap. */
function identity(cx: Lowering, error: go.Expr, target: go.Expr): ts.Expression | undefined {
  const { shapes, errors } = cx.facts;
  if (
    !unwrappedKinds(cx, error) ||
    !shapes.isSentinel(cx.program.variable(target)) ||
    errors.views.get(error)?.outcome === "ok"
  )
    return undefined;
  return compareError(cx, operandOf(cx, error), operandOf(cx, target));
}

/** if errors.Is(err, ErrX)  →  if (v.isErr() && errorIs(v.error, ErrX)) */
function inChain(cx: Lowering, node: go.Call): ts.Expression | undefined {
  const [error, target] = node.args;
  const { source, outcome } = cx.facts.errors.views.get(error) ?? {};
  if (!source || outcome !== "unknown" || !cx.facts.shapes.isErrorTest(node)) return undefined;
  const result = resultOf(cx, source);
  return expr`${result}.isErr() && errorIs(${result}.error, ${lowerInto(cx, target)})`;
}

/** Whether a search must also ask the errors' `As` methods, which write through a pointer to its target. */
function asksErrors(cx: Lowering, type: Type): boolean {
  if (!cx.facts.dynamic.hasAsMethod) return false;
  if (!isObjectType(type) && typeTest(cx, type).kind !== "unboxes") return true;
  cx.note("differs", "This search does not call the As methods of the errors in the chain.");
  return false;
}

/** The first error of a type in the chain, or undefined. */
function search(cx: Lowering, error: go.Expr, type: Type): ts.Expression {
  const { test, value, tag, kind } = typeTest(cx, type);
  const link = new Name("link");
  if (asksErrors(cx, type)) {
    const target = new Name("target");
    const pointer = convert(
      cx,
      valueOperand(identifier(target), { kind: "pointer", element: type }),
      ANY,
      true,
    );
    const args = [
      lowerInto(cx, error),
      expr`(${link}) => ${test(identifier(link))}`,
      expr`(${target}) => ${pointer}`,
    ];
    return call("findErrorAs", args, [lowerType(cx, type)]);
  }
  if (tag && tag.type !== "StringLiteral") return expr`findError(${lowerInto(cx, error)}, ${tag})`;
  const matches = expr`errorChain(${lowerInto(cx, error)}).find((${link}) => ${test(identifier(link))})`;
  return kind === "unboxes"
    ? expr`unbox<${lowerType(cx, type)} | undefined>(${matches})`
    : expr`${value(matches).type === "TSAsExpression" ? expr`${matches} as unknown` : matches} as ${lowerType(cx, type)} | undefined`;
}

/** var e *E; if errors.As(err, &e) { … }   →   const e = findError(err, E); if (e !== undefined) { … } */
function as(cx: Lowering, error: go.Expr, address: go.Expr): ts.Expression {
  const { program, facts } = cx;
  const type = pointee(program.typeOf(address));
  const variable = isUnary(address, "&") ? program.variable(address.operand) : undefined;
  // The target gets a copy of a struct.
  const isCopied = isAggregate(type) && facts.mutation.isMutable(type);
  if (variable && facts.variables.foundBy.has(variable)) {
    const direct = !isCopied && instanceTest(cx, error, variable);
    if (direct) return direct;
    const match = isCopied ? cx.hoist(search(cx, error, type), "match") : search(cx, error, type);
    cx.hoistStatement(
      declaration(
        "const",
        identifier(cx.name(variable)),
        isCopied ? expr`${match} && ${copyOf(cx, match, type)}` : match,
      ),
    );
    return expr`${cx.name(variable)} !== undefined`;
  }
  const { test, value, kind, tag } = typeTest(cx, type);
  const [link, found] = [new Name("link"), new Name("found")];
  const taken =
    kind === "unboxes"
      ? value(identifier(found))
      : isCopied
        ? copyOf(cx, identifier(found), type)
        : identifier(found);
  const isNew = isUnary(address, "&") && address.operand.kind === "Composite";
  const assign = isUnary(address, "&")
    ? placeOf(cx, address.operand).write
    : (js: ts.Expression) => expr`${lowerPresent(cx, address)}.value = ${js}`;
  if (isNew || program.builtinCalled(address)) return expr`${search(cx, error, type)} !== undefined`;
  if (asksErrors(cx, type))
    return expr`assignFound(${search(cx, error, type)}, (${found}) => ${assign(taken)})`;
  if (tag && tag.type !== "StringLiteral")
    return expr`errorAs(${lowerInto(cx, error)}, ${tag}, (${found}) => ${assign(taken)})`;
  return expr`errorMatching(${lowerInto(cx, error)}, (${link}) => ${test(identifier(link))}, (${found}) => ${assign(taken)})`;
}
