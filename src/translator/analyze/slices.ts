/** Which slices can be plain arrays that grow in place, and which must share their elements as Go's do. */
import { core, isInterface, typeKey } from "../check/predicates.ts";
import type { Flow } from "../check/program.ts";
import type { Routine, Type, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { contains, isWithin } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import { addTo, getOrAdd, Partition } from "./collections.ts";
import { elementSlot, parameterSlot, type SlotKey, type Slots } from "./slots.ts";
import {
  assignedPlaces,
  isAggregate,
  isUnary,
  nextStatement,
  samePlace,
  shareLoop,
  takesAddress,
} from "./syntax.ts";

type Key = SlotKey | go.Expr;

export class Slices {
  /** Places and expressions that may have one backing array. */
  readonly #aliases = new Partition<Key>();
  readonly #written = new Set<Key>();
  readonly #measured = new Set<Key>();
  readonly #shared = new Set<Key>();
  readonly #inflows = new Map<SlotKey, Flow[]>();
  readonly #reads = new Map<SlotKey, go.Expr[]>();
  readonly #exclusive = new Map<SlotKey, boolean>();
  readonly #retains = new Map<SlotKey, boolean>();
  readonly #copiedStructs = new Set<string>();

  constructor(
    private readonly basics: Basics,
    private readonly slots: Slots,
  ) {
    this.#join();
    this.#findWrites();
    this.#findSharing();
  }

  /** Whether it needs Go's own rules for `append`, `cap` and slicing. */
  isShared = (node: go.Expr): boolean => this.#shared.has(this.#classOf(node));

  /** Whether `cap` is asked of it, so that its spare part can come into view. */
  showsCapacity = (node: go.Expr): boolean => this.#measured.has(this.#classOf(node));

  /** Whether a slice expression must be a view of its operand, not a copy of a part. */
  isView(node: go.Slice): boolean {
    return this.#isWrittenTo(node) || (this.isShared(node) && !this.#isOnlyRead(node));
  }

  /** Whether nothing else holds the array at this place, so that its length can be changed in place. */
  isExclusive(node: go.Expr): boolean {
    const slot = node.kind === "Ident" || node.kind === "Selector" ? this.slots.read(node) : undefined;
    if (slot === undefined || this.isShared(node)) return slot === undefined && node.kind === "Selector";
    return getOrAdd(this.#exclusive, slot, () => this.#ownsItsArray(slot, node));
  }

  #isSlice(node: go.Expr): boolean {
    return core(this.basics.program.typeOf(node)).kind === "slice";
  }

  /** What an expression's array comes from, through slicing, `append` and conversions. */
  #base(node: go.Expr): go.Expr {
    const { program } = this.basics;
    if (node.kind === "Slice") return this.#base(node.operand);
    const keepsArray =
      node.kind === "Call" &&
      node.args.length > 0 &&
      (program.builtinCalled(node) === "append" ||
        (program.calls.get(node)?.kind === "conversion" && this.#isSlice(node.args[0])));
    return keepsArray ? this.#base(node.args[0]) : node;
  }

  #keyOf(node: go.Expr, index?: number): Key {
    const base = this.#base(node);
    return (
      (base.kind === "Assertion"
        ? elementSlot(this.basics.program.typeOf(base))
        : this.slots.read(base, index)) ?? base
    );
  }

  #classOf(node: go.Expr): Key {
    return this.#aliases.find(this.#keyOf(node));
  }

  #join(): void {
    const { program, callees } = this.basics;
    for (const flow of program.flows) {
      if (
        isAggregate(flow.from) &&
        flow.value.kind !== "Composite" &&
        flow.value.kind !== "Call" &&
        program.parents.get(flow.value)?.kind !== "Return" &&
        !program.libraryName(flow.call)
      )
        this.#noteCopy(flow.from);
      if (core(flow.from).kind !== "slice" && flow.from.kind !== "nil") continue;
      const target =
        isInterface(flow.to) && !program.libraryName(flow.call)
          ? elementSlot(flow.from)
          : this.slots.target(flow);
      if (target === undefined) continue;
      addTo(this.#inflows, target, flow);
      this.#aliases.join(this.#keyOf(flow.value, flow.index), target);
    }
    for (const [variable, from] of this.slots.rangeVariables())
      this.#aliases.join(this.slots.ofVariable(variable), from);
    const assigned = new Set([...assignedPlaces(program)].map(([target]) => target));
    for (const node of [...program.all("Ident"), ...program.all("Selector")]) {
      const slot =
        this.#isSlice(node) && !program.definitions.has(node) && !assigned.has(node)
          ? this.slots.read(node)
          : undefined;
      if (slot === undefined) continue;
      addTo(this.#reads, slot, node);
      const parent = program.parents.get(node);
      if (isUnary(parent, "&") || takesAddress(program, parent))
        this.#aliases.join(slot, elementSlot(program.typeOf(node)));
    }
    for (const node of program.all("Selector")) {
      const receiver = this.#isSlice(node.operand) ? callees.routineMeantBy(node)?.receiver : undefined;
      if (receiver) this.#aliases.join(this.#keyOf(node.operand), receiver);
    }
    for (const { receiver } of program.routines) {
      if (receiver && core(receiver.type).kind === "slice")
        this.#aliases.join(receiver, elementSlot(receiver.type));
    }
  }

  #noteCopy(type: Type): void {
    const shape = core(type);
    if (shape.kind !== "struct" || this.#copiedStructs.has(typeKey(shape))) return;
    this.#copiedStructs.add(typeKey(shape));
    for (const field of shape.fields) {
      if (core(field.type).kind === "slice") this.#exclusive.set(this.slots.ofField(field), false);
      else this.#noteCopy(field.type);
    }
  }

  #findWrites(): void {
    const { program } = this.basics;
    for (const place of [
      ...[...assignedPlaces(program)].map(([target]) => target),
      ...program
        .all("Unary")
        .filter((node) => node.op === "&")
        .map((node) => node.operand),
    ]) {
      let element = place;
      while (
        (element.kind === "Selector" || element.kind === "Index") &&
        isAggregate(program.typeOf(element.operand)) &&
        core(program.typeOf(element.operand)).kind !== "array"
      )
        element = element.operand;
      if (element.kind === "Index") this.#written.add(this.#classOf(element.operand));
    }
    for (const call of program.all("Call"))
      for (const arg of call.args) if (this.#isWrittenTo(arg)) this.#written.add(this.#classOf(arg));
  }

  /** As the first argument of `copy` or of a sort is. */
  #isWrittenTo(node: go.Expr): boolean {
    const { program, callees } = this.basics;
    const parent = program.parents.get(node);
    if (parent?.kind !== "Call" || parent.callee === node) return false;
    if (program.calls.get(parent)?.kind === "conversion") return this.#isWrittenTo(parent);
    return /^(copy|clear)$/.test(program.builtinCalled(parent) ?? "")
      ? parent.args[0] === node
      : callees.writesArgument(parent, node);
  }

  /** Whether a value is used on the spot and not kept. */
  #isOnlyRead(node: go.Expr): boolean {
    const { program, callees } = this.basics;
    const parent = program.parents.get(node);
    if (parent?.kind === "Range")
      return !contains(
        parent.body,
        (inner) =>
          inner.kind === "Assign" &&
          inner.targets.some(
            (target) => this.#isSlice(target) && this.#classOf(target) === this.#classOf(node),
          ),
      );
    if (parent?.kind !== "Call") return parent?.kind === "Index" || parent?.kind === "Binary";
    const builtin = program.builtinCalled(parent);
    if (builtin) return builtin === "append" ? parent.spread && parent.args[1] === node : builtin !== "cap";
    if (program.calls.get(parent)?.kind === "conversion") return !this.#isSlice(parent);
    const isLater = /^(Go|Defer)$/.test(program.parents.get(parent)?.kind ?? "");
    return !callees.ofCall(parent) && !isLater && !/\.New\w*$/.test(program.libraryName(parent) ?? "");
  }

  /** The `x` of `x = f(x)`, where `node` is `f(x)`. */
  #replaced(node: go.Expr): go.Expr | undefined {
    const { program } = this.basics;
    const parent = program.parents.get(node);
    if (parent?.kind === "Call" && program.builtinCalled(parent) === "append" && parent.args[0] === node)
      return this.#replaced(parent);
    const target = parent?.kind === "Assign" ? parent.targets[parent.values.indexOf(node)] : undefined;
    return target && samePlace(program, target, this.#base(node)) ? target : undefined;
  }

  #findSharing(): void {
    const { program } = this.basics;
    const share = (node: go.Expr): unknown => this.#shared.add(this.#classOf(node));
    const spare = new Set<Key>();
    const reserved = new Set<Key>();
    for (const call of program.all("Call")) {
      const builtin = program.builtinCalled(call);
      if (builtin === "cap" && call.args[0] && this.#isSlice(call.args[0])) {
        share(call.args[0]);
        this.#measured.add(this.#classOf(call.args[0]));
      }
      if (builtin === "make" && call.args.length === 3) reserved.add(this.#classOf(call));
      if (builtin === "append" && call.args[0] && this.#replaced(call)) spare.add(this.#classOf(call));
    }
    const sharing = program.all("Slice").filter((node) => {
      if (!this.#isSlice(node) || this.#isWrittenTo(node)) return false;
      if (!node.low && !node.high) return false;
      const high = node.high && program.text(node.high);
      if (
        node.max ||
        (reserved.has(this.#classOf(node)) &&
          high &&
          /\+|^(\d*[1-9]\d*|n)$/.test(high) &&
          !this.#isOnlyRead(node))
      )
        return true;
      const replaced = this.#replaced(node);
      const isWritten = this.#written.has(this.#classOf(node)) || this.#isAppendedTo(node);
      return isWritten && !this.#isOnlyRead(node) && !(replaced && this.#isAlone(replaced));
    });
    const forks = program.all("Call").filter((call) => {
      if (program.builtinCalled(call) !== "append" || !call.args[0] || this.#replaced(call)) return false;
      const siblings = this.#reads
        .get(this.slots.read(call.args[0]) ?? "")
        ?.filter(
          (read) =>
            program.builtinCalled(program.parents.get(read) ?? read) === "append" &&
            !this.#replaced(program.parents.get(read) as go.Expr),
        );
      const hasRoom = spare.has(this.#classOf(call)) || reserved.has(this.#classOf(call));
      const isKept = program.parents.get(call)?.kind === "Assign";
      return hasRoom && isKept && ((siblings?.length ?? 0) > 1 || this.#written.has(this.#classOf(call)));
    });
    for (const node of [...sharing, ...forks]) share(node);
    this.#retains.clear();
  }

  /** Appending to a slice that was cut short overwrites what lay behind it. */
  #isAppendedTo(node: go.Slice): boolean {
    const { program } = this.basics;
    if (!node.high) return false;
    const appends = (use: go.Expr): boolean => {
      const parent = program.parents.get(use);
      return parent?.kind === "Call" && program.builtinCalled(parent) === "append" && parent.args[0] === use;
    };
    const flow = program.flowOf.get(node);
    const target = flow && this.slots.target(flow);
    return (
      appends(node) ||
      (target !== undefined &&
        (this.#reads.get(target) ?? []).some(appends) &&
        (flow?.call !== undefined || !this.#replaced(node)))
    );
  }

  /** Whether the place that is resliced is the only way to its array, or at least the only one used afterwards. */
  #isAlone(place: go.Expr): boolean {
    const slot = this.slots.read(place);
    if (slot === undefined || this.basics.program.variable(place)?.role === "param") return false;
    const sources = (this.#inflows.get(slot) ?? []).filter((flow) => !this.#replaced(flow.value));
    return place.kind !== "Ident" || sources.every((flow) => this.#isFresh(flow.value, 0));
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
      !(this.#inflows.get(slot) ?? []).every(
        (flow) => this.#replaced(flow.value) || this.#isFresh(flow.value, 0),
      )
    )
      return false;
    return (this.#reads.get(slot) ?? []).every(
      (read) => !this.#isRetained(read) || (variable !== undefined && this.#isLetGo(read, variable)),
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
    const next = statement && nextStatement(program, statement);
    if (
      next?.kind === "Assign" &&
      next.targets.some(
        (target, i) =>
          program.variable(target) === variable &&
          next.values[i] &&
          this.#isFresh(next.values[i], 0) &&
          !this.#replaced(next.values[i]),
      )
    )
      return true;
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

  #isRetained(read: go.Expr): boolean {
    const { program, callees } = this.basics;
    const parent = program.parents.get(read);
    if (
      this.#isOnlyRead(read) ||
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
    if (
      !flow?.call ||
      !group ||
      isInterface(flow.to) ||
      /^(Go|Defer)$/.test(program.parents.get(flow.call)?.kind ?? "")
    )
      return true;
    return this.#keeps(parameterSlot(group, flow.position ?? 0));
  }

  #keeps(parameter: SlotKey): boolean {
    if (!this.#retains.has(parameter)) {
      this.#retains.set(parameter, false);
      const isCaptured = (read: go.Expr): boolean =>
        this.basics.program.variable(read)?.owner !== this.basics.program.enclosing(read);
      this.#retains.set(
        parameter,
        (this.#reads.get(parameter) ?? []).some((read) => isCaptured(read) || this.#isRetained(read)),
      );
    }
    return this.#retains.get(parameter) === true;
  }

  /** Whether an expression gives an array that nothing else holds. */
  #isFresh(node: go.Expr, depth: number): boolean {
    const { program, callees, usages } = this.basics;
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
      const isKeptElsewhere = (this.#reads.get(variable) ?? []).some(
        (read) => read !== node && program.parents.get(read)?.kind !== "Return" && this.#isRetained(read),
      );
      return (
        isLocal &&
        isLast &&
        !isKeptElsewhere &&
        (this.#inflows.get(variable) ?? []).every(
          (flow) => this.#replaced(flow.value) || this.#isFresh(flow.value, depth + 1),
        )
      );
    }
    if (node.kind !== "Call") return false;
    if (program.calls.get(node)?.kind === "conversion")
      return !this.#isSlice(node.args[0]) || this.#isFresh(node.args[0], depth);
    const returnsFresh = (routine: Routine): boolean =>
      routine.returns.every(({ values }) =>
        values.every(
          (value) =>
            (!this.#isSlice(value) && program.typeOf(value).kind !== "tuple") ||
            this.#isFresh(value, depth + 1),
        ),
      );
    return callees.routinesCalledBy(node).every(returnsFresh);
  }
}
