import type * as go from "../parse/ast.ts";
import { isBlank } from "../parse/walk.ts";
import { assignAll, checkInto, settle, slotOf, type Target } from "./assignments.ts";
import type { Checker } from "./checker.ts";
import { lastName, rangedType, typeSuggestedBy } from "./conventions.ts";
import { declareConstants, declareLocals, declareType, localVariable } from "./declarations.ts";
import { checkDynamic, checkExpr } from "./expressions.ts";
import { guess, makeOpaque, relate } from "./infer.ts";
import { scopeOfCheck, testedError } from "./omitted.ts";
import { channelElement, isShift } from "./operators.ts";
import { BOOL, defaulted, INT, isUnknown, unknown } from "./predicates.ts";
import { rangeTypes } from "./ranges.ts";
import { fitScriptResults } from "./script-results.ts";
import { checkType } from "./type-expressions.ts";
import type { Type } from "./types.ts";

export function checkStatements(checker: Checker, body: go.Stmt[]): void {
  for (const node of body) checkStatement(checker, node);
}

const checkBlock = (checker: Checker, body: go.Stmt[]): void =>
  checker.nested(() => checkStatements(checker, body));

function checkCondition(checker: Checker, test: go.Expr | undefined): void {
  if (test) relate(checkExpr(checker, test), BOOL);
}

function checkStatement(checker: Checker, node: go.Stmt | undefined): void {
  switch (node?.kind) {
    case "Block":
      checkBlock(checker, node.body);
      break;
    case "ExprStmt":
      checkExpr(checker, node.expr, { results: [] });
      break;
    case "Go":
    case "Defer":
      checkExpr(checker, node.call, { results: [] });
      break;
    case "Send":
      checkInto(checker, node.value, channelElement(checkExpr(checker, node.channel)));
      break;
    case "IncDec":
      relate(checkExpr(checker, node.target), INT);
      slotOf(checker, node.target);
      break;
    case "OpAssign": {
      const target = checkExpr(checker, node.target);
      const wanted = isShift(node.op) ? INT : target;
      checkExpr(checker, node.value);
      relate(settle(checker, node.value, wanted), wanted);
      // A missing key counts as zero, which takes a type.
      if (node.target.kind === "Index") guess(target, INT);
      if (isUnknown(target)) makeOpaque(target);
      slotOf(checker, node.target);
      break;
    }
    case "Assign":
      checkAssign(checker, node);
      break;
    case "Return":
      checkReturn(checker, node);
      break;
    case "Labeled":
      checkStatement(checker, node.body);
      break;
    case "If":
      checker.within(scopeOfCheck(checker, node), checker.routine, () => {
        checkStatement(checker, node.init);
        checkCondition(checker, node.test);
        const tested = checker.program.variable(testedError(node));
        if (tested) checker.tested.add(tested);
        checkStatement(checker, node.body);
        checkStatement(checker, node.otherwise);
      });
      break;
    case "For":
      checker.nested(() => {
        checkStatement(checker, node.init);
        checkCondition(checker, node.test);
        checkStatement(checker, node.post);
        checkStatement(checker, node.body);
      });
      break;
    case "Range":
      checker.nested(() => checkRange(checker, node));
      break;
    case "Switch":
      checker.nested(() => checkSwitch(checker, node));
      break;
    case "TypeSwitch":
      checker.nested(() => checkTypeSwitch(checker, node));
      break;
    case "Select":
      for (const { operation, body } of node.cases)
        checkBlock(checker, operation ? [operation, ...body] : body);
      break;
    case "VarDecl":
      for (const spec of node.specs) declareLocals(checker, spec);
      break;
    case "ConstDecl":
      declareConstants(checker, node, false);
      break;
    case "TypeDecl":
      for (const spec of node.specs) {
        const symbol = declareType(checker, spec);
        checker.complete(symbol);
        if (symbol.type.kind === "named") symbol.type.def.underlying();
      }
      break;
  }
}

