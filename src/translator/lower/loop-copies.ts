/** `v := v` gave each closure its own variable before Go 1.22. JavaScript's loops do that themselves. */
import { isLoop } from "../check/syntax.ts";
import type { VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { isWithin } from "../parse/walk.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";

export function dropLoopCopies(cx: Lowering): void {
  const { program, facts } = cx;
  for (const node of program.all("Assign")) {
    const loop = program.parents.get(program.parents.get(node) ?? node);
    if (!node.define || !loop || !isLoop(loop) || node.targets.length !== node.values.length) continue;

    const isSteady = (variable: VarSymbol): boolean => {
      const { writes, addressed } = facts.usages.of(variable);
      return (
        addressed.length === 0 &&
        !facts.mutation.isChanged(variable) &&
        !writes.some((write) => isWithin(write, loop.body))
      );
    };
    const isCopy = (target: go.Expr, i: number): boolean => {
      const [copy, original] = [program.variable(target), program.variable(node.values[i])];
      if (!copy || !original?.node || copy.name !== original.name || facts.characters.has(original))
        return false;
      return (
        isWithin(original.node, loop) &&
        original.node.end <= loop.body.start &&
        isSteady(copy) &&
        isSteady(original)
      );
    };
    if (!node.targets.every(isCopy)) continue;
    cx.replacements.set(node, () => []);
    node.targets.forEach((target, i) => {
      cx.overrides.set(program.variable(target) as VarSymbol, () => lowerExpression(cx, node.values[i]));
    });
  }
}
