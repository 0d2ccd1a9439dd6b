import { addTo } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { Hindsight } from "./hindsight.ts";
import type { Library } from "./library.ts";
import { defOf, resolved, unknown } from "./predicates.ts";
import type {
  Constant,
  Func,
  FuncSymbol,
  GoSymbol,
  Routine,
  StructField,
  Type,
  TypeDef,
  Unknown,
  VarSymbol,
} from "./types.ts";

/** `path` holds the embedded fields that lead to the member, and `owner` is the type that has it. */
export type Member = { path: StructField[]; owner: Type; name: string } & (
  | { kind: "field"; field: StructField }
  | { kind: "method"; type: Func; symbol?: FuncSymbol }
  | { kind: "inferred"; type: Unknown }
);

export type CallInfo =
  | { kind: "conversion"; to: Type }
  | { kind: "builtin"; name: string }
  | {
      kind: "function";
      /** With type arguments put in. */
      type: Func;
      /** As the callee declares it. */
      declared: Func;
      typeArgs: Type[];
      symbol?: FuncSymbol;
      /** Set when nothing declares the callee. */
      inferred?: Unknown;
    };

/** A variable, a field, or one result of a function. */
export type Slot = VarSymbol | StructField | { routine: Routine; index: number };

/** A value that is assigned, passed, returned or stored. */
export interface Flow {
  value: go.Expr;
  /** Which of the value's several results. */
  index?: number;
  from: Type;
  to: Type;
  slot?: Slot;
  /** For an argument. */
  call?: go.Call;
  position?: number;
}

/** A file, and all that checking found out about it. */
export class Program {
  /** Of a value, its type; of a type expression, the type that it means. */
  readonly types = new Map<go.Expr, Type>();
  readonly typeExpressions = new Set<go.Expr>();
  readonly constants = new Map<go.Expr, Constant>();
  /** For names and for `package.Name`, where used and where declared. */
  readonly symbols = new Map<go.Expr, GoSymbol>();
  readonly definitions = new Set<go.Expr>();
  readonly members = new Map<go.Selector, Member>();
  readonly calls = new Map<go.Call, CallInfo>();
  /** The field that each element of a struct literal sets. */
  readonly elementFields = new Map<go.Element, StructField>();
  readonly flows: Flow[] = [];
  readonly flowOf = new Map<go.Expr, Flow>();
  readonly caseVariables = new Map<go.Case, VarSymbol>();
  readonly routines: Routine[] = [];
  readonly routineOf = new Map<go.FuncDecl | go.FuncLit, Routine>();
  readonly parents = new Map<go.Node, go.Node>();
  /** The list that each statement is in. The parts of an `if` or `for` header are in none. */
  readonly positions = new Map<go.Node, { list: go.Stmt[]; index: number }>();
  readonly defs: TypeDef[] = [];
  readonly undeclaredValues = new Map<string, VarSymbol>();
  readonly undeclaredTypes = new Map<string, TypeDef>();
  /** The bare statements. Its body is empty if there are none. */
  script!: Routine;
  /** Throws once the time for the translation is used up. Later stages keep asking where nodes are, so it is called there. */
  keepGoing = (): void => {};
  #called?: string[];
  #hasGoto?: boolean;
  readonly #byKind = new Map<string, go.Node[]>();

  constructor(
    readonly file: go.File,
    readonly library: Library,
    readonly hindsight = new Hindsight(),
  ) {}

  register(node: go.Node, parent?: go.Node): void {
    if (parent) this.parents.set(node, parent);
    addTo(this.#byKind, node.kind, node);
  }

  /** Every node of a kind. */
  all<Kind extends go.Node["kind"]>(kind: Kind): Extract<go.Node, { kind: Kind }>[] {
    return (this.#byKind.get(kind) ?? []) as Extract<go.Node, { kind: Kind }>[];
  }

  typeOf(node: go.Expr): Type {
    return resolved(this.types.get(node) ?? Object.assign(unknown(), { opaque: true }));
  }

  /** The nodes around one, innermost first, up to but not including its function. */
  *ancestors(node: go.Node): Generator<go.Node> {
    for (
      let up = this.parents.get(node);
      up && up.kind !== "FuncDecl" && up.kind !== "FuncLit";
      up = this.parents.get(up)
    ) {
      yield up;
    }
  }

  /** What a call calls, without its type arguments. */
  calleeOf({ callee }: go.Call): go.Expr {
    return callee.kind === "Index" && this.typeExpressions.has(callee.indexes[0]) ? callee.operand : callee;
  }

  /** As in `fmt.Println` or `testing.T.Fatal`, for a call into the library. */
  libraryName(node: go.Node | undefined): string | undefined {
    if (node?.kind !== "Call") return undefined;
    const callee = this.calleeOf(node);
    const symbol = this.symbols.get(callee);
    if (symbol?.path) return `${symbol.path}.${symbol.name}`;
    const member = callee.kind === "Selector" ? this.members.get(callee) : undefined;
    const def = member && defOf(member.owner);
    return def?.origin === "library" ? `${def.path}.${def.name}.${member?.name}` : undefined;
  }

  /** Whether the snippet calls a built-in or a library function whose name matches. */
  callsAny(pattern: RegExp): boolean {
    this.#called ??= [
      ...new Set(this.all("Call").map((call) => this.builtinCalled(call) ?? this.libraryName(call) ?? "")),
    ];
    return this.#called.some((name) => pattern.test(name));
  }

  /** Whether a call is that of a `go` or a `defer`. */
  runsLater(call: go.Node): boolean {
    const kind = this.parents.get(call)?.kind;
    return kind === "Go" || kind === "Defer";
  }

  get hasGoto(): boolean {
    this.#hasGoto ??= this.all("Branch").some(({ keyword }) => keyword === "goto");
    return this.#hasGoto;
  }

  get hasMain(): boolean {
    return this.all("FuncDecl").some(({ name, receiver }) => name.name === "main" && !receiver);
  }

  variable(node: go.Expr | undefined): VarSymbol | undefined {
    const symbol = node && this.symbols.get(node);
    return symbol?.kind === "var" ? symbol : undefined;
  }

  /** The function that a node is in. */
  enclosing(node: go.Node): Routine {
    this.keepGoing();
    for (let up = this.parents.get(node); up; up = this.parents.get(up)) {
      if (up.kind === "FuncDecl" || up.kind === "FuncLit") return this.routineOf.get(up) ?? this.script;
    }
    return this.script;
  }

  isNil(node: go.Expr): boolean {
    return node.kind === "Ident" && node.name === "nil" && this.symbols.get(node)?.kind === "builtin";
  }

  /** The name of the built-in function that a node calls. */
  builtinCalled(node: go.Node): string | undefined {
    const call = node.kind === "Call" ? this.calls.get(node) : undefined;
    return call?.kind === "builtin" ? call.name : undefined;
  }

  text(span: go.Span): string {
    return this.file.text.slice(span.start, span.end);
  }
}
