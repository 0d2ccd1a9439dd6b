/** The values, types and members that a snippet uses and does not declare. */
import type * as go from "../parse/ast.ts";
import { conventionalType, typeSuggestedBy } from "./conventions.ts";
import type { Hindsight } from "./hindsight.ts";
import { guess, inferred, makeOpaque } from "./infer.ts";
import { pointee } from "./members.ts";
import { ERROR, isError, resolved, termsIn, unknown } from "./predicates.ts";
import type { Program } from "./program.ts";
import type { Named, Type, TypeDef, Unknown, VarSymbol } from "./types.ts";

export function undeclaredValue(program: Program, name: go.Ident): VarSymbol {
  const known = program.undeclaredValues.get(name.name);
  if (known) return known;
  const type = recalled(program, program.hindsight.part(name.name));
  guess(type, typeSuggestedBy(name) ?? conventionalType(program, name.name), name.name);
  const symbol: VarSymbol = { kind: "var", name: name.name, type, role: "undeclared", node: name };
  program.undeclaredValues.set(name.name, symbol);
  return symbol;
}

export function undeclaredType(
  program: Program,
  { name, line }: { name: string; line?: number },
  packageName?: string,
): Named {
  const key = packageName ? `${packageName}.${name}` : name;
  const shape: Unknown = { ...unknown(), hindsight: program.hindsight.part(`type ${key}`) };
  const def: TypeDef = program.undeclaredTypes.get(key) ?? {
    name,
    packageName,
    origin: "undeclared",
    typeParams: [],
    underlying: () => shape,
    method: (wanted) => def.declaredMethods.find((method) => method.name === wanted),
    methodNames: () => def.declaredMethods.map((method) => method.name),
    declaredMethods: [],
    line,
  };
  shape.owner = def;
  program.undeclaredTypes.set(key, def);
  return { kind: "named", def, args: [] };
}

export function inferredMember(program: Program, owner: Unknown, name: string): Unknown {
  const known = owner.members.get(name);
  if (known) return known;
  const member = inferredPart(program, owner, name);
  if (/^Err[A-Z]/.test(name)) guess(member, ERROR);
  owner.members.set(name, member);
  return member;
}

/** `gorm.ErrRecordNotFound` or `redis.Nil`, as against a field that holds the latest error. */
export const isSentinelMember = (name: string, member: Unknown): boolean =>
  isError(member) && !member.written && /^(Err[A-Z]|(?!Err)[A-Z]\w*(?<!Err|Error)$)/.test(name);

/** A member or a result. */
export function inferredPart(program: Program, parent: Unknown, name: string): Unknown {
  return Object.assign(recalled(program, parent.hindsight?.part(name)), { parent });
}

function recalled(program: Program, hindsight: Hindsight | undefined): Unknown {
  const type = inferred(hindsight);
  type.bound = hindsight?.type && inThisRound(program, hindsight.type);
  return type;
}

/** Each round has its own definitions of the snippet's types. */
function inThisRound(program: Program, earlier: Type): Type | undefined {
  const type = resolved(earlier);
  if (type.kind === "basic") return type;
  if (type.kind === "pointer") {
    const element = inThisRound(program, type.element);
    return element && { ...type, element };
  }
  if (type.kind !== "named" || type.args.length > 0) return undefined;
  if (type.def.origin === "undeclared") return undeclaredType(program, type.def, type.def.packageName);
  const def =
    type.def.origin === "snippet" ? program.defs.find(({ node }) => node === type.def.node) : type.def;
  return def && { ...type, def };
}

const missing = new WeakMap<TypeDef, Unknown>();

/** The members that a snippet uses on a struct or an interface of its own without showing them. */
export const missingMembersOf = (def: TypeDef): Unknown | undefined => missing.get(def);

/** Whether it becomes an `interface` or a class, to which a second declaration can add. */
function takesMoreMembers(def: TypeDef): boolean {
  const shape = def.underlying();
  if (shape.kind === "struct") return def.node?.type.kind === "StructType" || def.declaredMethods.length > 0;
  return def.node?.type.kind === "InterfaceType" && termsIn(shape).length === 0;
}

/** Where to record a member that a type is not known to have. */
export function missingMembers(program: Program, owner: Type): Unknown {
  const target = pointee(owner);
  const isOwnType = target.kind === "named" && target.def.origin === "snippet";
  if (!isOwnType || !takesMoreMembers(target.def)) return makeOpaque(owner);
  const { def } = target;
  const shape = missing.get(def) ?? {
    ...unknown(),
    owner: def,
    hindsight: program.hindsight.part(`type ${def.name}`),
  };
  missing.set(def, shape);
  return shape;
}
