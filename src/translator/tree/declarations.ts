/** Builders for declarations of types. */
import type * as ts from "@babel/types";
import { identifier, type Name } from "./name.ts";
import { annotation } from "./nodes.ts";
import { tsType } from "./template.ts";

export const declared = <Node extends ts.Statement>(node: Node): Node => ({ ...node, declare: true });

export const exported = (declaration: ts.Statement): ts.Statement => ({
  type: "ExportNamedDeclaration",
  declaration: declaration as ts.Declaration,
  specifiers: [],
});

export function interfaceDeclaration(
  id: Name | string,
  body: ts.TSTypeElement[],
  params?: ts.TSTypeParameterDeclaration,
): ts.TSInterfaceDeclaration {
  return {
    type: "TSInterfaceDeclaration",
    id: identifier(id),
    typeParameters: params,
    body: { type: "TSInterfaceBody", body },
  };
}

export function typeAlias(
  id: Name | string,
  type: ts.TSType,
  params?: ts.TSTypeParameterDeclaration,
): ts.TSTypeAliasDeclaration {
  return { type: "TSTypeAliasDeclaration", id: identifier(id), typeParameters: params, typeAnnotation: type };
}

export function namespace(name: Name, body: ts.Statement[]): ts.Statement {
  return {
    type: "TSModuleDeclaration",
    kind: "namespace",
    declare: true,
    id: identifier(name),
    body: { type: "TSModuleBlock", body },
  };
}

export const propertySignature = (key: string, type: ts.TSType): ts.TSTypeElement => ({
  type: "TSPropertySignature",
  key: identifier(key),
  typeAnnotation: annotation(type),
});

export const constructorOf = (instance: ts.TSType): ts.TSType => tsType`abstract new () => ${instance}`;
