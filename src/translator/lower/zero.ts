/** Zero values, and the building of structs, arrays and maps. */
import type * as ts from "@babel/types";
import { isZeroConstant } from "../check/constants.ts";
import { originOf } from "../check/members.ts";
import { core, defOf, isBool, isComplex, isString, resolved, underlying } from "../check/predicates.ts";
import { isAggregate } from "../check/syntax.ts";
import type { MapType, StructField, Type } from "../check/types.ts";
import { helperNamed } from "../stdlib/helper-index.ts";
import { typeRow } from "../stdlib/index.ts";
import { numberLiteral, property } from "../tree/literals.ts";
import { identifier, Name } from "../tree/name.ts";
import { construct, isRepeatable } from "../tree/nodes.ts";
import { expr, exprFrom, typeFrom } from "../tree/template.ts";
import { keyParts } from "./comparisons.ts";
import type { Lowering } from "./context.ts";
import { isAny } from "./inferred.ts";
import { elementType, isErased, isOptionalField, lowerType, typeArgumentsOf } from "./types.ts";
import { unshownMembers } from "./undeclared.ts";

export const nullAs = (nullable: boolean): ts.Expression => (nullable ? expr`null` : expr`null!`);

/** Unless `nullable`, a nil is asserted to fit. */
export function zeroValue(cx: Lowering, given: Type, nullable = false): ts.Expression {
  const type = resolved(given);
  const def = type.kind === "named" ? type.def : undefined;
  const row = typeRow(def);
  if (type.kind === "named" && row?.zero)
    return exprFrom(row.zero, (hole) =>
      type.args[Number(hole)] ? zeroValue(cx, type.args[Number(hole)]) : undefined,
    );
  if (type.kind === "param" && !isErased(type)) return cx.generics.extra(type, "zero");
  const shape = core(type);
  switch (shape.kind) {
    case "basic": {
      const members = def && cx.facts.enums.get(def);
      const member = members?.find((constant) => isZeroConstant(constant.value));
      const plain = isString(shape)
        ? expr`""`
        : isBool(shape)
          ? expr`false`
          : isComplex(shape)
            ? expr`new Complex()`
            : cx.facts.numbers.isBigint(type)
              ? expr`0n`
              : expr`0`;
      return member
        ? identifier(cx.name(member))
        : members
          ? expr`${plain} as ${lowerType(cx, type)}`
          : plain;
    }
    case "slice":
      return expr`[]`;
    case "map":
      return newMap(cx, shape);
    case "array":
      return filledArray(cx, shape.element, numberLiteral(shape.length));
    case "struct":
      return buildStruct(cx, type, []);
    case "unknown":
      return type.kind === "named" ? buildStruct(cx, type, []) : nullAs(isAny(type));
    default:
      return nullAs(
        nullable || (shape.kind === "interface" && lowerType(cx, type).type === "TSUnknownKeyword"),
      );
  }
}

export function filledArray(cx: Lowering, element: Type, length: ts.Expression): ts.Expression {
  const type = elementType(cx, element);
  if (core(element).kind === "param") return expr`new Array<${type}>(${length})`;
  const zero = zeroValue(cx, element, cx.facts.nullable.element(element));
  if (isRepeatable(zero)) return expr`new Array<${type}>(${length}).fill(${zero})`;
  const isTyped = zero.type === "NewExpression" || zero.type === "CallExpression";
  return isTyped
    ? expr`Array.from({ length: ${length} }, () => ${zero})`
    : expr`Array.from({ length: ${length} }, (): ${type} => ${zero})`;
}

/** Keys that Go compares by value need a `ValueMap`. */
export function newMap(cx: Lowering, type: MapType, entries?: ts.Expression): ts.Expression {
  const typeArgs = [lowerType(cx, type.key), elementType(cx, type.element)];
  const isPlain = (one: ts.TSType): boolean => /^TS(String|Number|Boolean)Keyword$/.test(one.type);
  const args = entries ? [entries] : [];
  if (cx.facts.isSet(type))
    return construct("Set", args, entries && isPlain(typeArgs[0]) ? undefined : [typeArgs[0]]);
  const mayHoldValues = /^(interface|param)$/.test(core(type.key).kind) && cx.facts.dynamic.needsEqual;
  if (!isAggregate(type.key) && !mayHoldValues)
    return construct("Map", args, entries && typeArgs.every(isPlain) ? undefined : typeArgs);
  const key = new Name("key");
  return construct(
    "ValueMap",
    [expr`(${key}) => [...${keyParts(cx, identifier(key), type.key)}]`, ...args],
    typeArgs,
  );
}

