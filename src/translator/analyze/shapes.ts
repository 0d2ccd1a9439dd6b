/** The form in which a call gives its results. */
import { isErrorLike } from "../check/members.ts";
import { isBool, isError, isInterface } from "../check/predicates.ts";
import type { Program } from "../check/program.ts";
import { endsInError, isUnary, isZeroLiteral } from "../check/syntax.ts";
import type { Routine, Type, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Callees, Group } from "./callees.ts";
import type { Usages } from "./usage.ts";

/** `Result<T, E>`; `T | undefined`; or the values as they are, in a tuple if there are several. */
export type Shape = "result" | "optional" | "plain";

/** Functions with such names build or look into errors; they do not fail. */
const MAKES_ERROR = /^(new|make|wrap|with|err(or)?[A-Z]|errorf?$)|Errorf?$/i;
const UNDECLARED_MAKES_ERROR = /^([nN]ew|[wW]rapf?$|With(Stack|Message)|[eE]rr[A-Z]|[eE]rrorf?$)/;
const GIVES_INNER_ERROR = /^(Unwrap|Cause)$/;

export const isCommaOk = (results: Type[]): boolean =>
  results.length === 2 && isBool(results[1]) && !isError(results[0]);

export class Shapes {
  readonly #shapes = new Map<Group, Shape>();

  constructor(
    private readonly program: Program,
    private readonly usages: Usages,
    private readonly callees: Callees,
  ) {}

  ofRoutine(routine: Routine): Shape {
    return this.ofGroup(this.callees.ofRoutine(routine), routine.type.results, routine.symbol?.name);
  }

