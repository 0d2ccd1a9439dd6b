/** Where each variable is read, assigned, captured or has its address taken. */
import type { Program } from "../check/program.ts";
import { isUnary, takesAddress } from "../check/syntax.ts";
import type { Routine, VarSymbol } from "../check/types.ts";
import { getOrAdd } from "../collections.ts";
import type * as go from "../parse/ast.ts";

export interface Usage {
  reads: go.Ident[];
  /** Assignments after its declaration. */
  writes: go.Ident[];
  /** In `&x`, or as the receiver of a pointer method. */
  addressed: go.Ident[];
  /** Uses in a function other than its own. */
  captures: go.Ident[];
  /** For an undeclared variable, the first function that uses it. */
  home?: Routine;
  /** The value that its declaration gives it, if that is one expression. */
  initial?: go.Expr;
}

export class Usages {
  readonly #usages = new Map<VarSymbol, Usage>();

  constructor(program: Program) {
    for (const node of program.all("Ident")) {
      const variable = program.variable(node);
      if (!variable) continue;
      const usage = this.of(variable);
      const parent = program.parents.get(node);
      if (program.definitions.has(node)) {
        usage.initial = initialValue(node, parent);
        continue;
      }
      const routine = program.enclosing(node);
      if (variable.role === "undeclared") usage.home ??= routine;
      if (routine !== usage.home) usage.captures.push(node);
      if (isUnary(parent, "&") || takesAddress(program, parent)) usage.addressed.push(node);
      const updates = (parent?.kind === "IncDec" || parent?.kind === "OpAssign") && parent.target === node;
      if (updates || isAssignedBy(node, parent)) usage.writes.push(node);
      if (!isAssignedBy(node, parent)) usage.reads.push(node);
    }
  }

  of(variable: VarSymbol): Usage {
    return getOrAdd(this.#usages, variable, () => ({
      reads: [],
      writes: [],
      addressed: [],
      captures: [],
      home: variable.owner,
    }));
  }

  /** Whether it keeps the value that it was declared with. */
  isFixed(variable: VarSymbol): boolean {
    const { writes, addressed } = this.of(variable);
    return writes.length === 0 && addressed.length === 0;
  }

  variables(): VarSymbol[] {
    return [...this.#usages.keys()];
  }
}

function isAssignedBy(node: go.Ident, parent: go.Node | undefined): boolean {
  if (parent?.kind === "Assign") return parent.targets.includes(node);
  return parent?.kind === "Range" && (parent.key === node || parent.value === node);
}

function initialValue(node: go.Ident, parent: go.Node | undefined): go.Expr | undefined {
  const pairs =
    parent?.kind === "VarDecl"
      ? parent.specs.map(({ names, values }) => ({ targets: names as go.Expr[], values }))
      : [];
  const { targets, values } =
    parent?.kind === "Assign"
      ? parent
      : (pairs.find((pair) => pair.targets.includes(node)) ?? { targets: [], values: [] });
  return targets.length === values.length ? values[targets.indexOf(node)] : undefined;
}