/** `field` is absent for a member that the type is not shown to have. */
export interface FieldValue {
  field?: StructField;
  key: string;
  value: ts.Expression;
  /** Puts the element's comments on what it became. */
  decorate?<Node extends ts.Node>(node: Node): Node;
}

const asProperty = ({ key, value, decorate }: FieldValue): ts.ObjectProperty =>
  decorate ? decorate(property(key, value)) : property(key, value);
const objectOf = (values: FieldValue[]): ts.ObjectExpression => ({
  type: "ObjectExpression",
  properties: values.map(asProperty),
});

export function fieldZero(cx: Lowering, field: StructField): ts.Expression {
  return zeroValue(cx, field.type, cx.facts.nullable.slot(cx.facts.slots.ofField(field)));
}

export function buildStruct(cx: Lowering, given: Type, values: FieldValue[]): ts.Expression {
  const { structs } = cx.facts;
  const type = resolved(given);
  const def = defOf(type);
  const shape = underlying(type);
  const typeArgs = type.kind === "named" ? typeArgumentsOf(cx, type.def.typeParams, type.args) : [];
  const assigned = (empty: ts.Expression): ts.Expression =>
    values.length > 0 ? expr`Object.assign(${empty}, ${objectOf(values)})` : empty;
  const row = typeRow(def);
  if (row?.literal && (values.length > 0 || !row.zero)) return exprFrom(row.literal, () => objectOf(values));
  if (row?.zero) return assigned(zeroValue(cx, type));
  if (row) {
    const reference = typeFrom(row.type, (hole) => typeArgs[Number(hole)]);
    const isClass =
      reference.type === "TSTypeReference" &&
      reference.typeName.type === "Identifier" &&
      !helperNamed(reference.typeName.name)?.needsArguments;
    return assigned(
      isClass
        ? construct(reference.typeName as ts.Identifier, [], reference.typeParameters?.params)
        : expr`{} as ${reference}`,
    );
  }
  if (def?.origin === "undeclared" && structs.isClass(def)) {
    const extras: ts.Node[] = [];
    cx.generics.pass(def, def.typeParams, type.kind === "named" ? type.args : [], extras);
    return assigned(construct(identifier(cx.name(def)), extras, typeArgs));
  }
  if (shape.kind !== "struct" || def?.origin === "library")
    return expr`${objectOf(values)} as ${lowerType(cx, type)}`;

  const valueFor = (field: StructField): FieldValue | undefined =>
    values.find((one) => one.field && originOf(one.field) === originOf(field));
  const zeroOf = (field: StructField): FieldValue => ({
    field,
    key: structs.property(field),
    value: fieldZero(cx, field),
  });
  if (!def || !structs.isClass(def)) {
    const omitted = shape.fields.filter((field) => !valueFor(field) && !isOptionalField(field));
    const literal = objectOf([...values, ...omitted.map(zeroOf)]);
    return def && unshownMembers(def) ? expr`${literal} as ${lowerType(cx, type)}` : literal;
  }

  const { given: parameters, takesObject } = structs.construction(def);
  const fields = shape.fields.filter((field) => parameters.includes(originOf(field)));
  const isRequired = (field: StructField): boolean => structs.hasNoDefault(originOf(field));
  const passed = fields.slice(0, fields.findLastIndex((field) => valueFor(field) || isRequired(field)) + 1);
  if (passed.length < fields.length) cx.needDefaults.add(def);
  const entries = [...values, ...fields.filter((field) => isRequired(field) && !valueFor(field)).map(zeroOf)];
  const positional = (): ts.Node[] =>
    passed
      .map((field) => valueFor(field) ?? zeroOf(field))
      .map(({ value, decorate }) => (decorate ? decorate(value) : value));
  const args = takesObject ? (entries.length > 0 ? [objectOf(entries)] : []) : positional();
  cx.generics.pass(def, def.typeParams, type.kind === "named" ? type.args : [], args);
  return construct(identifier(cx.name(def)), args, typeArgs);
}
