/** What lowering knows, and what it gathers on the way. */
import type * as ts from "@babel/types";
import type { Facts } from "../analyze/analyze.ts";
import type { Shape } from "../analyze/shapes.ts";
import type { Note, NoteKind } from "../answer.ts";
import { isErrorLike } from "../check/members.ts";
import { isError } from "../check/predicates.ts";
import type { Flow, Program } from "../check/program.ts";
import type { GoSymbol, Routine, TypeDef, TypeParam, VarSymbol } from "../check/types.ts";
import { addTo, getOrAdd } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { camelCase, identifier, Name, pascalCase } from "../tree/name.ts";
import { arrow, awaits, declaration, isRepeatable } from "../tree/nodes.ts";
import { expr, stmt } from "../tree/template.ts";
import { Comments } from "./comments.ts";
import { Descriptors } from "./descriptors.ts";
import { Externals } from "./externals.ts";
import { Generics } from "./generics.ts";

export interface LowerOptions {
  /** Whether Result is a helper, and there is no `safeTry`. */
  standalone: boolean;
  /** For the reading view: the property that stands for `?`. */
  marker?: string;
}

/** The function that is being lowered. */
export interface Frame {
  routine: Routine;
  shape: Shape;
  /** The declared function or method that this one is, or is inside. */
  top: Routine;
  /** What deferred calls are registered with, unless they become `try` statements. */
  defer?: Name;
  /** The parameter whose calls become `yield`. */
  yields?: VarSymbol;
  /** Set once it passes on the error of a call that TypeScript knows nothing of. */
  propagatesUntyped?: boolean;
}

export class Lowering {
  readonly program: Program;
  readonly notes: Note[] = [];
  readonly comments: Comments;
  readonly descriptors = new Descriptors(this);
  readonly externals = new Externals(this);
  readonly generics = new Generics(this);
  /** Constants that the code names but that are folded away with the helpers. */
  readonly support: ts.Statement[] = [];
  /** What a variable stands for, where that is not its own name. */
  readonly overrides = new Map<VarSymbol, () => ts.Expression>();
  /** Expressions that have been evaluated already. */
  readonly evaluated = new Map<go.Expr, ts.Expression>();
  /** Statements that are lowered otherwise than usual, as part of an idiom. */
  readonly replacements = new Map<go.Stmt, () => ts.Statement[]>();
  /** Loops and switches that a plain `break` cannot leave. */
  readonly needLabels = new Set<go.Stmt>();
  /** Classes that are built with some fields left out. */
  readonly needDefaults = new Set<TypeDef>();
  /** Classes that are copied with the structs or arrays inside them. */
  readonly needClones = new Set<TypeDef>();
  /** Work that has to wait until all code is lowered. */
  readonly finishers: (() => void)[] = [];
  frame: Frame;
  /** Set while writing declarations at the top level, from where local types cannot be seen. */
  ambient = false;
  /** The statement that is being lowered, for notes. */
  line = 1;
  #hoisted: ts.Statement[] = [];
  readonly #names = new Map<unknown, Name>();
  readonly #noted = new Set<string>();
  readonly #partFlows = new Map<go.Expr, Flow[]>();

