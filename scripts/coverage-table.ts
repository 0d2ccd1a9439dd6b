/** Which of the library's symbols are translated, as the translator itself looks them up. */
import standard from "../grammars/stdlib.json";
import { nodeParser } from "../src/cli/node-parser.ts";
import { Library } from "../src/translator/check/library.ts";
import { methodSet } from "../src/translator/check/members.ts";
import { isInterface } from "../src/translator/check/predicates.ts";
import { memberRow, ROWS } from "../src/translator/stdlib/index.ts";

export interface PackageCoverage {
  path: string;
  /** Functions, variables, types and methods. */
  translated: string[];
  external: string[];
  /** These need no row, as their values are known. */
  constants: string[];
}

const SIGNATURES: Record<string, { symbols: object } | undefined> = standard;

function coverageOf(library: Library, path: string): PackageCoverage {
  const rows = ROWS.get(path) ?? new Map();
  const coverage: PackageCoverage = { path, translated: [], external: [], constants: [] };
  const names = SIGNATURES[path] ? Object.keys(SIGNATURES[path].symbols) : [...rows.keys()];
  for (const name of names.filter((key) => /^[A-Z]\w*$/.test(key)).sort()) {
    const symbol = library.symbol(path, name);
    const hasRow = rows.has(name);
    coverage[symbol?.kind === "const" ? "constants" : hasRow ? "translated" : "external"].push(name);
    if (symbol?.kind !== "type") continue;
    const methods = methodSet(
      isInterface(symbol.type) ? symbol.type : { kind: "pointer", element: symbol.type },
    );
    for (const method of methods.filter((one) => /^[A-Z]/.test(one.name))) {
      if (memberRow(method)) coverage.translated.push(`${name}.${method.name}`);
      else if (hasRow) coverage.external.push(`${name}.${method.name}`);
    }
  }
  return coverage;
}

export async function measureCoverage(): Promise<PackageCoverage[]> {
  const library = new Library(await nodeParser());
  return [...ROWS.keys()].sort().map((path) => coverageOf(library, path));
}

/** `Buffer`, `Buffer.Len` and `Buffer.Read` → `Buffer` (Len, Read) */
function listed(names: string[]): string {
  const methods = new Map<string, string[]>();
  for (const [owner, method] of names.map((name) => name.split("."))) {
    methods.set(owner, [...(methods.get(owner) ?? []), ...(method ? [method] : [])]);
  }
  const entries = [...methods].map(
    ([owner, own]) => `\`${owner}\`${own.length > 0 ? ` (${own.join(", ")})` : ""}`,
  );
  return entries.join(", ");
}

export function coveragePage(packages: PackageCoverage[]): string {
  const rows = packages.map(
    ({ path, translated, external }) => `| \`${path}\` | ${listed(translated)} | ${listed(external)} |`,
  );
  return `# Library coverage

What is translated of each package, with a type's methods in brackets. An external symbol, like any of a
package that is not listed, is declared with its Go signature for you to supply. Constants always keep their values.

\`node scripts/coverage.mjs\` writes this page from the tables in \`src/translator/stdlib/\`.

| Package | Translated | External |
|---|---|---|
${rows.join("\n")}
`;
}
