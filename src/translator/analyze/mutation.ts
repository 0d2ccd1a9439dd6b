/** Where structs and arrays are changed in place. */
import { isPointer, pointee } from "../check/members.ts";
import { core, defOf, idOf, typeKey, underlying } from "../check/predicates.ts";
import { assignedPlaces, isAggregate, isUnary, takesAddress } from "../check/syntax.ts";
import type { Routine, Type, VarSymbol } from "../check/types.ts";
import { addTo, getOrAdd, reachable } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { isWithin } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";

interface Change {
  node: go.Node;
  /** The type whose value is changed. */
  type: string;
  /** The variable that holds that value itself, not a pointer to it. */
  holder?: VarSymbol;
}

/** The same for every instance of a generic type. */
function keyOf(type: Type): string {
  const def = isPointer(type) ? undefined : defOf(type);
  return def?.typeParams.length ? `#${idOf(def)}` : typeKey(underlying(type));
}

export class Mutation {
  readonly #changes = new Map<Routine, Change[]>();
  readonly #changedTypes = new Set<string>();
  readonly #changedVariables = new Set<VarSymbol>();
  /** Types of the structs and arrays that a kept pointer or slice leads to or into, wherever they are. */
  readonly #pointedAt = new Set<string>();
  /** Those among them that are not in a known variable. */
  readonly #pointedAtAnywhere = new Set<string>();
  /** Types that a pointer to a plain part, or a slice, can change at any time. */
  readonly #exposed = new Set<string>();
  readonly #pointedInto = new Set<VarSymbol>();
  readonly #changers = new Map<string, Set<Routine>>();
  readonly #callers = new Map<Routine, Routine[]>();

