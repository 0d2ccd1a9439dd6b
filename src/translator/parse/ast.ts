/** Our own tree of Go. Types are expressions, as in Go itself, since only `check` can tell `f[T]` from `a[i]`. */

/** Offsets (UTF-16, end exclusive) and lines (from 1) in `File.text`. */
export interface Span {
  start: number;
  end: number;
  line: number;
  endLine: number;
}

type Of<Kind extends string, Fields = unknown> = Span & { kind: Kind } & Fields;

/** `text` includes the comment's own markers. */
export type Comment = Span & { text: string };

export type Ident = Of<"Ident", { name: string }>;
/** `text` is the literal as written, quotes and escapes included. */
export type Literal = Of<
  "Literal",
  { type: "int" | "float" | "imaginary" | "rune" | "string"; text: string }
>;
export type Element = Span & { key?: Expr; value: Expr };
/** `type` is absent in an inner literal, as in `[]Point{{1, 2}}`. */
export type Composite = Of<"Composite", { type?: Expr; elements: Element[] }>;
export type FuncLit = Of<"FuncLit", { signature: FuncType; body: Block }>;
/** Also a qualified name, such as `http.Client`. */
export type Selector = Of<"Selector", { operand: Expr; name: Ident }>;
/** Also an instantiation, such as `Pair[K, V]`. */
export type Index = Of<"Index", { operand: Expr; indexes: Expr[] }>;
export type Slice = Of<"Slice", { operand: Expr; low?: Expr; high?: Expr; max?: Expr }>;
export type Assertion = Of<"Assertion", { operand: Expr; type: Expr }>;
/** Also a conversion. `spread` is the final `...`. */
export type Call = Of<"Call", { callee: Expr; args: Expr[]; spread: boolean }>;
/** `*` is also a pointer type, and `~` a term of a constraint. */
export type Unary = Of<"Unary", { op: "+" | "-" | "!" | "^" | "*" | "&" | "<-" | "~"; operand: Expr }>;
export type ArithmeticOp = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "&^" | "<<" | ">>";
export type ComparisonOp = "==" | "!=" | "<" | "<=" | ">" | ">=";
/** `|` is also a union in a constraint. Parentheses leave no node. */
export type Binary = Of<"Binary", { op: ArithmeticOp | ComparisonOp | "&&" | "||"; left: Expr; right: Expr }>;
/** A value or type that the author left out, with `...` or a `<placeholder>`, or with no mark if `isMissing`. */
export type Omitted = Of<"Omitted", { text: string; isMissing?: true }>;

/** One name each: `a, b int` gives two. An unnamed parameter or an embedded field has no name. */
export type Field = Span & { name?: Ident; type: Expr; tag?: Literal };
/** If `variadic`, the last parameter's type is that of one element. */
export type FuncType = Of<"FuncType", { params: Field[]; results: Field[]; variadic: boolean }>;
export type SliceType = Of<"SliceType", { element: Expr }>;
/** `length` is absent in `[...]T`. */
export type ArrayType = Of<"ArrayType", { length?: Expr; element: Expr }>;
export type MapType = Of<"MapType", { key: Expr; value: Expr }>;
export type ChanType = Of<"ChanType", { direction: "both" | "send" | "receive"; element: Expr }>;
export type StructType = Of<"StructType", { fields: Field[] }>;
/** A method is a named member whose type is a FuncType; the others are embedded types or unions. */
export type InterfaceType = Of<"InterfaceType", { members: Field[] }>;

export type TypeLiteral = FuncType | SliceType | ArrayType | MapType | ChanType | StructType | InterfaceType;
export type Expr =
  | Ident
  | Literal
  | Composite
  | FuncLit
  | Selector
  | Index
  | Slice
  | Assertion
  | Call
  | Unary
  | Binary
  | Omitted
  | TypeLiteral;

export type Block = Of<"Block", { body: Stmt[] }>;
export type ExprStmt = Of<"ExprStmt", { expr: Expr }>;
export type Send = Of<"Send", { channel: Expr; value: Expr }>;
export type IncDec = Of<"IncDec", { target: Expr; op: "++" | "--" }>;
/** `=`, or `:=` if `define`. */
export type Assign = Of<"Assign", { targets: Expr[]; values: Expr[]; define: boolean }>;
/** `x += y`, with `op` being `+`. */
export type OpAssign = Of<"OpAssign", { target: Expr; op: ArithmeticOp; value: Expr }>;
export type Go = Of<"Go", { call: Call }>;
export type Defer = Of<"Defer", { call: Call }>;
export type Return = Of<"Return", { values: Expr[] }>;
export type Branch = Of<"Branch", { keyword: "break" | "continue" | "goto" | "fallthrough"; label?: string }>;
export type Labeled = Of<"Labeled", { label: string; body?: Stmt }>;
export interface If extends Span {
  kind: "If";
  init?: Stmt;
  test: Expr;
  body: Block;
  otherwise?: If | Block;
}
export type For = Of<"For", { init?: Stmt; test?: Expr; post?: Stmt; body: Block }>;
export type Range = Of<"Range", { key?: Expr; value?: Expr; define: boolean; over: Expr; body: Block }>;
/** `values` is empty for `default`. */
export type Case = Span & { values: Expr[]; body: Stmt[] };
export type Switch = Of<"Switch", { init?: Stmt; tag?: Expr; cases: Case[] }>;
export type TypeSwitch = Of<"TypeSwitch", { init?: Stmt; name?: Ident; subject: Expr; cases: Case[] }>;
/** `operation` is absent for `default`. */
export type SelectCase = Span & { operation?: Send | Assign | ExprStmt; body: Stmt[] };
export type Select = Of<"Select", { cases: SelectCase[] }>;

/** In a const group, a spec that repeats the one before has neither type nor values. */
export type ValueSpec = Span & { names: Ident[]; type?: Expr; values: Expr[] };
export type VarDecl = Of<"VarDecl", { specs: ValueSpec[] }>;
export type ConstDecl = Of<"ConstDecl", { specs: ValueSpec[] }>;
export type TypeSpec = Span & { name: Ident; typeParams: Field[]; type: Expr; alias: boolean };
export type TypeDecl = Of<"TypeDecl", { specs: TypeSpec[] }>;
/** Only at the top level. `body` is absent for a signature alone. */
export type FuncDecl = Of<
  "FuncDecl",
  { name: Ident; receiver?: Field; typeParams: Field[]; signature: FuncType; body?: Block }
>;
/** Text to show in a `todo()`: it would not parse, or, with `fault`, a later stage failed on it. */
export type Bad = Of<"Bad", { text: string; fault?: string }>;

export type Stmt =
  | Block
  | ExprStmt
  | Send
  | IncDec
  | Assign
  | OpAssign
  | Go
  | Defer
  | Return
  | Branch
  | Labeled
  | If
  | For
  | Range
  | Switch
  | TypeSwitch
  | Select
  | VarDecl
  | ConstDecl
  | TypeDecl
  | FuncDecl
  | Bad;

export type Node = Expr | Stmt;

/** `name` is the explicit one, which may be `_` or `.`. */
export type Import = Span & { name?: string; path: string };

export interface File {
  text: string;
  /** From the first package clause. */
  packageName?: string;
  imports: Import[];
  /** Declarations and bare statements, in order. */
  body: Stmt[];
  /** Every comment, in order. They are placed by position when the output is built. */
  comments: Comment[];
}
