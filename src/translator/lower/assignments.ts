/** `=`, `:=`, `+=` and `++`. */
import type * as ts from "@babel/types";
import { implementsInterface } from "../check/members.ts";
import { BOOL, defOf, identical, isInterface, isUnknown } from "../check/predicates.ts";
import { hasEffects, isUnary } from "../check/syntax.ts";
import type { Routine } from "../check/types.ts";
import { reachable } from "../collections.ts";
import type * as go from "../parse/ast.ts";
import { isBlank, isWithin } from "../parse/walk.ts";
import { identifier, Name } from "../tree/name.ts";
import { arrayPattern, assignment, declaration, isRepeatable, statement, typed } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import { changeInPlace } from "./append.ts";
import { arithmetic } from "./arithmetic.ts";
import { areIndependent, keepEarly } from "./assignment-order.ts";
import { allResults, failureValues } from "./calls.ts";
import { lowerConstant } from "./constants.ts";
import type { Lowering } from "./context.ts";
import { lowerOptional } from "./errors/flags.ts";
import { todo } from "./expressions.ts";
import { type Keep, placeOf } from "./places.ts";
import { nameFor } from "./signatures.ts";
import { lowerType } from "./types.ts";
import { arrived, type Operand, operandOf, valueOperand } from "./values.ts";
import { declaredBy, declareVariable, keywordFor, variableType } from "./variables.ts";

export function lowerAssignment(cx: Lowering, targets: go.Expr[], values: go.Expr[]): ts.Statement[] {
  const [value] = values;
  if (targets.length === 1 && values.length === 1 && !declaredBy(cx, targets[0])) {
    const change = changeInPlace(cx, targets[0], value);
    if (change) return [statement(change)];
  }
  if (values.length === 1 && targets.length > 1) {
    const givesFlag = value.kind === "Index" || value.kind === "Assertion" || isUnary(value, "<-");
    const type = cx.program.typeOf(value);
    if (givesFlag)
      return assignFromTuple(
        cx,
        targets,
        expr`found(${lowerOptional(cx, value)}, ${failureValues(cx, value)[0]})`,
        value,
      );
    if (value.kind === "Call" && type.kind === "tuple" && type.types.length === targets.length)
      return assignFromTuple(cx, targets, allResults(cx, value), value);
    if (value.kind !== "Omitted")
      cx.note("assumed", `This does not give ${targets.length} values; it is kept as written.`);
    return assignFromTuple(
      cx,
      targets,
      expr`${value.kind === "Call" && type.kind === "tuple" ? allResults(cx, value) : operandOf(cx, value).js()} as any`,
      value,
    );
  }
  const missing = targets
    .slice(values.length)
    .map((target) => valueOperand(todo(cx, target, "This is given no value."), cx.program.typeOf(target)));
  const extra = values.slice(targets.length).map((node) => statement(operandOf(cx, node).js()));
  return [
    ...assignOperands(cx, targets, [...values.map((node) => operandOf(cx, node)), ...missing]),
    ...extra,
  ];
}

/** One of the results of `node`, held by `js`. */
export function partOperand(cx: Lowering, js: ts.Expression, node: go.Expr, index: number): Operand {
  const flow = cx.partFlows(node)[index];
  const whole = cx.program.typeOf(node);
  const type = flow?.from ?? (whole.kind === "tuple" ? whole.types[index] : index === 0 ? whole : BOOL);
  return { ...valueOperand(js, type, cx.facts.nullable.expression(node, index)), flow };
}

function assignOne(cx: Lowering, target: go.Expr, operand: Operand): ts.Statement {
  const variable = declaredBy(cx, target);
  if (variable && variable.name !== "_") return declareVariable(cx, variable, arrived(cx, operand), operand);
  if (!isBlank(target)) return statement(placeOf(cx, target).write(arrived(cx, operand)));
  const js = arrived(cx, operand);
  const wanted = operand.flow?.to;
  if (
    wanted &&
    !identical(wanted, operand.type) &&
    !isUnknown(operand.type) &&
    operand.constant === undefined &&
    operand.type.kind !== "tuple"
  ) {
    // var _ Shape = (*Circle)(nil) only asks the compiler a question.
    const isNilPointer = operand.js().type === "TSAsExpression";
    const subject = isNilPointer ? expr`{} as ${lowerType(cx, operand.type)}` : js;
    // Only a class carries its methods with it.
    const lacksMethods = isNilPointer && !cx.facts.structs.isClass(defOf(operand.type));
    if (isInterface(wanted) && (lacksMethods || !implementsInterface(operand.type, wanted)))
      return statement(expr`${subject} as unknown as ${lowerType(cx, wanted)}`);
    return statement(expr`${subject} satisfies ${lowerType(cx, wanted)}`);
  }
  const bare =
    js.type === "CallExpression" && js.callee.type === "Identifier" && js.callee.name === "errorOf"
      ? (js.arguments[0] as ts.Expression)
      : js;
  return statement(/^(Call|Await|Yield|New)Expression$/.test(bare.type) ? bare : expr`void ${js}`);
}

