/** Fields and methods, with promotion through embedded fields. */
import {
  bindingsOf,
  core,
  isInterface,
  isString,
  isUnknown,
  resolved,
  substitute,
  underlying,
} from "./predicates.ts";
import type { Member } from "./program.ts";
import type { Func, StructField, Type, TypeDef } from "./types.ts";

export function pointee(type: Type): Type {
  const under = underlying(type);
  return under.kind === "pointer" ? resolved(under.element) : resolved(type);
}

/** The methods of an interface or a constraint, embedded ones included. */
export function interfaceMethods(type: Type, seen = new Set<Type>()): Map<string, Func> {
  const under = underlying(type);
  if (seen.has(under) || seen.size > 64) return new Map();
  seen.add(under);
  if (under.kind === "param") return interfaceMethods(under.constraint, seen);
  if (under.kind !== "interface") return new Map();
  if (under.embedded.length === 0) return under.methods;
  return new Map([
    ...under.embedded.flatMap((inner) => [...interfaceMethods(inner, seen)]),
    ...under.methods,
  ]);
}

/** Breadth first, as the shallowest member wins. */
function* embeddings(type: Type): Generator<{ owner: Type; path: StructField[] }> {
  const queue = [{ owner: type, path: [] as StructField[] }];
  const seen = new Set<TypeDef>();
  for (const entry of queue) {
    const target = pointee(entry.owner);
    if (target.kind === "named") {
      if (seen.has(target.def)) continue;
      seen.add(target.def);
    }
    yield entry;
    const under = core(target);
    if (under.kind !== "struct") continue;
    for (const field of under.fields) {
      if (field.embedded) queue.push({ owner: field.type, path: [...entry.path, field] });
    }
  }
}

export function findMember(type: Type, name: string): Member | undefined {
  for (const { owner, path } of embeddings(type)) {
    const target = pointee(owner);
    const symbol = target.kind === "named" ? target.def.method(name) : undefined;
    if (symbol && target.kind === "named") {
      return {
        kind: "method",
        name,
        owner,
        path,
        symbol,
        type: substitute(symbol.type, bindingsOf(target)) as Func,
      };
    }
    const method = interfaceMethods(target).get(name);
    if (method) return { kind: "method", name, owner, path, type: method };
    const under = core(target);
    const field =
      under.kind === "struct" ? under.fields.find((candidate) => candidate.name === name) : undefined;
    if (field) return { kind: "field", name, owner, path, field };
  }
  return undefined;
}

/** The first type, itself or embedded, of which the snippet does not say what members it has. */
export function findOpenType(type: Type): { owner: Type; path: StructField[] } | undefined {
  const known = resolved(type);
  for (const entry of embeddings(known.kind === "param" ? known.constraint : type)) {
    if (underlying(pointee(entry.owner)).kind === "unknown") return entry;
  }
  return undefined;
}

export type Method = Member & { kind: "method" };

/** A method in the type's method set: a value does not have those with a pointer receiver. */
export function methodInSet(type: Type, name: string): Method | undefined {
  const member = findMember(type, name);
  if (member?.kind !== "method") return undefined;
  if (!member.symbol?.receiver?.pointer) return member;
  const throughPointer = [type, ...member.path.map((field) => field.type)].some(isPointer);
  return throughPointer ? member : undefined;
}

export function methodSet(type: Type): Method[] {
  const names = [...embeddings(type)].flatMap(({ owner }) => {
    const target = pointee(owner);
    return [...(target.kind === "named" ? target.def.methodNames() : []), ...interfaceMethods(target).keys()];
  });
  return [...new Set(names)].flatMap((name) => methodInSet(type, name) ?? []);
}

export const isPointer = (type: Type): boolean => underlying(type).kind === "pointer";

export function implementsInterface(type: Type, wanted: Type): boolean {
  return [...interfaceMethods(wanted).keys()].every((name) => methodInSet(type, name));
}

/** Whether it, or a pointer to it, has `Error() string`. */
export function isErrorLike(type: Type): boolean {
  const member = findMember(type, "Error");
  return member?.kind === "method" && givesMessage(member.type);
}

/** The signature of `error`'s one method. */
export const givesMessage = ({ params, results }: Func): boolean =>
  params.length === 0 && results.length === 1 && (isString(results[0]) || isUnknown(results[0]));

export const isEmptyInterface = (type: Type): boolean =>
  isInterface(type) && interfaceMethods(type).size === 0;

/** The field as declared, the same for every instance of a generic type. */
export const originOf = (field: StructField): StructField => field.origin ?? field;
