/** What a name, or `package.Name`, refers to. */
import type * as go from "../parse/ast.ts";
import type { Checker } from "./checker.ts";
import { lastName, membersAskedOf } from "./conventions.ts";
import type { GoSymbol } from "./types.ts";

/** The library's symbol for `package.Name`, whether or not the snippet imports the package. */
export function qualifiedSymbol(checker: Checker, node: go.Selector): GoSymbol | undefined {
  if (node.operand.kind !== "Ident") return undefined;
  const { program } = checker;
  const { library } = program;
  const qualifier = checker.lookup(node.operand);
  if (qualifier && (qualifier.kind !== "package" || !qualifier.standard)) return undefined;
  // Articles slip and write `fmt.println`.
  const name =
    node.operand.name === "fmt" ? node.name.name.replace(/^./, (c) => c.toUpperCase()) : node.name.name;
  if (!qualifier && program.hindsight.part(program.text(node)).verdict) return undefined;
  const path =
    qualifier?.path ??
    library.assumedPath(node.operand.name, name, () => membersAskedOf(program, lastName(node.operand)));
  return path === undefined ? undefined : library.symbol(path, name);
}

export function declareImports(checker: Checker): void {
  const { library, file } = checker.program;
  for (const { name, path, start } of file.imports) {
    const standardName = library.packageName(path);
    const guessedName = path.replace(/[/.]v\d+$/, "").replace(/^.*\/(go-)?|[-.]go$/g, "");
    const symbol = { name: name ?? standardName ?? guessedName, path, standard: standardName !== undefined };
    checker.scope.declare({ kind: "package", ...symbol }, start);
  }
}
