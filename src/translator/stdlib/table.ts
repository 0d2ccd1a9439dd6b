/** The shape of the tables that map Go's library to TypeScript. docs/library.md shows how to add a row. */
import type * as ts from "@babel/types";
import type { Facts } from "../analyze/analyze.ts";
import type { NoteKind } from "../answer.ts";
import type { Constant, Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";

/** Keys are `Func`, `Var`, `Const`, `Type`, `Type.Method` and `Type.Field`. */
export type Package = Record<string, Row>;
export type Row = Rewrite | ValueRow | TypeRow;

/**
 * An expression with holes, or a function that builds one. `$0`, `$1` are the arguments, the receiver first;
 * use each once, in order. `...$1` is the variadic tail. `$zero` is the zero value of the first result.
 */
export type Rewrite = string | ((call: LibraryCall) => ts.Expression);

export interface ValueRow {
  /** May be left out for a member that the type's helper class has under its camelCase name. */
  js?: Rewrite;
  /** Replaces `js` in a snippet whose strings are measured in UTF-8 bytes. */
  utf8?: Rewrite;
  /** Its use means that the snippet's strings are measured in UTF-8 bytes. */
  needsUtf8?: true;
  /** Gives a promise, or a ResultAsync if it can fail. Lowering adds the `await`. */
  blocks?: true;
  /** Replaces `js`, and blocks, in a snippet that blocks while it holds a lock. */
  contended?: Rewrite;
  /** Takes callbacks that may be async. */
  awaitsCallbacks?: true;
  /** Gives a function of the same type as its callback, which returns what the callback does. */
  wrapsCallback?: true;
  /** Replaces `js`, and blocks, where a callback is async. */
  withAsyncCallback?: Rewrite;
  /** Never returns, and TypeScript can see that. */
  exits?: true;
  /** Go's `(T, bool)` is given as `T | undefined`, not as a tuple. */
  optional?: true;
  /** Go's lone `error` result is given as a value, not as a Result: `Error`, or `Error | null`. */
  errorValue?: "always" | "sometimes";
  /** May fail and still give a value, through `partial`. */
  partial?: true;
  /** Its 64-bit result uses all its bits, and is given as a bigint. */
  wide?: true;
  /** Gives a bigint itself wherever the snippet holds its result as one. */
  exact?: true;
  /** Its pointer, interface or function result (or this variable or field) may be null. */
  nullable?: true;
  /** Replaces `js` where a field that is never null here is compared with nil. */
  orNull?: string;
  /** The arguments, besides errors, that may be null. By default those are the ones written as `nil`. */
  takesNil?: number[];
  /** The arguments whose elements or fields it changes. */
  writes?: number[];
  /** Looks at the Go types of its `any` arguments, as fmt and json do. They arrive as `described`. */
  inspects?: true;
  /** Fills an `any` with JSON's types, so that a bare number in an interface is a float64. */
  decodesJson?: true;
  /** Starts something that would keep Node running after `main` returns. */
  outlivesMain?: true;
  /** How it may behave otherwise than in Go. Becomes a `differs` note at each use. */
  differs?: string;
}

export interface TypeRow {
  /** A TypeScript type; `$0`, `$1` are its type arguments. A pointer to a struct has the same type. */
  type: string;
  /** The zero value. For a struct the default is `new Type()`, or `{} as Type` if `new` needs arguments. */
  zero?: string;
  /** A struct literal, with `$0` an object of the given fields. The default assigns them to `zero`. */
  literal?: string;
  /** For a named function or other type that is not its own underlying type: the conversion of `$0`. */
  convert?: string;
  /** For such a type: the object with its methods, made from `$0` where an interface with methods is wanted. */
  asInterface?: string;
}

export interface LibraryCall {
  args: Argument[];
  /** Whether the last argument is a slice passed with `...`. */
  spread: boolean;
  /** False in an expression statement, a `go` or a `defer`. */
  resultIsUsed: boolean;
  /** Whether the call is `x = f(x, …)`, and nothing else holds the array of `x`. */
  replacesArgument: boolean;
  /** Absent where the function is used as a value, and for a variable or a field. */
  node?: go.Call;
  /** What analysis found about the snippet as a whole. */
  facts: Facts;
  results: Type[];
  typeArgs: Type[];
  /** Whether the snippet's strings are measured in UTF-8 bytes. */
  utf8: boolean;
  /** A struct or an array of its own. The same node comes back where no copy could be told from it. */
  copy(value: ts.Expression, type: Type): ts.Expression;
  zero(type: Type): ts.Expression;
  type(type: Type): ts.TSType;
  /** A constant that holds the type's `GoType`. */
  descriptor(type: Type): ts.Expression;
  isBigint(type: Type): boolean;
  /** Whether the type's method set has this Go method. */
  hasMethod(type: Type, name: string): boolean;
  /** Calls a method without parameters, such as `String` or `Error`, whichever way the type holds it. */
  callMethod(receiver: ts.Expression, type: Type, name: string): ts.Expression;
  note(kind: NoteKind, message: string): void;
}

export interface Argument {
  /** Its own type, before any conversion to the parameter's. */
  type: Type;
  constant?: Constant;
  /** Absent for one of several results of an inner call, and where the function is used as a value. */
  node?: go.Expr;
  /** Whether `raw` may be null. */
  nullable: boolean;
  /** As the parameter takes it. An int64 or uint64 is a number, and an `any` of `inspects` is `described`. */
  js(): ts.Expression;
  /** As the snippet holds it: not boxed, and a bigint if it is one. */
  raw(): ts.Expression;
  /** As `raw`, but in a `Box` wherever `typeOf` could not tell its Go type. */
  described(): ts.Expression;
  /** For `&x`: the place `x`, to read or assign. Only where the row's `writes` lists the argument. */
  place(): ts.Expression;
}
