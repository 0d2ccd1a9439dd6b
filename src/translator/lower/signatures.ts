/** The types of functions: their parameters, and their results in the shape that they are given in. */
import type * as ts from "@babel/types";
import type { Group } from "../analyze/callees.ts";
import type { Shape } from "../analyze/shapes.ts";
import { parameterSlot, resultSlot } from "../analyze/slots.ts";
import { givesMessage, pointee } from "../check/members.ts";
import { core, isBool, isError, isNumber, isString } from "../check/predicates.ts";
import { canBeNull } from "../check/syntax.ts";
import type { Func, Routine, Type } from "../check/types.ts";
import { camelCase, identifier, isReserved, memberName, Name } from "../tree/name.ts";
import { annotation, type Pattern, typed, typeReference, union } from "../tree/nodes.ts";
import { tsType } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { lowerType, tupleType } from "./types.ts";

/** Whether none, all or some of the functions that a call may reach are async. */
export type Timing = "sync" | "async" | "either";

export interface Results {
  types: Type[];
  names?: (string | undefined)[];
  shape: Shape;
  timing: Timing;
  nullable(index: number): boolean;
  error?: ts.TSType;
}

export function timingOf(cx: Lowering, routines: Routine[]): Timing {
  const blocking = routines.filter(cx.facts.blocking.routine).length;
  return blocking === 0 ? "sync" : blocking === routines.length ? "async" : "either";
}

export function resultType(
  cx: Lowering,
  { types, names = [], shape, timing, nullable, error = tsType`Error` }: Results,
): ts.TSType {
  const values = (shape === "plain" ? types : types.slice(0, -1)).map((type, i) =>
    lowerType(cx, type, canBeNull(type) && nullable(i)),
  );
  const isLabelled = values.every(
    (_, i) => names[i] && names[i] !== "_" && !isReserved(camelCase(names[i] ?? "")),
  );
  const labelled = values.map((elementType, i) => ({
    type: "TSNamedTupleMember",
    label: identifier(camelCase(names[i] ?? "")),
    elementType,
    optional: false,
  }));
  const value =
    values.length > 1
      ? tupleType(isLabelled ? (labelled as unknown as ts.TSType[]) : values)
      : (values[0] ?? tsType`void`);
  const now =
    shape === "result"
      ? tsType`Result<${value}, ${error}>`
      : shape === "optional"
        ? union([value, tsType`undefined`])
        : value;
  const later = shape === "result" ? tsType`ResultAsync<${value}, ${error}>` : tsType`Promise<${now}>`;
  return { sync: now, async: later, either: union([now, later]) }[timing];
}

function groupResults(cx: Lowering, type: Func, group: Group, name?: string): Results {
  return {
    types: type.results,
    names: type.resultNames,
    shape: cx.facts.shapes.ofGroup(group, type.results, name),
    timing: cx.facts.blocking.holdsLibrary(group) ? "either" : timingOf(cx, group.routines),
    nullable: (index) => cx.facts.nullable.slot(resultSlot(group, index)),
  };
}

export function routineResultType(cx: Lowering, routine: Routine): ts.TSType {
  const { callees, unions, termination } = cx.facts;
  const timing = timingOf(cx, [routine]);
  if (termination.neverReturns(routine)) return timing === "sync" ? tsType`never` : tsType`Promise<never>`;
  const kinds = unions
    .ofRoutine(routine)
    ?.map((kind) =>
      "role" in kind ? tsType`typeof ${cx.name(kind)}` : typeReference(identifier(cx.name(kind))),
    );
  return resultType(cx, {
    ...groupResults(cx, routine.type, callees.ofRoutine(routine), routine.symbol?.name),
    timing,
    error: kinds && union(kinds),
  });
}

/** A name for a value that has none. */
export function nameFor(type: Type): string {
  const target = pointee(type);
  if (isError(type)) return "error";
  if (target.kind === "named") return camelCase(target.def.name).replace(/^context$/, "ctx");
  if (core(type).kind === "slice") return "items";
  return isString(type)
    ? "text"
    : isNumber(type)
      ? "n"
      : isBool(type)
        ? "flag"
        : core(type).kind === "func"
          ? "fn"
          : "value";
}

export function parameter(name: Name, type: ts.TSType | undefined, isRest: boolean): Pattern {
  return isRest
    ? { type: "RestElement", argument: identifier(name), typeAnnotation: annotation(type) }
    : typed(name, type);
}

export function parameterNames(type: Func): Name[] {
  return type.params.map((param, i) => {
    const given = type.paramNames[i];
    return new Name(
      given && given !== "_" && !(given === "err" && isError(param)) ? camelCase(given) : nameFor(param),
    );
  });
}

export function parameterList(
  cx: Lowering,
  type: Func,
  nullable: (index: number) => boolean,
  names = parameterNames(type),
): (ts.Identifier | ts.RestElement)[] {
  return type.params.map((param, i) => {
    const isRest = type.variadic && i === type.params.length - 1;
    return parameter(
      names[i],
      lowerType(cx, isRest ? core(param) : param, canBeNull(param) && nullable(i)),
      isRest,
    ) as ts.Identifier | ts.RestElement;
  });
}

function signatureIn(
  cx: Lowering,
  type: Func,
  group: Group,
  name?: string,
): Pick<ts.TSFunctionType, "parameters" | "typeAnnotation"> {
  const nullable = (index: number): boolean => cx.facts.nullable.slot(parameterSlot(group, index));
  return {
    parameters: parameterList(cx, type, nullable),
    typeAnnotation: annotation(resultType(cx, groupResults(cx, type, group, name))),
  };
}

export function functionType(cx: Lowering, type: Func): ts.TSType {
  return { type: "TSFunctionType", ...signatureIn(cx, type, cx.facts.callees.ofType(type)) };
}

export const isErrorMethod = (name: string, type: Func): boolean => name === "Error" && givesMessage(type);

/** A method of an interface. */
export function methodSignature(cx: Lowering, name: string, type: Func): ts.TSTypeElement {
  if (isErrorMethod(name, type))
    return {
      type: "TSPropertySignature",
      key: identifier("message"),
      readonly: true,
      typeAnnotation: annotation(tsType`string`),
    };
  const signature = signatureIn(cx, type, cx.facts.callees.ofMethod(name, type), name);
  return { type: "TSMethodSignature", kind: "method", key: methodKey(memberName(name, true)), ...signature };
}

/** Unquoted, `new(…)` in an interface would be a construct signature. */
export const methodKey = (name: string): ts.Expression =>
  name === "new" ? { type: "StringLiteral", value: name } : identifier(name);