  ofGroup(group: Group, results: Type[], name = ""): Shape {
    if (endsInError(results)) {
      return results.length === 1 && (GIVES_INNER_ERROR.test(name) || this.#makesErrors(group, name))
        ? "plain"
        : "result";
    }
    if (!isCommaOk(results) || group.isValue) return "plain";
    if (!this.#shapes.has(group)) {
      // Assumed while it is being worked out, for the sake of recursive functions.
      this.#shapes.set(group, "optional");
      if (!group.routines.every((routine) => this.#losesNothing(routine))) this.#shapes.set(group, "plain");
    }
    return this.#shapes.get(group) ?? "plain";
  }

  ofCall(call: go.Call): Shape {
    const info = this.program.calls.get(call);
    if (info?.kind !== "function") return "plain";
    const name = calleeName(this.program, call);
    if (info.inferred) return inferredShape(info.type.results, name);
    const row = this.callees.row(call);
    const group = this.callees.ofCall(call);
    if (row?.optional || row?.errorValue) return row.optional ? "optional" : "plain";
    if (group && !this.program.libraryName(call)) return this.ofGroup(group, info.declared.results, name);
    return libraryShape(info.declared.results, name);
  }

  /** A package's `var ErrX = errors.New("…")`. */
  isSentinel(variable: VarSymbol | undefined): boolean {
    if (variable?.role !== "global" || !isError(variable.type) || !this.usages.isFixed(variable))
      return false;
    const { initial } = this.usages.of(variable);
    if (initial?.kind !== "Call" || !/errors\.New$/.test(this.program.libraryName(initial) ?? ""))
      return false;
    return typeof this.program.constants.get(initial.args[0]) === "string";
  }

  /** Whether an expression, as an `error`, is never nil, judging by its form alone. */
  isCertainError(node: go.Expr, depth = 0): boolean {
    const { program } = this;
    const type = program.typeOf(node);
    if (!isInterface(type)) return isErrorLike(type) || node.kind === "Composite" || isUnary(node, "&");
    const variable = program.variable(node);
    if (variable?.role === "global" && depth < 8) {
      const { initial } = this.usages.of(variable);
      return (
        this.usages.isFixed(variable) && initial !== undefined && this.isCertainError(initial, depth + 1)
      );
    }
    const isConstant = variable
      ? variable.role === "library" || variable.role === "undeclared"
      : node.kind === "Selector" && program.members.get(node)?.kind === "inferred";
    if (isConstant)
      return (
        variable?.role === "library" ||
        /^[Ee]rr[A-Z]/.test(node.kind === "Selector" ? node.name.name : (variable?.name ?? ""))
      );
    if (node.kind !== "Call") return node.kind === "Omitted";
    const info = program.calls.get(node);
    if (info?.kind === "conversion") return this.isCertainError(node.args[0], depth);
    if (this.callees.row(node)?.errorValue) return this.callees.row(node)?.errorValue === "always";
    return (
      isError(type) &&
      depth < 8 &&
      !GIVES_INNER_ERROR.test(calleeName(program, node)) &&
      info?.kind === "function" &&
      isError(info.declared.results[0]) &&
      this.ofCall(node) === "plain"
    );
  }

  /** Whether a node is `errors.Is(err, ErrX)` as a condition, which shows that `err` is not nil where it holds. */
  isErrorTest(node: go.Node | undefined): boolean {
    const { program } = this;
    if (
      node?.kind !== "Call" ||
      node.args.length !== 2 ||
      !/errors\.Is$/.test(program.libraryName(node) ?? "")
    )
      return false;
    return (
      /^(If|For|Switch|Unary|Binary)$/.test(program.parents.get(node)?.kind ?? "") &&
      this.isCertainError(node.args[1])
    );
  }

  #makesErrors(group: Group, name: string): boolean {
    const [routine] = group.routines;
    if (
      !routine ||
      group.isValue ||
      group.isMethod ||
      !MAKES_ERROR.test(name) ||
      routine.returns.length === 0
    )
      return false;
    const isChecked = (call: go.Call): boolean => {
      const statement = this.program.parents.get(call);
      return statement?.kind === "Assign" && this.program.parents.get(statement)?.kind === "If";
    };
    const isBuilt = (value: go.Expr | undefined): boolean =>
      value !== undefined &&
      (value.kind !== "Call" || !this.callees.ofCall(value)) &&
      this.isCertainError(value);
    return !group.calls.some(isChecked) && routine.returns.every(({ values }) => isBuilt(values[0]));
  }

  /** Whether each `false` comes with a zero value, so that `undefined` can stand for both. */
  #losesNothing(routine: Routine): boolean {
    const { program } = this;
    if (routine.namedResults.some((result) => this.usages.of(result).captures.length > 0)) return false;
    return routine.returns.every(({ values: [value, flag] }) => {
      if (!value) return true;
      if (!flag) return value.kind === "Call" && this.ofCall(value) === "optional";
      const known = program.constants.get(flag);
      if (known !== undefined)
        return known === true || isZeroLiteral(program, value) || this.#staysZero(value);
      const [first, second] = [value, flag].map((node) => this.#onlyAssignment(node));
      const origin = first === second && first?.values.length === 1 ? first.values[0] : undefined;
      return origin !== undefined && (origin.kind !== "Call" || this.ofCall(origin) === "optional");
    });
  }

  #staysZero(node: go.Expr): boolean {
    const variable = this.program.variable(node);
    if (!variable?.node || !this.usages.isFixed(variable)) return false;
    const declaration = this.program.parents.get(variable.node);
    const isOnlyReturned = this.usages
      .of(variable)
      .reads.every((read) => this.program.parents.get(read)?.kind === "Return");
    return (
      isOnlyReturned &&
      (variable.role === "result" ||
        (declaration?.kind === "VarDecl" && declaration.specs.every((spec) => spec.values.length === 0)))
    );
  }

  #onlyAssignment(node: go.Expr): go.Assign | undefined {
    const variable = this.program.variable(node);
    if (!variable?.node) return undefined;
    const { writes, addressed } = this.usages.of(variable);
    const sites = variable.role === "result" ? writes : [variable.node, ...writes];
    const statement =
      sites.length === 1 && addressed.length === 0 ? this.program.parents.get(sites[0]) : undefined;
    return statement?.kind === "Assign" ? statement : undefined;
  }
}

export function calleeName(program: Program, call: go.Call): string {
  const callee = program.calleeOf(call);
  return callee.kind === "Selector" ? callee.name.name : callee.kind === "Ident" ? callee.name : "";
}

export function libraryShape(results: Type[], name: string): Shape {
  return endsInError(results) && !GIVES_INNER_ERROR.test(name) ? "result" : "plain";
}

export function inferredShape(results: Type[], name: string): Shape {
  if (results.length === 1 && UNDECLARED_MAKES_ERROR.test(name)) return "plain";
  return isCommaOk(results) ? "optional" : libraryShape(results, name);
}
