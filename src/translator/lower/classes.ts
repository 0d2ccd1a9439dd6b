/** A struct with methods is a class. The methods of any other named type are in an object of the same name. */
import type * as ts from "@babel/types";
import { selfType } from "../analyze/structs.ts";
import { core } from "../check/predicates.ts";
import type { FuncSymbol, Routine, StructField, TypeDef, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { addLeading } from "../tree/comments.ts";
import { stringLiteral } from "../tree/literals.ts";
import { identifier, Name } from "../tree/name.ts";
import { annotation, awaits, block, declaration, typed } from "../tree/nodes.ts";
import { classMember, expr, stmt, tsType } from "../tree/template.ts";
import { sameValue } from "./comparisons.ts";
import type { Lowering } from "./context.ts";
import { lowerInstanceMethod, lowerRoutine } from "./functions.ts";
import { delegate } from "./methods.ts";
import { isErrorMethod } from "./signatures.ts";
import { link } from "./statements.ts";
import { fieldType, isOptionalField, lowerType, typeParameters } from "./types.ts";
import { valueOperand } from "./values.ts";
import { fieldZero } from "./zero.ts";

type Member = ts.ClassBody["body"][number];

const spaced = <Node extends ts.Node>(node: Node): Node => {
  addLeading(node, [""]);
  return node;
};

function withComments<Node extends ts.Node>(cx: Lowering, built: Node, node: go.FuncDecl): Node {
  const { body } = cx.program.file;
  const member = cx.comments.attach(built, node, {
    after: body[body.indexOf(node) - 1]?.end ?? 0,
    documents: true,
  });
  link(member, node);
  return spaced(member);
}

function staticMethod(cx: Lowering, def: TypeDef, method: FuncSymbol): Omit<ts.ObjectMethod, "type"> {
  const node = method.node as go.FuncDecl;
  const routine = cx.program.routineOf.get(node) as Routine;
  const lowered = lowerRoutine(cx, routine, [routine.receiver as VarSymbol], node.body ?? node);
  if (!node.body) lowered.body.body.push(stmt`return omitted()`);
  cx.generics.declare(routine, lowered.params);
  return {
    kind: "method",
    key: identifier(cx.facts.structs.staticMethod(def, method.name)),
    computed: false,
    typeParameters: typeParameters(cx, def.typeParams),
    ...lowered,
  };
}

/** type Celsius float64; func (c Celsius) String() string   →   const Celsius = { toString(c: Celsius): string { … } } */
export function companion(cx: Lowering, def: TypeDef): ts.Statement {
  const properties = def.declaredMethods.map((method) =>
    withComments<ts.ObjectMethod>(
      cx,
      { type: "ObjectMethod", ...staticMethod(cx, def, method) },
      method.node as go.FuncDecl,
    ),
  );
  return declaration("const", identifier(cx.name(def)), { type: "ObjectExpression", properties });
}

export function lowerClass(cx: Lowering, def: TypeDef): ts.ClassDeclaration {
  const { structs } = cx.facts;
  const isError = structs.isErrorClass(def);
  // The literal name keeps error classes of the same shape apart in a union.
  const tag = isError ? [classMember`override readonly name = ${stringLiteral(def.name)}`] : [];
  const fields = fieldMembers(cx, def, isError);
  if (isError && fields[0]) spaced(fields[0]);
  // A snippet may show a method twice, as "before" and "after".
  const methods = def.declaredMethods.flatMap((method, i) =>
    classMethod(
      cx,
      def,
      method,
      def.declaredMethods.slice(0, i).filter(({ name }) => name === method.name).length,
    ),
  );
  const body = [
    ...tag,
    ...fields,
    ...methods,
    ...delegates(cx, def).map(spaced),
    ...equalsMethod(cx, def).map(spaced),
  ];
  return {
    type: "ClassDeclaration",
    id: identifier(cx.name(def)),
    typeParameters: typeParameters(cx, def.typeParams),
    superClass: isError ? expr`Error` : undefined,
    body: { type: "ClassBody", body },
  };
}

function classMethod(cx: Lowering, def: TypeDef, method: FuncSymbol, repeats: number): Member[] {
  const { structs, callees } = cx.facts;
  const node = method.node as go.FuncDecl;
  const routine = cx.program.routineOf.get(node) as Routine;
  const key = identifier(structs.method(selfType(def), method.name) + (repeats > 0 ? repeats + 1 : ""));
  if (structs.isStatic(method)) {
    const isAlsoCalledOnObject =
      callees.interfaceMethodNames.has(method.name) || /^(String|Error)$/.test(method.name);
    const own = withComments<Member>(
      cx,
      { type: "ClassMethod", static: true, ...staticMethod(cx, def, method) } as Member,
      node,
    );
    return [
      own,
      ...(isAlsoCalledOnObject
        ? [
            spaced(
              forwarder(cx, def, {
                kind: "method",
                name: method.name,
                owner: { kind: "pointer", element: selfType(def) },
                path: [],
                symbol: method,
                type: method.type,
              }),
            ),
          ]
        : []),
    ];
  }
  const lowered = lowerInstanceMethod(cx, routine, node);
  if (!node.body) lowered.body.body.push(stmt`return omitted()`);
  const isMessage = isErrorMethod(method.name, method.type) && repeats === 0;
  const overrides = structs.isErrorClass(def) && (isMessage || key.name === "toString");
  const member = {
    type: "ClassMethod",
    kind: isMessage ? "get" : "method",
    key: isMessage ? identifier("message") : key,
    computed: false,
    static: false,
    override: overrides,
    ...lowered,
  };
  return [withComments(cx, member as Member, node)];
}

function forwarder(cx: Lowering, def: TypeDef, method: Parameters<typeof delegate>[2]): Member {
  const { params, body } = delegate(
    cx,
    valueOperand(expr`this`, { kind: "pointer", element: selfType(def) }),
    method,
    true,
  );
  const isMessage = isErrorMethod(method.name, method.type);
  const key = identifier(isMessage ? "message" : cx.facts.structs.method(selfType(def), method.name));
  const returnType =
    /^(String|Error)$/.test(method.name) && params.length === 0 ? annotation(tsType`string`) : undefined;
  return {
    type: "ClassMethod",
    kind: isMessage ? "get" : "method",
    override: isMessage,
    key,
    params,
    body: block([stmt`return ${body}`]),
    computed: false,
    static: false,
    generator: false,
    async: awaits(body),
    returnType,
  };
}

const delegates = (cx: Lowering, def: TypeDef): Member[] =>
  cx.facts.structs.promoted(def).map((method) => forwarder(cx, def, method));

/** Structs in interfaces are equal if their fields are. */
function equalsMethod(cx: Lowering, def: TypeDef): Member[] {
  const { dynamic } = cx.facts;
  const shape = def.underlying();
  const isComparable =
    shape.kind === "struct" &&
    shape.fields.every((field) => !/^(slice|map|func)$/.test(core(field.type).kind));
  if (
    !dynamic.compares ||
    !dynamic.isHeldByValue(def) ||
    !isComparable ||
    def.method("Equals") ||
    def.method("equals")
  )
    return [];
  const other = new Name("other");
  const isSameClass = expr`${other} instanceof ${cx.name(def)}`;
  const test =
    shape.fields.length > 0
      ? expr`${isSameClass} && ${sameValue(cx, expr`this`, identifier(other), selfType(def))}`
      : isSameClass;
  return [classMember`equals(${typed(other, tsType`unknown`)}): boolean { return ${test} }`];
}

/** Fields that literals set are the constructor's parameters; the others start as zero. */
function fieldMembers(cx: Lowering, def: TypeDef, isError: boolean): Member[] {
  const { structs } = cx.facts;
  const shape = def.underlying();
  if (shape.kind !== "struct") return [];
  const { given, takesObject } = structs.construction(def);
  const commented = <Node extends ts.Node>(built: Node, field: StructField): Node => {
    const index = shape.fields.indexOf(field);
    const isOwn =
      def.node !== undefined && field.node.start >= def.node.start && field.node.end <= def.node.end;
    const member = isOwn
      ? cx.comments.attach(built, field.node, {
          after: shape.fields[index - 1]?.node.end ?? def.node?.start ?? 0,
          documents: true,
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
  const built = {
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
  cx.generics.declare(def, params);
  cx.finishers.push(() => {
    if (cx.needDefaults.has(def))
      given.forEach((field, i) => void (properties[i] && giveDefault(cx, properties[i], field)));
  });
  if (members.length > 0) spaced(built);
  return params.length > 0 || def.typeParams.length > 0 ? [...members, built] : members;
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
