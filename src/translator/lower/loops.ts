/** `for` and `range`. A `let` in JavaScript's `for` is new in each iteration, as Go's variables are. */
import type * as ts from "@babel/types";
import { isInteger, isString } from "../check/predicates.ts";
import { rangeTypes, sequenceItems } from "../check/ranges.ts";
import { isUnary, rootOf } from "../check/syntax.ts";
import type { Type, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { isBlank, isWithin } from "../parse/walk.ts";
import { identifier, Name } from "../tree/name.ts";
import { argumentsOf, arrayPattern, block, declaration } from "../tree/nodes.ts";
import { expr, stmt } from "../tree/template.ts";
import { assignOperands } from "./assignments.ts";
import { lowerChannel } from "./channels.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { containerOf, lowerContainer } from "./indexing.ts";
import { nameFor } from "./signatures.ts";
import { lowerBlock, lowerStatement } from "./statements.ts";
import { copyOf, valueOperand } from "./values.ts";
import { entryBinding, keywordFor } from "./variables.ts";

export function lowerFor(cx: Lowering, node: go.For): ts.Statement[] {
  const before = node.init ? lowerStatement(cx, node.init) : [];
  const test = node.test && cx.isolated(() => lowerExpression(cx, node.test as go.Expr));
  const post = node.post && lowerStatement(cx, node.post);
  const body = block(lowerBlock(cx, node.body));
  if (!node.init && !post) return [{ type: "WhileStatement", test: test ?? expr`true`, body }];

  const declared =
    node.init?.kind === "Assign" && node.init.define
      ? node.init.targets.flatMap((target) => cx.program.variable(target) ?? [])
      : [];
  const renewed = declared.flatMap((variable) => renewal(cx, variable));
  const steps = [...renewed, ...(post ?? [])];
  const update = steps.length > 0 ? asExpression(cx, steps) : undefined;
  if (before.length > 0 && before.every((one) => one.type === "VariableDeclaration")) {
    return [
      {
        type: "ForStatement",
        init: {
          type: "VariableDeclaration",
          kind: "let",
          declarations: before.flatMap((one) => one.declarations),
        },
        test,
        update,
        body,
      },
    ];
  }
  const isExpression = before.length > 0 && before.every((one) => one.type === "ExpressionStatement");
  return [
    ...(isExpression ? [] : before),
    { type: "ForStatement", init: isExpression ? asExpression(cx, before) : undefined, test, update, body },
  ];
}

/** `let` gives each iteration a new name for the same object; a closure or a pointer needs a new object. */
function renewal(cx: Lowering, variable: VarSymbol): ts.Statement[] {
  const { variables, usages, mutation } = cx.facts;
  const name = cx.name(variable);
  if (variables.isRef(variable)) return [stmt`${name} = { ...${name} }`];
  const { captures, addressed } = usages.of(variable);
  const isKept =
    captures.length > 0 ||
    mutation.isPointedInto(variable) ||
    addressed.some((use) => isUnary(cx.program.parents.get(use), "&"));
  return isKept && mutation.isChanged(variable)
    ? [stmt`${name} = ${copyOf(cx, identifier(name), variable.type)}`]
    : [];
}

function asExpression(cx: Lowering, steps: ts.Statement[]): ts.Expression {
  const expressions = steps.flatMap((one) => (one.type === "ExpressionStatement" ? [one.expression] : []));
  if (expressions.length === steps.length)
    return expressions.length === 1 ? expressions[0] : { type: "SequenceExpression", expressions };
  return cx.isolated(() => {
    for (const step of steps) cx.hoistStatement(step);
    return expr`undefined`;
  });
}

interface Binding {
  name?: Name;
  prologue: ts.Statement[];
  isReassigned?: boolean;
}

function bind(cx: Lowering, target: go.Expr | undefined, type: Type, node: go.Range): Binding {
  if (!target || isBlank(target)) return { prologue: [] };
  const variable = node.define ? cx.program.variable(target) : undefined;
  if (variable) {
    const binding = entryBinding(cx, variable, false);
    return { ...binding, isReassigned: binding.prologue.length === 0 && keywordFor(cx, variable) === "let" };
  }
  const name = new Name(nameFor(type));
  const value = cx.facts.mutation.isMutable(type) ? copyOf(cx, identifier(name), type) : identifier(name);
  return { name, prologue: cx.statements(() => assignOperands(cx, [target], [valueOperand(value, type)])) };
}

export function lowerRange(cx: Lowering, node: go.Range): ts.Statement[] {
  const over = cx.program.typeOf(node.over);
  const types = rangeTypes(over, false);
  const [key, value] = [node.key, node.value].map((target, i) => bind(cx, target, types[i] ?? over, node));
  if (isInteger(over)) return [countTo(cx, node, key)];
  const { items, names, isAsync } = iteration(cx, node, key.name, value.name);
  const pattern =
    names.length > 1
      ? arrayPattern(names.map((name) => (name ? identifier(name) : null)))
      : identifier(names[0] ?? new Name("_"));
  const left = declaration(key.isReassigned || value.isReassigned ? "let" : "const", pattern);
  return [
    {
      type: "ForOfStatement",
      left,
      right: items,
      await: isAsync ?? false,
      body: block([...key.prologue, ...value.prologue, ...lowerBlock(cx, node.body)]),
    },
  ];
}

function iteration(
  cx: Lowering,
  node: go.Range,
  key: Name | undefined,
  value: Name | undefined,
): { items: ts.Expression; names: (Name | undefined)[]; isAsync?: boolean } {
  const { facts, program } = cx;
  const container = containerOf(cx, node.over);
  if (container.kind === "chan") return { items: lowerChannel(cx, node.over), names: [key], isAsync: true };
  let js = lowerContainer(cx, node.over);
  if (container.kind === "func")
    return {
      items: js,
      names: sequenceItems(container)?.length === 2 ? [key, value] : [key],
      isAsync: facts.blocking.sequence(node.over),
    };
  if (isString(container)) {
    const variable = program.variable(node.value);
    if (key) return { items: expr`runeEntries(${js})`, names: [key, value] };
    return {
      items: !value || (variable && facts.characters.has(variable)) ? js : expr`toRunes(${js})`,
      names: [value],
    };
  }
  // Go ranges over a copy of an array.
  const isCopied =
    program.typeOf(node.over).kind !== "pointer" &&
    container.kind === "array" &&
    value &&
    facts.mutation.changesWithin(
      program.typeOf(node.over),
      cx.frame.routine,
      node.body,
      program.variable(rootOf(node.over)),
    );
  if (isCopied) js = copyOf(cx, js, container);
  js = argumentsOf(js, "nonNil")?.[0] ?? js;
  if (cx.facts.isSet(container)) return { items: js, names: [key] };
  if (container.kind === "map")
    return key && value
      ? { items: js, names: [key, value] }
      : { items: value ? expr`${js}.values()` : expr`${js}.keys()`, names: [key ?? value] };
  if (key && value) return { items: expr`${js}.entries()`, names: [key, value] };
  return { items: key ? expr`${js}.keys()` : js, names: [key ?? value] };
}

/** for i := range n  →  for (let i = 0; i < n; i++) */
function countTo(cx: Lowering, node: go.Range, key: Binding): ts.Statement {
  const { program, facts } = cx;
  const limit = lowerExpression(cx, node.over);
  const variable = program.variable(node.over);
  const isSteady =
    program.constants.has(node.over) ||
    (variable !== undefined &&
      !facts.failures.isPinned(variable) &&
      !facts.usages.of(variable).writes.some((write) => isWithin(write, node))) ||
    (node.over.kind === "Selector" && program.variable(rootOf(node.over)) !== undefined && !facts.isProgram);
  const counter = key.name && !key.isReassigned ? key.name : new Name("i");
  const end = new Name("end");
  const start = declaration(
    "let",
    identifier(counter),
    facts.numbers.isBigint(program.typeOf(node.over)) ? expr`0n` : expr`0`,
  );
  if (!isSteady) start.declarations.push(...declaration("let", identifier(end), limit).declarations);
  const own =
    key.name && key.name !== counter ? [declaration("let", identifier(key.name), identifier(counter))] : [];
  const body = block([...own, ...key.prologue, ...lowerBlock(cx, node.body)]);
  return {
    type: "ForStatement",
    init: start,
    test: expr`${counter} < ${isSteady ? limit : identifier(end)}`,
    update: { type: "UpdateExpression", operator: "++", prefix: false, argument: identifier(counter) },
    body,
  };
}
