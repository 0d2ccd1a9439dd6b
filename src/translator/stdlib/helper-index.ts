/** The helpers as the build cut them: one entry a declaration. */
import generated from "./helpers.generated.json";

export interface Helper {
  /** Formatted, with its doc comment. */
  code: string;
  /** Other helpers, imports and globals. */
  uses: string[];
  /** Whether it can be used by code that runs before its place in the module. */
  hoisted: boolean;
  /** How many parameters it has, if it is a function with one signature and no type parameters. */
  arity?: number;
  /** A type that `new` cannot make without arguments: an interface, or a class whose constructor wants some. */
  needsArguments?: true;
  members?: string[];
  parents: string[];
  file: string;
}

export interface HelperImport {
  from: string;
  imported: string;
}

const index = generated as unknown as {
  helpers: Record<string, Helper>;
  imports: Record<string, HelperImport>;
};
const HELPERS = new Map(Object.entries(index.helpers));
const IMPORTS = new Map(Object.entries(index.imports));

export const helperNamed = (name: string): Helper | undefined => HELPERS.get(name);
export const importNamed = (name: string): HelperImport | undefined => IMPORTS.get(name);

export function helperHasMember(name: string, member: string): boolean {
  const helper = HELPERS.get(name);
  if (!helper) return name === "Error" && member === "message";
  return helper.members?.includes(member) || helper.parents.some((parent) => helperHasMember(parent, member));
}
