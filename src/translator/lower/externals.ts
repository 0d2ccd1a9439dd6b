/** Symbols of Go's library that have no TypeScript. Each is declared with its real signature, for the user to supply. */
import type * as ts from "@babel/types";
import { libraryShape } from "../analyze/shapes.ts";
import { selfType } from "../analyze/structs.ts";
import { findMember, isErrorLike } from "../check/members.ts";
import { defOf, isError, isInterface } from "../check/predicates.ts";
import type { Member } from "../check/program.ts";
import type { Func, FuncSymbol, TypeDef, VarSymbol } from "../check/types.ts";
import { getOrAdd } from "../collections.ts";
import { helperNamed } from "../stdlib/helper-index.ts";
import { helperTypeOf, typeRow } from "../stdlib/index.ts";
import {
  constructorOf,
  declared,
  interfaceDeclaration,
  propertySignature,
  typeAlias,
} from "../tree/declarations.ts";
import { camelCase, identifier, memberName, type Name } from "../tree/name.ts";
import { annotation, declaration, member as dot, typed } from "../tree/nodes.ts";
import type { Lowering } from "./context.ts";
import { type TypeDeclaration, typeNamespace } from "./namespaces.ts";
import { isErrorMethod, methodKey, parameterList, resultType } from "./signatures.ts";
import { lowerType, typeParameters } from "./types.ts";

interface ExternalPackage {
  name: Name;
  values: Set<FuncSymbol | VarSymbol>;
  /** Each type with the members that are used. */
  types: Map<TypeDef, Set<string>>;
}

const valueName = (symbol: FuncSymbol | VarSymbol): string =>
  /^(Err|EOF)/.test(symbol.name) && symbol.kind === "var" ? symbol.name : camelCase(symbol.name);

export class Externals {
  /** Types, undeclared ones too, that are tested with `instanceof`, and so need a value. */
  readonly tested = new Set<TypeDef>();
  readonly #packages = new Map<string, ExternalPackage>();

  constructor(private readonly cx: Lowering) {}

  value(symbol: FuncSymbol | VarSymbol): ts.Expression {
    const path = symbol.path ?? "";
    const own = this.#package(path);
    own.values.add(symbol);
    this.#note(path, symbol.name);
    return dot(identifier(own.name), valueName(symbol));
  }

  typeName(def: TypeDef): ts.TSEntityName {
    this.#members(def);
    return {
      type: "TSQualifiedName",
      left: identifier(this.#package(def.path ?? "").name),
      right: identifier(def.name),
    };
  }

  /** A type's constructor, or the object with the methods of a type whose values cannot have them. */
  companion(def: TypeDef): ts.Expression {
    this.#members(def);
    this.#note(def.path ?? "", def.name);
    return dot(identifier(this.#package(def.path ?? "").name), def.name);
  }

  use(member: Member, silently = false): void {
    const def = defOf(member.owner);
    if (def?.origin !== "library") return;
    this.#members(def).add(member.name);
    // The value behind an interface is whatever the snippet put there.
    if (!silently && (!isInterface(member.owner) || typeRow(def)))
      this.#note(def.path ?? "", `${def.name}.${member.name}`);
  }

  /** Whether a type's values can be declared to have a member: it is an interface of ours, or a helper class. */
  canHaveMembers(def: TypeDef): boolean {
    if (!typeRow(def)) return /^(struct|interface)$/.test(def.underlying().kind);
    const helper = helperNamed(helperTypeOf(def) ?? "");
    return helper !== undefined && !helper.hoisted && !/^(abstract )?class \w+</m.test(helper.code);
  }

  declarations(): ts.Statement[] {
    // Writing a signature can bring in more types.
    let written: ts.Statement[] = [];
    for (let size = -1; size < this.#size(); ) {
      size = this.#size();
      written = [...this.#packages.values()].flatMap((own) => this.#declare(own));
    }
    return written;
  }

  #size(): number {
    return [...this.#packages.values()].reduce((total, own) => total + own.types.size + 1, 0);
  }

  #package(path: string): ExternalPackage {
    const name = this.cx.program.library.packageName(path) ?? "library";
    return getOrAdd(this.#packages, path, () => ({
      name: this.cx.named(`package ${path}`, name, `${name}Package`),
      values: new Set(),
      types: new Map(),
    }));
  }

  #members(def: TypeDef): Set<string> {
    return getOrAdd(this.#package(def.path ?? "").types, def, () => new Set());
  }

  #note(path: string, name: string): void {
    this.cx.note(
      "external",
      `${this.cx.program.library.packageName(path)}.${name} has no TypeScript counterpart here. It is declared with its Go signature, for you to supply.`,
    );
  }

