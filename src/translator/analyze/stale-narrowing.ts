/**
 * TypeScript keeps what a test or an assignment told it about a variable or a field across the calls that change it.
 * A use that contradicts what it believes has to be given its declared type again.
 */
import { core, defOf, isBool } from "../check/predicates.ts";
import type { Constant } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import type { Facts } from "./analyze.ts";
import { canBeNull, isEquality, isUnary, pathOf } from "./syntax.ts";

type Value = Constant | null;

/** That the place holds one of these values, or that it holds none of them. */
interface Belief {
  values: Value[];
  holds: boolean;
}

/** if p.tok == Open { p.next(); if p.tok != Close { … } }   →   … if ((p.tok as Kind) !== Close) … */
export function isNarrowedStale(facts: Facts, node: go.Expr): boolean {
  const { program, enums } = facts;
  const path = pathOf(program, node);
  if (!path || program.definitions.has(node)) return false;
  const type = program.typeOf(node);
  if (canBeNull(type))
    return (
      isFollowed(facts, node) &&
      beliefsAt(facts, node, path).some(({ values, holds }) => holds && values.every((one) => one === null))
    );
  const expected = core(type).kind === "basic" ? comparedValues(facts, node) : [];
  if (expected.length === 0) return false;
  const def = defOf(type);
  const isUnion = isBool(type) || (def !== undefined && enums.has(def));
  return beliefsAt(facts, node, path).some(
    ({ values, holds }) => (holds || isUnion) && expected.some((one) => values.includes(one) !== holds),
  );
}

/** Whether a pointer, an interface or a function is used as something more than nil. */
function isFollowed({ program }: Facts, node: go.Expr): boolean {
  const parent = program.parents.get(node);
  if (parent?.kind === "Assign") return parent.define && parent.values.includes(node);
  if (parent?.kind === "Call") return parent.callee === node;
  return (
    parent?.kind === "Selector" || parent?.kind === "Send" || isUnary(parent, "*") || isUnary(parent, "<-")
  );
}

const valuesOf = ({ program }: Facts, nodes: go.Expr[]): Value[] =>
  nodes.flatMap((node): Value | [] => (program.isNil(node) ? null : (program.constants.get(node) ?? [])));

const caseValues = (node: go.Switch): go.Expr[] => node.cases.flatMap((clause) => clause.values);

function comparedValues(facts: Facts, node: go.Expr): Value[] {
  const parent = facts.program.parents.get(node);
  if (isEquality(parent)) return valuesOf(facts, [parent.left, parent.right]);
  return parent?.kind === "Switch"
    ? valuesOf(
        facts,
        parent.cases.flatMap((clause) => clause.values),
      )
    : [];
}

/** What the code that must run before `node` says about the place, back to the last assignment to it. */
function beliefsAt(facts: Facts, node: go.Expr, path: string): Belief[] {
  const { program, termination } = facts;
  const isPlace = (one: go.Expr): boolean => pathOf(program, one) === path;
  const beliefs: Belief[] = [];
  const believe = (nodes: go.Expr[], holds: boolean): void => {
    const values = valuesOf(facts, nodes);
    if (values.length > 0 && values.length === nodes.length) beliefs.push({ values, holds });
  };
  const assume = (test: go.Expr, truth: boolean): void => {
    if (isUnary(test, "!")) assume(test.operand, !truth);
    else if (isEquality(test)) {
      if (isPlace(test.left)) believe([test.right], truth === (test.op === "=="));
    } else if (test.kind === "Binary" && test.op === (truth ? "&&" : "||")) {
      assume(test.left, truth);
      assume(test.right, truth);
    } else if (isPlace(test)) beliefs.push({ values: [truth], holds: true });
  };
  const enter = (outer: go.Node, inner: go.Node): void => {
    if (outer.kind === "Binary" && outer.right === inner && /^(&&|\|\|)$/.test(outer.op))
      assume(outer.left, outer.op === "&&");
    if (outer.kind === "If" && (inner === outer.body || inner === outer.otherwise))
      assume(outer.test, inner === outer.body);
    if (outer.kind === "For" && outer.test && inner === outer.body) assume(outer.test, true);
    if (outer.kind !== "Switch") return;
    const values = outer.cases.find(({ body }) => body.includes(inner as go.Stmt))?.values;
    if (!outer.tag && values?.length === 1) assume(values[0], true);
    if (!values || !outer.tag || !isPlace(outer.tag)) return;
    if (values.length > 0) believe(values, true);
    else believe(caseValues(outer), false);
  };
  /** False at an assignment to the place, which hides all that came before it. */
  const pass = (earlier: go.Stmt): boolean => {
    if (earlier.kind === "If" && termination.leaves(earlier.body.body)) assume(earlier.test, false);
    if (earlier.kind === "For" && earlier.test) assume(earlier.test, false);
    if (earlier.kind !== "Assign") return true;
    const index = earlier.targets.findIndex((target) => path.startsWith(pathOf(program, target) ?? "none"));
    const value = earlier.values[index];
    const narrows = value && (program.isNil(value) || isBool(program.typeOf(value)));
    if (narrows && !earlier.define && isPlace(earlier.targets[index])) believe([value], true);
    return index < 0;
  };

  let inner: go.Node = node;
  for (const outer of program.ancestors(node)) {
    const position = program.positions.get(inner);
    if (position && !position.list.slice(0, position.index).reverse().every(pass)) break;
    enter(outer, inner);
    inner = outer;
  }
  return beliefs;
}
