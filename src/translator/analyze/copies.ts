/** Where a struct or an array must be cloned: only where one of the two copies is changed while the other is in use. */
import type { Flow } from "../check/program.ts";
import { isAggregate, isUnary, rootOf, samePlace, shareLoop } from "../check/syntax.ts";
import type { Routine, VarSymbol } from "../check/types.ts";
import { getOrAdd } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { isBlank } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import type { Mutation } from "./mutation.ts";

export class Copies {
  readonly #owns = new Map<VarSymbol, boolean>();

  constructor(
    private readonly basics: Basics,
    private readonly mutation: Mutation,
  ) {}

  /** Whether a parameter, a receiver or a variable of a `range` or type switch is cloned as it gets its value. */
  clonesOnEntry(variable: VarSymbol): boolean {
    return (
      isAggregate(variable.type) && this.mutation.isMutable(variable.type) && this.#hasOwnValue(variable)
    );
  }

  clones(flow: Flow): boolean {
    const { program, callees } = this.basics;
    const { value, from, slot, call } = flow;
    if (!isAggregate(from) || !this.mutation.isMutable(from)) return false;
    const parent = program.parents.get(value);
    if (call) {
      const isLater = program.runsLater(call);
      const isLent = callees.ofCall(call)
        ? isAggregate(flow.to) && !this.#isGeneric(flow)
        : !callees.row(call) || callees.row(call)?.inspects || isAggregate(flow.to);
      if (isLent && !isLater) return false;
    }
    if (parent?.kind === "Index" && !this.#isAssigned(parent)) return false;
    if (parent?.kind === "Assign" && (parent.targets.every(isBlank) || this.#onlyPermutes(parent)))
      return false;
    if (slot && "role" in slot && slot.role === "local" && isAggregate(slot.type) && !this.#hasOwnValue(slot))
      return false;
    return !this.isDisposable(value);
  }

  /** Whether nothing else will see this value again: it is new, or this is its variable's last use. */
  isDisposable(node: go.Expr): boolean {
    const { program, usages } = this.basics;
    if (node.kind === "Composite" || isUnary(node, "<-")) return true;
    if (node.kind === "Call") {
      const info = program.calls.get(node);
      if (info?.kind === "conversion") return this.isDisposable(node.args[0]);
      return info?.kind !== "function" || !info.declared.results.some((type) => type.kind === "param");
    }
    const variable = program.variable(node);
    if (!variable?.owner || !variable.node || !this.#hasOwnValue(variable)) return false;
    const { reads, captures, addressed } = usages.of(variable);
    const parent = program.parents.get(node);
    const isPointedAt = addressed.some(
      (use) =>
        isUnary(program.parents.get(use), "&") &&
        !program.libraryName(program.parents.get(program.parents.get(use) as go.Node)),
    );
    if (captures.length > 0 || isPointedAt || this.mutation.isPointedInto(variable)) return false;
    if (parent?.kind === "Return")
      return parent.values.filter((value) => program.variable(value) === variable).length === 1;
    const statement = [...program.ancestors(node)].find((up) => program.positions.has(up)) ?? node;
    return (
      reads.every((use) => use === node || use.end <= statement.start) &&
      !shareLoop(program, node, node, variable.node)
    );
  }

  #isGeneric({ call, position = 0 }: Flow): boolean {
    const info = call && this.basics.program.calls.get(call);
    return (
      info?.kind === "function" &&
      (info.declared.params[position]?.kind === "param" ||
        (info.type.variadic && position >= info.type.params.length - 1))
    );
  }

  #isAssigned(node: go.Index): boolean {
    const parent = this.basics.program.parents.get(node);
    return (
      (parent?.kind === "Assign" && parent.targets.includes(node)) ||
      (parent !== undefined && "target" in parent && parent.target === node)
    );
  }

  /** `a[i], a[j] = a[j], a[i]` */
  #onlyPermutes({ targets, values }: go.Assign): boolean {
    const { program } = this.basics;
    const isMoved = (target: go.Expr): boolean =>
      !this.mutation.assignsInPlace(target) && values.some((value) => samePlace(program, target, value));
    return targets.length > 1 && targets.length === values.length && targets.every(isMoved);
  }

  /** False if the variable can just refer to the value that it is given, as neither changes while it lives. */
  #hasOwnValue(variable: VarSymbol): boolean {
    return getOrAdd(this.#owns, variable, () => {
      const { program, usages } = this.basics;
      const { initial, writes, captures, addressed } = usages.of(variable);
      const routine = variable.owner as Routine | undefined;
      if (!routine || !variable.node || variable.role === "result" || this.mutation.isChanged(variable))
        return true;
      if (writes.length + captures.length + addressed.length > 0) return true;
      const declaration = program.parents.get(variable.node);
      if (
        initial
          ? initial.kind === "Composite" || initial.kind === "Call"
          : declaration?.kind === "VarDecl" ||
            (declaration?.kind === "Assign" && declaration.values[0].kind === "Call")
      )
        return true;
      const scope = declaration?.kind === "Range" ? declaration : (routine.node ?? variable.node);
      const life =
        variable.role === "local" && declaration?.kind !== "Range" ? this.#lifeOf(variable) : scope;
      const origin = initial ?? (declaration?.kind === "Range" ? declaration.over : undefined);
      return this.mutation.changesWithin(
        variable.type,
        routine,
        life,
        origin && program.variable(rootOf(origin)),
      );
    });
  }

  /** From its declaration to the end of the last statement, in the same list, that reads it. */
  #lifeOf(variable: VarSymbol): go.Span {
    const { program, usages } = this.basics;
    const name = variable.node as go.Ident;
    const last = usages.of(variable).reads.at(-1) ?? name;
    const enclosing = [...program.ancestors(last)].filter((up) => program.positions.has(up));
    return { ...name, end: (enclosing.findLast((up) => up.start > name.start) ?? enclosing[0] ?? last).end };
  }
}
