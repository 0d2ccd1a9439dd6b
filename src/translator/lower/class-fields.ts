/** The fields of a class, and its constructor. */
import type * as ts from "@babel/types";
import { selfType } from "../analyze/structs.ts";
import type { StructField, TypeDef } from "../check/types.ts";
import { spaced } from "../tree/comments.ts";
import { identifier, Name } from "../tree/name.ts";
import { annotation, block, typed } from "../tree/nodes.ts";
import { expr, stmt, tsType } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { link } from "./statements.ts";
import { fieldType, isOptionalField, lowerType, tagRemark } from "./types.ts";
import { fieldZero } from "./zero.ts";

export type Member = ts.ClassBody["body"][number];

/** Fields that literals set are the constructor's parameters; the others start as zero. */
export function fieldMembers(cx: Lowering, def: TypeDef, isError: boolean): Member[] {
  const { structs } = cx.facts;
  const shape = def.underlying();
  if (shape.kind !== "struct") return def.typeParams.length > 0 ? genericExtras(cx, def) : [];
  const { given, takesObject } = structs.construction(def);
  const commented = <Node extends ts.Node>(built: Node, field: StructField): Node => {
    const index = shape.fields.indexOf(field);
    const isOwn =
      def.node !== undefined && field.node.start >= def.node.start && field.node.end <= def.node.end;
    const member = isOwn
      ? cx.comments.attach(built, field.node, {
          after: shape.fields[index - 1]?.node.end ?? def.node?.start ?? 0,
          documents: true,
          remark: tagRemark(cx, field),
        })
      : built;
    if (isOwn) link(member, field.node);
    return member;
  };
  const members: Member[] = shape.fields
    .filter((field) => takesObject || !given.includes(field))
    .map((field) => commented(propertyFor(cx, field), field));
  const properties = takesObject
    ? []
    : given.map((field) =>
        commented<ts.TSParameterProperty>(
          { type: "TSParameterProperty", accessibility: "public", parameter: parameterFor(cx, field) },
          field,
        ),
      );
  const fields = new Name("fields");
  const params: ts.Node[] = takesObject
    ? [
        {
          type: "AssignmentPattern",
          left: typed(fields, tsType`Partial<${lowerType(cx, selfType(def))}>`),
          right: expr`{}`,
        },
      ]
    : [...properties];
  const body = [
    ...(isError ? [stmt`super()`] : []),
    ...(takesObject ? [stmt`Object.assign(this, ${fields})`] : []),
  ];
  const built = constructorWith(params, body);
  cx.generics.declare(def, params);
  cx.finishers.push(() => {
    if (cx.needDefaults.has(def))
      given.forEach((field, i) => void (properties[i] && giveDefault(cx, properties[i], field)));
  });
  if (members.length > 0) spaced(built);
  return params.length > 0 || def.typeParams.length > 0 ? [...members, built] : members;
}

/** A generic type whose struct is not in the snippet may still need the zero values of its type arguments. */
function genericExtras(cx: Lowering, def: TypeDef): Member[] {
  const params: ts.Node[] = [];
  cx.generics.declare(def, params);
  return [constructorWith(params, [])];
}

function constructorWith(params: ts.Node[], body: ts.Statement[]): Member {
  return {
    type: "ClassMethod",
    kind: "constructor",
    key: identifier("constructor"),
    params,
    body: block(body),
    computed: false,
    static: false,
    generator: false,
    async: false,
  } as Member;
}

function parameterFor(cx: Lowering, field: StructField): ts.Identifier {
  return typed(
    cx.facts.structs.property(field),
    isOptionalField(field) ? tsType`${fieldType(cx, field)} | undefined` : fieldType(cx, field),
  );
}

const isSelfEvident = (zero: ts.Expression, field: StructField): boolean =>
  zero.type === "NewExpression" || (field.type.kind === "basic" && /Literal$/.test(zero.type));

function giveDefault(cx: Lowering, property: ts.TSParameterProperty, field: StructField): void {
  if (property.parameter.type !== "Identifier" || cx.facts.structs.hasNoDefault(field)) return;
  const zero = isOptionalField(field) ? expr`undefined` : fieldZero(cx, field);
  property.parameter = {
    type: "AssignmentPattern",
    left: isSelfEvident(zero, field) ? identifier(property.parameter.name) : property.parameter,
    right: zero,
  };
}

function propertyFor(cx: Lowering, field: StructField): ts.ClassProperty {
  const isOptional = isOptionalField(field);
  const isAlwaysGiven = cx.facts.structs.hasNoDefault(field);
  const value = isOptional || isAlwaysGiven ? undefined : fieldZero(cx, field);
  const type = value && isSelfEvident(value, field) ? undefined : annotation(fieldType(cx, field));
  return {
    type: "ClassProperty",
    key: identifier(cx.facts.structs.property(field)),
    typeAnnotation: type,
    value,
    optional: isOptional,
    definite: isAlwaysGiven,
    computed: false,
    static: false,
  };
}
