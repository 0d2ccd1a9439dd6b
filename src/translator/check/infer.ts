/** What a snippet's uses say about the types that it does not show. */
import type { Hindsight } from "./hindsight.ts";
import { findMember, implementsInterface, isEmptyInterface, pointee } from "./members.ts";
import {
  basicName,
  defaulted,
  defOf,
  identical,
  isError,
  isInterface,
  isNumber,
  isUntyped,
  resolved,
  underlying,
  unknown,
} from "./predicates.ts";
import type { Type, Unknown } from "./types.ts";

export function inferred(hindsight: Hindsight | undefined): Unknown {
  return { ...unknown(), hindsight, opaque: hindsight?.verdict === "any" };
}

/** The type of the keys or the elements of an unknown container. */
export function partOf(container: Type, name: "key" | "element"): Unknown {
  const hole = resolved(container);
  return inferred(hole.kind === "unknown" ? hole.hindsight?.part(`[${name}]`) : undefined);
}

/** Takes a type that only habit suggests, unless an earlier round found the habit broken. */
export function guess(type: Type, suggested: Type | undefined, name = ""): void {
  const hole = resolved(type);
  if (!suggested || hole.kind !== "unknown") return;
  // Whatever else is done with an `err`, its checks are error checks.
  const isCertain = isError(suggested) && /^err\d*$/.test(name);
  if ((hole.hindsight?.verdict && !isCertain) || !isBlank(hole) || mentions(suggested, hole)) return;
  hole.bound = suggested;
  hole.basis = isCertain ? "certain" : "guess";
}

/** Gives up on describing a value: it will be declared as `any`. Returns the type of what comes out of it. */
export function makeOpaque(type: Type): Unknown {
  retract(type);
  for (const hole of [resolved(type), underlying(pointee(type))])
    if (hole.kind === "unknown") hole.opaque = true;
  return { ...unknown(), opaque: true };
}

/** Has the next round do without what was inferred for a value. Returns whether there was anything. */
export function retract(type: Type, isCause = false): boolean {
  let last: Unknown | undefined;
  for (let link = type; link.kind === "unknown" && link.bound; link = link.bound) last = link;
  if (!last?.hindsight || last.basis === "certain" || resolved(type).kind === "unknown") return false;
  last.hindsight.rule(last.basis === "guess" ? "doubted" : "any", isCause);
  return true;
}

export function isDeclaredAny(type: Unknown): boolean {
  return type.opaque === true || (type.parent !== undefined && isDeclaredAny(type.parent));
}

export const isBlank = (type: Unknown): boolean =>
  type.members.size === 0 && type.calls.length === 0 && !type.interfaces;

function partsOf(type: Type): Type[] {
  if (type.kind === "func") return [...type.params, ...type.results];
  if (type.kind === "named") return type.args;
  if (type.kind === "struct") return type.fields.map((field) => field.type);
  return [...(type.kind === "map" ? [type.key] : []), ...("element" in type ? [type.element] : [])];
}

export function mentions(type: Type, part: Type): boolean {
  const known = resolved(type);
  return known === part || partsOf(known).some((inner) => mentions(inner, part));
}

const canBind = (hole: Unknown, type: Type): boolean =>
  isBlank(hole) && hole.hindsight?.verdict !== "any" && type.kind !== "tuple" && !mentions(type, hole);

/** Records that a value of type `from` is used where `to` is wanted. */
export function relate(from: Type, to: Type, depth = 0): void {
  const [value, wanted] = [resolved(from), resolved(to)];
  if (value === wanted || isEmptyInterface(wanted) || wanted.kind === "tuple" || wanted.kind === "nil")
    return;
  if (value.kind === "nil") {
    if (wanted.kind === "unknown") wanted.comparedWithNil = true;
  } else if (value.kind === "unknown" && wanted.kind === "unknown") unite(value, wanted);
  else if (value.kind === "unknown") passAs(value, wanted);
  else if (wanted.kind === "unknown") settleAs(wanted, value);
  else if (!relateParts(value, wanted, depth) && !fits(value, wanted)) reconcile(from, to);
  else if (isNumber(value) && isNumber(wanted) && basicName(value) !== basicName(wanted)) {
    sharpen(from, wanted);
    sharpen(to, value);
  }
}

