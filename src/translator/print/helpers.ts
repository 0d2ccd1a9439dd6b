/** Gathers the helpers and imports that a module needs. */
import { type Helper, type HelperImport, helperNamed, importNamed } from "../stdlib/helper-index.ts";

const fromPackage = (from: string, names: string): [string, HelperImport][] =>
  names.split(" ").map((imported) => [imported, { from, imported }]);
const WRITTEN_BY_LOWERING = new Map([
  ...fromPackage("neverthrow", "ok err safeTry Result ResultAsync"),
  ...fromPackage("vitest", "test describe afterAll aroundAll expect TestContext"),
]);
const ONLY_TYPES = new Set(["Result", "Ok", "Err", "TestContext"]);

/** Not `localeCompare`, whose first call loads the locale's data. Capitals go first in a tie. */
function alphabetically(a: string, b: string): number {
  const [first, second] = a.toLowerCase() === b.toLowerCase() ? [a, b] : [a.toLowerCase(), b.toLowerCase()];
  return first < second ? -1 : 1;
}

export class Needs {
  /** Each after those that it uses. */
  readonly helpers = new Map<string, Helper>();
  /** Every name that the module's top level must leave alone. */
  readonly names = new Set<string>();

  /** If `standalone`, Result is one of the helpers. */
  constructor(
    used: Iterable<string>,
    private readonly standalone: boolean,
  ) {
    for (const name of used) this.#add(name);
  }

  #add(name: string): void {
    if (this.names.has(name)) return;
    this.names.add(name);
    const helper = this.#importOf(name) ? undefined : helperNamed(name);
    if (!helper) return;
    for (const other of helper.uses) this.#add(other);
    this.helpers.set(name, helper);
  }

  #importOf(name: string): HelperImport | undefined {
    const found = importNamed(name) ?? WRITTEN_BY_LOWERING.get(name);
    return this.standalone && found?.from === "neverthrow" ? undefined : found;
  }

  /** The import lines for some of the names. */
  imports(names: Iterable<string> = this.names): string {
    const byPackage = new Map<string, string[]>();
    for (const name of [...names].filter((one) => this.#importOf(one)).sort(alphabetically)) {
      const found = this.#importOf(name) as HelperImport;
      const specifier = `${ONLY_TYPES.has(name) ? "type " : ""}${found.imported === name ? name : `${found.imported} as ${name}`}`;
      byPackage.set(found.from, [...(byPackage.get(found.from) ?? []), specifier]);
    }
    const lines = [...byPackage].map(([from, specifiers]) => {
      if (specifiers.every((specifier) => specifier.startsWith("type ")))
        return `import type { ${specifiers.map((specifier) => specifier.slice("type ".length)).join(", ")} } from "${from}";`;
      const line = `import { ${specifiers.join(", ")} } from "${from}";`;
      return line.length <= 80
        ? line
        : `import {\n${specifiers.map((specifier) => `  ${specifier},\n`).join("")}} from "${from}";`;
    });
    return lines.join("\n");
  }

  /** In an order in which they can be declared: classes first, each after its parent. */
  ordered(): [string, Helper][] {
    const isClass = (helper: Helper): boolean => !helper.hoisted && helper.members !== undefined;
    const depth = (helper: Helper | undefined): number =>
      helper ? 1 + Math.max(0, ...helper.parents.map((parent) => depth(this.helpers.get(parent)))) : 0;
    const rank = (helper: Helper): number => (helper.hoisted ? 0 : isClass(helper) ? depth(helper) : 100);
    return [...this.helpers].sort(([, a], [, b]) => rank(a) - rank(b));
  }
}
