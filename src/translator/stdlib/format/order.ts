/** Go prints once all operands are evaluated, whereas a template string prints each as it comes. */
import type { Facts } from "../../analyze/analyze.ts";
import { originOf, pointee } from "../../check/members.ts";
import { defOf, identical, underlying } from "../../check/predicates.ts";
import { assignedPlaces } from "../../check/syntax.ts";
import type { Routine, Type } from "../../check/types.ts";
import { reachable } from "../../collections.ts";
import type * as go from "../../parse/ast.ts";
import { walk } from "../../parse/walk.ts";
import type { Argument, LibraryCall } from "../table.ts";

const READ_EARLY =
  "A call here assigns to an operand before it. Go may print the new value; this prints the old one.";

/** As in `fmt.Println(queue, pop(queue))`. */
export function laterOperandChangesEarlier(call: LibraryCall, args: Argument[]): boolean {
  return args.some(({ type, node }, i) => {
    const later: go.Call[] = [];
    for (const arg of args.slice(i + 1)) {
      if (arg.node) walk(arg.node, (part) => void (part.kind === "Call" && later.push(part)));
    }
    if (later.length === 0 || node?.kind === "Composite") return false;
    if (node && mayAssign(call, later, node)) call.note("differs", READ_EARLY);
    return /^(slice|map|pointer)$/.test(underlying(type).kind) && mayChange(call, later, type);
  });
}

function mayChange({ facts }: LibraryCall, calls: go.Call[], type: Type): boolean {
  const { program, callees } = facts;
  const isSame = (node: go.Expr | undefined): boolean =>
    node !== undefined && identical(underlying(pointee(program.typeOf(node))), underlying(pointee(type)));
  const routines = routinesReached(facts, calls);
  const writes = (node: go.Call): boolean => {
    if (/^(delete|clear|copy)$/.test(program.builtinCalled(node) ?? "")) return isSame(node.args[0]);
    const { callee } = node;
    if (defOf(type)?.origin === "library" && callee.kind === "Selector" && isSame(callee.operand)) {
      return /^(Read|Unread|Write|Next|Reset|Truncate|Set|Add|Del|Store|Swap|Push|Remove)/.test(
        callee.name.name,
      );
    }
    return node.args.some((arg) => isSame(arg) && callees.writesArgument(node, arg));
  };
  if ([...calls, ...[...routines].flatMap(callees.callsIn)].some(writes)) return true;
  return [...assignedPlaces(program)].some(
    ([place]) => "operand" in place && routines.has(program.enclosing(place)) && isSame(place.operand),
  );
}

function mayAssign({ facts }: LibraryCall, calls: go.Call[], operand: go.Expr): boolean {
  const { program } = facts;
  const cellOf = (node: go.Expr): object | undefined => {
    const member = node.kind === "Selector" ? program.members.get(node) : undefined;
    return program.variable(node) ?? (member?.kind === "field" ? originOf(member.field) : undefined);
  };
  const cell = cellOf(operand);
  if (!cell) return false;
  const routines = routinesReached(facts, calls);
  const owner = program.variable(operand)?.owner;
  return [...assignedPlaces(program)].some(([place]) => {
    const routine = cellOf(place) === cell ? program.enclosing(place) : undefined;
    return routine !== undefined && routine !== owner && routines.has(routine);
  });
}

function routinesReached({ callees }: Facts, calls: go.Call[]): Set<Routine> {
  const called = (some: go.Call[]): Routine[] => some.flatMap((node) => callees.routinesCalledBy(node));
  return reachable(called(calls), (routine) => called(callees.callsIn(routine)));
}
