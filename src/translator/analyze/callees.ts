/** What each call may reach. Functions that can stand in for each other form a group, with one signature. */
import { interfaceMethods } from "../check/members.ts";
import { core, defOf, isInterface, typeKey } from "../check/predicates.ts";
import type { Program } from "../check/program.ts";
import { sequenceItems } from "../check/ranges.ts";
import type { Func, Routine, Type } from "../check/types.ts";
import { addTo, getOrAdd, Partition } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { memberRow, symbolRow } from "../stdlib/index.ts";
import type { ValueRow } from "../stdlib/table.ts";
import type { Usages } from "./usage.ts";

export interface Group {
  id: number;
  routines: Routine[];
  calls: go.Call[];
  /** The functions and methods of the library that are used as such values. */
  rows: ValueRow[];
  /** Reached through a function value. */
  isValue: boolean;
  /** Reached through an interface. */
  isMethod: boolean;
}

type Key = Routine | string;

const arity = (type: Func): string => `${type.params.length}/${type.results.length}`;
const methodKey = (name: string, type: Func): string => `method ${name} ${arity(type)}`;

function valueKey(type: Type): string {
  return `value ${typeKey(defOf(type)?.origin === "library" ? type : core(type))}`;
}

function isGeneric(type: Type): boolean {
  if (type.kind === "func") return [...type.params, ...type.results].some(isGeneric);
  return (
    type.kind === "param" ||
    ("element" in type && isGeneric(type.element)) ||
    (type.kind === "named" && type.args.some(isGeneric))
  );
}

export class Callees {
  /** The methods that some interface in the snippet asks for. */
  readonly interfaceMethodNames = new Set<string>();
  readonly #partition = new Partition<Key>();
  readonly #groups = new Map<Key, Group>();
  readonly #ofCall = new Map<go.Call, Group>();
  readonly #callsIn = new Map<Routine, go.Call[]>();
  readonly #libraryValues: [string, ValueRow][] = [];
  readonly #rows = new Map<go.Expr, ValueRow | undefined>();

