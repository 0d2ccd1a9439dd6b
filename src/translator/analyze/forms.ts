/** The forms that a source can take, and the conditions under which each behaves as the Go does. */

import {
  comparedWithNil,
  hasEffects,
  isEquality,
  isUnary,
  nextStatement,
  nilClauseOf,
} from "../check/syntax.ts";
import type * as go from "../parse/ast.ts";
import { isBlank, isWithin } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import type { ErrorFlow } from "./error-flow.ts";
import type { Failures } from "./failures.ts";
import type { Guard } from "./guards.ts";
import type { Source } from "./sources.ts";

/**
 * - `guarded`: the guard is folded in: `const v = yield* f()`.
 * - `inline`: one constant holds the outcome, and the value is read from it: `v.value`.
 * - `after`: the values are taken out once the guard has been passed.
 * - `eager`: the values are taken out at once, as zero on failure.
 * - `unchecked`: the snippet never reads the error, so its check was left out.
 * - `pair`: Go's own form, with the error or flag in a variable.
 */
export type Form = "guarded" | "inline" | "after" | "eager" | "unchecked" | "pair";

export class Forms {
  constructor(
    private readonly basics: Basics,
    private readonly failures: Failures,
    private readonly errors: ErrorFlow,
  ) {}

  /** The source's one use, if that is evaluated first in the next statement. The call can then be made there. */
  immediateUse(source: Source): go.Ident | undefined {
    const { program } = this.basics;
    const [use, other] = source.indicatorUses.filter((one) => this.errors.views.get(one)?.source === source);
    const form = this.errors.form(source);
    if (
      !use ||
      other ||
      !source.statement ||
      (form !== "inline" && source.values.some((value) => !isBlank(value)))
    )
      return undefined;
    if (form === "pair") return undefined;
    const parent = program.parents.get(source.statement);
    const next =
      parent?.kind === "If" && parent.init === source.statement
        ? parent
        : nextStatement(program, source.statement);
    const isUnneeded = (one: go.Ident): boolean =>
      this.failures.isDropped(one) || (next?.kind === "Return" && this.failures.isForwarded(one, source));
    if (!source.valueUses.every(isUnneeded)) return undefined;
    if (next?.kind === "Return")
      return next.values.at(-1) === use && this.failures.dropsValues(next) ? use : undefined;
    if (
      next?.kind !== "If" ||
      (next.init && next !== parent) ||
      this.basics.termination.hasOmittedHandler(next)
    )
      return undefined;
    let first = next.test;
    while (isUnary(first, "!") || (first.kind === "Binary" && (first.op === "&&" || first.op === "||")))
      first = "operand" in first ? first.operand : (first as go.Binary).left;
    return first === use || comparedWithNil(program, first) === use ? use : undefined;
  }

  isBeside({ statement }: Source, guard: go.Stmt): boolean {
    const { parents, positions } = this.basics.program;
    return (
      !statement ||
      parents.get(statement) === guard ||
      positions.get(statement)?.list === positions.get(guard)?.list
    );
  }

  canBeVirtual(source: Source): boolean {
    const { program, usages } = this.basics;
    const { statement, indicator } = source;
    if (!indicator || this.failures.isPinned(indicator) || usages.of(indicator).home !== source.routine)
      return false;
    if (statement && program.parents.get(statement)?.kind === "For" && !program.positions.has(statement))
      return false;
    if (source.kind === "flag") return this.#flagCanBeVirtual(source);
    const failing = this.failures
      .failingUses(source)
      .filter((use) => !this.failures.isForwarded(use, source));
    const parameter = statement ? undefined : program.variable(source.values[0]);
    if (
      parameter &&
      (!usages.isFixed(parameter) ||
        !usages.isFixed(indicator) ||
        this.failures.isPinned(parameter) ||
        this.failures.failingUses(source).length > 0 ||
        source.indicatorUses.length === 0)
    )
      return false;
    if (
      this.failures.isPartial(statement?.values[0]) &&
      (failing.length > 0 || this.failures.escapes(source))
    )
      return false;
    // An error that is only passed around reads best as the value that it is.
    const isTested = (use: go.Ident): boolean => {
      const parent = program.parents.get(use);
      return (
        isEquality(parent) ||
        this.basics.shapes.isErrorTest(parent) ||
        nilClauseOf(program, parent) !== undefined ||
        parent?.kind === "Return" ||
        (parent?.kind === "Switch" && parent.tag === use) ||
        this.errors.guardOf.get(source)?.subject === use
      );
    };
    return source.indicatorUses.length === 0 || source.indicatorUses.some(isTested);
  }