function existingTarget(checker: Checker, node: go.Expr): Target {
  if (isBlank(node)) return { node };
  const type = checkExpr(checker, node);
  guess(type, typeSuggestedBy(node), lastName(node));
  return { node, type, slot: slotOf(checker, node) };
}

function checkAssign(checker: Checker, node: go.Assign): void {
  const isNew = (target: go.Expr): boolean =>
    node.define &&
    target.kind === "Ident" &&
    !isBlank(target) &&
    checker.scope.own(target.name)?.kind !== "var";
  // With no new name, `:=` is an article showing a second way: the names start afresh.
  const restarts = node.define && !node.targets.some(isNew);
  const variables = node.targets.map((target) =>
    target.kind === "Ident" && !isBlank(target) && (restarts || isNew(target))
      ? localVariable(checker, target, unknown())
      : undefined,
  );
  const targets = node.targets.map((target, i) =>
    variables[i] ? { node: target, slot: variables[i] } : existingTarget(checker, target),
  );
  const types = assignAll(checker, targets, node.values);
  variables.forEach((variable, i) => {
    if (!variable?.node) return;
    variable.type = types[i];
    checker.program.types.set(variable.node, variable.type);
    checker.define(variable.node, variable);
  });
}

function checkReturn(checker: Checker, node: go.Return): void {
  const { routine, program } = checker;
  routine.returns.push(node);
  if (node.values.length === 0) {
    spellOutResults(checker, node);
    return;
  }
  const { results } = routine.type;
  if (routine === program.script && fitScriptResults(checker, node)) return;
  assignAll(
    checker,
    results.map((type, index) => ({ type, slot: { routine, index } })),
    node.values,
  );
}

/** A bare `return` is given the named results as its values, so that later stages see one kind of return. */
function spellOutResults({ routine, program }: Checker, node: go.Return): void {
  routine.namedResults.forEach((result, index) => {
    const value: go.Ident = {
      kind: "Ident",
      name: result.name,
      start: node.start,
      end: node.end,
      line: node.line,
      endLine: node.line,
    };
    const flow = { value, from: result.type, to: result.type, slot: { routine, index } };
    node.values.push(value);
    program.register(value, node);
    program.symbols.set(value, result);
    program.types.set(value, result.type);
    program.flows.push(flow);
    program.flowOf.set(value, flow);
  });
}

function checkRange(checker: Checker, node: go.Range): void {
  checkExpr(checker, node.over);
  const over = settle(checker, node.over);
  guess(over, rangedType(over, node));
  const types = rangeTypes(over, node.value !== undefined);
  [node.key, node.value].forEach((target, i) => {
    if (!target || isBlank(target)) return;
    const type = types[i] ?? makeOpaque(unknown());
    if (node.define && target.kind === "Ident") {
      checker.define(target, localVariable(checker, target, type));
      checker.program.types.set(target, type);
    } else relate(type, existingTarget(checker, target).type ?? type);
  });
  checkStatement(checker, node.body);
}

function checkSwitch(checker: Checker, node: go.Switch): void {
  checkStatement(checker, node.init);
  if (node.tag) checkExpr(checker, node.tag);
  const tag = node.tag ? defaulted(settle(checker, node.tag)) : BOOL;
  for (const { values, body } of node.cases) {
    for (const value of values) {
      checkExpr(checker, value);
      relate(settle(checker, value, tag), tag);
    }
    checkBlock(checker, body);
  }
}

function checkTypeSwitch(checker: Checker, node: go.TypeSwitch): void {
  checkStatement(checker, node.init);
  const subject = checkDynamic(checker, node.subject);
  for (const clause of node.cases) {
    const types = clause.values.map((value): Type | undefined => {
      if (value.kind !== "Ident" || value.name !== "nil") return checkType(checker, value);
      checkExpr(checker, value);
      return undefined;
    });
    checker.nested(() => {
      if (node.name) {
        const variable = localVariable(checker, node.name, (types.length === 1 && types[0]) || subject);
        checker.scope.declare(variable);
        checker.program.caseVariables.set(clause, variable);
      }
      checkStatements(checker, clause.body);
    });
  }
}
