/** Go prints once all operands are evaluated, whereas a template string prints each as it comes. */
import { reachable } from "../../analyze/collections.ts";
import { assignedPlaces } from "../../analyze/syntax.ts";
import { pointee } from "../../check/members.ts";
import { defOf, identical, underlying } from "../../check/predicates.ts";
import type { Routine, Type } from "../../check/types.ts";
import type * as go from "../../parse/ast.ts";
import { walk } from "../../parse/walk.ts";
import type { Argument, LibraryCall } from "../table.ts";

/** As in `fmt.Println(queue, pop(queue))`. */
export function laterOperandChangesEarlier(call: LibraryCall, args: Argument[]): boolean {
  return args.some(({ type, node }, i) => {
    if (node?.kind === "Composite" || !/^(slice|map|pointer)$/.test(underlying(type).kind)) return false;
    const later: go.Call[] = [];
    for (const arg of args.slice(i + 1)) {
      if (arg.node) walk(arg.node, (part) => void (part.kind === "Call" && later.push(part)));
    }
    return later.length > 0 && mayChange(call, later, type);
  });
}

function mayChange({ facts }: LibraryCall, calls: go.Call[], type: Type): boolean {
  const { program, callees } = facts;
  const isSame = (node: go.Expr | undefined): boolean =>
    node !== undefined && identical(underlying(pointee(program.typeOf(node))), underlying(pointee(type)));
  const called = (some: go.Call[]): Routine[] => some.flatMap((node) => callees.routinesCalledBy(node));
  const routines = reachable(called(calls), (routine) => called(callees.callsIn(routine)));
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
