/** Whether anything else holds the array of a slice. */
import { isInterface } from "../check/predicates.ts";
import type { Flow } from "../check/program.ts";
import { isUnary, nextStatement, samePlace, shareLoop, takesAddress } from "../check/syntax.ts";
import type { Routine, VarSymbol } from "../check/types.ts";
import { getOrAdd } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { isWithin } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import type { SliceAliases } from "./slice-aliases.ts";
import { parameterSlot, type SlotKey, type Slots } from "./slots.ts";

/** `x[:]` is written as `x` itself. */
const isWholeSlice = (node: go.Expr): boolean => node.kind === "Slice" && !node.low && !node.high;

export class SliceOwners {
  readonly #exclusive = new Map<SlotKey, boolean>();
  readonly #retains = new Map<SlotKey, boolean>();

  constructor(
    private readonly basics: Basics,
    private readonly slots: Slots,
    private readonly aliases: SliceAliases,
  ) {}

  /** Whether it is certain that nothing else holds the array at this place. */
  isExclusive(slot: SlotKey, place: go.Expr): boolean {
    return getOrAdd(
      this.#exclusive,
      slot,
      () => !this.aliases.copiedFields.has(slot) && this.#ownsItsArray(slot, place),
    );
  }

  /** The same for `*p`, which may be any slice of its kind. */
  isExclusiveBehindPointer(place: go.Expr): boolean {
    const { program } = this.basics;
    const { aliases } = this;
    const isSameKind = (node: go.Expr): boolean => aliases.classOf(node) === aliases.classOf(place);
    const indirect = [...program.all("Index"), ...program.all("Unary")].filter(
      (node) => aliases.isSlice(node) && !aliases.isAssigned(node),
    );
    const isLent = (read: go.Expr): boolean => {
      const parent = program.parents.get(read);
      return isUnary(parent, "&") || takesAddress(program, parent) || !this.isRetained(read);
    };
    return (
      ![...aliases.copiedFields].some((field) => aliases.reads.get(field)?.some(isSameKind)) &&
      [...[...aliases.reads.values()].flat(), ...indirect].filter(isSameKind).every(isLent) &&
      !program.all("Range").some(({ value }) => value && aliases.isSlice(value) && isSameKind(value))
    );
  }

  /** Whether the snippet shows another holder of the array at this place, or of a part of it. */
  hasAlias(place: go.Expr, seen = new Set<SlotKey>()): boolean {
    const { program } = this.basics;
    const slot = this.slots.read(place);
    if (slot === undefined || seen.has(slot)) return false;
    seen.add(slot);
    const variable = program.variable(place);
    const declaration = variable?.node && program.parents.get(variable.node);
    if (this.aliases.isForkedField(place) || declaration?.kind === "Range") return true;
    const isLeftBehind = (flow: Flow): boolean => {
      const source = this.aliases.base(flow.value);
      if (this.aliases.replaced(flow.value)) return false;
      // A field or an element counts only what a variable still shows.
      if (!variable && !program.variable(source)) return false;
      return this.#isReplacedByCall(flow) ? this.hasAlias(source, seen) : this.outlives(source, seen);
    };
    const isHandedOn = (read: go.Expr): boolean => {
      const whole = this.#derivedFrom(read);
      const flow = program.flowOf.get(whole);
      if (!flow || this.aliases.replaced(whole) || program.parents.get(whole)?.kind === "Return")
        return false;
      if (!variable) return flow.slot !== undefined && "role" in flow.slot;
      return this.isRetained(whole) && !this.#isReplacedByCall(flow) && !this.#isMoved(read, variable);
    };
    const elements =
      place.kind === "Index" ? program.all("Index").filter((node) => this.slots.read(node) === slot) : [];
    return (
      (this.aliases.inflows.get(slot) ?? []).some(isLeftBehind) ||
      [...(this.aliases.reads.get(slot) ?? []), ...elements].some(isHandedOn)
    );
  }

  /** Whether the array that is read here can be reached afterwards in another way than through the value read. */
  outlives(source: go.Expr, seen = new Set<SlotKey>()): boolean {
    const { program } = this.basics;
    const variable = program.variable(source);
    if (source.kind === "Call") return this.hasAlias(source, seen) || !this.isFresh(source, 0);
    if (!variable) return this.slots.read(source) !== undefined;
    return !this.aliases.isSlice(source) || !this.#isLastUse(source, variable) || this.hasAlias(source, seen);
  }

