/** How each variable is declared: with what value, where, and whether behind a `Ref`. */
import { ERROR, identical, isError } from "../check/predicates.ts";
import { isObjectType, isUnary, nextStatement } from "../check/syntax.ts";
import type { VarSymbol } from "../check/types.ts";
import { getOrAdd } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { contains, isWithin } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import type { ErrorFlow } from "./error-flow.ts";
import type { Failures } from "./failures.ts";
import type { Source } from "./sources.ts";

export class Variables {
  /** Targets of `errors.As` that can be declared where they are found. */
  readonly foundBy = new Map<VarSymbol, go.Call>();
  readonly #liveReads = new Map<VarSymbol, go.Ident[]>();
  readonly #declaringWrites = new Map<VarSymbol, go.Ident | undefined>();
  readonly #foldedWrites = new Set<go.Expr>();

  constructor(
    private readonly basics: Basics,
    private readonly failures: Failures,
    private readonly errors: ErrorFlow,
  ) {
    for (const { handler } of errors.guardAt.values()) {
      if (handler.kind === "fallback") this.#foldedWrites.add(handler.assignment.targets[0]);
    }
    for (const call of basics.program.all("Call")) {
      if (/errors\.As$/.test(basics.program.libraryName(call) ?? "")) this.#noteFound(call);
    }
  }

  /** The reads that the output has. */
  reads(variable: VarSymbol): go.Ident[] {
    const isLive = (use: go.Ident): boolean =>
      !this.failures.isDropped(use) && !this.errors.views.has(use) && !this.errors.passedOn.has(use);
    return getOrAdd(this.#liveReads, variable, () => this.basics.usages.of(variable).reads.filter(isLive));
  }

  /** Whether its address is kept, so that it lives in a `Ref`. A row that fills it in takes the place instead. */
  isRef(variable: VarSymbol): boolean {
    const { program, callees, usages } = this.basics;
    if (isObjectType(variable.type) || variable.role === "undeclared" || variable.role === "library")
      return false;
    return usages.of(variable).addressed.some((use) => {
      const address = program.parents.get(use) as go.Expr;
      const call = program.parents.get(address);
      if (call?.kind !== "Call" || !isUnary(address, "&") || !callees.writesArgument(call, address))
        return true;
      return (
        typeof callees.row(call)?.js !== "function" && !/errors\.As$/.test(program.libraryName(call) ?? "")
      );
    });
  }

  isReassigned(variable: VarSymbol): boolean {
    const { writes, addressed } = this.basics.usages.of(variable);
    if (this.isRef(variable)) return false;
    // A `return` assigns to it too.
    if (variable.role === "result" && this.failures.isPinned(variable)) return true;
    if (addressed.length > 0 && isObjectType(variable.type))
      return writes.length > 0 || addressed.some((use) => this.#isFilledIn(use));
    return (
      addressed.length > 0 ||
      writes.some((write) => !this.#foldedWrites.has(write) && write !== this.declaringWrite(variable))
    );
  }

  /** Whether the zero value of a variable declared without a value can be read. */
  needsZero(variable: VarSymbol): boolean {
    const { reaching, usages } = this.basics;
    if (this.isRecursiveFunction(variable)) return false;
    if (this.failures.isPinned(variable) || usages.of(variable).addressed.length > 0) return true;
    return this.reads(variable).some(
      (use) => reaching.at(use).length === 0 || reaching.at(use).some(({ origin }) => origin === "zero"),
    );
  }

  /** Whether a variable declared without a value can be left out. */
  isUnused(variable: VarSymbol): boolean {
    const { reads, writes } = this.basics.usages.of(variable);
    if (this.foundBy.has(variable) || this.errors.isVirtual(variable)) return true;
    return (
      writes.length === 0 &&
      this.reads(variable).length === 0 &&
      (reads.length > 0 || variable.role === "result") &&
      !this.failures.isPinned(variable)
    );
  }

  /** `var walk func(); walk = func() { … }`, which Go needs for a literal to call itself. */
  isRecursiveFunction(variable: VarSymbol): boolean {
    const { program, usages } = this.basics;
    const { writes, addressed, initial } = usages.of(variable);
    const declaration =
      variable.role === "local" && variable.node ? program.parents.get(variable.node) : undefined;
    if (declaration?.kind !== "VarDecl" || initial || writes.length !== 1 || addressed.length > 0)
      return false;
    const next = nextStatement(program, declaration);
    return (
      next?.kind === "Assign" &&
      next.targets.length === 1 &&
      next.targets[0] === writes[0] &&
      next.values[0].kind === "FuncLit"
    );
  }

  /** The first assignment that the output has, if the variable can as well be declared there. */
  declaringWrite(variable: VarSymbol): go.Ident | undefined {
    return getOrAdd(this.#declaringWrites, variable, () => {
      if (this.isRecursiveFunction(variable)) return this.basics.usages.of(variable).writes[0];
      return variable.role === "result"
        ? this.#firstWriteOfResult(variable)
        : (this.#writeRightAfter(variable) ?? this.#firstStore(variable));
    });
  }

  /** `var n int; n, err = f()`, which Go needs so as not to declare `err` again. */
  #writeRightAfter(variable: VarSymbol): go.Ident | undefined {
    const { program, usages } = this.basics;
    const { writes, initial } = usages.of(variable);
    const declaration =
      variable.role === "local" && variable.node ? program.parents.get(variable.node) : undefined;
    if (
      declaration?.kind !== "VarDecl" ||
      initial ||
      !writes[0] ||
      isError(variable.type) ||
      this.needsZero(variable)
    )
      return undefined;
    const next = nextStatement(program, declaration);
    const isZeroDeclared = declaration.specs.every((spec) => spec.values.length === 0);
    const source = this.basics.sources.get(next as go.Stmt);
    return isZeroDeclared &&
      source?.kind === "error" &&
      program.parents.get(writes[0]) === next &&
      identical(variable.type, program.flows.find((flow) => flow.slot === variable)?.from ?? ERROR)
      ? writes[0]
      : undefined;
  }

  /** For an `err` that begins in a check that needs no variable. */
  #firstStore(variable: VarSymbol): go.Ident | undefined {
    const { program, usages, sources } = this.basics;
    const sourceOf = (name: go.Ident | undefined): Source | undefined =>
      name && sources.get(program.parents.get(name) as go.Stmt);
    const origin = variable.role === "local" ? sourceOf(variable.node) : undefined;
    if (
      origin?.indicator !== variable ||
      !origin.statement ||
      this.errors.form(origin) === "pair" ||
      this.errors.resets.has(origin)
    )
      return undefined;
    const first = usages.of(variable).writes.find((write) => {
      const source = sourceOf(write);
      return !source || this.errors.form(source) === "pair" || this.errors.resets.has(source);
    });
    const statement = first && program.parents.get(first);
    const source = sourceOf(first);
    const list = program.positions.get(origin.statement)?.list;
    const isBeside =
      statement?.kind === "Assign" &&
      list !== undefined &&
      program.positions.get(statement)?.list === list &&
      !list.some((node) => node.kind === "Labeled");
    return isBeside && (!source || this.errors.form(source) === "pair") ? first : undefined;
  }

  #firstWriteOfResult(variable: VarSymbol): go.Ident | undefined {
    const { program, usages } = this.basics;
    const [first] = usages.of(variable).writes;
    if (!first || isError(variable.type) || this.needsZero(variable)) return undefined;
    const statement = program.parents.get(first);
    const source = this.basics.sources.get(statement as go.Stmt);
    // A flag that becomes a test for `undefined` is not assigned there.
    if (source?.indicator === variable && this.errors.form(source) !== "pair") return undefined;
    const isAtTop =
      statement?.kind === "Assign" && program.positions.get(statement)?.list === variable.owner?.body;
    const hasJumps = variable.owner?.body.some((node) => node.kind === "Labeled");
    return isAtTop && !hasJumps && this.reads(variable).every((use) => use.start >= statement.end)
      ? first
      : undefined;
  }

