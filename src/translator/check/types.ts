/** Go's types, and the symbols that name them. */
import type * as go from "../parse/ast.ts";
import type { Hindsight } from "./hindsight.ts";

export type IntegerName =
  | "int"
  | "int8"
  | "int16"
  | "int32"
  | "int64"
  | "uint"
  | "uint8"
  | "uint16"
  | "uint32"
  | "uint64"
  | "uintptr";
/** `byte` is `uint8` and `rune` is `int32`. */
export type BasicName = IntegerName | "bool" | "string" | "float32" | "float64" | "complex64" | "complex128";

/** An untyped constant has the name of its default type. */
export type Basic = { kind: "basic"; name: BasicName; untyped: boolean };
export type Named = { kind: "named"; def: TypeDef; args: Type[] };
export type Pointer = { kind: "pointer"; element: Type };
export type SliceType = { kind: "slice"; element: Type };
export type ArrayType = { kind: "array"; element: Type; length: number };
export type MapType = { kind: "map"; key: Type; element: Type };
export type Chan = { kind: "chan"; element: Type };
export type Struct = { kind: "struct"; fields: StructField[] };
export type Tuple = { kind: "tuple"; types: Type[] };

/** If `variadic`, the last parameter is a slice. */
export interface Func {
  kind: "func";
  params: Type[];
  results: Type[];
  variadic: boolean;
  paramNames: (string | undefined)[];
  resultNames: (string | undefined)[];
  typeParams: TypeParam[];
}

export interface Interface {
  kind: "interface";
  /** Declared here, without those of `embedded`. */
  methods: Map<string, Func>;
  embedded: Type[];
  /** The types that a constraint's union allows. */
  terms?: Type[];
}

export interface TypeParam {
  kind: "param";
  name: string;
  constraint: Type;
}

/** The type of something that the snippet does not declare. It fills in as uses are seen. */
export interface Unknown {
  kind: "unknown";
  /** What the uses say it is. */
  bound?: Type;
  /** Set if `bound` comes from a name, from an interface that the value fits, or from an untyped constant. */
  basis?: "guess" | "certain" | "constant";
  /** Interfaces that it is used as, if it has more to it than they do. */
  interfaces?: Type[];
  hindsight?: Hindsight;
  /** The type whose members these are. */
  owner?: TypeDef;
  /** Used in ways that only `any` allows. */
  opaque?: boolean;
  members: Map<string, Unknown>;
  calls: InferredCall[];
  /** What its calls give, shared between them. */
  results?: Type[];
  /** What it is a member or a result of. */
  parent?: Unknown;
  /** Appended to, or sliced through a pointer. */
  resized?: boolean;
  /** Used as in `x[:n]`, which no map can be. */
  sliced?: boolean;
  /** Used as the constraint of a type parameter. */
  constrains?: boolean;
  /** A field that a literal or an assignment sets. */
  written?: boolean;
  comparedWithNil?: boolean;
}

export interface InferredCall {
  args: Type[];
  typeArgs: Type[];
  node: go.Call;
}

export type Type =
  | Basic
  | Named
  | Pointer
  | SliceType
  | ArrayType
  | MapType
  | Chan
  | Func
  | Struct
  | Interface
  | TypeParam
  | Tuple
  | Unknown
  | { kind: "nil" };

export interface StructField {
  name: string;
  type: Type;
  embedded: boolean;
  tag?: string;
  node: go.Field;
  /** The field of the generic declaration, or this one: the same for every instance. */
  origin?: StructField;
}

export interface TypeDef {
  name: string;
  /** The import path, unless the snippet declares it or uses it unqualified. */
  path?: string;
  packageName?: string;
  origin: "snippet" | "library" | "universe" | "undeclared";
  typeParams: TypeParam[];
  /** A function, since types may refer to each other. */
  underlying(): Type;
  method(name: string): FuncSymbol | undefined;
  methodNames(): string[];
  /** The methods that the snippet declares, in order. */
  declaredMethods: FuncSymbol[];
  node?: go.TypeSpec;
  /** For an undeclared type: the first line that uses it. */
  line?: number;
}

/** An exact value: integers are bigints and floats are fractions, as Go computes constants. */
export type Constant = boolean | string | bigint | Fraction;
export type Fraction = { numerator: bigint; denominator: bigint };

interface Declared {
  name: string;
  /** The import path, for a symbol of the standard library. */
  path?: string;
}

export interface VarSymbol extends Declared {
  kind: "var";
  type: Type;
  role: "local" | "global" | "param" | "receiver" | "result" | "undeclared" | "library";
  /** The function whose body or signature declares it. */
  owner?: Routine;
  node?: go.Ident;
}

export interface ConstSymbol extends Declared {
  kind: "const";
  type: Type;
  value?: Constant;
  /** Its expression, which may be repeated from an earlier line of its group. */
  init?: go.Expr;
  usesIota?: boolean;
  topLevel?: boolean;
}

export interface FuncSymbol extends Declared {
  kind: "func";
  type: Func;
  receiver?: { def: TypeDef; pointer: boolean };
  node?: go.FuncDecl;
}

export interface TypeSymbol extends Declared {
  kind: "type";
  type: Type;
  /** Those of a generic alias. */
  typeParams?: TypeParam[];
}

export interface PackageSymbol extends Declared {
  kind: "package";
  path: string;
  standard: boolean;
}

export interface BuiltinSymbol extends Declared {
  kind: "builtin";
}

export type GoSymbol = VarSymbol | ConstSymbol | FuncSymbol | TypeSymbol | PackageSymbol | BuiltinSymbol;

/** Code with a body of its own: a function, a function literal, or the snippet's bare statements. */
export interface Routine {
  node?: go.FuncDecl | go.FuncLit;
  symbol?: FuncSymbol;
  type: Func;
  body: go.Stmt[];
  parent?: Routine;
  receiver?: VarSymbol;
  params: VarSymbol[];
  /** Empty unless the results have names. */
  namedResults: VarSymbol[];
  returns: go.Return[];
}