/** Assigns as Go does: all values, and the parts of all places, are evaluated before anything is stored. */
export function assignOperands(cx: Lowering, targets: go.Expr[], operands: Operand[]): ts.Statement[] {
  if (targets.length === 1 || areIndependent(cx, targets, operands))
    return targets.flatMap((target, i) => cx.statements(() => [assignOne(cx, target, operands[i])]));
  const places = targets.map((target, i) =>
    isBlank(target) || declaredBy(cx, target)
      ? undefined
      : placeOf(cx, target, keepEarly(cx, targets.slice(0, i))),
  );
  const values = operands.slice(0, targets.length).map((operand) => arrived(cx, operand));
  if (places.every((place) => place?.target))
    return [
      statement(assignment(arrayPattern(places.map((place) => place?.target ?? null)), expr`[...${values}]`)),
    ];
  const held = values.map((js, i) =>
    operands[i].constant !== undefined || declaredBy(cx, targets[i])
      ? js
      : cx.hoist(js, nameFor(operands[i].type)),
  );
  const declarations = targets.flatMap((target, i) =>
    declaredBy(cx, target)
      ? [declareVariable(cx, declaredBy(cx, target) as never, held[i], operands[i])]
      : [],
  );
  return [...declarations, ...places.flatMap((place, i) => (place ? [statement(place.write(held[i]))] : []))];
}

/** Assigns the elements of an array that holds the results of `node`. */
export function assignFromTuple(
  cx: Lowering,
  targets: go.Expr[],
  js: ts.Expression,
  node: go.Expr,
): ts.Statement[] {
  const names = targets.map(
    (target, i) =>
      new Name(target.kind === "Ident" ? `${target.name}Value` : nameFor(partOperand(cx, js, node, i).type)),
  );
  const operands = names.map((name, i) => partOperand(cx, identifier(name), node, i));
  const variables = targets.map((target) => declaredBy(cx, target));
  const places = targets.map((target, i) =>
    isBlank(target) || variables[i] ? undefined : placeOf(cx, target, keepEarly(cx, targets.slice(0, i))),
  );
  const isDirect = (i: number): boolean => {
    const variable = variables[i];
    const isUnchanged = arrived(cx, operands[i]) === operands[i].js();
    return (
      isBlank(targets[i]) ||
      (isUnchanged && (variable ? !cx.facts.variables.isRef(variable) : places[i]?.target !== undefined))
    );
  };
  if (!targets.every((_, i) => isDirect(i))) {
    const pattern = arrayPattern(names.map((name, i) => (isBlank(targets[i]) ? null : identifier(name))));
    return [
      declaration("const", pattern, js),
      ...targets.flatMap((target, i) =>
        isBlank(target)
          ? []
          : cx.statements(() => [
              places[i]
                ? statement(places[i].write(arrived(cx, operands[i])))
                : assignOne(cx, target, operands[i]),
            ]),
      ),
    ];
  }
  const pattern = arrayPattern(
    targets.map((target, i) =>
      isBlank(target) ? null : variables[i] ? identifier(cx.name(variables[i])) : (places[i]?.target ?? null),
    ),
  );
  if (pattern.elements.length === 0) return [statement(js)];
  const declared = variables.flatMap((variable, i) => (variable && !isBlank(targets[i]) ? [variable] : []));
  const widens = declared.some(
    (variable) =>
      keywordFor(cx, variable) === "let" &&
      cx.facts.nullable.variable(variable) &&
      !operands[variables.indexOf(variable)].nullable,
  );
  if (!widens && targets.every((target, i) => isBlank(target) || variables[i])) {
    return [
      declaration(
        declared.some((variable) => keywordFor(cx, variable) === "let") ? "let" : "const",
        pattern,
        js,
      ),
    ];
  }
  return [
    ...declared.map((variable) => declaration("let", typed(cx.name(variable), variableType(cx, variable)))),
    statement(assignment(pattern, js)),
  ];
}

/** `x += y` stays so where JavaScript's operator does the same. */
export function lowerUpdate(cx: Lowering, node: go.OpAssign | go.IncDec): ts.Expression {
  const { program } = cx;
  const type = program.typeOf(node.target);
  const once: Keep = (js, part) =>
    hasEffects(program, part) && !isRepeatable(js) ? cx.hoist(js, nameFor(program.typeOf(part))) : js;
  const place = placeOf(cx, node.target, once);
  const current = place.read();
  const one = (): Operand => ({
    ...valueOperand(
      lowerConstant(cx, { ...node, kind: "Literal", type: "int", text: "1" }, 1n, type) ?? expr`1`,
      type,
    ),
    constant: 1n,
  });
  const [op, operand] =
    node.kind === "IncDec"
      ? [node.op === "++" ? ("+" as const) : ("-" as const), one()]
      : [node.op, evaluatedFirst(cx, node)];
  const js = arithmetic(cx, op, { ...valueOperand(current, type), node: node.target }, operand, type);
  if (!place.target || js.type !== "BinaryExpression" || js.left !== current) return place.write(js);
  const isStep = node.kind === "IncDec" && js.right === operand.js();
  return isStep
    ? { type: "UpdateExpression", operator: node.op, argument: place.target, prefix: false }
    : assignment(place.target, js.right, `${js.operator}=`);
}

/** Go's compiler reads `x` in `x += f()` after the call, which matters if `f` assigns to it. */
function evaluatedFirst(cx: Lowering, { target, value }: go.OpAssign): Operand {
  const { program, facts } = cx;
  const operand = operandOf(cx, value);
  const variable = program.variable(target);
  if (!variable || !hasEffects(program, value)) return operand;
  const { writes, captures } = facts.usages.of(variable);
  const writers = writes.filter((write) => captures.includes(write)).map((write) => program.enclosing(write));
  const called = (calls: go.Call[]): Routine[] =>
    calls.flatMap((call) => facts.callees.routinesCalledBy(call));
  const direct = facts.callees.callsIn(program.enclosing(value)).filter((call) => isWithin(call, value));
  const reached = reachable(called(direct), (routine) => called(facts.callees.callsIn(routine)));
  if (!writers.some((writer) => reached.has(writer))) return operand;
  const js = cx.hoist(operand.js(), nameFor(operand.type));
  return { ...operand, js: () => js };
}