  #isLastUse(read: go.Expr, variable: VarSymbol): boolean {
    const { program, usages } = this.basics;
    const { reads, captures, addressed } = usages.of(variable);
    if (variable.role === "global" || captures.length + addressed.length > 0) return false;
    const statement = [...program.ancestors(read)].find((up) => program.positions.has(up)) ?? read;
    return (
      statement.kind === "Return" ||
      (reads.every((use) => use.start < statement.end) && !shareLoop(program, read, read, variable.node))
    );
  }

  /** Whether a variable is done with its array once it has handed it on. */
  #isMoved(read: go.Expr, variable: VarSymbol): boolean {
    return this.#isLastUse(read, variable) || this.#isRenewedNext(read, variable);
  }

  #isRenewedNext(read: go.Expr, variable: VarSymbol): boolean {
    const { program } = this.basics;
    const statement = [...program.ancestors(read)].find((up) => program.positions.has(up));
    const next = statement && nextStatement(program, statement as go.Stmt);
    const isNew = (value: go.Expr | undefined): boolean =>
      value !== undefined && this.isFresh(value, 0) && !this.aliases.replaced(value);
    return (
      next?.kind === "Assign" &&
      next.targets.some((target, i) => program.variable(target) === variable && isNew(next.values[i]))
    );
  }

  /** `x = f(x)` */
  #isReplacedByCall({ call, value }: Flow): boolean {
    const { program } = this.basics;
    const parent = call && program.parents.get(call);
    return parent?.kind === "Assign" && parent.targets.some((target) => samePlace(program, target, value));
  }

  /** The outermost expression that still has the array of `read`. */
  #derivedFrom(read: go.Expr): go.Expr {
    const parent = this.basics.program.parents.get(read);
    const keepsArray =
      (parent?.kind === "Slice" || parent?.kind === "Call") &&
      this.aliases.base(parent) === this.aliases.base(read);
    return keepsArray ? this.#derivedFrom(parent) : read;
  }

  #ownsItsArray(slot: SlotKey, place: go.Expr): boolean {
    const { program, usages } = this.basics;
    const variable = program.variable(place);
    if (
      variable &&
      (/param|receiver|library/.test(variable.role) || usages.of(variable).addressed.length > 0)
    )
      return false;
    if (variable?.node && program.parents.get(variable.node)?.kind === "Range") return false;
    if (
      variable?.role === "local" &&
      variable.node &&
      program.parents.get(variable.node)?.kind === "TypeSwitch"
    )
      return false;
    if (
      !(this.aliases.inflows.get(slot) ?? []).every(
        (flow) => this.aliases.replaced(flow.value) || this.isFresh(flow.value, 0),
      )
    )
      return false;
    return (this.aliases.reads.get(slot) ?? []).every(
      (read) => !this.isRetained(read) || (variable !== undefined && this.#isLetGo(read, variable)),
    );
  }

  /** Whether a variable is not changed again while another place holds what was read from it. */
  #isLetGo(read: go.Expr, variable: VarSymbol): boolean {
    const { program, usages } = this.basics;
    const { writes, captures } = usages.of(variable);
    if (variable.role === "global" || (captures.includes(read as go.Ident) && writes.length > 0))
      return false;
    const statement = [...program.ancestors(read)].find((up) => program.positions.has(up)) as
      | go.Stmt
      | undefined;
    if (statement?.kind === "Return") return true;
    if (this.#isRenewedNext(read, variable)) return true;
    return (
      writes.every(
        (write) =>
          write.end <= read.start &&
          !captures.includes(write) &&
          !shareLoop(program, read, write, variable.node),
      ) ||
      (statement !== undefined &&
        writes.every(
          (write) => captures.includes(write) && !isWithin(write, statement) && write.end <= read.start,
        ) &&
        statement.kind === "ExprStmt")
    );
  }

  isRetained(read: go.Expr): boolean {
    const { program, callees } = this.basics;
    const parent = program.parents.get(read);
    if (parent?.kind === "Slice" && isWholeSlice(parent)) return this.isRetained(parent);
    if (
      this.aliases.isOnlyRead(read) ||
      parent?.kind === "Slice" ||
      (parent?.kind === "Call" && program.builtinCalled(parent) === "append" && parent.args[0] === read)
    )
      return false;
    if (parent?.kind === "Selector") {
      const receiver = callees.routineMeantBy(parent)?.receiver;
      return !receiver || this.#keeps(receiver);
    }
    const flow = program.flowOf.get(read);
    const group = flow?.call && callees.ofCall(flow.call);
    if (!flow?.call || !group || isInterface(flow.to) || program.runsLater(flow.call)) return true;
    return this.#keeps(parameterSlot(group, flow.position ?? 0));
  }

  #keeps(parameter: SlotKey): boolean {
    if (!this.#retains.has(parameter)) {
      this.#retains.set(parameter, false);
      const isCaptured = (read: go.Expr): boolean =>
        this.basics.program.variable(read)?.owner !== this.basics.program.enclosing(read);
      this.#retains.set(
        parameter,
        (this.aliases.reads.get(parameter) ?? []).some((read) => isCaptured(read) || this.isRetained(read)),
      );
    }
    return this.#retains.get(parameter) === true;
  }

  /** Whether an expression gives an array that nothing else holds. */
  isFresh(node: go.Expr, depth: number): boolean {
    const { program, callees, usages } = this.basics;
    if (isWholeSlice(node)) return false;
    if (node.kind === "Composite" || node.kind === "Slice" || program.isNil(node)) return true;
    if (depth > 3) return false;
    const variable = program.variable(node);
    if (variable) {
      const isLast =
        program.parents.get(node)?.kind === "Return" ||
        (usages.of(variable).reads.at(-1) === node && !shareLoop(program, node, node, variable.node));
      const isLocal =
        (variable.role === "local" || variable.role === "result") &&
        usages.of(variable).captures.length === 0 &&
        program.parents.get(variable.node ?? node)?.kind !== "Range";
      const isKeptElsewhere = (this.aliases.reads.get(variable) ?? []).some(
        (read) => read !== node && program.parents.get(read)?.kind !== "Return" && this.isRetained(read),
      );
      return (
        isLocal &&
        isLast &&
        !isKeptElsewhere &&
        (this.aliases.inflows.get(variable) ?? []).every(
          (flow) => this.aliases.replaced(flow.value) || this.isFresh(flow.value, depth + 1),
        )
      );
    }
    if (node.kind !== "Call") return false;
    if (program.calls.get(node)?.kind === "conversion")
      return !this.aliases.isSlice(node.args[0]) || this.isFresh(node.args[0], depth);
    const returnsFresh = (routine: Routine): boolean =>
      routine.returns.every(({ values }) =>
        values.every(
          (value) =>
            (!this.aliases.isSlice(value) && program.typeOf(value).kind !== "tuple") ||
            this.isFresh(value, depth + 1),
        ),
      );
    return callees.routinesCalledBy(node).every(returnsFresh);
  }
}
