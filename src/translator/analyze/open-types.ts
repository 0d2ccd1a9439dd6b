/** Questions about values whose type is settled only while the program runs. */
import { core, defOf, isError, underlying } from "../check/predicates.ts";
import type { Program } from "../check/program.ts";
import { isEquality } from "../check/syntax.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";

/** An error that is equal only to itself. */
export function isSentinel({ program, usages }: Basics, node: go.Expr): boolean {
  const variable = program.variable(node);
  if (!variable || variable.path || variable.role === "undeclared") return variable !== undefined;
  const made = program.libraryName(usages.of(variable).initial) ?? "";
  return usages.isFixed(variable) && /errors\.New$|\.Errorf$/.test(made);
}

export const isConcrete = (type: Type): boolean => !/^(param|interface|unknown)$/.test(underlying(type).kind);

export const holdsParameter = (type: Type): boolean =>
  type.kind === "named"
    ? type.args.some(holdsParameter)
    : type.kind === "param" || ("element" in type && holdsParameter(type.element));

/** Whether a value of this type can hold something whose type is known only at run time. */
export function hasOpenParts(type: Type, seen: Set<Type>): boolean {
  const shape = underlying(type);
  if (seen.has(shape) || seen.size > 200 || defOf(type)?.origin === "library") return false;
  seen.add(shape);
  if (shape.kind === "interface") return !isError(type);
  if (shape.kind === "struct") return shape.fields.some((field) => hasOpenParts(field.type, seen));
  return shape.kind === "param" || ("element" in shape && hasOpenParts(shape.element, seen));
}

/** Whether generic code compares values of a type parameter: with `==`, as keys, or through package slices. */
export function comparesParameters(program: Program): boolean {
  const isParameter = (node: go.Expr): boolean => core(program.typeOf(node)).kind === "param";
  const searches = (call: go.Call): boolean =>
    /^(slices\.(Contains|Index|Equal|Compact)|maps\.Equal)$/.test(program.libraryName(call) ?? "") &&
    call.args.some((arg) => holdsParameter(program.typeOf(arg)));
  return (
    program.all("Binary").some((node) => isEquality(node) && isParameter(node.left)) ||
    program.all("MapType").some((node) => isParameter(node.key)) ||
    program.all("Call").some(searches)
  );
}
