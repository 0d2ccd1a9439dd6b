/** Where slices come from and go to, and so which of them may have one backing array. */
import { isPointer, pointee } from "../check/members.ts";
import { core, isInterface, typeKey } from "../check/predicates.ts";
import type { Flow } from "../check/program.ts";
import { assignedPlaces, isAggregate, isUnary, rootOf, samePlace, takesAddress } from "../check/syntax.ts";
import type { Routine, Type } from "../check/types.ts";
import { addTo, Partition, reachable } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { isWithin } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import { elementSlot, type SlotKey, type Slots } from "./slots.ts";

export type Key = SlotKey | go.Expr;

export class SliceAliases {
  readonly inflows = new Map<SlotKey, Flow[]>();
  readonly reads = new Map<SlotKey, go.Expr[]>();
  /** Slices in structs that are copied, so that each copy holds the same array. */
  readonly copiedFields = new Set<SlotKey>();
  readonly #aliases = new Partition<Key>();
  /** What reaches a place without an assignment: through `range`, or a pointer. */
  readonly #feeders = new Map<SlotKey, SlotKey[]>();
  readonly #assigned = new Set<go.Expr>();
  /** Those whose copy is a variable that can go its own way. */
  readonly #forkedFields = new Set<SlotKey>();
  readonly #copiedStructs = new Set<string>();

  constructor(
    private readonly basics: Basics,
    private readonly slots: Slots,
  ) {
    this.#join();
  }

  isForkedField = (node: go.Expr): boolean => this.#forkedFields.has(this.slots.read(node) ?? "");

  isAssigned = (node: go.Expr): boolean => this.#assigned.has(node);

  classOfArray = (type: Type): Key => this.#aliases.find(elementSlot(type));

  isSlice(node: go.Expr): boolean {
    return core(this.basics.program.typeOf(node)).kind === "slice";
  }

  /** What an expression's array comes from, through slicing, `append` and conversions. */
  base(node: go.Expr): go.Expr {
    const { program } = this.basics;
    if (node.kind === "Slice") return this.base(node.operand);
    const keepsArray =
      node.kind === "Call" &&
      node.args.length > 0 &&
      (program.builtinCalled(node) === "append" ||
        (program.calls.get(node)?.kind === "conversion" && this.isSlice(node.args[0])));
    return keepsArray ? this.base(node.args[0]) : node;
  }

