/** Questions about types. Each looks through names to the type underneath. */
import type { Basic, BasicName, Func, Named, Type, TypeDef, TypeParam, Unknown } from "./types.ts";

export const basic = (name: BasicName, untyped = false): Basic => ({ kind: "basic", name, untyped });
export const unknown = (): Unknown => ({ kind: "unknown", members: new Map(), calls: [] });
export const func = (params: Type[], results: Type[], variadic = false): Func => ({
  kind: "func",
  params,
  results,
  variadic,
  paramNames: [],
  resultNames: [],
  typeParams: [],
});

export const INT = basic("int");
export const BOOL = basic("bool");
export const STRING = basic("string");
export const BYTE = basic("uint8");
export const RUNE = basic("int32");
export const FLOAT = basic("float64");
export const NIL: Type = { kind: "nil" };
export const VOID: Type = { kind: "tuple", types: [] };
export const ANY: Type = { kind: "interface", methods: new Map(), embedded: [] };

const errorInterface: Type = { ...ANY, methods: new Map([["Error", func([], [STRING])]]) };
const errorDef: TypeDef = {
  name: "error",
  origin: "universe",
  typeParams: [],
  underlying: () => errorInterface,
  method: () => undefined,
  methodNames: () => [],
  declaredMethods: [],
};
export const ERROR: Named = { kind: "named", def: errorDef, args: [] };

/** Follows what was inferred for an unknown type. */
export function resolved(type: Type): Type {
  let current = type;
  while (current.kind === "unknown" && current.bound) current = current.bound;
  return current;
}

const instances = new WeakMap<Named, Type>();

export function underlying(type: Type): Type {
  const known = resolved(type);
  if (known.kind !== "named") return known;
  if (known.args.length === 0) return resolved(known.def.underlying());
  const instance = instances.get(known) ?? substitute(known.def.underlying(), bindingsOf(known));
  instances.set(known, instance);
  return resolved(instance);
}

/** As `underlying`, but a type parameter counts as the first type that its constraint allows. */
export function core(type: Type): Type {
  const under = underlying(type);
  if (under.kind !== "param") return under;
  const [first] = termsOf(under);
  return first && first.kind !== "param" ? underlying(first) : under;
}

export const termsOf = (param: TypeParam): Type[] => termsIn(param.constraint);

/** The types that a constraint allows; none if it allows all. */
export function termsIn(constraint: Type): Type[] {
  const expand = (type: Type, depth: number): Type[] => {
    const under = underlying(type);
    if (under.kind === "unknown" || depth > 8) return [];
    if (under.kind !== "interface") return [type];
    return [...(under.terms ?? []), ...under.embedded].flatMap((term) => expand(term, depth + 1));
  };
  return expand(constraint, 0);
}

export type Bindings = Map<TypeParam, Type>;

export function bindingsOf(type: Named): Bindings {
  return new Map(type.def.typeParams.flatMap((param, i) => (type.args[i] ? [[param, type.args[i]]] : [])));
}

export function substitute(type: Type, bindings: Bindings): Type {
  if (bindings.size === 0) return type;
  const inner = (part: Type): Type => substitute(part, bindings);
  switch (type.kind) {
    case "param":
      return bindings.get(type) ?? type;
    case "named":
      return type.args.length > 0 ? { ...type, args: type.args.map(inner) } : type;
    case "pointer":
    case "slice":
    case "array":
    case "chan":
      return { ...type, element: inner(type.element) };
    case "map":
      return { ...type, key: inner(type.key), element: inner(type.element) };
    case "tuple":
      return { ...type, types: type.types.map(inner) };
    case "func":
      return {
        ...type,
        params: type.params.map(inner),
        results: type.results.map(inner),
        typeParams: type.typeParams.filter((param) => !bindings.has(param)),
      };
    case "struct":
      return {
        ...type,
        fields: type.fields.map((field) => ({
          ...field,
          type: inner(field.type),
          origin: field.origin ?? field,
        })),
      };
    case "interface":
      return {
        ...type,
        methods: new Map([...type.methods].map(([name, method]) => [name, inner(method) as Func])),
        embedded: type.embedded.map(inner),
        terms: type.terms?.map(inner),
      };
    default:
      return type;
  }
}

export function basicName(type: Type): BasicName | undefined {
  const under = core(type);
  return under.kind === "basic" ? under.name : undefined;
}