  constructor(
    private readonly program: Program,
    private readonly usages: Usages,
  ) {
    const keys = [...this.#joinMethods(), ...this.#joinValues()];
    for (const key of keys) this.#group(key)[key.startsWith("value") ? "isValue" : "isMethod"] = true;
    for (const routine of program.routines) this.#group(routine).routines.push(routine);
    for (const [key, row] of this.#libraryValues) this.#group(key).rows.push(row);
    for (const call of program.all("Call")) {
      addTo(this.#callsIn, program.enclosing(call), call);
      const key = this.#keyOf(call);
      if (key === undefined) continue;
      this.#ofCall.set(call, this.#group(key));
      this.#group(key).calls.push(call);
    }
  }

  ofRoutine = (routine: Routine): Group => this.#group(routine);
  ofType = (type: Type): Group => this.#group(valueKey(type));
  ofMethod = (name: string, type: Func): Group => this.#group(methodKey(name, type));
  /** Absent for the library, and for what the snippet does not declare. */
  ofCall = (call: go.Call): Group | undefined => this.#ofCall.get(call);
  callsIn = (routine: Routine): go.Call[] => this.#callsIn.get(routine) ?? [];

  /** The one function that an expression always means. */
  routineMeantBy(node: go.Expr): Routine | undefined {
    const { program } = this;
    if (node.kind === "FuncLit") return program.routineOf.get(node);
    if (node.kind === "Index" && program.typeExpressions.has(node.indexes[0]))
      return this.routineMeantBy(node.operand);
    const member = node.kind === "Selector" ? program.members.get(node) : undefined;
    const symbol = member?.kind === "method" ? member.symbol : program.symbols.get(node);
    if (symbol?.kind === "func") return symbol.node && program.routineOf.get(symbol.node);
    const initial =
      symbol?.kind === "var" && this.usages.isFixed(symbol) ? this.usages.of(symbol).initial : undefined;
    return initial?.kind === "FuncLit" ? program.routineOf.get(initial) : undefined;
  }

  /** The functions that an expression of a function type may mean. */
  routinesMeantBy(node: go.Expr): Routine[] {
    const only = this.routineMeantBy(node);
    return only ? [only] : this.ofType(this.program.typeOf(node)).routines;
  }

  routinesCalledBy(call: go.Call): Routine[] {
    const only = this.routineMeantBy(call.callee);
    return only ? [only] : (this.ofCall(call)?.routines ?? []);
  }

  /** The library's row for a name or a member, or for the callee of a call. */
  row(node: go.Expr): ValueRow | undefined {
    return getOrAdd(this.#rows, node, () => {
      const named = node.kind === "Call" ? this.program.calleeOf(node) : node;
      const symbol = this.program.symbols.get(named);
      if (symbol?.path) return symbolRow(symbol);
      const member = named.kind === "Selector" ? this.program.members.get(named) : undefined;
      return member && member.kind !== "inferred" ? memberRow(member) : undefined;
    });
  }

  /** Whether the library's row for a call says that it changes this argument. */
  writesArgument(call: go.Call, argument: go.Expr): boolean {
    const receivers = call.callee.kind === "Selector" && this.program.members.has(call.callee) ? 1 : 0;
    const writes = this.row(call)?.writes ?? [];
    const info = this.program.calls.get(call);
    const last =
      info?.kind === "function" && info.type.variadic ? info.type.params.length - 1 : call.args.length;
    return writes.includes(Math.min(call.args.indexOf(argument), last) + receivers);
  }

  #group(key: Key): Group {
    const id = this.#groups.size;
    return getOrAdd(this.#groups, this.#partition.find(key), () => ({
      id,
      routines: [],
      calls: [],
      rows: [],
      isValue: false,
      isMethod: false,
    }));
  }

  #keyOf(call: go.Call): Key | undefined {
    const info = this.program.calls.get(call);
    if (info?.kind !== "function" || info.inferred || info.symbol?.path) return undefined;
    const callee = this.program.calleeOf(call);
    const member = callee.kind === "Selector" ? this.program.members.get(callee) : undefined;
    if (member?.kind === "method" && !member.symbol) return methodKey(member.name, member.type);
    return this.routineMeantBy(callee) ?? valueKey(this.program.typeOf(callee));
  }

  #joinMethods(): string[] {
    const { program } = this;
    const types = [
      ...[...program.typeExpressions].map((node) => program.typeOf(node)),
      ...program.flows.map((flow) => flow.to),
    ];
    const keys = new Set<string>();
    for (const type of new Set(types.filter(isInterface))) {
      for (const [name, method] of interfaceMethods(type)) {
        keys.add(methodKey(name, method));
        this.interfaceMethodNames.add(name);
      }
    }
    for (const routine of program.routines) {
      const key = routine.symbol?.receiver && methodKey(routine.symbol.name, routine.type);
      if (key && keys.has(key)) this.#partition.join(routine, key);
    }
    return [...keys];
  }

  #joinValues(): string[] {
    const { program } = this;
    const signatures = new Map<string, Func>();
    const note = (type: Type): string => {
      const shape = core(type);
      if (shape.kind === "func") signatures.set(valueKey(type), shape);
      return valueKey(type);
    };
    for (const node of [
      ...program.all("Ident"),
      ...program.all("Selector"),
      ...program.all("FuncLit"),
      ...program.all("FuncType"),
    ]) {
      const type = program.types.get(node);
      if (!type || core(type).kind !== "func" || (node.kind !== "FuncType" && !this.#isPassedOn(node)))
        continue;
      const key = note(type);
      const routine = this.routineMeantBy(node);
      if (routine) this.#partition.join(routine, key);
      const row = this.row(node);
      const member = node.kind === "Selector" ? program.members.get(node) : undefined;
      if (row) this.#libraryValues.push([key, row]);
      else if (member?.kind === "method" && !member.symbol)
        this.#partition.join(methodKey(member.name, member.type), key);
    }
    for (const { over } of program.all("Range")) note(program.typeOf(over));
    for (const { from, to, call } of program.flows) {
      if (call && sequenceItems(from)) note(from);
      const isForeign = call && program.libraryName(call);
      if (core(from).kind === "func" && core(to).kind === "func" && !isForeign)
        this.#partition.join(note(from), note(to));
    }
    // A generic signature may be any of those with as many parameters and results.
    const generic = new Map(
      [...signatures].filter(([, type]) => isGeneric(type)).map(([key, type]) => [arity(type), key]),
    );
    for (const [key, type] of signatures) this.#partition.join(key, generic.get(arity(type)) ?? key);
    return [...signatures.keys()];
  }

  /** False where a function is only called, named for later calls, or handed to the library. */
  #isPassedOn(node: go.Expr): boolean {
    const { program } = this;
    const parent = program.parents.get(node);
    if (program.definitions.has(node)) return false;
    if (parent?.kind === "Index" && parent.operand === node) return this.#isPassedOn(parent);
    if (parent?.kind === "Call")
      return (
        parent.callee !== node &&
        (program.libraryName(parent) === undefined || this.row(parent)?.wrapsCallback === true)
      );
    const slot = program.flowOf.get(node)?.slot;
    const isNamed =
      slot &&
      "role" in slot &&
      node.kind === "FuncLit" &&
      this.usages.isFixed(slot) &&
      slot.type === program.types.get(node);
    return !isNamed;
  }
}