  constructor(private readonly basics: Basics) {
    const { program, callees } = basics;
    const addresses = program
      .all("Unary")
      .filter(
        (node) =>
          node.op === "&" && node.operand.kind !== "Composite" && isAggregate(program.typeOf(node.operand)),
      );
    this.#findInnerPointers();
    for (const [target] of assignedPlaces(program)) {
      if (program.definitions.has(target)) continue;
      this.#changeOwnerOf(target, target);
      if (!this.assignsInPlace(target)) continue;
      this.#change(target, target);
      for (const key of this.#parts(program.typeOf(target)).slice(1))
        if (this.#pointedAt.has(key))
          this.#record({ node: target, type: key, holder: this.#holderOf(target) });
    }
    for (const call of program.all("Call")) {
      for (const callee of callees.routinesCalledBy(call))
        addTo(this.#callers, callee, program.enclosing(call));
      for (const arg of call.args) {
        for (const callback of core(program.typeOf(arg)).kind === "func" ? callees.routinesMeantBy(arg) : [])
          addTo(this.#callers, callback, program.enclosing(call));
        const isForeign =
          !callees.ofCall(call) && program.calls.get(call)?.kind === "function" && !callees.row(call);
        if ((isForeign || callees.writesArgument(call, arg)) && isPointer(program.typeOf(arg)))
          this.#change(arg, isUnary(arg, "&") ? arg.operand : arg);
      }
    }
    for (const node of program.all("Unary"))
      if (node.op === "&" && !isAggregate(program.typeOf(node.operand)))
        this.#changeOwnerOf(node, node.operand);
    for (const node of program.all("Slice"))
      if (core(program.typeOf(node.operand)).kind === "array") this.#change(node, node.operand);
    const receivers = program.all("Selector").filter((node) => takesAddress(program, node));
    for (const { operand } of receivers)
      if (!isAggregate(program.typeOf(operand))) this.#changeOwnerOf(operand, operand);
    // A pointer lets its target be changed from anywhere.
    for (const { operand } of [...addresses, ...receivers]) {
      const holder = this.#holderOf(operand);
      if (holder && this.isMutable(program.typeOf(operand))) this.#changedVariables.add(holder);
    }
  }

  /** Whether any value of the type is changed in place. If none is, its values can be shared. */
  isMutable(type: Type): boolean {
    return this.#changedTypes.size > 0 && this.#parts(type).some((key) => this.#changedTypes.has(key));
  }

  isChanged = (variable: VarSymbol): boolean => this.#changedVariables.has(variable);

  /** Whether a struct that is assigned to may have pointers to it, so that its fields must be overwritten. */
  assignsInPlace(target: go.Expr): boolean {
    const { program, usages } = this.basics;
    const type = program.typeOf(target);
    if (!isAggregate(type)) return false;
    if (isUnary(target, "*")) return true;
    const variable = program.variable(target);
    if (variable)
      return this.isPointedInto(variable) || usages.of(variable).addressed.some((use) => this.#isKept(use));
    if (target.kind === "Index" && core(program.typeOf(target.operand)).kind === "map") return false;
    const holder = this.#holderOf(target);
    const pointedAt = holder && this.isPointedInto(holder) ? this.#pointedAt : this.#pointedAtAnywhere;
    return this.#parts(type).some((key) => pointedAt.has(key));
  }

  /** Whether a pointer or a slice leads to a part of the variable. */
  isPointedInto = (variable: VarSymbol): boolean => this.#pointedInto.has(variable);

  /** Whether a value of the type must stay the same object when the struct or array around it is assigned to. */
  isPinned = (type: Type): boolean => this.#parts(type).some((key) => this.#pointedAt.has(key));

  #findInnerPointers(): void {
    const { program, usages } = this.basics;
    const isLent = (node: go.Expr): boolean => {
      const parent = program.parents.get(node) ?? node;
      return (
        /^(Range|Index|Binary)$/.test(parent.kind) ||
        program.libraryName(parent) !== undefined ||
        (program.builtinCalled(parent) ?? "append") !== "append"
      );
    };
    const isPart = (node: go.Expr): node is go.Selector | go.Index =>
      node.kind === "Selector" || node.kind === "Index";
    const pin = (value: go.Expr, exposes: boolean): void => {
      const type = pointee(program.typeOf(value));
      if (!isAggregate(type)) return;
      const holder = this.#holderOf(value);
      this.#pointedAt.add(keyOf(type));
      if (exposes) this.#exposed.add(keyOf(type));
      if (holder) this.#pointedInto.add(holder);
      if (!holder || usages.of(holder).addressed.length > 0) this.#pointedAtAnywhere.add(keyOf(type));
    };
    for (const node of program.all("Unary")) {
      const { op, operand } = node;
      if (op !== "&" || !isPart(operand) || isLent(node)) continue;
      if (isAggregate(program.typeOf(operand))) pin(operand, false);
      else pin(operand.operand, true);
    }
    for (const node of program.all("Slice")) if (!isLent(node)) pin(node.operand, true);
  }

  /** Whether code in a span may change a value of the type that lives outside the function's own variables, or in `holder`. */
  changesWithin(type: Type, routine: Routine, span: go.Span, holder?: VarSymbol): boolean {
    const { callees, blocking } = this.basics;
    const parts = this.#parts(type);
    if (parts.some((key) => this.#exposed.has(key))) return true;
    const isOwn = (change: Change): boolean => change.holder?.owner === routine && change.holder !== holder;
    if (
      this.#changes
        .get(routine)
        ?.some((change) => parts.includes(change.type) && isWithin(change.node, span) && !isOwn(change))
    )
      return true;
    const changers = parts.map((key) => this.#changersOf(key));
    const callbacks = (call: go.Call): Routine[] =>
      call.args.flatMap((arg) => callees.routineMeantBy(arg) ?? []);
    const changes = (call: go.Call): boolean =>
      [...callees.routinesCalledBy(call), ...callbacks(call)].some((callee) =>
        changers.some((set) => set.has(callee)),
      );
    return (
      blocking.routine(routine) ||
      callees.callsIn(routine).some((call) => isWithin(call, span) && changes(call))
    );
  }

  /** The variable that a struct is stored in, if it is not reached through a pointer, a slice or a map. */
  #holderOf(node: go.Expr): VarSymbol | undefined {
    const { program } = this.basics;
    if (!isAggregate(program.typeOf(node))) return undefined;
    const isPromotedThroughPointer =
      node.kind === "Selector" && program.members.get(node)?.path.some((field) => isPointer(field.type));
    return (
      program.variable(node) ??
      ((node.kind === "Selector" || node.kind === "Index") && !isPromotedThroughPointer
        ? this.#holderOf(node.operand)
        : undefined)
    );
  }

  /** An address that is only lent to the library for one call is not kept. */
  #isKept(use: go.Ident): boolean {
    const { program } = this.basics;
    const address = program.parents.get(use) as go.Expr;
    const call = program.parents.get(address);
    if (address.kind === "Unary") return !program.libraryName(call);
    return (
      call?.kind !== "Call" ||
      program.parents.get(call)?.kind === "Defer" ||
      program.parents.get(call)?.kind === "Go"
    );
  }

  #changeOwnerOf(node: go.Node, place: go.Expr): void {
    if (place.kind !== "Selector" && place.kind !== "Index") return;
    const member = place.kind === "Selector" ? this.basics.program.members.get(place) : undefined;
    this.#change(node, place.operand, member?.owner);
  }

  #change(node: go.Node, value: go.Expr, owner?: Type): void {
    const { program } = this.basics;
    const type = pointee(owner ?? program.typeOf(value));
    if (!isAggregate(type)) return;
    this.#record({
      node,
      type: keyOf(type),
      holder: owner && isPointer(owner) ? undefined : this.#holderOf(value),
    });
  }

  #record(change: Change): void {
    const { program, usages } = this.basics;
    const { holder } = change;
    // What a pointer leads to is not the variable's own affair.
    const isReachable =
      holder && (this.isPointedInto(holder) || usages.of(holder).addressed.some((use) => this.#isKept(use)));
    addTo(
      this.#changes,
      program.enclosing(change.node),
      isReachable ? { ...change, holder: undefined } : change,
    );
    this.#changedTypes.add(change.type);
    if (change.holder) this.#changedVariables.add(change.holder);
  }

  #changersOf(type: string): Set<Routine> {
    return getOrAdd(this.#changers, type, () => {
      const direct = [...this.#changes].filter(([routine, changes]) =>
        changes.some((change) => change.type === type && change.holder?.owner !== routine),
      );
      return reachable(
        direct.map(([routine]) => routine),
        (routine) => this.#callers.get(routine) ?? [],
      );
    });
  }

  /** The type, and the structs and arrays that it holds by value. */
  #parts(type: Type, depth = 0): string[] {
    const shape = underlying(type);
    if (depth > 12 || (shape.kind !== "struct" && shape.kind !== "array")) return [];
    const inner =
      shape.kind === "array"
        ? [shape.element]
        : defOf(type)?.origin === "library"
          ? []
          : shape.fields.map((field) => field.type);
    return [keyOf(type), ...inner.flatMap((part) => this.#parts(part, depth + 1))];
  }
}