  #method(key: string, name: string, type: Func): ts.TSTypeElement {
    const { cx } = this;
    const declaredParams = typeParameters(cx, type.typeParams);
    const returned = resultType(cx, {
      types: type.results,
      shape: libraryShape(type.results, name),
      timing: "sync",
      nullable: (i) => isError(type.results[i]),
    });
    return {
      type: "TSMethodSignature",
      kind: "method",
      key: methodKey(key),
      typeParameters: declaredParams,
      parameters: parameterList(cx, type, () => true),
      typeAnnotation: annotation(returned),
    };
  }

  #member(def: TypeDef, name: string, isStatic: boolean): ts.TSTypeElement[] {
    const self = selfType(def);
    const member = findMember(self, name);
    if (member?.kind === "field")
      return isStatic
        ? []
        : [
            propertySignature(
              camelCase(name),
              lowerType(this.cx, member.field.type, isError(member.field.type)),
            ),
          ];
    if (member?.kind !== "method" || (isErrorMethod(name, member.type) && !isStatic)) return [];
    const receiver = member.symbol?.receiver?.pointer ? ({ kind: "pointer", element: self } as const) : self;
    const type = isStatic
      ? {
          ...member.type,
          typeParams: def.typeParams,
          params: [receiver, ...member.type.params],
          paramNames: ["self", ...member.type.paramNames],
        }
      : member.type;
    return [this.#method(memberName(name, true), name, type)];
  }

  #declare({ name, values, types }: ExternalPackage): ts.Statement[] {
    const { cx } = this;
    const members = [...values].map((symbol) =>
      symbol.kind === "func"
        ? this.#method(valueName(symbol), symbol.name, symbol.type)
        : propertySignature(valueName(symbol), lowerType(cx, symbol.type)),
    );
    const inNamespace: TypeDeclaration[] = [];
    const merged: ts.Statement[] = [];
    for (const [def, used] of types) {
      const params = typeParameters(cx, def.typeParams);
      const isStatic = !this.canHaveMembers(def);
      const own = [...used].flatMap((member) => this.#member(def, member, isStatic));
      if (isStatic && own.length > 0)
        members.push(propertySignature(def.name, { type: "TSTypeLiteral", members: own }));
      else if (this.tested.has(def))
        members.push(
          propertySignature(def.name, constructorOf(lowerType(cx, { kind: "named", def, args: [] }))),
        );
      const parents: ts.TSExpressionWithTypeArguments[] = isErrorLike(selfType(def))
        ? [{ type: "TSExpressionWithTypeArguments", expression: identifier("Error") }]
        : [];
      if (!typeRow(def))
        inNamespace.push(
          isStatic
            ? typeAlias(def.name, lowerType(cx, def.underlying()), params)
            : { ...interfaceDeclaration(def.name, own, params), extends: parents },
        );
      else if (!isStatic) merged.push(interfaceDeclaration(helperTypeOf(def) as string, own));
    }
    return [
      ...(members.length > 0
        ? [declared(declaration("const", typed(name, { type: "TSTypeLiteral", members })))]
        : []),
      ...(inNamespace.length > 0 ? [typeNamespace(name, inNamespace)] : []),
      ...merged,
    ];
  }
}
