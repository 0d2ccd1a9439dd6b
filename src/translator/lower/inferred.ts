/** The narrowest types that the uses of an undeclared name allow. */
import type * as ts from "@babel/types";
import { calleeName, inferredShape } from "../analyze/shapes.ts";
import { isBlank, isDeclaredAny } from "../check/infer.ts";
import { ANY, identical, isError, resolved } from "../check/predicates.ts";
import { canBeNull, rootOf } from "../check/syntax.ts";
import type { InferredCall, Type, Unknown } from "../check/types.ts";
import { isSentinelMember } from "../check/undeclared.ts";
import type * as go from "../parse/ast.ts";
import { propertySignature } from "../tree/declarations.ts";
import { camelCase, identifier, memberName, Name } from "../tree/name.ts";
import { annotation, parenthesized, typed, union } from "../tree/nodes.ts";
import { tsType } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { methodKey, nameFor, resultType } from "./signatures.ts";
import { lowerType } from "./types.ts";

const inProgress = new Set<Unknown>();

export function isAny(type: Type): boolean {
  const known = resolved(type);
  return known.kind === "unknown" && (isDeclaredAny(known) || isBlank(known));
}

export const isPlainFunction = (type: Unknown): boolean =>
  !type.bound &&
  !isAny(type) &&
  type.members.size === 0 &&
  !type.interfaces &&
  !type.written &&
  !type.comparedWithNil;

export function inferredType(cx: Lowering, type: Unknown): ts.TSType {
  if (isAny(type) || inProgress.has(type)) return tsType`any`;
  const interfaces = guarded(type, () => (type.interfaces ?? []).map((one) => lowerType(cx, one)));
  const own: ts.TSType[] =
    type.members.size > 0
      ? [{ type: "TSTypeLiteral", members: inferredMembers(cx, type) }]
      : type.calls.length > 0
        ? [guarded(type, () => ({ type: "TSFunctionType", ...inferredSignature(cx, type) }))]
        : [];
  const parts = [...interfaces, ...own];
  return parts.length === 1 ? parts[0] : { type: "TSIntersectionType", types: parts.map(parenthesized) };
}

function guarded<T>(type: Unknown, work: () => T): T {
  inProgress.add(type);
  try {
    return work();
  } finally {
    inProgress.delete(type);
  }
}

/** `String()` is named as a declared one is. Go tells `get` from `Get`; here the one that is not shown gives way. */
export function inferredName(name: string, member: Unknown): string {
  const { calls, parent } = member;
  if (/^Err[A-Z]/.test(name) || isSentinelMember(name, member)) return name;
  const key = memberName(name, calls.length > 0 && calls.every(({ args }) => args.length === 0));
  const shape = parent?.owner?.underlying();
  const shown = [
    ...(parent?.owner?.methodNames() ?? []),
    ...(shape?.kind === "struct" ? shape.fields.map((field) => field.name) : []),
    ...(key === name ? (parent?.members.keys() ?? []) : []),
  ];
  const isTaken = shown.some((other) => other !== name && camelCase(other) === key);
  return isTaken || key === "constructor" ? `_${name}` : key;
}

export function inferredMembers(cx: Lowering, type: Unknown): ts.TSTypeElement[] {
  return guarded(type, () => {
    const members = [...type.members].map(([name, member]): ts.TSTypeElement => {
      const key = inferredName(name, member);
      if (isPlainFunction(member))
        return {
          type: "TSMethodSignature",
          kind: "method",
          key: methodKey(key),
          ...inferredSignature(cx, member),
        };
      return propertySignature(
        key,
        lowerType(cx, member, isError(member) && !isSentinelMember(name, member)),
      );
    });
    return type.calls.length > 0
      ? [{ type: "TSCallSignatureDeclaration", ...inferredSignature(cx, type) }, ...members]
      : members;
  });
}

export function inferredSignature(
  cx: Lowering,
  { calls, results = [] }: Unknown,
): Pick<ts.TSFunctionType, "parameters" | "typeAnnotation" | "typeParameters"> {
  const name = calleeName(cx.program, calls[0].node);
  const nullable = (index: number): boolean => isError(results[index]) && /^(Unwrap|Cause)$/.test(name);
  const returned = resultType(cx, {
    types: results,
    shape: inferredShape(results, name),
    timing: "sync",
    nullable,
  });
  const count = Math.max(...calls.map((call) => call.typeArgs.length));
  const params = Array.from(
    { length: count },
    (_, i): ts.TSTypeParameter => ({
      type: "TSTypeParameter",
      name: `T${i || ""}`,
      default: tsType`unknown`,
    }),
  );
  const typeParameters = count > 0 ? ({ type: "TSTypeParameterDeclaration", params } as const) : undefined;
  return { parameters: inferredParameters(cx, calls), typeAnnotation: annotation(returned), typeParameters };
}

function inferredParameters(cx: Lowering, calls: InferredCall[]): (ts.Identifier | ts.RestElement)[] {
  const counts = new Set(calls.map((call) => call.args.length));
  const isIrregular =
    counts.size > 2 ||
    calls.some((call) => call.node.spread || call.args.some((arg) => arg.kind === "tuple"));
  if (isIrregular)
    return [
      { type: "RestElement", argument: identifier("args"), typeAnnotation: annotation(tsType`unknown[]`) },
    ];
  return Array.from({ length: Math.max(...counts) }, (_, i) => {
    const passing = calls.filter((call) => i < call.args.length);
    const types = passing.map((call) => resolved(call.args[i])).filter((type) => type.kind !== "nil");
    const distinct = types.filter((type, j) => types.findIndex((other) => identical(type, other)) === j);
    const nullable = passing.some((call) => cx.facts.nullable.expression(call.node.args[i]));
    const isOpen =
      distinct.length === 0 || distinct.length > 2 || distinct.some((type) => type.kind === "unknown");
    const type = isOpen
      ? tsType`unknown`
      : union(
          distinct.map((one, j) =>
            lowerType(
              cx,
              one,
              nullable && j === distinct.length - 1 && (canBeNull(one) || types.length < passing.length),
            ),
          ),
        );
    return {
      ...typed(new Name(argumentName(passing[0].node.args[i], types[0] ?? ANY)), type),
      optional: passing.length < calls.length,
    };
  });
}

const TEXT_NAMES: [RegExp, string][] = [
  [/^\w+:\/\//, "url"],
  [/^\.{0,2}\//, "path"],
  [/^[\w.-]*:\d+$/, "address"],
  [/%[-+#\d.]*[a-zA-Z]/, "format"],
];
const nameForText = (text: string): string =>
  TEXT_NAMES.find(([pattern]) => pattern.test(text))?.[1] ?? "text";

function argumentName(node: go.Expr, type: Type): string {
  const named = node.kind === "Unary" ? rootOf(node.operand) : node.kind === "Selector" ? node.name : node;
  if (node.kind === "Literal" && node.type === "string") return nameForText(node.text.slice(1, -1));
  return named.kind === "Ident" && !/^(nil|true|false|err)$/.test(named.name)
    ? camelCase(named.name)
    : nameFor(type);
}
