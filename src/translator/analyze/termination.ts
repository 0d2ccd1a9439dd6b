/** Where control goes after a statement, and where it does not. */
import { isError } from "../check/predicates.ts";
import type { Program } from "../check/program.ts";
import { isLoop, testedNotNil } from "../check/syntax.ts";
import type { Routine } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Callees } from "./callees.ts";

export class Termination {
  /** The loop, switch or select that each `break` and `continue` belongs to. */
  readonly targets = new Map<go.Branch, go.Stmt>();
  readonly #broken = new Set<go.Stmt>();
  readonly #neverReturn = new Set<Routine>();

  constructor(
    private readonly program: Program,
    private readonly callees: Callees,
  ) {
    for (const branch of program.all("Branch")) {
      const target = this.#targetOf(branch);
      if (target) this.targets.set(branch, target);
      if (target && branch.keyword === "break") this.#broken.add(target);
    }
    for (const routine of program.routines) {
      const last = routine.body.at(-1);
      const isPlain =
        routine.symbol &&
        !routine.receiver &&
        routine.symbol.name !== "main" &&
        routine.type.results.length === 0;
      const defers = routine.body.some((node) => node.kind === "Defer");
      if (isPlain && !defers && routine.returns.length === 0 && last && this.exits(last))
        this.#neverReturn.add(routine);
    }
  }

  neverReturns = (routine: Routine): boolean => this.#neverReturn.has(routine);
  isBroken = (node: go.Stmt): boolean => this.#broken.has(node);

  /** `v, err := f(); if err != nil { // handle it }`: a fragment goes on as if the handler had left. */
  hasOmittedHandler(node: go.If): boolean {
    const { program } = this;
    const subject =
      node.body.body.length === 0 && !node.otherwise ? testedNotNil(program, node.test) : undefined;
    const position = program.positions.get(node);
    const source = subject && position?.list[position.index - 1];
    if (
      !subject ||
      node.init ||
      source?.kind !== "Assign" ||
      source.targets.length < 2 ||
      !isError(program.typeOf(subject))
    )
      return false;
    const isLast = position?.index === (position?.list.length ?? 0) - 1;
    return (
      !isLast &&
      program.variable(source.targets.at(-1)) === program.variable(subject) &&
      /\/[/*]/.test(program.text(node.body)) &&
      !program.hasMain
    );
  }

  /** A call that never returns, such as `panic` or `log.Fatal`. */
  exits(node: go.Stmt): boolean {
    if (node.kind !== "ExprStmt" || node.expr.kind !== "Call") return false;
    if (this.program.builtinCalled(node.expr) === "panic" || this.callees.row(node.expr)?.exits) return true;
    const routine = this.callees.routineMeantBy(node.expr.callee);
    return routine !== undefined && this.#neverReturn.has(routine);
  }

  /** Whether control never reaches the end of these statements. */
  leaves(body: readonly go.Stmt[]): boolean {
    const node = body.at(-1);
    switch (node?.kind) {
      case "Return":
        return true;
      case "Branch":
        return node.keyword === "goto" || node.keyword === "fallthrough" || this.targets.has(node);
      case "ExprStmt":
        return this.exits(node);
      case "Block":
        return this.leaves(node.body);
      case "Labeled":
        return node.body !== undefined && this.leaves([node.body]);
      case "If":
        return node.otherwise !== undefined && this.leaves(node.body.body) && this.leaves([node.otherwise]);
      case "For":
        return !node.test && !this.isBroken(node);
      case "Switch":
      case "TypeSwitch":
      case "Select": {
        const isTotal = node.kind === "Select" || node.cases.some((clause) => clause.values.length === 0);
        return isTotal && !this.isBroken(node) && node.cases.every((clause) => this.leaves(clause.body));
      }
      default:
        return false;
    }
  }

  #targetOf(branch: go.Branch): go.Stmt | undefined {
    if (branch.keyword !== "break" && branch.keyword !== "continue") return undefined;
    for (const up of this.program.ancestors(branch)) {
      if (branch.label) {
        if (up.kind === "Labeled" && up.label === branch.label)
          return branch.keyword === "break" || (up.body && isLoop(up.body)) ? up.body : undefined;
      } else if (isLoop(up) || (branch.keyword === "break" && "cases" in up)) return up;
    }
    return undefined;
  }
}
