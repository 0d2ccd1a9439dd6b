/** Applies the rows of the library's tables. */
import type * as ts from "@babel/types";
import { libraryShape } from "../analyze/shapes.ts";
import { parameterType } from "../check/calls.ts";
import { toInteger, toNumber } from "../check/constants.ts";
import { findMember, isEmptyInterface, methodInSet } from "../check/members.ts";
import {
  defaulted,
  defOf,
  func,
  isError,
  isInterface,
  isUnknown,
  resolved,
  typeName,
} from "../check/predicates.ts";
import { isAggregate, isUnary } from "../check/syntax.ts";
import type { FuncSymbol, Type, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { symbolRow } from "../stdlib/index.ts";
import type { Argument, LibraryCall, ValueRow } from "../stdlib/table.ts";
import { numberLiteral } from "../tree/literals.ts";
import { call, member, spread } from "../tree/nodes.ts";
import { expr, exprFrom } from "../tree/template.ts";
import { argumentList, awaited, type CallSite, type Invocation } from "./calls.ts";
import type { Lowering } from "./context.ts";
import { callMethod } from "./methods.ts";
import { placeOf } from "./places.ts";
import { withoutWaiting } from "./sequences.ts";
import { lowerType } from "./types.ts";
import { arrived, boxed, convert, copyOf, type Operand, present, valueOperand } from "./values.ts";
import { zeroValue } from "./zero.ts";

/** The receiver, if there is one, is the first operand. */
export interface RowUse {
  operands: Operand[];
  params: Type[];
  results: Type[];
  typeArgs?: Type[];
  /** The position of the variadic parameter. */
  rest?: number;
  spread?: boolean;
  node?: go.Call;
}

export function libraryValue(cx: Lowering, symbol: VarSymbol, node: go.Expr): ts.Expression {
  const row = cx.facts.callees.row(node);
  return row?.js
    ? fromLibrary(cx, rowCall(cx, row, { operands: [], params: [], results: [symbol.type] }), symbol.type)
    : cx.externals.value(symbol);
}

export function callLibrary(cx: Lowering, symbol: FuncSymbol, site: CallSite): Invocation {
  const row = symbolRow(symbol);
  if (row?.js) return libraryInvocation(cx, row, site, symbol.name);
  return {
    js: call(cx.externals.value(symbol), argumentList(cx, site)),
    shape: libraryShape(site.declared.results, symbol.name),
    timing: "sync",
  };
}

/** `key` is the name that a helper class has the method under. */
export function libraryInvocation(
  cx: Lowering,
  row: ValueRow,
  site: CallSite,
  name: string,
  key = "",
): Invocation {
  const { blocking } = cx.facts;
  const { receiver, type, node } = site;
  const leading = receiver ? [{ ...receiver, flow: undefined }] : [];
  const use: RowUse = {
    results: type.results,
    ...site,
    operands: [...leading, ...site.operands.map((operand) => withoutWaiting(cx, operand, node))],
    params: [
      ...leading.map((one) => one.type),
      ...site.operands.map((_, i) => parameterType(type, i, site.spread)),
    ],
    rest: type.variadic ? leading.length + type.params.length - 1 : undefined,
  };
  const hasAsyncCallback = node !== undefined && blocking.hasAsyncCallback(node);
  if (hasAsyncCallback && !row.withAsyncCallback && !row.awaitsCallbacks && !row.wrapsCallback)
    cx.note("differs", `The function given to ${name} blocks, and ${name} does not wait for it.`);
  const waiting = (hasAsyncCallback && row.withAsyncCallback) || (blocking.contended && row.contended);
  const plainMethod = (given: LibraryCall): ts.Expression =>
    call(member(given.args[0].js(), key), spreadLast(given.args.slice(1), given.spread));
  const js = rowCall(
    cx,
    { ...row, js: waiting || row.js || plainMethod, utf8: waiting ? undefined : row.utf8 },
    use,
  );
  const shape = row.optional
    ? "optional"
    : row.errorValue
      ? "plain"
      : libraryShape(site.declared.results, name);
  const timing = row.blocks || waiting ? "async" : "sync";
  const [first] = type.results;
  if (
    !first ||
    row.wide ||
    row.exact ||
    !cx.facts.numbers.isBigint(first) ||
    site.declared.results[0].kind === "param"
  )
    return { js, shape, timing };
  if (row.partial && timing === "sync") return { js: expr`withBigCount(${js})`, shape, timing };
  const isSingle = type.results.length === (shape === "result" ? 2 : 1) && timing === "sync";
  return {
    js: !isSingle ? js : shape === "result" ? expr`${js}.map(BigInt)` : fromLibrary(cx, js, first),
    shape,
    timing,
  };
}

/** Helpers give an int64 as a number. */
export const fromLibrary = (cx: Lowering, js: ts.Expression, type: Type): ts.Expression =>
  cx.facts.numbers.isBigint(type) ? expr`BigInt(${js})` : js;

const spreadLast = (args: Argument[], spreads: boolean): ts.Node[] =>
  args.map((arg, i) => (spreads && i === args.length - 1 ? spread(arg.js()) : arg.js()));

export function rowCall(cx: Lowering, row: ValueRow, use: RowUse): ts.Expression {
  if (row.differs) cx.note("differs", row.differs, use.node?.line);
  const given = libraryCall(cx, row, use);
  const rewrite = (cx.facts.utf8 && row.utf8) || row.js;
  if (typeof rewrite === "function") return rewrite(given);
  return exprFrom(rewrite ?? "$0", (hole) => {
    if (hole === "zero") return zeroValue(cx, use.results[0], true);
    return Number(hole) === use.rest
      ? spreadLast(given.args.slice(use.rest), given.spread)
      : (given.args[Number(hole)]?.js() ?? expr`undefined!`);
  });
}

export function libraryCall(cx: Lowering, row: ValueRow, use: RowUse): LibraryCall {
  const { program, facts } = cx;
  const parent = use.node && program.parents.get(use.node);
  return {
    args: use.operands.map((operand, i) => argument(cx, row, operand, use.params[i])),
    spread: use.spread ?? false,
    resultIsUsed: !(parent && /^(ExprStmt|Go|Defer)$/.test(parent.kind)),
    replacesArgument: use.node !== undefined && replacesArgument(cx, use.node),
    node: use.node,
    facts,
    results: use.results,
    typeArgs: use.typeArgs ?? [],
    utf8: facts.utf8,
    copy: (js, type) => (isAggregate(type) && facts.mutation.isMutable(type) ? copyOf(cx, js, type) : js),
    zero: (type) => zeroValue(cx, type, facts.nullable.element(type)),
    type: (type) => lowerType(cx, type, facts.nullable.element(type)),
    descriptor: (type) => cx.descriptors.of(type),
    isBigint: (type) => facts.numbers.isBigint(type),
    hasMethod: (type, name) => methodInSet(type, name) !== undefined,
    callMethod(receiver, type, name) {
      const method = findMember(type, name);
      if (method?.kind !== "method") return call(member(receiver, name), []);
      const signature = func([], method.type.results);
      return awaited(
        callMethod(cx, valueOperand(receiver, type), method, {
          type: signature,
          declared: signature,
          typeArgs: [],
          operands: [],
          spread: false,
        }),
      );
    },
    note: (kind, message) => cx.note(kind, message, use.node?.line),
  };
}

function replacesArgument({ program, facts }: Lowering, node: go.Call): boolean {
  const parent = program.parents.get(node);
  const [first] = node.args;
  if (!first || parent?.kind !== "Assign" || parent.define || parent.targets.length !== 1) return false;
  const isSame = (a: go.Expr, b: go.Expr): boolean =>
    a.kind === "Selector" && b.kind === "Selector"
      ? a.name.name === b.name.name && isSame(a.operand, b.operand)
      : program.variable(a) !== undefined && program.variable(a) === program.variable(b);
  return isSame(parent.targets[0], first) && facts.slices.isExclusive(first);
}

function argument(cx: Lowering, row: ValueRow, operand: Operand, wanted: Type): Argument {
  const { numbers, dynamic } = cx.facts;
  const { node, flow, constant } = operand;
  const type = defaulted(resolved(operand.type));
  const described = (): ts.Expression => {
    if (type.kind === "param") return convert(cx, operand, wanted, true);
    const isObvious =
      /^(string|bool)$/.test(typeName(type)) ||
      (typeName(type) === "int" && !dynamic.decodesJson) ||
      type.kind === "nil" ||
      isInterface(type) ||
      isUnknown(type) ||
      defOf(type)?.origin === "undeclared";
    const isErrorObject =
      dynamic.representation(type) === "instance" &&
      methodInSet(type, "Error") !== undefined &&
      !dynamic.namesTypes &&
      !operand.nullable;
    return isObvious || isErrorObject ? operand.js() : boxed(cx, operand.js(), type);
  };
  const js = (): ts.Expression => {
    if (row.inspects && isEmptyInterface(wanted)) return described();
    if (numbers.isBigint(type) && !isInterface(wanted) && !isGeneric(cx, operand)) {
      const exact = toInteger(constant);
      return exact === undefined ? expr`Number(${operand.js()})` : numberLiteral(toNumber(exact));
    }
    if (flow) return arrived(cx, operand);
    return isError(wanted)
      ? operand.js()
      : isInterface(wanted) && !isInterface(type)
        ? convert(cx, operand, wanted, false)
        : present(operand);
  };
  const place = (): ts.Expression =>
    (isUnary(node, "&") ? placeOf(cx, node.operand).target : undefined) ?? expr`${present(operand)}.value`;
  return {
    type,
    constant,
    node,
    nullable: operand.nullable,
    js,
    raw: operand.js,
    described,
    place,
  };
}

/** Whether a value is passed for a type parameter, and so keeps its representation. */
function isGeneric(cx: Lowering, { flow }: Operand): boolean {
  const info = flow?.call && cx.program.calls.get(flow.call);
  return (
    info?.kind === "function" && parameterType(info.declared, flow?.position ?? 0, false).kind === "param"
  );
}