  #keyOf(node: go.Expr, index?: number): Key {
    const base = this.base(node);
    // An array is reached through pointers and owners too, so all of one type count as one.
    const whole = core(pointee(this.basics.program.typeOf(base)));
    if (whole.kind === "array") return elementSlot(whole);
    return (
      (base.kind === "Assertion"
        ? elementSlot(this.basics.program.typeOf(base))
        : this.slots.read(base, index)) ?? base
    );
  }

  classOf(node: go.Expr): Key {
    return this.#aliases.find(this.#keyOf(node));
  }

  #join(): void {
    const { program, callees } = this.basics;
    for (const flow of program.flows) {
      if (
        isAggregate(flow.from) &&
        flow.value.kind !== "Composite" &&
        flow.value.kind !== "Call" &&
        !(program.parents.get(flow.value)?.kind === "Return" && program.variable(flow.value)?.owner) &&
        !program.libraryName(flow.call)
      )
        this.#noteCopy(
          flow.from,
          (program.variable(flow.value) !== undefined || isUnary(flow.value, "*")) &&
            program.parents.get(flow.value)?.kind === "Assign",
        );
      if (core(flow.from).kind !== "slice" && flow.from.kind !== "nil") continue;
      const target =
        isInterface(flow.to) && !program.libraryName(flow.call)
          ? elementSlot(flow.from)
          : this.slots.target(flow);
      if (target === undefined) continue;
      addTo(this.inflows, target, flow);
      this.#aliases.join(this.#keyOf(flow.value, flow.index), target);
    }
    for (const [variable, from] of this.slots.rangeVariables())
      this.#feed(this.slots.ofVariable(variable), from);
    for (const [target] of assignedPlaces(program)) {
      this.#assigned.add(target);
      // A value receiver, and the variable of a `range`, are copies that no flow shows.
      const holder =
        target.kind === "Selector" && this.isSlice(target) ? program.variable(rootOf(target)) : undefined;
      const isRanged = holder?.node && program.parents.get(holder.node)?.kind === "Range";
      if (holder && (/receiver|param/.test(holder.role) || isRanged)) this.#noteCopy(holder.type, true);
    }
    for (const node of [...program.all("Ident"), ...program.all("Selector")]) {
      const slot =
        this.isSlice(node) && !program.definitions.has(node) && !this.#assigned.has(node)
          ? this.slots.read(node)
          : undefined;
      if (slot === undefined) continue;
      addTo(this.reads, slot, node);
      const parent = program.parents.get(node);
      if (!isUnary(parent, "&") && !takesAddress(program, parent)) continue;
      this.#feed(slot, elementSlot(program.typeOf(node)));
      this.#feed(elementSlot(program.typeOf(node)), slot);
    }
    for (const node of program.all("Selector")) {
      const receiver = this.isSlice(node.operand) ? callees.routineMeantBy(node)?.receiver : undefined;
      if (receiver) this.#aliases.join(this.#keyOf(node.operand), receiver);
    }
    for (const { receiver } of program.routines) {
      if (receiver && core(receiver.type).kind === "slice")
        this.#aliases.join(receiver, elementSlot(receiver.type));
    }
  }

  #feed(slot: SlotKey, from: SlotKey): void {
    addTo(this.#feeders, slot, from);
    this.#aliases.join(slot, from);
  }

  /** The slice expressions and the calls of `make` and `append` that may have shaped a value. */
  history(node: go.Expr): go.Expr[] {
    const { program } = this.basics;
    const earlier = (step: Key): Key[] => {
      if (typeof step === "string" || !("start" in step)) {
        const given = (this.inflows.get(step) ?? []).map(
          ({ value, index }) => (index && this.slots.read(value, index)) || value,
        );
        return [...given, ...(this.#feeders.get(step) ?? [])];
      }
      if (step.kind === "Slice") return step.max ? [] : [step.operand];
      if (step.kind === "Call" && this.base(step) !== step) return [step.args[0]];
      const slot = this.slots.read(step);
      return slot === undefined ? [] : [slot];
    };
    return [...reachable<Key>([node], earlier)].filter(
      (step): step is go.Expr =>
        typeof step !== "string" &&
        "start" in step &&
        (step.kind === "Slice" || !!program.builtinCalled(step)),
    );
  }

  #noteCopy(type: Type, forks: boolean): void {
    const shape = core(type);
    const key = `${forks} ${typeKey(shape)}`;
    if (shape.kind !== "struct" || this.#copiedStructs.has(key)) return;
    this.#copiedStructs.add(key);
    for (const field of shape.fields) {
      this.#noteCopy(field.type, forks);
      if (core(field.type).kind !== "slice") continue;
      this.copiedFields.add(this.slots.ofField(field));
      if (forks) this.#forkedFields.add(this.slots.ofField(field));
    }
  }

  /** As the first argument of `copy` or of a sort is. */
  isWrittenTo(node: go.Expr): boolean {
    const { program, callees } = this.basics;
    const parent = program.parents.get(node);
    if (parent?.kind === "Index" && parent.operand === node)
      return this.#assigned.has(parent) || isUnary(program.parents.get(parent), "&");
    if (parent?.kind === "Slice" && parent.operand === node) return this.isWrittenTo(parent);
    if (parent?.kind !== "Call" || parent.callee === node) return false;
    if (program.calls.get(parent)?.kind === "conversion")
      return isPointer(program.typeOf(parent)) || this.isWrittenTo(parent);
    return /^(copy|clear)$/.test(program.builtinCalled(parent) ?? "")
      ? parent.args[0] === node
      : callees.writesArgument(parent, node);
  }

  /** Whether a value is used on the spot and not kept. */
  isOnlyRead(node: go.Expr): boolean {
    const { program, callees } = this.basics;
    const parent = program.parents.get(node);
    if (parent?.kind === "Range") return !this.#isAssignedWithin(node, parent);
    if (parent?.kind !== "Call") return parent?.kind === "Index" || parent?.kind === "Binary";
    const builtin = program.builtinCalled(parent);
    if (builtin) return builtin === "append" ? parent.spread && parent.args[1] === node : builtin !== "cap";
    if (program.calls.get(parent)?.kind === "conversion") return !this.isSlice(parent);
    const isLater = program.runsLater(parent);
    return !callees.ofCall(parent) && !isLater && !/\.New\w*$/.test(program.libraryName(parent) ?? "");
  }

  /** Whether the loop's body, or a function that it calls, gives the slice another length. */
  #isAssignedWithin(node: go.Expr, loop: go.Range): boolean {
    const { program, callees } = this.basics;
    const called = (calls: go.Call[]): Routine[] => calls.flatMap((call) => callees.routinesCalledBy(call));
    const own = callees.callsIn(program.enclosing(loop)).filter((call) => isWithin(call, loop.body));
    const routines = reachable(called(own), (routine) => called(callees.callsIn(routine)));
    const isOuter = (target: go.Expr): boolean =>
      target.kind !== "Index" &&
      program.variable(target)?.owner !== program.enclosing(target) &&
      this.#keyOf(target) === this.#keyOf(node);
    return program
      .all("Assign")
      .some((assign) =>
        assign.targets.some(
          (target) =>
            this.isSlice(target) &&
            this.classOf(target) === this.classOf(node) &&
            (isWithin(assign, loop.body) || (isOuter(target) && routines.has(program.enclosing(assign)))),
        ),
      );
  }

  /** The `x` of `x = f(x)`, where `node` is `f(x)`. */
  replaced(node: go.Expr): go.Expr | undefined {
    const { program } = this.basics;
    const parent = program.parents.get(node);
    if (parent?.kind === "Call" && program.builtinCalled(parent) === "append" && parent.args[0] === node)
      return this.replaced(parent);
    const target = parent?.kind === "Assign" ? parent.targets[parent.values.indexOf(node)] : undefined;
    return target && samePlace(program, target, this.base(node)) ? target : undefined;
  }
}
