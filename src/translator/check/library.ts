/** The signatures of Go's library and of a few common modules, read from their tables on first use. */
import defaultPackages from "../../../grammars/default-packages.json";
import ecosystemConcurrency from "../../../grammars/ecosystem-concurrency.json";
import ecosystemErrors from "../../../grammars/ecosystem-errors.json";
import ecosystemGenerics from "../../../grammars/ecosystem-generics.json";
import standard from "../../../grammars/stdlib.json";
import type * as go from "../parse/ast.ts";
import type { GoParser } from "../parse/parser.ts";
import { Checker } from "./checker.ts";
import { declareAtTop, signatureOf } from "./declarations.ts";
import { Program } from "./program.ts";
import { Scope, UNIVERSE } from "./scope.ts";
import type { FuncSymbol, GoSymbol, PackageSymbol, Type, TypeDef } from "./types.ts";

interface PackageTable {
  name: string;
  imports?: Record<string, string | undefined>;
  symbols: Record<string, string | undefined>;
}

const ECOSYSTEM: Record<string, PackageTable | undefined> = {
  ...ecosystemErrors,
  ...ecosystemConcurrency,
  ...ecosystemGenerics,
};
const TABLES = new Map(Object.entries({ ...(standard as Record<string, PackageTable>), ...ECOSYSTEM }));
const DEFAULT_PATHS = new Map<string, string>([
  ...Object.entries(ECOSYSTEM).map(([path, table]): [string, string] => [table?.name ?? path, path]),
  ...Object.entries(defaultPackages),
]);
const PATHS_BY_NAME = new Map<string | undefined, string[]>();
for (const [path, table] of TABLES)
  PATHS_BY_NAME.set(table?.name, [...(PATHS_BY_NAME.get(table?.name) ?? []), path]);

export class Library {
  readonly #symbols = new Map<string, GoSymbol | undefined>();

  constructor(private readonly parser: GoParser) {}

  /** The package that a snippet with no import line most likely means by `name.member`, given all that it asks of `name`. */
  assumedPath(name: string, member: string, asked: () => string[] = () => []): string | undefined {
    const paths = [DEFAULT_PATHS.get(name) ?? [], PATHS_BY_NAME.get(name) ?? []]
      .flat()
      .filter((path) => this.has(path, member));
    if (new Set(paths).size < 2) return paths[0];
    const members = asked();
    return paths.find((path) => members.every((other) => this.has(path, other))) ?? paths[0];
  }

  packageName(path: string): string | undefined {
    return TABLES.get(path)?.name;
  }

  has(path: string, name: string): boolean {
    return Object.hasOwn(TABLES.get(path)?.symbols ?? {}, name);
  }

  symbol(path: string, name: string): GoSymbol | undefined {
    const key = `${path}.${name}`;
    if (this.#symbols.has(key)) return this.#symbols.get(key);
    const declaration = this.#read(path, name);
    if (!declaration) return undefined;
    const checker = this.#checkerFor(path, declaration.file);
    const [symbol] = declareAtTop(checker, declaration.node);
    symbol.path = path;
    if (symbol.kind === "var") symbol.role = "library";
    this.#symbols.set(key, symbol);
    checker.complete(symbol);
    return symbol;
  }

  /** As in `type("context", "Context")`. */
  type(path: string, name: string): Type | undefined {
    const symbol = this.symbol(path, name);
    return symbol?.kind === "type" ? symbol.type : undefined;
  }

  method(def: TypeDef, name: string): FuncSymbol | undefined {
    const path = def.path ?? "";
    const key = `${path}.${def.name}.${name}`;
    if (this.#symbols.has(key)) return this.#symbols.get(key) as FuncSymbol;
    const declaration = this.#read(path, `${def.name}.${name}`);
    if (declaration?.node.kind !== "FuncDecl") return undefined;
    const { type, receiver } = signatureOf(this.#checkerFor(path, declaration.file), declaration.node);
    const symbol: FuncSymbol = { kind: "func", name, path, type, receiver };
    this.#symbols.set(key, symbol);
    return symbol;
  }

  methodNames(def: TypeDef): string[] {
    const prefix = `${def.name}.`;
    const keys = Object.keys(TABLES.get(def.path ?? "")?.symbols ?? {});
    return keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
  }

  #read(path: string, name: string): { file: go.File; node: go.Stmt } | undefined {
    if (!this.has(path, name)) return undefined;
    const file = this.parser.parse(`${TABLES.get(path)?.symbols[name]}\n`);
    return file.body[0] && file.body[0].kind !== "Bad" ? { file, node: file.body[0] } : undefined;
  }

  #checkerFor(path: string, file: go.File): Checker {
    const table = TABLES.get(path) as PackageTable;
    const imported = (name: string): PackageSymbol | undefined => {
      const target = Object.hasOwn(table.imports ?? {}, name) ? table.imports?.[name] : undefined;
      return target ? { kind: "package", name, path: target, standard: true } : undefined;
    };
    const scope = new Scope(UNIVERSE, (name) => this.symbol(path, name) ?? imported(name));
    return new Checker(new Program(file, this), scope, { path, packageName: table.name });
  }
}
