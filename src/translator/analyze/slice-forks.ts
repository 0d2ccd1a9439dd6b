/** An `append` that has room writes into the old array, and its result goes on sharing that. Where can this be seen? */
import type { Program } from "../check/program.ts";
import { assignedPlaces, isAggregate, isUnary, rootOf, samePlace, shareLoop } from "../check/syntax.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";
import type { SliceAliases } from "./slice-aliases.ts";
import type { SliceOwners } from "./slice-owners.ts";

/** `make([]T, length, capacity)` */
export const isReserving = (program: Program, node: go.Expr): boolean =>
  node.kind === "Call" && program.builtinCalled(node) === "make" && node.args.length === 3;

export class SliceForks {
  constructor(
    private readonly basics: Basics,
    private readonly aliases: SliceAliases,
    private readonly owners: SliceOwners,
    private readonly appends: go.Call[],
  ) {}

  /** `isWritten` says whether any slice that may have the same array has an element assigned. */
  showsElsewhere(call: go.Call, isWritten: boolean): boolean {
    if (call.args.length < 2 || !this.#isForked(call)) return false;
    const history = this.aliases.history(call.args[0]);
    if (history.some((step) => step.kind === "Slice" && this.#cutsShort(step))) return true;
    // How much room growth leaves is up to the compiler, so it counts only in code that plainly keeps both slices.
    const hasRoom =
      history.some((step) => isReserving(this.basics.program, step)) ||
      (history.some((step) => this.#leavesRoomFor(step, call)) && this.#keepsBoth(call, isWritten));
    return (
      hasRoom &&
      (isWritten || this.#repeats(call) || this.appends.some((other) => this.#competes(other, call)))
    );
  }

  /** for i, v := range s { s = append(s[:i], s[i+1:]...) }: the loop goes on over the elements that have moved. */
  shiftsUnderLoop(call: go.Call): boolean {
    const { program, termination } = this.basics;
    const [base] = call.args;
    if (base.kind !== "Slice" || !base.high) return false;
    const isOverBase = (node: go.Node | undefined): boolean =>
      node?.kind === "Range" && node.value !== undefined && samePlace(program, node.over, base.operand);
    let inner: go.Node = call;
    for (const outer of program.ancestors(call)) {
      const list = program.positions.get(inner)?.list;
      const last = list?.at(-1);
      const left =
        last?.kind === "Branch" && last.keyword === "break" ? termination.targets.get(last) : undefined;
      if (last?.kind === "Return" || isOverBase(left)) return false;
      if (isOverBase(outer)) return true;
      inner = outer;
    }
    return false;
  }

  /** Whether another slice may still show the array that an `append` starts from. */
  #isForked(call: go.Call): boolean {
    const { aliases, owners, basics } = this;
    const source = aliases.base(call);
    const hasUnseenCaller = basics.program.variable(source)?.role === "param" && !basics.isProgram;
    return aliases.replaced(call) || hasUnseenCaller ? owners.hasAlias(source) : owners.outlives(source);
  }

  /** Whether `step` is an `x = append(x, …)` of the place that `call` starts from. */
  #growsSource(step: go.Expr, call: go.Call): boolean {
    const place = this.aliases.replaced(step);
    return place !== undefined && samePlace(this.basics.program, place, this.aliases.base(call));
  }

  #leavesRoomFor(step: go.Expr, call: go.Call): boolean {
    const { program } = this.basics;
    const source = this.aliases.base(call);
    if (program.builtinCalled(step) !== "append") return false;
    if (!this.aliases.replaced(call) || !this.#growsSource(step, call)) return true;
    return (
      this.aliases.isForkedField(source) || (step !== call && program.variable(source)?.role === "local")
    );
  }

  #keepsBoth(call: go.Call, isWritten: boolean): boolean {
    const { program } = this.basics;
    const source = this.aliases.base(call);
    const variable = program.variable(source);
    if (!this.aliases.replaced(call) && !this.owners.isRetained(call)) return false;
    if (variable?.role !== "param") return variable !== undefined || this.aliases.isForkedField(source);
    const isElement = ([target]: [go.Expr, go.Stmt]): boolean =>
      target.kind !== "Ident" && program.variable(rootOf(target)) === variable;
    const use = program.parents.get(call)?.kind;
    return use === "Call" || (use === "Return" && isWritten) || [...assignedPlaces(program)].some(isElement);
  }

  /** Whether two appends may fill the same spare place. */
  #competes(other: go.Call, call: go.Call): boolean {
    const { program } = this.basics;
    const { aliases } = this;
    if (other === call || aliases.classOf(other) !== aliases.classOf(call)) return false;
    const isBefore =
      other.end < call.start && !shareLoop(program, call, other, program.variable(aliases.base(call))?.node);
    const areInTurn = this.#growsSource(other, call) && (isBefore || aliases.replaced(call) !== undefined);
    return !areInTurn && this.#isForked(other);
  }

  /** Whether one append may start from the same slice twice, while its first result is still held. */
  #repeats(call: go.Call): boolean {
    const { program, callees } = this.basics;
    const source = this.aliases.base(call);
    const variable = program.variable(source);
    if (!this.aliases.replaced(call))
      return (
        this.owners.isRetained(call) &&
        (variable?.role === "param" || shareLoop(program, call, call, variable?.node))
      );
    // b, c := a.With(1), a.With(2)
    const method = program.enclosing(call);
    if (
      !method.receiver ||
      !isAggregate(method.receiver.type) ||
      program.variable(rootOf(source)) !== method.receiver
    )
      return false;
    const receivers = program.all("Selector").flatMap((node) => {
      const statement = program.parents.get(program.parents.get(node) ?? node);
      const isReplaced =
        statement?.kind === "Assign" && samePlace(program, statement.targets[0], node.operand);
      return (callees.routineMeantBy(node) === method && !isReplaced && program.variable(node.operand)) || [];
    });
    return new Set(receivers).size < receivers.length;
  }

  /** Whether what lay behind the new end may be in use. Popping a parameter or a field undoes an earlier push. */
  #cutsShort(node: go.Slice): boolean {
    const { program } = this.basics;
    const { high } = node;
    const isLength = (bound: go.Expr): boolean =>
      bound.kind === "Call" &&
      program.builtinCalled(bound) === "len" &&
      samePlace(program, bound.args[0], node.operand);
    if (!high || node.max || isLength(high)) return false;
    const place = this.aliases.replaced(node);
    if (!place) return this.owners.outlives(this.aliases.base(node));
    const pops = high.kind === "Binary" && high.op === "-" && isLength(high.left);
    const isPushedFirst = this.appends.some(
      (call) => call.end < node.start && samePlace(program, call.args[0], place),
    );
    return (
      !(pops && isPushedFirst && program.variable(place)?.role !== "local") && this.owners.hasAlias(place)
    );
  }

  /** `p := &s[0]; s = append(s, x); p.n++` changes the old array if the slice has moved. */
  leavesPointerBehind(call: go.Call): boolean {
    const { program, usages } = this.basics;
    return program.all("Unary").some((node) => {
      let element = node.operand;
      while (
        (element.kind === "Selector" || element.kind === "Index") &&
        isAggregate(program.typeOf(element.operand))
      )
        element = element.operand;
      const pointer = isUnary(node, "&") ? program.flowOf.get(node)?.slot : undefined;
      return (
        element.kind === "Index" &&
        pointer !== undefined &&
        "role" in pointer &&
        node.end < call.start &&
        samePlace(program, element.operand, this.aliases.base(call)) &&
        usages.of(pointer).reads.some((read) => read.start > call.end)
      );
    });
  }
}
