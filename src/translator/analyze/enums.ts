/** Named numbers and strings that only ever hold their own constants, and so can be union types. */
import { defOf, isInteger, isString, resolved } from "../check/predicates.ts";
import { assignedPlaces, isEquality, pathOf } from "../check/syntax.ts";
import type { ConstSymbol, TypeDef } from "../check/types.ts";
import { addTo } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";

export function findEnums({ program }: Basics): Map<TypeDef, ConstSymbol[]> {
  const enums = new Map<TypeDef, ConstSymbol[]>();
  for (const node of program.definitions) {
    const symbol = program.symbols.get(node);
    const def = symbol?.kind === "const" ? defOf(symbol.type) : undefined;
    if (
      symbol?.kind !== "const" ||
      def?.origin !== "snippet" ||
      symbol.name === "_" ||
      !(isInteger(symbol.type) || isString(symbol.type))
    )
      continue;
    addTo(enums, def, symbol);
  }
  const enumOf = (node: go.Expr): TypeDef | undefined => {
    const type = resolved(program.typeOf(node));
    return type.kind === "named" && enums.has(type.def) ? type.def : undefined;
  };
  const open = (def: TypeDef | undefined): void => {
    if (def) enums.delete(def);
  };
  for (const [def, members] of enums) {
    const isFlags = members.some(
      (member) => member.value === undefined || (member.init && /<<|\|/.test(program.text(member.init))),
    );
    const scopes = new Set(members.map((member) => member.topLevel));
    if (members.length < 2 || isFlags || scopes.has(false)) open(def);
  }
  if (enums.size === 0) return enums;

  const isDeclaring = (node: go.Node): boolean =>
    [...program.ancestors(node)].some((up) => up.kind === "ConstDecl") || !program.parents.has(node);
  for (const node of program.types.keys()) {
    const def = enumOf(node);
    if (!def || program.typeExpressions.has(node) || isDeclaring(node)) continue;
    const value = program.constants.get(node);
    const isMember = enums.get(def)?.some((member) => member.value === value);
    const isComputed =
      node.kind === "Binary" ||
      (node.kind === "Unary" && node.op !== "*" && node.op !== "<-") ||
      (node.kind === "Call" && program.calls.get(node)?.kind !== "function");
    if (isComputed || (value !== undefined && !isMember)) open(def);
  }

  // TypeScript narrows on assignment, and would then reject a comparison with another constant.
  const assigned = new Map<string | undefined, go.Stmt[]>();
  for (const [target, statement] of assignedPlaces(program)) {
    if (
      statement.kind !== "Assign" &&
      (statement.kind !== "Range" || isInteger(program.typeOf(statement.over)))
    )
      open(enumOf(target));
    else if (enumOf(target) && !program.definitions.has(target))
      addTo(assigned, pathOf(program, target), statement);
  }
  const compared = [
    ...program
      .all("Binary")
      .filter(isEquality)
      .map((node) => node.left),
    ...program.all("Switch").flatMap((node) => node.tag ?? []),
  ];
  for (const node of compared) {
    const earlier = assigned
      .get(pathOf(program, node) ?? "")
      ?.some(
        (statement) =>
          statement.start < node.start && program.enclosing(statement) === program.enclosing(node),
      );
    if (earlier) open(enumOf(node));
  }
  return enums;
}
