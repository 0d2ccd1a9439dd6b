/** Where structs and arrays are changed in place. */
import { isPointer, pointee } from "../check/members.ts";
import { core, defOf, idOf, typeKey, underlying } from "../check/predicates.ts";
import type { Routine, Type, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { isWithin } from "../parse/walk.ts";
import type { Basics } from "./basics.ts";
import { addTo, getOrAdd, reachable } from "./collections.ts";
import { assignedPlaces, isAggregate, isUnary, takesAddress } from "./syntax.ts";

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
  readonly #pointedAt = new Set<string>();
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
    for (const { operand } of addresses)
      if (operand.kind !== "Ident") this.#pointedAt.add(keyOf(program.typeOf(operand)));
    for (const [target] of assignedPlaces(program)) {
      if (program.definitions.has(target)) continue;
      this.#changeOwnerOf(target, target);
      if (this.assignsInPlace(target)) this.#change(target, target);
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
    if (variable) return usages.of(variable).addressed.some((use) => this.#isKept(use));
    const isEntry = target.kind === "Index" && core(program.typeOf(target.operand)).kind === "map";
    return !isEntry && this.#pointedAt.has(keyOf(type));
  }

  /** Whether code in a span may change a value of the type that lives outside the function's own variables, or in `holder`. */
  changesWithin(type: Type, routine: Routine, span: go.Span, holder?: VarSymbol): boolean {
    const { callees, blocking } = this.basics;
    const parts = this.#parts(type);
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
    const change = {
      node,
      type: keyOf(type),
      holder: owner && isPointer(owner) ? undefined : this.#holderOf(value),
    };
    addTo(this.#changes, program.enclosing(node), change);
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