/** For a type parameter, whether every type that it allows passes. */
function every(type: Type, pattern: RegExp): boolean {
  const under = underlying(type);
  if (under.kind !== "param") return under.kind === "basic" && pattern.test(under.name);
  const terms = termsOf(under);
  return terms.length > 0 && terms.every((term) => term.kind !== "param" && every(term, pattern));
}

export const isInteger = (type: Type): boolean => every(type, /int/);
export const isUnsigned = (type: Type): boolean => every(type, /^uint/);
export const isFloat = (type: Type): boolean => every(type, /^float/);
export const isComplex = (type: Type): boolean => every(type, /^complex/);
export const isNumber = (type: Type): boolean => every(type, /int|^float/);
export const isString = (type: Type): boolean => every(type, /^string/);
export const isBool = (type: Type): boolean => every(type, /^bool/);
export const isInterface = (type: Type): boolean => underlying(type).kind === "interface";
export const isUnknown = (type: Type): boolean => underlying(type).kind === "unknown";

export function isUntyped(type: Type): boolean {
  return type.kind === "basic" && type.untyped;
}

/** The predeclared `error` itself, not a type that implements it. */
export function isError(type: Type): boolean {
  const known = resolved(type);
  return known.kind === "named" && known.def === errorDef;
}

export function isBytes(type: Type): boolean {
  const under = core(type);
  return under.kind === "slice" && basicName(under.element) === "uint8";
}

/** The declaration of a named type, or of the one that a pointer points to. */
export function defOf(type: Type): TypeDef | undefined {
  const known = resolved(type);
  const target = known.kind === "pointer" ? resolved(known.element) : known;
  return target.kind === "named" ? target.def : undefined;
}

export function bitsOf(name: BasicName): number {
  return Number(/\d+/.exec(name)?.[0] ?? 64);
}

/** The type that an untyped constant takes where nothing else decides. */
export function defaulted(type: Type): Type {
  return type.kind === "basic" && type.untyped ? basic(type.name) : type;
}

/** The type as `%T` prints it. */
export function typeName(type: Type): string {
  return spell(type, (def) =>
    def.origin === "universe" ? def.name : `${def.packageName ?? "main"}.${def.name}`,
  );
}

const ids = new WeakMap<object, number>();
let lastId = 0;

export function idOf(thing: object): number {
  if (!ids.has(thing)) ids.set(thing, ++lastId);
  return ids.get(thing) ?? 0;
}

/** Equal for identical types, and only for them. */
export function typeKey(type: Type): string {
  return spell(type, (def) => `${def.name}#${idOf(def)}`);
}

export const identical = (a: Type, b: Type): boolean => a === b || typeKey(a) === typeKey(b);

function spell(type: Type, nameOf: (def: TypeDef) => string): string {
  const inner = (part: Type): string => spell(part, nameOf);
  const known = resolved(type);
  switch (known.kind) {
    case "basic":
    case "param":
      return known.name;
    case "named":
      return nameOf(known.def) + (known.args.length > 0 ? `[${known.args.map(inner).join(",")}]` : "");
    case "pointer":
      return `*${inner(known.element)}`;
    case "slice":
      return `[]${inner(known.element)}`;
    case "array":
      return `[${known.length}]${inner(known.element)}`;
    case "map":
      return `map[${inner(known.key)}]${inner(known.element)}`;
    case "chan":
      return `chan ${inner(known.element)}`;
    case "tuple":
      return `(${known.types.map(inner).join(", ")})`;
    case "func": {
      const params = known.params.map(inner);
      if (known.variadic) params.push(`...${params.pop()?.slice(2)}`);
      const results = known.results.map(inner).join(", ");
      return `func(${params.join(", ")}) ${known.results.length > 1 ? `(${results})` : results}`.trim();
    }
    case "struct":
      return braced(
        "struct",
        known.fields.map((field) => `${field.name} ${inner(field.type)}`),
      );
    case "interface":
      return braced("interface", [
        ...[...known.methods].map(([name, method]) => name + inner(method).slice("func".length)),
        ...known.embedded.map(inner),
      ]);
    case "nil":
      return "<nil>";
    case "unknown":
      return "?";
  }
}

const braced = (keyword: string, members: string[]): string =>
  members.length === 0 ? `${keyword} {}` : `${keyword} { ${members.join("; ")} }`;
