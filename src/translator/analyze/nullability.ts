/** Which places can hold nil, and so get `| null`. It shapes types only: a wrong guess costs a `!`, never behaviour. */
import { pointee } from "../check/members.ts";
import { core, defOf, isError, underlying } from "../check/predicates.ts";
import { canBeNull, comparedWithNil, isUnary, nilClauseOf } from "../check/syntax.ts";
import type { Struct, Type, VarSymbol } from "../check/types.ts";
import { addTo, reachable } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";
import type { ErrorFlow } from "./error-flow.ts";
import type { Failures } from "./failures.ts";
import { takesNilReceiver } from "./nil-receivers.ts";
import { elementSlot, resultSlot, type SlotKey, type Slots } from "./slots.ts";
import type { Variables } from "./variables.ts";

/** Stands for nil itself among the places that values come from. */
const NIL = "nil";

export class Nullability {
  #nullable = new Set<SlotKey>();
  readonly #flowsTo = new Map<SlotKey, SlotKey[]>();
  readonly #built = new Set<Struct>();
  readonly #zeroed = new Set<Type>();

  constructor(
    private readonly basics: Basics,
    private readonly slots: Slots,
    private readonly failures: Failures,
    private readonly errors: ErrorFlow,
    private readonly variables: Variables,
  ) {
    this.#addFlows();
    this.#addZeros();
    const { program } = basics;
    for (const node of program.all("Binary")) {
      const subject = comparedWithNil(program, node);
      if (subject && !canBeNull(program.typeOf(subject))) continue;
      if (subject && !errors.views.has(subject) && !isError(program.typeOf(subject)))
        this.#connect(NIL, slots.read(subject));
      else if (subject && (subject.kind !== "Ident" || program.variable(subject)?.role !== "local"))
        this.#connect(NIL, slots.read(subject));
    }
    for (const { receiver } of program.routines)
      if (receiver && takesNilReceiver(basics, receiver)) this.#connect(NIL, slots.ofVariable(receiver));
    for (const [variable, from] of slots.rangeVariables()) this.#connect(from, slots.ofVariable(variable));
    for (const node of program.all("TypeSwitch")) {
      for (const clause of node.cases) {
        const variable = program.caseVariables.get(clause);
        if (
          variable &&
          variable.type === program.types.get(node.subject) &&
          !(nilClauseOf(program, node) && errors.views.has(node.subject))
        )
          this.#connect(this.#origin(node.subject), variable);
      }
    }
    this.#nullable = reachable<SlotKey>([NIL], (slot) => this.#flowsTo.get(slot) ?? []);
  }

  slot = (slot: SlotKey | undefined): boolean => slot !== undefined && this.#nullable.has(slot);
  variable = (variable: VarSymbol): boolean =>
    canBeNull(variable.type) && this.slot(this.slots.ofVariable(variable));
  element = (type: Type): boolean => canBeNull(type) && this.slot(elementSlot(type));

  /** Whether TypeScript may take an expression, or one of its several results, for null. */
  expression(node: go.Expr, index = 0): boolean {
    return this.slot(this.#origin(node, index));
  }

  #origin(node: go.Expr, index = 0): SlotKey | undefined {
    const { program, reaching, shapes, callees } = this.basics;
    if (program.isNil(node)) return NIL;
    const whole = program.typeOf(node);
    const type = whole.kind === "tuple" ? whole.types[index] : whole;
    if (!type || !canBeNull(type)) return undefined;
    if (this.errors.passedOn.has(node)) return undefined;
    const view = this.errors.views.get(node);
    if (view) return view.outcome === "failed" ? undefined : NIL;
    if (
      reaching.narrowed.has(node) ||
      (isError(type) && node.kind === "Call" && this.failures.of(node) === "always")
    )
      return undefined;
    const variable = program.variable(node);
    if (variable && this.variables.foundBy.has(variable)) return undefined;
    if (variable?.role === "undeclared")
      return isError(type) && !shapes.isCertainError(node) ? NIL : this.slots.read(node);
    if (node.kind === "Call") {
      const info = program.calls.get(node);
      if (info?.kind === "conversion") return this.#origin(node.args[0]);
      if (info?.kind !== "function") return undefined;
      if (
        isError(type) &&
        index === info.type.results.length - 1 &&
        (!callees.ofCall(node) || program.libraryName(node))
      )
        return NIL;
      if (isError(type) && shapes.ofCall(node) === "result") return NIL;
    }
    if (callees.row(node)?.nullable) return NIL;
    const member = node.kind === "Selector" ? program.members.get(node) : undefined;
    if (
      member &&
      member.kind !== "method" &&
      isError(type) &&
      defOf(member.owner)?.origin !== "snippet" &&
      defOf(member.owner) !== undefined
    )
      return shapes.isCertainError(node) ? undefined : NIL;
    if (member?.kind === "inferred") return isError(type) && !shapes.isCertainError(node) ? NIL : undefined;
    if (node.kind === "Index" && core(program.typeOf(node.operand)).kind === "map" && !this.#isCommaOk(node))
      return NIL;
    return this.slots.read(node, index);
  }

  #isCommaOk(node: go.Expr): boolean {
    return this.basics.sources.has(this.basics.program.parents.get(node) as go.Stmt);
  }