  constructor(
    readonly facts: Facts,
    readonly options: LowerOptions,
  ) {
    this.program = facts.program;
    this.comments = new Comments(this.program.file);
    const { script } = this.program;
    this.frame = { routine: script, top: script, shape: facts.shapes.ofRoutine(script) };
    for (const flow of this.program.flows)
      if (flow.index !== undefined) addTo(this.#partFlows, flow.value, flow);
  }

  note(kind: NoteKind, message: string, line = this.line): void {
    const key = `${kind === "differs" || kind === "untranslated" ? line : ""} ${message}`;
    if (!this.#noted.has(key)) this.notes.push({ kind, line, message });
    this.#noted.add(key);
  }

  /** The flows of an expression with several values, in order. */
  partFlows = (node: go.Expr): Flow[] => this.#partFlows.get(node) ?? [];

  /** One Name for each key. */
  named(key: unknown, ...wanted: string[]): Name {
    return getOrAdd(this.#names, key, () => new Name(...wanted));
  }

  isNamed = (key: unknown): boolean => this.#names.has(key);

  name(symbol: GoSymbol | TypeDef | TypeParam): Name {
    const isUndeclared = "role" in symbol && symbol.role === "undeclared";
    return (
      this.#names.get(symbol) ??
      this.named(isUndeclared ? `undeclared ${symbol.name}` : symbol, ...spellings(symbol))
    );
  }

  /** Evaluates an expression now, before the statement that is being lowered. */
  hoist(value: ts.Expression, name = "value"): ts.Expression {
    const temporary = new Name(name);
    this.#hoisted.push(declaration("const", identifier(temporary), value));
    return identifier(temporary);
  }

  hoistStatement(node: ts.Statement): void {
    this.#hoisted.push(node);
  }

  repeatable(value: ts.Expression, name?: string): ts.Expression {
    return isRepeatable(value) ? value : this.hoist(value, name);
  }

  /** Gives what `work` wants to run first, and what it builds. */
  collect<T>(work: () => T): [ts.Statement[], T] {
    const outer = this.#hoisted;
    this.#hoisted = [];
    try {
      const built = work();
      return [this.#hoisted, built];
    } finally {
      this.#hoisted = outer;
    }
  }

  statements(work: () => ts.Statement[]): ts.Statement[] {
    const [before, own] = this.collect(work);
    return before.concat(own);
  }

  /** For an expression that is evaluated later or not at all, and so cannot have statements run before it. */
  isolated(work: () => ts.Expression): ts.Expression {
    const [before, value] = this.collect(work);
    if (before.length === 0) return value;
    const body = [...before, stmt`return ${value}`];
    return body.some(awaits) ? expr`await ${arrow([], body, { async: true })}()` : expr`${arrow([], body)}()`;
  }

  within<T>(frame: Frame, work: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    try {
      return work();
    } finally {
      this.frame = outer;
    }
  }

  overriding<T>(variable: VarSymbol | undefined, value: () => ts.Expression, work: () => T): T {
    if (!variable) return work();
    const outer = this.overrides.get(variable);
    this.overrides.set(variable, value);
    try {
      return work();
    } finally {
      if (outer) this.overrides.set(variable, outer);
      else this.overrides.delete(variable);
    }
  }
}

/** For names that are common in Go and may be taken in TypeScript. */
const SYNONYMS: Record<string, string> = {
  in: "input",
  expect: "expected",
  test: "testCase",
  function: "fn",
  new: "newValue",
  class: "className",
  this: "self",
  delete: "remove",
  try: "attempt",
  enum: "enumeration",
  arguments: "args",
  context: "ctx",
};

/** Types, constants and error values keep their capitals; all else is camelCase. */
function spellings(symbol: GoSymbol | TypeDef | TypeParam): string[] {
  const { name } = symbol;
  if ("origin" in symbol || symbol.kind === "type") return [pascalCase(name), `${pascalCase(name)}Type`];
  if (symbol.kind === "param" || symbol.kind === "const") return [name];
  if (symbol.kind === "var" && isError(symbol.type) && /^err\d*$/.test(name))
    return [name.replace("err", "error")];
  if (symbol.kind === "var" && /^(Err|EOF)/.test(name) && isErrorLike(symbol.type)) return [name];
  const camel = camelCase(
    /^[a-z][a-z\d]*(_[a-z][a-z\d]*)+$/.test(name)
      ? name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())
      : name,
  );
  if (Object.hasOwn(SYNONYMS, camel)) return [camel, SYNONYMS[camel]];
  return symbol.kind === "func" && camel !== name ? [camel, name] : [camel];
}
