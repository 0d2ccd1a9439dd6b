/** The places that hold values: variables, fields, parameters and results of a group, and elements by their type. */
import { parameterType } from "../check/calls.ts";
import { originOf } from "../check/members.ts";
import { core, typeKey } from "../check/predicates.ts";
import type { Flow } from "../check/program.ts";
import { sequenceItems } from "../check/ranges.ts";
import { isUnary } from "../check/syntax.ts";
import type { Routine, StructField, Type, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Basics } from "./basics.ts";
import type { Group } from "./callees.ts";

export type SlotKey = VarSymbol | StructField | string;

export const elementSlot = (type: Type): SlotKey => `element ${typeKey(type)}`;
export const parameterSlot = (group: Group, index: number): SlotKey => `${group.id} parameter ${index}`;
export const resultSlot = (group: Group, index: number): SlotKey => `${group.id} result ${index}`;

export class Slots {
  constructor(private readonly basics: Basics) {}

  ofVariable(variable: VarSymbol): SlotKey {
    const index = variable.role === "param" ? (variable.owner?.params.indexOf(variable) ?? -1) : -1;
    return index < 0
      ? variable
      : parameterSlot(this.basics.callees.ofRoutine(variable.owner as Routine), index);
  }

  /** A field whose type is a type parameter holds what its type argument does. */
  ofField(field: StructField): SlotKey {
    return originOf(field).type.kind === "param" ? elementSlot(field.type) : originOf(field);
  }

  /** Where an expression's value is read from; undefined for a new value. */
  read(node: go.Expr, index = 0): SlotKey | undefined {
    const { program, callees } = this.basics;
    const variable = program.variable(node);
    if (variable) return this.ofVariable(variable);
    const member = node.kind === "Selector" ? program.members.get(node) : undefined;
    if (member) return member.kind === "field" ? this.ofField(member.field) : undefined;
    if (node.kind === "Index" || isUnary(node, "*") || isUnary(node, "<-"))
      return index === 0 ? elementSlot(program.typeOf(node)) : undefined;
    const info = node.kind === "Call" ? program.calls.get(node) : undefined;
    if (node.kind !== "Call" || info?.kind !== "function" || !info.type.results[index]) return undefined;
    if (info.declared.results[index]?.kind === "param") return elementSlot(info.type.results[index]);
    const group = callees.ofCall(node);
    return group && !program.libraryName(node) ? resultSlot(group, index) : undefined;
  }

  /** Where a value goes; undefined if that is outside the snippet, or is not a place. */
  target({ slot, call, position, to, value }: Flow): SlotKey | undefined {
    const { program, callees } = this.basics;
    if (slot && "routine" in slot) return resultSlot(callees.ofRoutine(slot.routine), slot.index);
    if (slot)
      return "role" in slot ? this.ofVariable(slot) : slot.type.kind === "param" ? elementSlot(to) : slot;
    if (!call) {
      const parent = program.parents.get(value);
      const isKey =
        parent?.kind === "Index" || (parent?.kind === "Call" && program.builtinCalled(parent) !== "append");
      const isDiscarded =
        parent?.kind === "Assign" && parent.targets.every((target) => target.kind === "Ident");
      return isKey || isDiscarded ? undefined : elementSlot(to);
    }
    const info = program.calls.get(call);
    if (info?.kind !== "function" || position === undefined) return undefined;
    if (parameterType(info.declared, position, call.spread).kind === "param") return elementSlot(to);
    const yielder = program.variable(call.callee)?.owner;
    if (yielder && sequenceItems(yielder.type) && yielder.params[0] === program.variable(call.callee))
      return elementSlot(to);
    const group = program.libraryName(call) ? undefined : callees.ofCall(call);
    const last = info.type.params.length - 1;
    if (info.type.variadic && position >= last && !call.spread) return group && elementSlot(to);
    const isMethodExpression =
      call.callee.kind === "Selector" && program.typeExpressions.has(call.callee.operand);
    return group && parameterSlot(group, position - Number(isMethodExpression));
  }

  /** Each variable of a `range`, with the place that its values come from. */
  *rangeVariables(): Generator<[VarSymbol, SlotKey]> {
    const { program } = this.basics;
    for (const node of program.all("Range")) {
      for (const variable of [node.key, node.value].flatMap((target) => program.variable(target) ?? [])) {
        if (core(variable.type).kind !== "basic") yield [variable, elementSlot(variable.type)];
      }
    }
  }
}