  #connect(from: SlotKey | undefined, to: SlotKey | undefined): void {
    if (from !== undefined && to !== undefined) addTo(this.#flowsTo, from, to);
  }

  #addFlows(): void {
    const { program, shapes, sources } = this.basics;
    for (const flow of program.flows) {
      if (!canBeNull(flow.to) || this.failures.isDropped(flow.value)) continue;
      const target = this.slots.target(flow);
      const parent = program.parents.get(flow.value);
      if (
        flow.slot &&
        "routine" in flow.slot &&
        shapes.ofRoutine(flow.slot.routine) === "result" &&
        flow.slot.index === flow.slot.routine.type.results.length - 1
      )
        continue;
      // A failing `return nil, f()` gives no value.
      const isBesideError =
        parent?.kind === "Return" &&
        flow.index === undefined &&
        program.isNil(flow.value) &&
        parent.values.length > 1;
      if (
        isBesideError &&
        shapes.ofRoutine(program.enclosing(parent)) === "result" &&
        this.failures.of(parent.values[parent.values.length - 1]) !== "never"
      )
        continue;
      // A nil pointer in an interface is not nil.
      if (underlying(flow.to).kind === "interface" && underlying(flow.from).kind === "pointer") continue;
      this.#connect(this.#origin(flow.value, flow.index), target);
      const source = sources.get(parent as go.Stmt);
      const isValue = source && (flow.index ?? 0) < source.values.length;
      if (
        isValue &&
        this.failures.failingUses(source).some((use) => comparedWithNil(program, program.parents.get(use)))
      )
        this.#connect(NIL, target);
    }
    for (const routine of program.routines) {
      const hasCallers = this.basics.callees.ofRoutine(routine).calls.length > 0;
      for (const param of routine.params)
        if (isError(param.type) && !hasCallers && !routine.symbol)
          this.#connect(NIL, this.slots.ofVariable(param));
      for (const [index, result] of routine.namedResults.entries()) {
        if (!this.failures.isPinned(result)) continue;
        const slot = resultSlot(this.basics.callees.ofRoutine(routine), index);
        this.#connect(result, slot);
        this.#connect(slot, result);
      }
    }
  }

  #addZeros(): void {
    const { program, usages } = this.basics;
    const declared = program
      .all("VarDecl")
      .flatMap(({ specs }) => specs.filter((spec) => spec.values.length === 0).flatMap((spec) => spec.names));
    for (const variable of [
      ...declared.flatMap((name) => program.variable(name) ?? []),
      ...program.routines.flatMap((routine) => routine.namedResults),
    ]) {
      if (this.variables.isUnused(variable) && !usages.of(variable).captures.length) continue;
      if (this.variables.needsZero(variable) || isError(variable.type)) this.#zero(variable.type, variable);
    }
    for (const source of this.errors.resets) this.#connect(NIL, source.indicator);
    for (const node of program.all("Composite")) {
      const shape = core(pointee(program.typeOf(node)));
      if (shape.kind === "struct") {
        this.#built.add(shape);
        const given = new Set(node.elements.map((element) => program.elementFields.get(element)));
        for (const field of shape.fields)
          if (!given.has(field)) this.#zero(field.type, this.slots.ofField(field));
      } else if (shape.kind === "array" && node.elements.length < shape.length) this.#zero(shape);
    }
    for (const call of program.all("Call")) {
      const made = program.builtinCalled(call) === "make" ? core(program.typeOf(call)) : undefined;
      if (made?.kind === "slice" && program.constants.get(call.args[1]) !== 0n)
        this.#zero(made.element, elementSlot(made.element));
      if (program.builtinCalled(call) === "new" && program.typeExpressions.has(call.args[0]))
        this.#zero(program.typeOf(call.args[0]), elementSlot(program.typeOf(call.args[0])));
    }
    // Of a struct that the snippet only declares, any pointer may be nil.
    for (const def of program.defs) {
      const shape = def.underlying();
      if (shape.kind !== "struct" || this.#built.has(shape) || def.typeParams.length > 0) continue;
      for (const field of shape.fields) {
        const isLink =
          underlying(field.type).kind === "pointer" &&
          (defOf(field.type) === def ||
            field.tag !== undefined ||
            underlying(pointee(field.type)).kind === "basic");
        if (isLink || isError(field.type)) this.#connect(NIL, field);
      }
    }
    for (const node of program.all("Unary")) {
      const slot =
        isUnary(node, "&") && canBeNull(program.typeOf(node.operand))
          ? this.slots.read(node.operand)
          : undefined;
      this.#connect(slot, slot && elementSlot(program.typeOf(node.operand)));
      this.#connect(slot && elementSlot(program.typeOf(node.operand)), slot);
    }
  }

  #zero(type: Type, slot?: SlotKey): void {
    if (canBeNull(type)) this.#connect(NIL, slot);
    const shape = underlying(type);
    if (this.#zeroed.has(shape) || this.#zeroed.size > 10_000) return;
    this.#zeroed.add(shape);
    if (shape.kind === "array") this.#zero(shape.element, elementSlot(shape.element));
    if (shape.kind === "struct" && defOf(type)?.origin !== "library")
      for (const field of shape.fields) this.#zero(field.type, this.slots.ofField(field));
  }
}
