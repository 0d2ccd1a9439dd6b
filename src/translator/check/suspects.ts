/** When Go that should compile does not fit the library, a name was mistaken for one of the library's. */
import type * as go from "../parse/ast.ts";
import type { Checker } from "./checker.ts";
import { retract } from "./infer.ts";
import { isEmptyInterface } from "./members.ts";
import { core, resolved } from "./predicates.ts";
import type { Func, Type } from "./types.ts";

/**
 * Blames the start of a chain: a `db` that is no `sql.DB`, or the `log` of `log.Fatal().Msg("…")`.
 * A package is not blamed for what is done with a variable that came from it.
 */
export function suspect(checker: Checker, node: go.Expr, depth = 0): void {
  const { program } = checker;
  const type = program.types.get(node);
  if (type && retract(type, true)) return;
  if (node.kind === "Call") suspect(checker, node.callee, depth);
  else if (node.kind === "Selector" && program.symbols.get(node)?.path) {
    const isAssumed = node.operand.kind === "Ident" && !checker.lookup(node.operand);
    if (isAssumed && depth === 0) program.hindsight.part(program.text(node)).rule("doubted", true);
  } else if (node.kind === "Selector") suspect(checker, node.operand, depth);
  else if (depth < 4) {
    const variable = program.variable(node);
    const origin = variable && program.flows.find((flow) => flow.slot === variable);
    if (origin) suspect(checker, origin.value, depth + 1);
  }
}

/** Whether arguments are plainly not meant for a function: by their number, or as text for an object. */
export function isMisfit(type: Func, given: Type[], wanted: Type[]): boolean {
  const { length } = type.params;
  if (type.variadic ? given.length < length - 1 : given.length !== length) return true;
  return given.some((arg, i) => {
    const [a, b] = [core(arg).kind, core(wanted[i]).kind];
    if (a === "unknown" || resolved(wanted[i]).kind === "param" || isEmptyInterface(wanted[i])) return false;
    return b === "basic" ? a !== "basic" : resolved(arg).kind === "basic" && b !== "slice";
  });
}
