/**
 * TypeScript keeps what a test or an assignment told it about a variable or a field across the calls that change it.
 * A use that contradicts what it believes has to be given its declared type again.
 */
import { core, defOf, isBool } from "../check/predicates.ts";
import { canBeNull, isEquality, isLoop, isUnary, pathOf } from "../check/syntax.ts";
import type { Constant } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { contains } from "../parse/walk.ts";
import type { Facts } from "./analyze.ts";

type Value = Constant | null;

/** That the place holds one of these values, or that it holds none of them. */
interface Belief {
  values: Value[];
  holds: boolean;
}

/** if p.tok == Open { p.next(); if p.tok != Close { … } }   →   … if ((p.tok as Kind) !== Close) … */
export function isNarrowedStale(facts: Facts, node: go.Expr): boolean {
  const { program, enums } = facts;
  const path = placeKey(facts, node);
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

/** for _, s := range []Shape{a, b} { switch s.(type) { … } }: `[a, b]` would leave no type for the other cases. */
export function isInferredTooNarrow(facts: Facts, node: go.Expr): boolean {
  const { program, usages, enums } = facts;
  const parent = program.parents.get(node);
  const item = node.kind === "Composite" && parent?.kind === "Range" && parent.value;
  const variable = item ? program.variable(item) : undefined;
  if (!variable) return false;
  const def = defOf(variable.type);
  const isTested = (use: go.Ident): boolean =>
    def && enums.has(def)
      ? comparedValues(facts, use).length > 0
      : /^(TypeSwitch|Assertion)$/.test(program.parents.get(use)?.kind ?? "");
  return usages.of(variable).reads.some(isTested);
}

/** The same for two spellings of one of the places that TypeScript narrows. It starts with the key of its owner. */
function placeKey(facts: Facts, node: go.Expr): string | undefined {
  const { program } = facts;
  const within = (owner: go.Expr, part: string): string | undefined => {
    const key = placeKey(facts, owner);
    return key && `${key}${part}.`;
  };
  if (isUnary(node, "*")) return within(node.operand, "*");
  // `x = append(x, y)` becomes a call of `push`, so an assignment to `x` says nothing about its length.
  if (node.kind === "Call" && program.builtinCalled(node) === "len" && node.args[0]) {
    const key = placeKey(facts, node.args[0]);
    return key && `length of ${key}`;
  }
  if (node.kind === "Index" && /^(slice|array)$/.test(core(program.typeOf(node.operand)).kind)) {
    const [index] = node.indexes;
    const isSimple = program.constants.has(index) || index.kind === "Ident";
    return isSimple ? within(node.operand, program.text(index)) : undefined;
  }
  return node.kind === "Selector" && program.members.get(node)?.kind === "field"
    ? within(node.operand, node.name.name)
    : pathOf(program, node);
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
  const isPlace = (one: go.Expr): boolean => placeKey(facts, one) === path;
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
  const overwrites = (target: go.Expr): boolean => path.startsWith(placeKey(facts, target) ?? "none");
  const assigns = (code: go.Node): boolean => contains(code, (one) => targetsOf(one).some(overwrites));
  /** False at an assignment to the place, which hides all that came before it. */
  const pass = (earlier: go.Stmt): boolean => {
    if (earlier.kind === "For" && earlier.test) assume(earlier.test, false);
    if (earlier.kind === "If" && termination.leaves(earlier.body.body) && !earlier.otherwise) {
      assume(earlier.test, false);
      return true;
    }
    const first = declaredValue(facts, earlier, node);
    if (first !== undefined) beliefs.push({ values: [first], holds: true });
    if (earlier.kind === "Assign" && !earlier.define) {
      const value = earlier.values[earlier.targets.findIndex(isPlace)];
      if (value && (program.isNil(value) || isBool(program.typeOf(value)))) believe([value], true);
    }
    return !assigns(earlier);
  };

  let inner: go.Node = node;
  for (const outer of program.ancestors(node)) {
    const position = program.positions.get(inner);
    if (position && !position.list.slice(0, position.index).reverse().every(pass)) return beliefs;
    enter(outer, inner);
    if (isLoop(outer) && assigns(outer)) return beliefs;
    inner = outer;
  }
  return beliefs;
}

function targetsOf(node: go.Node): go.Expr[] {
  if (node.kind === "Assign") return node.targets;
  return node.kind === "IncDec" || node.kind === "OpAssign" ? [node.target] : [];
}

/**
 * The nil or boolean that this statement declares the variable with.
 * One that closures or pointers assign is declared so that it is not narrowed.
 */
function declaredValue(facts: Facts, statement: go.Stmt, use: go.Expr): Value | undefined {
  const { program, usages } = facts;
  const variable = program.variable(use);
  const name = variable?.node;
  if (!name || program.parents.get(name) !== statement) return undefined;
  const { writes, captures, addressed, initial } = usages.of(variable);
  const changesUnseen = addressed.length > 0 || writes.some((write) => captures.includes(write));
  if (changesUnseen || !(isBool(variable.type) || canBeNull(variable.type))) return undefined;
  if (initial) return valuesOf(facts, [initial])[0];
  const isZero =
    statement.kind === "VarDecl" &&
    statement.specs.some(({ names, values }) => values.length === 0 && names.includes(name));
  if (!isZero) return undefined;
  return isBool(variable.type) ? false : null;
}
