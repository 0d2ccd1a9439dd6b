/** What fmt, json and type switches need to know of a Go type while the program runs. */
export interface GoType {
  /** As `%T` prints it. */
  name: string;
  kind:
    | "bool"
    | "string"
    | "int"
    | "uint"
    | "float"
    | "complex"
    | "slice"
    | "array"
    | "map"
    | "pointer"
    | "struct"
    | "func"
    | "chan"
    | "interface";
  /** Of a number. */
  bits?: number;
  /** Whether this integer is held as a bigint. */
  big?: boolean;
  /** Of a slice, array, map or pointer. A pointer to a struct or array is that object; any other is a `Ref`. */
  element?: GoType;
  key?: GoType;
  fields?: GoField[];
  /** The method set, by TypeScript name, each taking the receiver first. `Error` is `error`. */
  methods?: { toString?: GoMethod; [name: string]: GoMethod | undefined };
  /** The pointer to this type, where that has methods for JSON which this one lacks. */
  pointer?: GoType;
  /** Set for generic code's `*T`, which is a `Ref` whatever `T` is. */
  isRef?: boolean;
  /** Makes the zero value; absent where that is null. */
  zero?: () => unknown;
}

export type GoMethod = (self: any, ...args: any[]) => any;

export interface GoField {
  /** In Go. */
  name: string;
  /** In TypeScript. */
  property: string;
  type: GoType;
  tag?: string;
  embedded?: boolean;
}

/** A value in an interface, for Go types that JavaScript cannot tell apart. */
export class Box {
  constructor(
    readonly goValue: unknown,
    readonly goType: GoType,
  ) {
    for (const [name, method] of Object.entries(goType.methods ?? {})) {
      const bound = (...args: unknown[]): unknown => method?.(goValue, ...args);
      Object.defineProperty(
        this,
        name === "error" ? "message" : name,
        name === "error" ? { get: bound } : { value: bound },
      );
    }
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Box) || other.goType.name !== this.goType.name) return false;
    const same = (a: unknown, b: unknown, { kind, element, fields }: GoType): boolean => {
      if (a instanceof Box) return a.equals(b);
      if (kind === "array" && element)
        return (a as unknown[]).every((item, i) => same(item, (b as unknown[])[i], element));
      const part = (owner: unknown, { property }: GoField): unknown => Reflect.get(Object(owner), property);
      return fields ? fields.every((field) => same(part(a, field), part(b, field), field.type)) : a === b;
    };
    return same(this.goValue, other.goValue, this.goType);
  }
}

/** The box has the value's methods, so it can stand for whichever interface is wanted. */
export function box<Wanted = any>(value: unknown, type: GoType): Wanted {
  return new Box(value, type) as Wanted;
}

export function unbox<T = unknown>(value: unknown): T {
  return (value instanceof Box ? value.goValue : value) as T;
}

export function isBoxOf(value: unknown, type: GoType): boolean {
  return value instanceof Box && value.goType.name === type.name;
}

/** Whether a value has all these methods, not counting those that every object has. */
export function hasMethods(value: unknown, ...names: string[]): boolean {
  if (typeof value !== "object" || value === null || Array.isArray(value) || value instanceof Map)
    return false;
  const inherited = value instanceof Error ? Error.prototype : Object.prototype;
  return names.every((name) => {
    const method = Reflect.get(value, name);
    return typeof method === "function" && method !== Reflect.get(inherited, name);
  });
}

/** What the module knows about values that are not boxed. */
export const dynamicTypes: { classes: () => [unknown, GoType][]; numbersAreFloats: boolean } = {
  classes: () => [],
  numbersAreFloats: false,
};

/** The Go type of a value in an interface: its box's, its class's, or the likeliest for its shape. */
export function typeOf(value: unknown): GoType {
  const any: GoType = { name: "interface {}", kind: "interface" };
  if (value instanceof Box) return value.goType;
  if (value === null || value === undefined) return { name: "<nil>", kind: "interface" };
  if (typeof value === "boolean") return { name: "bool", kind: "bool" };
  if (typeof value === "string") return { name: "string", kind: "string" };
  if (typeof value === "bigint") return { name: "uint64", kind: "uint", bits: 64, big: true };
  if (typeof value === "function") return { name: "func()", kind: "func" };
  if (typeof value === "number") {
    const isInt = Number.isInteger(value) && !dynamicTypes.numbersAreFloats;
    return isInt ? { name: "int", kind: "int", bits: 64 } : { name: "float64", kind: "float", bits: 64 };
  }
  if (Array.isArray(value)) return { name: "[]interface {}", kind: "slice", element: any };
  if (value instanceof Map) return { name: "map[string]interface {}", kind: "map", key: any, element: any };

  const described = dynamicTypes.classes().find(([type]) => type === value.constructor);
  if (described) return described[1];
  const methods: GoType["methods"] = {};
  if (value instanceof Error) methods.error = (self) => self.message;
  if (hasMethods(value, "toString")) Object.assign(methods, { toString: (self: object) => self.toString() });
  const fields = Object.keys(value).map((name) => ({ name, property: name, type: any }));
  const plainError = value instanceof Error && value.cause ? "*fmt.wrapError" : "*errors.errorString";
  const ownName = value instanceof AggregateError ? "*errors.joinError" : `main.${value.constructor.name}`;
  const name = value.constructor === Error ? plainError : ownName;
  return { name, kind: "struct", fields, methods };
}

/** One of a type's methods. A plain lookup would find the `toString` that every object has. */
export function methodOf(type: GoType, name: string): GoMethod | undefined {
  return type.methods && Object.hasOwn(type.methods, name) ? type.methods[name] : undefined;
}

/** Describes one of the library's error classes well enough for `%T` and `%v`. */
export function errorType(name: string): GoType {
  return { name, kind: "struct", methods: { error: (self) => self.message } };
}
