/** Calls of methods, whichever way their type holds them. */
import type * as ts from "@babel/types";
import { libraryShape } from "../analyze/shapes.ts";
import { parameterSlot } from "../analyze/slots.ts";
import { isPointer, type Method, pointee } from "../check/members.ts";
import { ANY, defOf, isError, resolved } from "../check/predicates.ts";
import { canBeNull, isObjectType } from "../check/syntax.ts";
import type { Func } from "../check/types.ts";
import { memberRow } from "../stdlib/index.ts";
import { identifier } from "../tree/name.ts";
import { awaits, call, member as dot, type Pattern } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { argumentList, type CallSite, type Invocation } from "./calls.ts";
import type { Lowering } from "./context.ts";
import { withObjectPointers } from "./generic-calls.ts";
import { libraryInvocation } from "./library-calls.ts";
import { throughEmbedded } from "./members.ts";
import { addressOf, referenceTo } from "./places.ts";
import { isErrorMethod, parameter, parameterList, parameterNames, timingOf } from "./signatures.ts";
import { type Operand, present, valueOperand } from "./values.ts";

export function callMethod(cx: Lowering, outer: Operand, method: Method, site: CallSite): Invocation {
  const invocation = invokeMethod(cx, outer, method, site);
  const routine = method.symbol?.node && cx.program.routineOf.get(method.symbol.node);
  const owner = pointee(method.owner);
  if (!routine || owner.kind !== "named" || owner.args.length === 0) return invocation;
  // To its pointers, a method of a generic type is a generic function, which may take its receiver first.
  const leading = cx.facts.structs.isStatic(method.symbol) ? [ANY] : [];
  const type = {
    ...routine.type,
    typeParams: owner.def.typeParams,
    params: [...leading, ...routine.type.params],
  };
  return withObjectPointers(cx, { ...routine, type }, { ...site, typeArgs: owner.args }, invocation);
}

function invokeMethod(cx: Lowering, outer: Operand, method: Method, site: CallSite): Invocation {
  const { program, facts } = cx;
  const receiver = adapted(cx, throughEmbedded(cx, outer, method.path), method);
  const def = defOf(method.owner);
  const key = facts.structs.method(method.owner, method.name);
  const row = memberRow(method);
  if (row) return libraryInvocation(cx, row, { ...site, receiver }, method.name, key);

  const routine = method.symbol?.node && program.routineOf.get(method.symbol.node);
  const group = routine ? facts.callees.ofRoutine(routine) : facts.callees.ofMethod(method.name, method.type);
  const isExternal = def?.origin === "library";
  const shape = isExternal
    ? libraryShape(site.declared.results, method.name)
    : facts.shapes.ofGroup(group, site.declared.results, method.name);
  const timing = timingOf(cx, routine ? [routine] : method.symbol ? [] : group.routines);
  if (isExternal) cx.externals.use(method, method.name === "Error");
  if (def && (isExternal ? !cx.externals.canHaveMembers(def) : facts.structs.isStatic(method.symbol))) {
    const acceptsNull = routine?.receiver !== undefined && facts.nullable.variable(routine.receiver);
    const all = [acceptsNull ? receiver.js() : present(receiver), ...argumentList(cx, site)];
    const target = pointee(method.owner);
    if (routine) cx.generics.pass(routine, def.typeParams, target.kind === "named" ? target.args : [], all);
    return {
      js: call(
        dot(
          isExternal ? cx.externals.companion(def) : identifier(cx.name(def)),
          isExternal ? key : facts.structs.staticMethod(def, method.name),
        ),
        all,
      ),
      shape,
      timing,
    };
  }
  const param = resolved(receiver.type);
  const self =
    param.kind === "param" && cx.generics.isBoxed(param)
      ? expr`${cx.generics.extra(param, "boxed")}(${receiver.js()})`
      : present(receiver);
  return {
    js: isErrorMethod(method.name, method.type)
      ? dot(self, "message")
      : call(dot(self, key), argumentList(cx, site)),
    shape,
    timing,
  };
}

/** Takes the address of a receiver, or follows a pointer to it, where the two are not the same object. */
function adapted(cx: Lowering, receiver: Operand, { symbol }: Method): Operand {
  const { type, node } = receiver;
  if (!symbol?.receiver || isObjectType(pointee(type)) || symbol.receiver.pointer === isPointer(type))
    return receiver;
  if (isPointer(type)) return valueOperand(expr`${present(receiver)}.value`, pointee(type));
  return valueOperand(node ? addressOf(cx, node) : referenceTo(receiver.js()), {
    kind: "pointer",
    element: type,
  });
}

export interface Forwarder {
  params: Pattern[];
  body: ts.Expression;
  async: boolean;
}

/** The parts of a function that passes its arguments on. */
export function forwarding(
  cx: Lowering,
  type: Func,
  annotates: boolean,
  invoke: (operands: Operand[]) => Invocation,
  nullable = (i: number): boolean => isError(type.params[i]),
): Forwarder {
  const names = parameterNames(type);
  const isRest = (i: number): boolean => type.variadic && i === names.length - 1;
  const params =
    annotates && type.typeParams.length === 0
      ? parameterList(cx, type, nullable, names)
      : names.map((name, i) => parameter(name, undefined, isRest(i)));
  const body = cx.isolated(
    () =>
      invoke(
        names.map((name, i) =>
          valueOperand(identifier(name), type.params[i], canBeNull(type.params[i]) && nullable(i)),
        ),
      ).js,
  );
  return { params, body, async: awaits(body) };
}

export function delegate(cx: Lowering, receiver: Operand, method: Method, annotates: boolean): Forwarder {
  const { program, facts } = cx;
  const { type } = method;
  const routine = method.symbol?.node && program.routineOf.get(method.symbol.node);
  const group = routine ? facts.callees.ofRoutine(routine) : facts.callees.ofMethod(method.name, type);
  const nullable = (i: number): boolean => facts.nullable.slot(parameterSlot(group, i));
  const invoke = (operands: Operand[]): Invocation =>
    callMethod(cx, receiver, method, { type, declared: type, typeArgs: [], operands, spread: type.variadic });
  return forwarding(cx, type, annotates, invoke, nullable);
}
