/** The types of a package that has no TypeScript, under the package's name. */
import type * as ts from "@babel/types";
import { exported, namespace } from "../tree/declarations.ts";
import { identifier, Name } from "../tree/name.ts";
import { forEachNode } from "../tree/nodes.ts";

export type TypeDeclaration = ts.TSInterfaceDeclaration | ts.TSTypeAliasDeclaration;

/** `sql.Result` would hide `Result` from its neighbours, so such a type gets its name only as it is exported. */
export function typeNamespace(name: Name, types: TypeDeclaration[]): ts.Statement {
  const outer = new Set(types.flatMap(unqualifiedTypesIn));
  if (!types.some(({ id }) => outer.has(id.name))) return namespace(name, types);
  const body = types.flatMap((type): ts.Statement[] => {
    if (!outer.has(type.id.name)) return [exported(type)];
    const inner = new Name(`${type.id.name}Type`);
    const specifier: ts.ExportSpecifier = {
      type: "ExportSpecifier",
      local: identifier(inner),
      exported: type.id,
    };
    return [
      { ...type, id: identifier(inner) },
      { type: "ExportNamedDeclaration", specifiers: [specifier] },
    ];
  });
  return namespace(name, body);
}

function unqualifiedTypesIn(node: ts.Node): string[] {
  const names: string[] = [];
  forEachNode(node, (child, key) => {
    if (child.type === "Identifier" && (key === "typeName" || key === "expression")) names.push(child.name);
    else names.push(...unqualifiedTypesIn(child));
  });
  return names;
}
