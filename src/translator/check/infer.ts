/** What a snippet's uses say about the names that it does not declare. */
import type * as go from "../parse/ast.ts";
import type { Checker } from "./checker.ts";
import { findMember, implementsInterface, isEmptyInterface, pointee } from "./members.ts";
import {
  BOOL,
  basicName,
  defaulted,
  ERROR,
  identical,
  isInterface,
  isNumber,
  resolved,
  underlying,
  unknown,
} from "./predicates.ts";
import type { Named, Type, TypeDef, Unknown, VarSymbol } from "./types.ts";

/** Names that Go programmers nearly always give to one type. A `*` marks a pointer. */
const CONVENTIONAL: Record<string, string[]> = {
  "context.Context": ["ctx"],
  "*testing.T": ["t"],
  "*testing.B": ["b"],
  "net/http.ResponseWriter": ["w", "rw"],
  "*net/http.Request": ["r", "req", "request"],
  "*net/http.Response": ["resp", "res", "response"],
  "*net/http.ServeMux": ["mux"],
  "sync.WaitGroup": ["wg"],
  "sync.Mutex": ["mu", "mutex"],
  "*bufio.Scanner": ["scanner"],
  "*database/sql.DB": ["db"],
  "*database/sql.Tx": ["tx"],
  "*database/sql.Rows": ["rows"],
};

export const looksLikeError = (name: string): boolean =>
  /^(e|\w?err(or)?\d*|err[A-Z_]\w*|Err([A-Z]\w*)?|[a-z]\w*Err(or)?\d*)$/.test(name);
export const looksLikeFlag = (name: string): boolean =>
  /^(ok\w?|found|exists?|present|more|(is|has)[A-Z]\w*)$/.test(name);

/** The type that the name of a variable suggests for an unknown value assigned to it. */
export function typeSuggestedBy(target: go.Expr): Type | undefined {
  const name = target.kind === "Selector" ? target.name.name : target.kind === "Ident" ? target.name : "";
  if (looksLikeError(name) && name !== "e") return ERROR;
  return looksLikeFlag(name) ? BOOL : undefined;
}

export function undeclaredValue(checker: Checker, name: go.Ident): VarSymbol {
  const { undeclaredValues } = checker.program;
  const known = undeclaredValues.get(name.name);
  if (known) return known;
  const type = unknown();
  type.bound = typeSuggestedBy(name) ?? conventionalType(checker, name.name);
  const symbol: VarSymbol = { kind: "var", name: name.name, type, role: "undeclared", node: name };
  undeclaredValues.set(name.name, symbol);
  return symbol;
}

/** Taken only if that type has every member that the snippet asks of the name. */
function conventionalType({ program }: Checker, name: string): Type | undefined {
  const spelling = Object.keys(CONVENTIONAL).find((key) => CONVENTIONAL[key].includes(name));
  const [, star, path, typeName] = /^(\*?)(.*)\.(\w+)$/.exec(spelling ?? "") ?? [];
  const type = spelling && program.library.type(path, typeName);
  if (!type) return undefined;
  const asked = program
    .all("Selector")
    .flatMap(({ operand, name: member }) =>
      operand.kind === "Ident" && operand.name === name ? [member.name] : [],
    );
  const isTelling =
    name === "ctx" || asked.some((member) => !/^(Close|Write|Read|Name|Get|Add|Run|Error)$/.test(member));
  if (
    !(isTelling || (name === "t" && asked.length > 0)) ||
    !asked.every((member) => findMember(type, member))
  )
    return undefined;
  return star ? { kind: "pointer", element: type } : type;
}

export function undeclaredType(checker: Checker, name: go.Ident, packageName?: string): Named {
  const { undeclaredTypes } = checker.program;
  const key = packageName ? `${packageName}.${name.name}` : name.name;
  const shape = unknown();
  const def: TypeDef = undeclaredTypes.get(key) ?? {
    name: name.name,
    packageName,
    origin: "undeclared",
    typeParams: [],
    underlying: () => shape,
    method: (wanted) => def.declaredMethods.find((method) => method.name === wanted),
    methodNames: () => def.declaredMethods.map((method) => method.name),
    declaredMethods: [],
    line: name.line,
  };
  undeclaredTypes.set(key, def);
  return { kind: "named", def, args: [] };
}

export function inferredMember(owner: Unknown, name: string): Unknown {
  const member = owner.members.get(name) ?? { ...unknown(), parent: owner };
  if (!owner.members.has(name) && /^Err[A-Z]/.test(name)) member.bound = ERROR;
  owner.members.set(name, member);
  return member;
}

/** Gives up on describing a value: it will be declared as `any`. Returns the type of what comes out of it. */
export function makeOpaque(type: Type): Unknown {
  for (let link: Type | undefined = type; link?.kind === "unknown"; link = link.bound) link.opaque = true;
  const shape = underlying(pointee(type));
  if (shape.kind === "unknown") shape.opaque = true;
  return { ...unknown(), opaque: true };
}

export function isDeclaredAny(type: Unknown): boolean {
  return type.opaque === true || (type.parent !== undefined && isDeclaredAny(type.parent));
}

const isBlank = (type: Unknown): boolean => type.members.size === 0 && type.calls.length === 0;

function mentions(type: Type, hole: Unknown): boolean {
  const known = resolved(type);
  if (known === hole) return true;
  if (known.kind === "func") return [...known.params, ...known.results].some((part) => mentions(part, hole));
  if (known.kind === "named") return known.args.some((part) => mentions(part, hole));
  if (known.kind === "map" && mentions(known.key, hole)) return true;
  return "element" in known && mentions(known.element, hole);
}

/** Records that a value of type `from` is used where `to` is wanted. */
export function relate(from: Type, to: Type): void {
  const [value, wanted] = [resolved(from), resolved(to)];
  if (value === wanted || isEmptyInterface(wanted) || wanted.kind === "tuple") return;
  if (value.kind === "nil") {
    if (wanted.kind === "unknown") wanted.comparedWithNil = true;
    return;
  }
  const canBind = (hole: Unknown, type: Type): boolean =>
    isBlank(hole) && !["unknown", "tuple", "nil"].includes(type.kind) && !mentions(type, hole);
  if (value.kind === "unknown" && canBind(value, wanted)) value.bound = defaulted(wanted);
  else if (wanted.kind === "unknown" && canBind(wanted, value)) wanted.bound = defaulted(value);
  else if (!fits(value, wanted)) {
    if (value.kind === "pointer" && wanted.kind === "pointer" && resolved(value.element).kind === "unknown") {
      makeOpaque(value.element);
    }
    makeOpaque(from);
    makeOpaque(to);
  }
}

function fits(value: Type, wanted: Type): boolean {
  if (value.kind === "unknown" || wanted.kind === "unknown") return false;
  if (identical(value, wanted) || identical(pointee(value), pointee(wanted))) return true;
  if (isInterface(wanted)) return implementsInterface(value, wanted);
  if (isNumber(value) && isNumber(wanted)) return true;
  return basicName(value) !== undefined && basicName(value) === basicName(wanted);
}
