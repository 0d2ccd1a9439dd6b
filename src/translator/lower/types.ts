/** Go's types as TypeScript's. */
import type * as ts from "@babel/types";
import { isEmptyInterface, isPointer } from "../check/members.ts";
import {
  core,
  INT,
  isComplex,
  isError,
  isNumber,
  isString,
  resolved,
  termsIn,
  termsOf,
  underlying,
} from "../check/predicates.ts";
import { sequenceItems } from "../check/ranges.ts";
import { isObjectType } from "../check/syntax.ts";
import type { Interface, Named, StructField, Type, TypeParam } from "../check/types.ts";
import { typeRow } from "../stdlib/index.ts";
import { identifier } from "../tree/name.ts";
import { annotation, orNull, parenthesized, typeReference, union } from "../tree/nodes.ts";
import { tsType, typeFrom } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { inferredType } from "./inferred.ts";
import { functionType, methodSignature } from "./signatures.ts";

export function lowerType(cx: Lowering, given: Type, nullable = false): ts.TSType {
  return orNull(bareType(cx, resolved(given)), nullable);
}

/** A type as the element of a slice, map, channel or pointer, or as a type argument. */
export const elementType = (cx: Lowering, type: Type): ts.TSType =>
  lowerType(cx, type, cx.facts.nullable.element(type));

export const tupleType = (elementTypes: ts.TSType[]): ts.TSType => ({ type: "TSTupleType", elementTypes });

function bareType(cx: Lowering, type: Type): ts.TSType {
  switch (type.kind) {
    case "basic":
      if (type.name === "bool") return tsType`boolean`;
      if (type.name === "string") return tsType`string`;
      return isComplex(type)
        ? tsType`Complex`
        : cx.facts.numbers.isBigint(type)
          ? tsType`bigint`
          : tsType`number`;
    case "named":
      return namedType(cx, type);
    case "pointer":
      return isObjectType(type.element)
        ? lowerType(cx, type.element)
        : tsType`Ref<${elementType(cx, type.element)}>`;
    case "slice":
    case "array":
      return { type: "TSArrayType", elementType: parenthesized(elementType(cx, type.element)) };
    case "map":
      if (cx.facts.isSet(type)) return tsType`Set<${lowerType(cx, type.key)}>`;
      return tsType`Map<${lowerType(cx, type.key)}, ${elementType(cx, type.element)}>`;
    case "chan":
      return tsType`Channel<${elementType(cx, type.element)}>`;
    case "func":
      return sequenceType(cx, type) ?? functionType(cx, type);
    case "struct":
      return type.fields.length === 0
        ? tsType`object`
        : { type: "TSTypeLiteral", members: commentedFields(cx, type.fields) };
    case "interface":
      return interfaceType(cx, type);
    case "param":
      if (isErased(type)) return lowerType(cx, isNumber(type) ? INT : termsOf(type)[0]);
      return cx.ambient && !cx.generics.visible.has(type)
        ? tsType`any`
        : typeReference(identifier(cx.name(type)));
    case "tuple":
      return tupleType(type.types.map((part) => lowerType(cx, part)));
    case "nil":
      return tsType`null`;
    case "unknown":
      return inferredType(cx, type);
  }
}

/** What an iterator function yields: one value, or a pair. */
export function yieldedType(cx: Lowering, sequence: Type): ts.TSType {
  const items = (sequenceItems(sequence) ?? []).map((item) => elementType(cx, item));
  return items.length === 1 ? items[0] : tupleType(items);
}

function sequenceType(cx: Lowering, type: Type): ts.TSType | undefined {
  if (!sequenceItems(type)) return undefined;
  const item = yieldedType(cx, type);
  const blocking = cx.facts.blocking.sequencesOf(type);
  if (blocking === "none") return tsType`Iterable<${item}>`;
  return blocking === "all"
    ? tsType`AsyncIterable<${item}>`
    : tsType`Iterable<${item}> | AsyncIterable<${item}>`;
}

/** `[N Number]` is just `number`, and `[S ~[]E]` just `E[]`. */
export function isErased(param: TypeParam): boolean {
  const terms = termsOf(param);
  const hasMethods = !isEmptyInterface(param.constraint) && underlying(param.constraint).kind === "interface";
  return (
    !hasMethods &&
    (isNumber(param) ||
      isString(param) ||
      (terms.length === 1 && /^(slice|map|chan|func)$/.test(core(param).kind)))
  );
}

export function typeArgumentsOf(cx: Lowering, params: TypeParam[], args: Type[]): ts.TSType[] {
  return params.flatMap((param, i) =>
    isErased(param) ? [] : args[i] ? elementType(cx, args[i]) : tsType`any`,
  );
}

