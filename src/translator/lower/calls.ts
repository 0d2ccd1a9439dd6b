/** Calls, and the ways in which their results are taken. */
import type * as ts from "@babel/types";
import type { Shape } from "../analyze/shapes.ts";
import { isDeclaredAny, mentions } from "../check/infer.ts";
import type { Method } from "../check/members.ts";
import { termsOf } from "../check/predicates.ts";
import { sequenceItems } from "../check/ranges.ts";
import { canBeNull } from "../check/syntax.ts";
import type { Func, FuncSymbol, Routine, Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { identifier, Name } from "../tree/name.ts";
import { arrayPattern, call, declaration, spread } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { lowerBuiltin } from "./builtins.ts";
import type { Lowering } from "./context.ts";
import { lowerConversion } from "./conversions.ts";
import { inspectError } from "./errors/inspect.ts";
import { todo } from "./expressions.ts";
import { withObjectPointers } from "./generic-calls.ts";
import { callLibrary } from "./library-calls.ts";
import { callMethod } from "./methods.ts";
import { callSequence, lowerYield } from "./sequences.ts";
import { nameFor, type Timing, timingOf } from "./signatures.ts";
import { lowerType, typeArgumentsOf } from "./types.ts";
import { arrived, lowerPresent, type Operand, operandOf, valueOperand } from "./values.ts";
import { zeroValue } from "./zero.ts";

/** A call before it is awaited. */
export interface Invocation {
  js: ts.Expression;
  shape: Shape;
  timing: Timing;
  /** Whether TypeScript knows nothing of its result. */
  isUntyped?: boolean;
}

export interface CallSite {
  /** With type arguments put in. */
  type: Func;
  declared: Func;
  typeArgs: Type[];
  operands: Operand[];
  spread: boolean;
  receiver?: Operand;
  node?: go.Call;
}

export const awaited = ({ js, timing }: Invocation): ts.Expression =>
  timing === "sync" ? js : expr`await ${js}`;

/** A call as one value. A lone error is `Error | null`. */
export function lowerCall(cx: Lowering, node: go.Call): ts.Expression {
  const invocation = invoke(cx, node);
  const type = cx.program.typeOf(node);
  if (type.kind !== "tuple")
    return invocation.shape === "result" ? expr`errorOf(${awaited(invocation)})` : awaited(invocation);
  return type.types.length > 0 ? expr`${allResults(cx, node, invocation)}[0]` : awaited(invocation);
}

/** A call's results as Go has them, side by side in an array. */
export function allResults(cx: Lowering, node: go.Call, invocation = invoke(cx, node)): ts.Expression {
  const js = awaited(invocation);
  if (invocation.shape === "plain") return js;
  const zeros = failureValues(cx, node);
  if (invocation.shape === "optional") return expr`found(${js}, ${zeros[0]})`;
  return zeros.length === 1 ? expr`toPair(${js}, ${zeros[0]})` : expr`toTuple(${js}, [...${zeros}])`;
}

/** What comes beside an error or a false flag. */
export function failureValues(cx: Lowering, node: go.Expr): ts.Expression[] {
  const type = cx.program.typeOf(node);
  const values = type.kind === "tuple" ? type.types.slice(0, -1) : [type];
  const flows = cx.partFlows(node);
  return values.map((value, i) => {
    const target = flows[i] && cx.facts.slots.target(flows[i]);
    const zero = zeroValue(
      cx,
      value,
      canBeNull(value) && values.length === 1 && cx.facts.nullable.slot(target),
    );
    const needsType = values.length === 1 && /^(Array|Object)Expression$/.test(zero.type);
    return needsType ? expr`${zero} as ${lowerType(cx, value)}` : zero;
  });
}

export function invoke(cx: Lowering, node: go.Call): Invocation {
  const invocation = invokeBare(cx, node);
  const { js } = invocation;
  if (js.type === "CallExpression" && js.arguments.length === node.args.length)
    cx.comments.close(js, js.arguments, node.args.at(-1)?.end ?? node.callee.end, node.end);
  return invocation;
}

function invokeBare(cx: Lowering, node: go.Call): Invocation {
  const { program, facts } = cx;
  const info = program.calls.get(node);
  const plain = (js: ts.Expression): Invocation => ({ js, shape: "plain", timing: "sync" });
  if (!info) return plain(todo(cx, node, "This call stands where a type is needed."));
  if (info.kind === "conversion") return plain(lowerConversion(cx, node, info.to));
  if (info.kind === "builtin") return plain(lowerBuiltin(cx, node, info.name));
  const special = inspectError(cx, node) ?? lowerYield(cx, node);
  if (special) return { ...plain(special), shape: facts.shapes.ofCall(node) };

  const callee = program.calleeOf(node);
  const member =
    callee.kind === "Selector" && !cx.evaluated.has(callee) ? program.members.get(callee) : undefined;
  const site = (): CallSite => ({ operands: operandsOf(cx, node), spread: node.spread, node, ...info });
  if (callee.kind === "Selector" && member?.kind === "method")
    return callOnReceiver(cx, callee, member, site());
  if (info.symbol?.path) return callLibrary(cx, info.symbol, site());
  const routine = info.symbol?.node && program.routineOf.get(info.symbol.node);
  if (routine && facts.errors.resultParameter(routine)) {
    const result = valueOperand(awaited(invoke(cx, node.args[0] as go.Call)), program.typeOf(node.args[0]));
    return callDeclared(cx, routine, { ...info, operands: [result], spread: false, node });
  }
  if (routine) return callDeclared(cx, routine, site());

  const js = lowerPresent(cx, callee);
  const isUntyped = isUntypedCall(cx, node);
  if (sequenceItems(info.type) && !info.inferred)
    return plain(
      callSequence(js, info.type, argumentList(cx, site())[0] as ts.Expression, facts.blocking.call(node)),
    );
  const typeArgs = info.inferred && !isUntyped ? info.typeArgs.map((type) => lowerType(cx, type)) : [];
  return {
    js: call(js, argumentList(cx, site()), typeArgs),
    shape: facts.shapes.ofCall(node),
    timing: facts.blocking.reachesLibrary(node)
      ? "either"
      : timingOf(cx, facts.callees.routinesCalledBy(node)),
    isUntyped,
  };
}

export function isUntypedCall({ program }: Lowering, node: go.Expr | undefined): boolean {
  const info = node?.kind === "Call" ? program.calls.get(node) : undefined;
  return info?.kind === "function" && info.inferred !== undefined && isDeclaredAny(info.inferred);
}

/** In `T.Method(x, y)` the receiver is the first argument. */
function callOnReceiver(cx: Lowering, callee: go.Selector, method: Method, site: CallSite): Invocation {
  if (!cx.program.typeExpressions.has(callee.operand))
    return callMethod(cx, operandOf(cx, callee.operand), method, site);
  return callMethod(cx, site.operands[0], method, {
    ...site,
    type: method.type,
    declared: method.type,
    operands: site.operands.slice(1),
  });
}

export function callDeclared(cx: Lowering, routine: Routine, site: CallSite): Invocation {
  const { typeParams, params, variadic } = routine.type;
  const args = argumentList(cx, site);
  // Inference would keep the literal types of constants, or find nothing at all.
  const isUninferable = typeParams.some(
    (param) => termsOf(param).length > 0 || !params.some((type) => mentions(type, param)),
  );
  const isExplicit =
    isUninferable ||
    site.node?.callee.kind === "Index" ||
    (variadic && args.length < params.length) ||
    args.some((arg) => arg.type === "ArrayExpression" && arg.elements.length === 0);
  cx.generics.pass(routine, typeParams, site.typeArgs, args);
  // Articles show calls that do not compile, and calls of an earlier version of a function.
  const wanted = cx.facts.errors.resultParameter(routine) ? 1 : params.length;
  const fits = variadic ? site.operands.length >= wanted - 1 : site.operands.length === wanted;
  const name = identifier(cx.name(routine.symbol as FuncSymbol));
  const js = call(
    fits ? name : expr`${name} as any`,
    args,
    isExplicit && fits ? typeArgumentsOf(cx, typeParams, site.typeArgs) : [],
  );
  return withObjectPointers(cx, routine, site, {
    js,
    shape: cx.facts.shapes.ofRoutine(routine),
    timing: timingOf(cx, [routine]),
  });
}

/** `g(f())` with several results gives each its own operand. */
function operandsOf(cx: Lowering, node: go.Call): Operand[] {
  const [inner] = node.args;
  const type = inner && cx.program.typeOf(inner);
  const isSpread =
    node.args.length === 1 && inner.kind === "Call" && type.kind === "tuple" && type.types.length > 0;
  return isSpread ? destructured(cx, inner, type.types) : node.args.map((arg) => operandOf(cx, arg));
}

/** Names each result of a call, in a statement of its own. */
export function destructured(cx: Lowering, node: go.Call, types: Type[]): Operand[] {
  const { program, facts } = cx;
  const info = program.calls.get(node);
  const names = types.map(
    (part, i) =>
      new Name(
        (info?.kind === "function" && info.type.resultNames[i]?.replace(/^(err|_)$/, "")) || nameFor(part),
      ),
  );
  cx.hoistStatement(
    declaration("const", arrayPattern(names.map(identifier)), cx.evaluated.get(node) ?? allResults(cx, node)),
  );
  return names.map((name, i) => {
    const flow = cx.partFlows(node)[i];
    const nullable =
      facts.nullable.expression(node, i) ||
      (flow !== undefined && canBeNull(types[i]) && facts.nullable.slot(facts.slots.target(flow)));
    return { ...valueOperand(identifier(name), types[i], nullable), flow };
  });
}

export function argumentList(cx: Lowering, { operands, spread: spreads, node }: CallSite): ts.Node[] {
  return operands.map((operand, i) => {
    const js = arrived(cx, operand);
    const argument = spreads && i === operands.length - 1 ? spread(js) : js;
    const previous = operands[i - 1]?.node ?? node?.callee;
    return previous && operand.node && operand.node.line > previous.endLine
      ? cx.comments.attach(argument, operand.node, { after: previous.end })
      : argument;
  });
}