  #isFilledIn(use: go.Ident): boolean {
    const { program } = this.basics;
    return /errors\.As$/.test(
      program.libraryName(program.parents.get(program.parents.get(use) ?? use)) ?? "",
    );
  }

  /** `var e *E; if errors.As(err, &e) { … }`, with `e` used nowhere else. */
  #noteFound(call: go.Call): void {
    const { program, usages, termination } = this.basics;
    const [error, address] = call.args;
    const variable = isUnary(address, "&") ? program.variable(address.operand) : undefined;
    if (variable?.role !== "local" || !variable.node || error.kind !== "Ident") return;
    const { writes, addressed, reads, initial, captures } = usages.of(variable);
    if (
      writes.length > 0 ||
      initial ||
      captures.length > 0 ||
      addressed.filter((use) => isUnary(program.parents.get(use), "&")).length > 1
    )
      return;
    const isNegated = isUnary(program.parents.get(call), "!");
    let test = (isNegated ? program.parents.get(call) : call) as go.Node;
    for (
      let up = program.parents.get(test);
      up?.kind === "Binary" && up.op === (isNegated ? "||" : "&&") && up.left === test;
      up = program.parents.get(test)
    )
      test = up;
    const statement = program.parents.get(test);
    const declaration = program.parents.get(variable.node);
    if (declaration?.kind !== "VarDecl") return;
    if (
      statement?.kind === "Switch" &&
      !isNegated &&
      !statement.tag &&
      !contains(statement, (node) => node.kind === "Branch" && node.keyword === "fallthrough")
    ) {
      const clause = statement.cases.find(({ values }) => values.length === 1 && values[0] === test);
      if (clause && reads.every((use) => isWithin(use, clause))) this.foundBy.set(variable, call);
    }
    if (statement?.kind !== "If") return;
    const guardsTheRest =
      termination.leaves(statement.body.body) &&
      program.positions.get(statement)?.list === program.positions.get(declaration)?.list;
    const isFound = (use: go.Ident): boolean =>
      isNegated
        ? isWithin(use, test) || (guardsTheRest && use.start >= statement.body.end)
        : isWithin(use, { ...test, end: statement.body.end });
    if (reads.every(isFound)) this.foundBy.set(variable, call);
  }
}
