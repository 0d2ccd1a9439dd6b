/** map[K]struct{}   →   Set<K>, in a snippet that asks such maps for nothing but their keys. */
import { core, isInterface, resolved, underlying } from "../check/predicates.ts";
import type { Program } from "../check/program.ts";
import { isAggregate } from "../check/syntax.ts";
import type { Type, TypeDef } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { isBlank } from "../parse/walk.ts";

function isEmptyStruct(type: Type): boolean {
  const known = resolved(type);
  return known.kind === "struct" && known.fields.length === 0;
}

function isSetLike(type: Type): boolean {
  const shape = core(type);
  return shape.kind === "map" && isEmptyStruct(shape.element);
}

function holdsSet(type: Type, seen = new Set<TypeDef>()): boolean {
  const known = resolved(type);
  if (known.kind === "named") {
    if (known.def.origin !== "snippet" || seen.has(known.def)) return false;
    seen.add(known.def);
  }
  const shape = underlying(known);
  if (shape.kind === "struct") return shape.fields.some((field) => holdsSet(field.type, seen));
  return isSetLike(shape) || ("element" in shape && holdsSet(shape.element, seen));
}

/** One answer holds for all of them, since they may be assigned to each other. */
export function findSets(program: Program): (type: Type) => boolean {
  const nodes = program.all("StructType").some(({ fields }) => fields.length === 0)
    ? [...program.types].filter(([, type]) => isSetLike(type)).map(([node]) => node)
    : [];
  const areSets = nodes.length > 0 && nodes.every((node) => isUsedAsSet(program, node)) && !escapes(program);
  return (type) => areSets && isSetLike(type);
}

function isUsedAsSet(program: Program, node: go.Expr): boolean {
  const shape = core(program.typeOf(node));
  const parent = program.parents.get(node);
  const isPlainMember = (value: go.Expr | undefined): boolean => value?.kind === "Composite";
  // Keys that are compared by value need a `ValueMap`.
  if (shape.kind !== "map" || isAggregate(shape.key) || isInterface(shape.key)) return false;
  if (node.kind === "Assertion" || parent?.kind === "TypeSwitch") return false;
  if (node.kind === "Composite" && !node.elements.every(({ key, value }) => key && isPlainMember(value)))
    return false;
  if (parent?.kind === "Range") return !parent.value || isBlank(parent.value);
  if (parent?.kind !== "Index" || parent.operand !== node || program.typeExpressions.has(node)) return true;
  const use = program.parents.get(parent);
  if (use?.kind !== "Assign") return false;
  return use.targets.includes(parent)
    ? isPlainMember(use.values[use.targets.indexOf(parent)])
    : use.targets.length === 2 && use.values.length === 1 && isBlank(use.targets[0]);
}

/** Whether one may reach code that is written for any map: the library's, a generic's, or what prints an interface. */
function escapes(program: Program): boolean {
  const isListed = (call: go.Call | undefined): boolean => program.libraryName(call) === "maps.Keys";
  const typeArgs = [
    ...[...program.calls].flatMap(([call, info]) =>
      info.kind === "function" && !isListed(call) ? info.typeArgs : [],
    ),
    ...[...program.types.values()].flatMap((type) => (type.kind === "named" ? type.args : [])),
  ];
  return (
    typeArgs.some((type) => isEmptyStruct(type) || holdsSet(type)) ||
    program.flows.some(
      ({ from, to, call }) =>
        (isInterface(to) || (program.libraryName(call) !== undefined && !isListed(call))) && holdsSet(from),
    )
  );
}