  /** `v` can hold `undefined` for a missing value if nothing else is assigned to it before the flag's last use. */
  #flagCanBeVirtual(source: Source): boolean {
    const { program, usages } = this.basics;
    const [target] = source.values;
    const isCondition = (use: go.Ident): boolean =>
      /^(If|Unary|Binary|Return|Switch)$/.test(program.parents.get(use)?.kind ?? "");
    if (!source.indicatorUses.some(isCondition)) return false;
    if (isBlank(target)) return true;
    const variable = program.variable(target);
    if (!variable || !program.definitions.has(target) || this.failures.isPinned(variable)) return false;
    const { writes, addressed } = usages.of(variable);
    const isChangedInPlace = (use: go.Ident): boolean =>
      writes.includes(use) || /^(Selector|Index)$/.test(program.parents.get(use)?.kind ?? "");
    if (addressed.length > 0 || this.failures.failingUses(source).some(isChangedInPlace)) return false;
    if (writes.length === 0) return true;
    const [use, other] = source.indicatorUses;
    const [test] = [...program.ancestors(use)].filter((node) => program.positions.has(node));
    return !other && test?.kind === "If" && use.start < writes[0].start && this.isBeside(source, test);
  }

  /** Whether a constant declared at the source could be seen from the use. */
  isInScope(use: go.Ident, { statement }: Source): boolean {
    if (!statement) return true;
    const { program } = this.basics;
    const position = program.positions.get(statement);
    const rest = position?.list.slice(position.index + 1);
    const labelled =
      rest?.findIndex(
        (node) =>
          node.kind === "Labeled" &&
          program.all("Branch").some((branch) => branch.keyword === "goto" && branch.label === node.label),
      ) ?? -1;
    const last = position
      ? rest?.at(labelled < 0 ? -1 : Math.max(0, labelled - 1))
      : program.parents.get(statement);
    return last !== undefined && labelled !== 0 && use.start >= statement.end && use.end <= last.end;
  }

  choose(source: Source): Form {
    const { failures } = this;
    const { program, usages } = this.basics;
    if (source.kind === "flag") return "inline";
    const guard = this.errors.guardOf.get(source);
    const failing = failures.failingUses(source);
    const isWrittenBeforeGuard = source.values.some((target) => {
      const variable = program.variable(target);
      return (
        variable &&
        guard &&
        usages
          .of(variable)
          .writes.some(
            (write) => write.start > target.start && write.end < guard.subject.start && !guard.isImmediate,
          )
      );
    });
    const isOrdered = guard?.isImmediate || source.values.every((target) => target.kind === "Ident");
    const waits = failing.length === 0 && !isWrittenBeforeGuard && isOrdered;
    if (this.errors.isFolded(guard))
      return waits && (guard.handler.kind !== "propagate" || !failures.escapes(source)) ? "guarded" : "eager";
    if (
      source.indicator &&
      usages.of(source.indicator).reads.length === 0 &&
      source.indicator.role !== "result"
    )
      return "unchecked";

    const [only, second] = source.values;
    const variable = program.variable(only);
    const isConstant =
      variable &&
      !second &&
      program.definitions.has(only) &&
      usages.of(variable).writes.length === 0 &&
      !failures.isPinned(variable);
    const isCaptured = variable && usages.of(variable).captures.length > 0;
    if (
      isConstant &&
      source.indicatorUses.length > 0 &&
      !(isCaptured && guard) &&
      failing.every((use) => failures.isForwarded(use, source))
    )
      return "inline";
    const leaves = (guard as Guard | undefined)?.handler;
    const isWrittenInHandler = source.values.some((target) => {
      const written = program.variable(target);
      return (
        guard &&
        written &&
        usages.of(written).writes.some((write) => isWithin(write, guard.statement) && write !== target)
      );
    });
    const hasTargetEffects = source.values.some((target) => hasEffects(program, target));
    return waits &&
      leaves?.kind === "other" &&
      leaves.leaves &&
      !failures.escapes(source) &&
      !hasTargetEffects &&
      !isWrittenInHandler
      ? "after"
      : "eager";
  }
}
