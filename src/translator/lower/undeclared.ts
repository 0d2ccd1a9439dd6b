/** Declarations for the names that a snippet uses and does not declare, so that its module compiles. */
import type * as ts from "@babel/types";
import { isBlank } from "../check/infer.ts";
import { isError, resolved } from "../check/predicates.ts";
import type { TypeDef, Unknown, VarSymbol } from "../check/types.ts";
import { missingMembersOf } from "../check/undeclared.ts";
import { addTo } from "../collections.ts";
import {
  constructorOf,
  declared,
  interfaceDeclaration,
  propertySignature,
  typeAlias,
} from "../tree/declarations.ts";
import { identifier, type Name } from "../tree/name.ts";
import { declaration, typed, typeReference } from "../tree/nodes.ts";
import { stmt, tsType } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { resultName } from "./errors/views.ts";
import { inferredMembers, inferredSignature, inferredType, isAny, isPlainFunction } from "./inferred.ts";
import { type TypeDeclaration, typeNamespace } from "./namespaces.ts";
import { lowerType, typeNameOf, typeParameters } from "./types.ts";

/** The members that the snippet uses on a type of its own without showing them. */
export function unshownMembers(def: TypeDef): Unknown | undefined {
  const shape = missingMembersOf(def);
  return shape?.members.size ? shape : undefined;
}

export function declareUndeclared(cx: Lowering): ts.Statement[] {
  const { program } = cx;
  const packages = new Map<string, TypeDef[]>();
  for (const def of program.undeclaredTypes.values())
    if (def.packageName) addTo(packages, def.packageName, def);
  const values = [...program.undeclaredValues.values()].flatMap((variable) =>
    declareValue(cx, variable, packages.get(variable.name) ?? []),
  );
  const types: ts.Statement[] = [];
  for (const def of program.undeclaredTypes.values()) {
    if (def.packageName) continue;
    types.push(declareType(cx, def, cx.name(def)));
    if (isTested(cx, def)) types.push(declared(declaration("const", typed(cx.name(def), classOf(cx, def)))));
  }
  for (const def of program.defs) {
    const shape = unshownMembers(def);
    cx.generics.visible.clear();
    const params = shape && typeParameters(cx, def.typeParams);
    if (shape) types.push(interfaceDeclaration(cx.name(def), inferredMembers(cx, shape), params));
  }
  for (const [name, defs] of packages) {
    const id = cx.named(`undeclared ${name}`, name);
    types.push(
      typeNamespace(
        id,
        defs.map((def) => declareType(cx, def, def.name)),
      ),
    );
    const classes = classMembers(cx, defs);
    if (classes.length > 0 && !program.undeclaredValues.has(name))
      values.push(declared(declaration("const", typed(id, { type: "TSTypeLiteral", members: classes }))));
  }
  noteGuesses(cx);
  noteUnknownLengths(cx);
  return [...values, ...types];
}

const isTested = (cx: Lowering, def: TypeDef): boolean =>
  cx.externals.tested.has(def) && !cx.facts.structs.isClass(def);
const classOf = (cx: Lowering, def: TypeDef): ts.TSType =>
  constructorOf(
    typeReference(
      typeNameOf(cx, { kind: "named", def, args: [] }),
      def.typeParams.map(() => tsType`any`),
    ),
  );

function classMembers(cx: Lowering, defs: TypeDef[]): ts.TSTypeElement[] {
  return defs.filter((def) => isTested(cx, def)).map((def) => propertySignature(def.name, classOf(cx, def)));
}

function declareType(cx: Lowering, def: TypeDef, id: Name | string): TypeDeclaration {
  const shape = def.underlying() as Unknown;
  cx.generics.visible.clear();
  const params = typeParameters(cx, def.typeParams);
  if (shape.constrains && isBlank(shape) && /^(Num(ber|eric)|Integer|Float|(Uns|S)igned)$/.test(def.name))
    return typeAlias(id, tsType`number`, params);
  const isOpen = shape.opaque || (shape.constrains && isBlank(shape));
  if (isOpen && !cx.facts.structs.isClass(def)) return typeAlias(id, tsType`any`, params);
  if (shape.interfaces && !cx.facts.structs.isClass(def))
    return typeAlias(id, inferredType(cx, shape), params);
  const anyKey = (stmt`interface I { [key: string]: any }` as ts.TSInterfaceDeclaration).body.body;
  return interfaceDeclaration(id, shape.opaque ? anyKey : inferredMembers(cx, shape), params);
}

function declareValue(cx: Lowering, variable: VarSymbol, defs: TypeDef[]): ts.Statement[] {
  const { errors, reaching, usages, shapes, nullable } = cx.facts;
  const unseen = reaching.unseen.get(variable);
  const result =
    unseen && cx.isNamed(unseen)
      ? [declared(declaration("const", typed(resultName(cx, unseen), tsType`Result<void, Error>`)))]
      : [];
  if (errors.isVirtual(variable)) return result;
  const name = cx.name(variable);
  const type = resolved(variable.type);
  const { writes, addressed } = usages.of(variable);
  if (type.kind === "unknown" && isPlainFunction(type) && writes.length === 0) {
    const { parameters, typeAnnotation, typeParameters: generics } = inferredSignature(cx, type);
    return [
      {
        type: "TSDeclareFunction",
        declare: true,
        id: identifier(name),
        params: parameters,
        returnType: typeAnnotation,
        typeParameters: generics,
      },
    ];
  }
  const classes = classMembers(cx, defs);
  const isNullable = isError(type)
    ? !(variable.node && shapes.isCertainError(variable.node))
    : nullable.variable(variable);
  const hasClasses = type.kind === "unknown" && !isAny(type) && classes.length > 0;
  const written: ts.TSType = hasClasses
    ? { type: "TSTypeLiteral", members: [...inferredMembers(cx, type), ...classes] }
    : lowerType(cx, type, isNullable);
  return [
    ...result,
    declared(declaration(writes.length + addressed.length > 0 ? "let" : "const", typed(name, written))),
  ];
}

function noteUnknownLengths(cx: Lowering): void {
  const { program } = cx;
  for (const { length, line } of program.all("ArrayType")) {
    if (!length || program.constants.has(length)) continue;
    cx.note(
      "differs",
      `The value of ${program.text(length)} is not in the snippet, so this array is taken for a slice, and starts empty.`,
      line,
    );
  }
}

function noteGuesses(cx: Lowering): void {
  const values = [...cx.program.undeclaredValues.values()].map(({ name, node }) => ({
    name,
    line: node?.line ?? 1,
  }));
  const types = [...cx.program.undeclaredTypes].map(([name, { line = 1 }]) => ({ name, line }));
  const supplied = cx.program.defs.flatMap(({ name, node }) =>
    node && node.start === node.end ? [{ name, line: node.line }] : [],
  );
  const all = [...values, ...types, ...supplied].sort((a, b) => a.line - b.line);
  if (all.length === 0) return;
  const names =
    all
      .slice(0, 8)
      .map(({ name }) => name)
      .join(", ") + (all.length > 8 ? ` and ${all.length - 8} more` : "");
  cx.note(
    "assumed",
    `Not in the snippet, so declared from how ${all.length > 1 ? "they are" : "it is"} used: ${names}.`,
    all[0].line,
  );
  if (cx.facts.isProgram) cx.note("external", `To run this, supply ${names}.`, all[0].line);
}