export function typeParameters(cx: Lowering, params: TypeParam[]): ts.TSTypeParameterDeclaration | undefined {
  const kept = params.filter((param) => !isErased(param));
  if (cx.ambient) for (const param of kept) cx.generics.visible.add(param);
  const declared = kept.map((param): ts.TSTypeParameter => {
    const isOpen = isEmptyInterface(param.constraint) && termsOf(param).length === 0;
    // A value that gets its methods from a box does not have them itself.
    const bare = termsOf(param).length > 0 ? termsType(cx, termsOf(param)) : undefined;
    return {
      type: "TSTypeParameter",
      name: param.name,
      extra: { name: cx.name(param) },
      constraint: isOpen ? undefined : cx.generics.isBoxed(param) ? bare : lowerType(cx, param.constraint),
    };
  });
  return declared.length > 0 ? { type: "TSTypeParameterDeclaration", params: declared } : undefined;
}

function namedType(cx: Lowering, type: Named): ts.TSType {
  const { def } = type;
  if (isError(type)) return tsType`Error`;
  const row = typeRow(def);
  const sequence = row && sequenceType(cx, type);
  if (sequence) return sequence;
  if (row)
    return typeFrom(row.type, (hole) =>
      type.args[Number(hole)] ? elementType(cx, type.args[Number(hole)]) : tsType`unknown`,
    );
  const args = typeArgumentsOf(cx, def.typeParams, type.args);
  if (def.origin === "library")
    return isEmptyInterface(type)
      ? lowerType(cx, underlying(type))
      : typeReference(cx.externals.typeName(def), args);
  if (cx.ambient && isLocalType(cx, type)) return tsType`any`;
  return typeReference(typeNameOf(cx, type), args);
}

/** The name of a type that the snippet declares, or uses without declaring. */
export function typeNameOf(cx: Lowering, { def }: Named): ts.TSEntityName {
  if (def.origin !== "undeclared" || !def.packageName) return identifier(cx.name(def));
  return {
    type: "TSQualifiedName",
    left: identifier(cx.named(`undeclared ${def.packageName}`, def.packageName)),
    right: identifier(def.name),
  };
}

function isLocalType({ program, facts }: Lowering, { def }: Named): boolean {
  const declaration = def.origin === "snippet" && def.node ? program.parents.get(def.node.name) : undefined;
  return declaration !== undefined && program.parents.has(declaration) && !facts.structs.hasLocalClass;
}

/** A pointer with `omitempty` is absent, not null, when it has no value. */
export const isOptionalField = (field: StructField): boolean =>
  isPointer(field.type) && /json:"[^"]*,omitempty/.test(field.tag ?? "") && !field.embedded;

/** A tag says what a field is called elsewhere, and is shown unless it only repeats the property's name. */
export function tagRemark(cx: Lowering, field: StructField): string | undefined {
  const plain = `json:"${cx.facts.structs.property(field)}${isOptionalField(field) ? ",omitempty" : ""}"`;
  return field.tag === plain ? undefined : field.tag?.replace(/\s+/g, " ").trim();
}

export function fieldType(cx: Lowering, field: StructField): ts.TSType {
  return lowerType(
    cx,
    field.type,
    !isOptionalField(field) &&
      cx.facts.nullable.slot(cx.facts.slots.ofField(field)) &&
      underlying(field.type).kind !== "param",
  );
}

export function fieldSignature(cx: Lowering, field: StructField): ts.TSPropertySignature {
  const key = identifier(cx.facts.structs.property(field));
  return {
    type: "TSPropertySignature",
    key,
    optional: isOptionalField(field),
    typeAnnotation: annotation(fieldType(cx, field)),
  };
}

/** The comments of an anonymous struct go where its type is first written. */
function commentedFields(cx: Lowering, fields: StructField[]): ts.TSTypeElement[] {
  const signatures = fields.map((field) => fieldSignature(cx, field));
  const written = cx.program.parents.get(fields[0].node.type);
  if (!written || cx.ambient || written.line === written.endLine) return signatures;
  const members = signatures.map((signature, i) =>
    cx.comments.attach(signature, fields[i].node, {
      after: fields[i - 1]?.node.end ?? written.start,
      remark: tagRemark(cx, fields[i]),
    }),
  );
  cx.comments.attachRest(members, fields[fields.length - 1].node.end, written.end);
  return members;
}

function termsType(cx: Lowering, terms: Type[]): ts.TSType {
  const byKind = new Map(
    terms.map((term) =>
      core(term).kind === "basic"
        ? [cx.facts.dynamic.representation(term) as unknown, core(term)]
        : [term, term],
    ),
  );
  return union([...byKind.values()].map((term) => lowerType(cx, term)));
}

function interfaceType(cx: Lowering, type: Interface): ts.TSType {
  const terms = termsIn(type);
  const embedded = type.embedded.filter(
    (inner) => /^(interface|unknown)$/.test(underlying(inner).kind) && !isEmptyInterface(inner),
  );
  const members = [...type.methods].map(([name, method]) => methodSignature(cx, name, method));
  const parts = [
    ...(terms.length > 0 ? [termsType(cx, terms)] : []),
    ...embedded.map((inner) => lowerType(cx, inner)),
    ...(members.length > 0 ? [{ type: "TSTypeLiteral", members } as const] : []),
  ];
  if (parts.length <= 1) return parts[0] ?? tsType`unknown`;
  return { type: "TSIntersectionType", types: parts.map(parenthesized) };
}