/** `x.n = 1` says only that `x.n` is a number. A typed one that it meets later says which. */
function sharpen(type: Type, met: Type): void {
  if (type.kind === "unknown" && type.basis === "constant" && met.kind === "basic" && !met.untyped)
    type.hindsight?.reveal(met);
}

function unite(a: Unknown, b: Unknown): void {
  if (a.opaque || b.opaque) return;
  const [blank, other] = canBind(a, b) ? [a, b] : [b, a];
  if (!canBind(blank, other)) a.opaque = true;
  else {
    blank.bound = other;
    other.comparedWithNil ||= blank.comparedWithNil;
  }
}

/** A value that fits an interface may be that interface, or have more to it. */
function passAs(hole: Unknown, wanted: Type): void {
  if (!isInterface(wanted)) settleAs(hole, wanted);
  else if (canBind(hole, wanted) && !hole.hindsight?.verdict) guess(hole, wanted);
  else {
    if (hasMembers(wanted, hole)) hole.hindsight?.reveal(wanted);
    addInterface(hole, wanted);
  }
}

function addInterface(hole: Unknown, wanted: Type): void {
  if (!hole.interfaces?.some((other) => identical(other, wanted)))
    hole.interfaces = [...(hole.interfaces ?? []), wanted];
}

function settleAs(hole: Unknown, type: Type): void {
  if (canBind(hole, type)) {
    hole.bound = defaulted(type);
    if (isUntyped(type)) hole.basis = "constant";
  } else {
    if (hasMembers(type, hole)) hole.hindsight?.reveal(type);
    hole.opaque = true;
  }
}

/** Whether a named type has, or may have, all that was asked of a value before its type came to light. */
function hasMembers(type: Type, hole: Unknown): boolean {
  const def = defOf(type);
  if (!def || hole.calls.length > 0) return false;
  return def.origin === "undeclared" || [...hole.members.keys()].every((name) => findMember(type, name));
}

/** `[]T` where `[]U` is wanted, when one of the elements is still unknown. */
function relateParts(value: Type, wanted: Type, depth: number): boolean {
  // A named type may be a part of itself.
  if (depth > 8) return true;
  const [a, b] = [value, wanted].map((type) => (type.kind === "named" ? underlying(type) : type));
  if (a.kind !== b.kind || !("element" in a)) return false;
  const [own, others] = [partsOf(a), partsOf(b)];
  if (![...own, ...others].some((part) => part.kind === "unknown")) return false;
  for (const [i, part] of own.entries()) {
    const hole = resolved(part);
    if (hole.kind === "unknown" && canBind(hole, resolved(others[i]))) hole.bound = others[i];
    else relate(part, others[i], depth + 1);
  }
  return true;
}

export function fits(value: Type, wanted: Type): boolean {
  if (identical(value, wanted) || identical(pointee(value), pointee(wanted))) return true;
  if (isInterface(wanted)) return implementsInterface(value, wanted);
  if (isNumber(value) && isNumber(wanted)) return true;
  if (basicName(value) !== undefined) return basicName(value) === basicName(wanted);
  return (
    (value.kind !== "named" || wanted.kind !== "named") && identical(underlying(value), underlying(wanted))
  );
}

/** The shape of an undeclared type that can be declared in any way that suits, as one with no methods can. */
function openShape(type: Type): Unknown | undefined {
  const def = defOf(type);
  return def?.origin === "undeclared" && def.declaredMethods.length === 0
    ? (def.underlying() as Unknown)
    : undefined;
}

/** Two types that differ. It is enough for one of them to give way. */
function reconcile(from: Type, to: Type): void {
  const [given, wanted] = [openShape(from), openShape(to)];
  if (given && isInterface(to)) addInterface(given, to);
  else if (wanted) wanted.opaque = true;
  else if (given) given.opaque = true;
  // A type with methods in the snippet may have more elsewhere.
  else if (!isInterface(to) || defOf(from)?.origin !== "undeclared") {
    const [value, place] = [resolved(from), resolved(to)];
    makeOpaque(from);
    makeOpaque(to);
    // As in `[]Shape` for `[]Circle`, where the types inside are undeclared.
    if (value.kind !== place.kind) return;
    for (const [i, part] of partsOf(value).entries()) {
      const other = partsOf(place)[i];
      if (other && !identical(part, other)) reconcile(part, other);
    }
  }
}
