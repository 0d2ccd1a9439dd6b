/** Spells every `Name`, once, so that none hides another, a helper, a global or a keyword. */
import type * as ts from "@babel/types";
import { isReserved, type Name, nameOf } from "../tree/name.ts";
import { forEachNode, typeMatches } from "../tree/nodes.ts";

// A module that exports `then` is taken for a promise, and `import()` waits for it for ever.
const RESERVED_AT_TOP = new Set("then require exports Promise Object Symbol Array".split(" "));

interface Scope {
  declared: Set<Name>;
  /** What the scope and those inside it use from outside. */
  free: Set<Name | string>;
  /** Parameters whose spelling is that of a property. */
  fixed: string[];
  inner: Scope[];
}

const opensScope = typeMatches(
  /^(BlockStatement|For(Of)?Statement|CatchClause|SwitchStatement|LabeledStatement|TSModuleBlock|TS(Function|Constructor)Type|TSMethodSignature|TSCallSignatureDeclaration|ArrowFunctionExpression|FunctionExpression|ClassMethod|ObjectMethod)$/,
);
const namesItselfOutside = typeMatches(
  /^(FunctionDeclaration|TSDeclareFunction|ClassDeclaration|TSInterfaceDeclaration|TSTypeAliasDeclaration|TSModuleDeclaration)$/,
);

export class Namer {
  readonly #top: Scope = { declared: new Set(), free: new Set(), fixed: [], inner: [] };
  readonly #identifiers: [ts.Identifier | ts.TSTypeParameter, Name][] = [];
  readonly #properties: ts.ObjectProperty[] = [];

  /** Returns the fixed names that the statements use. */
  read(statements: ts.Statement[]): Set<string> {
    const scope: Scope = { ...this.#top, free: new Set() };
    for (const node of statements) this.#visit(node, scope, false);
    for (const name of scope.free) this.#top.free.add(name);
    return new Set([...scope.free].filter((name) => typeof name === "string"));
  }

  /** `taken` holds the names that helpers declare or use. */
  spell(taken: Iterable<string>): void {
    for (const name of [...taken, ...RESERVED_AT_TOP]) this.#top.free.add(name);
    this.#spellScope(this.#top);
    for (const [node, name] of this.#identifiers) node.name = name.spelling ?? name.wanted[0];
    for (const node of this.#properties) {
      node.shorthand =
        !node.computed &&
        node.key.type === "Identifier" &&
        node.value.type === "Identifier" &&
        node.key.name === node.value.name;
    }
  }

  #spellScope(scope: Scope): void {
    const taken = new Set(
      [...scope.free, ...scope.declared, ...scope.fixed].map((name) =>
        typeof name === "string" ? name : name.spelling,
      ),
    );
    const numbers = new Map<string, number>();
    for (const name of scope.declared) {
      if (name.spelling !== undefined) continue;
      const isFree = (spelling: string): boolean => !taken.has(spelling) && !isReserved(spelling);
      const last = name.wanted[name.wanted.length - 1];
      name.spelling = [
        ...name.wanted,
        ...(isReserved(last) || scope.free.has(last) ? [`${last}_`] : []),
      ].find(isFree);
      for (let number = numbers.get(last) ?? 2; name.spelling === undefined; number++) {
        const numbered = `${last}${/\d$/.test(last) ? "_" : ""}${number}`;
        if (isFree(numbered)) name.spelling = numbered;
        numbers.set(last, number);
      }
      taken.add(name.spelling);
    }
    for (const inner of scope.inner) this.#spellScope(inner);
  }

  #visit(node: ts.Node, scope: Scope, binds: boolean): void {
    if (node.type === "Identifier" || node.type === "TSTypeParameter") {
      const name = node.type === "Identifier" ? nameOf(node) : (node.extra?.name as Name | undefined);
      if (name) this.#identifiers.push([node, name]);
      if (name && (binds || node.type === "TSTypeParameter")) scope.declared.add(name);
      else if (!binds) scope.free.add(name ?? node.name);
      else scope.fixed.push(node.name);
    }
    if (node.type === "ObjectProperty") this.#properties.push(node);
    const namesItself = namesItselfOutside(node);
    if (namesItself && "id" in node && node.id) this.#visit(node.id, scope, true);
    const own: Scope =
      namesItself || opensScope(node)
        ? { declared: new Set(), free: new Set(), fixed: [], inner: [] }
        : scope;
    this.#visitChildren(node, own, binds, namesItself);
    if (own === scope) return;
    scope.inner.push(own);
    for (const name of own.free)
      if (typeof name === "string" || !own.declared.has(name)) scope.free.add(name);
  }

  #visitChildren(node: ts.Node, scope: Scope, binds: boolean, skipsId: boolean): void {
    forEachNode(node, (child, key) => {
      const isFixed =
        ((key === "property" || key === "key") && !("computed" in node && node.computed)) ||
        (key === "right" && node.type === "TSQualifiedName");
      if (isFixed || (key === "id" && skipsId) || (key === "label" && node.type === "TSNamedTupleMember"))
        return;
      // A function's parameters and its body are one scope.
      if (
        key === "body" &&
        child.type === "BlockStatement" &&
        ("params" in node || node.type === "CatchClause")
      ) {
        this.#visitChildren(child, scope, false, false);
        return;
      }
      const isParameter =
        (key === "params" && node.type !== "TSTypeParameterInstantiation") ||
        key === "parameters" ||
        key === "param";
      const staysPattern = binds && /^(elements|argument|left|parameter|properties|value)$/.test(key);
      this.#visit(
        child,
        scope,
        isParameter || staysPattern || key === "id" || (key === "label" && node.type === "LabeledStatement"),
      );
    });
  }
}
