/** A function's body, inside whatever its results need around it: `safeTry`, `withDefer`, or nothing. */
import type * as ts from "@babel/types";
import type { DeferPlan } from "../analyze/defers.ts";
import { resultSlot } from "../analyze/slots.ts";
import { canBeNull } from "../check/syntax.ts";
import type { Routine } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { moveComments } from "../tree/comments.ts";
import { identifier, Name, nameOf } from "../tree/name.ts";
import { argumentsOf, arrow, awaits, call, generator, packed, someNode, statement } from "../tree/nodes.ts";
import { expr, stmt } from "../tree/template.ts";
import { lowerAssignment } from "./assignments.ts";
import { inAssumedLoop } from "./branches.ts";
import type { Lowering } from "./context.ts";
import { fromOperands } from "./errors/returns.ts";
import { readVariable } from "./expressions.ts";
import { routineResultType } from "./signatures.ts";
import { type Extent, lowerList } from "./statements.ts";
import { handlerOnlyFails, withTryBlocks } from "./try-blocks.ts";
import { valueOperand } from "./values.ts";
import { declareVariable, declareZero } from "./variables.ts";
import { zeroValue } from "./zero.ts";

const MOST_TRY_BLOCKS = 2;

export interface Body {
  statements: ts.Statement[];
  /** False for a function that gives a ResultAsync, which is not itself `async`. */
  isAsync: boolean;
}

/** Lowers the body of the function in `cx.frame`. */
export function lowerBody(cx: Lowering, extent: Extent): Body {
  const { facts, options } = cx;
  const { routine, shape } = cx.frame;
  const plan = facts.defers.get(routine);
  const blocks = facts.blocking.routine(routine);
  const propagates = !options.marker && facts.errors.propagates(routine);
  const hasLabels = routine.body.some((node) => node.kind === "Labeled");
  const fitsTry =
    plan?.mode === "catch" ||
    (plan?.mode === "cleanup" &&
      plan.nests &&
      !plan.recovers &&
      !hasLabels &&
      (cx.frame.yields || (!propagates && plan.defers.length <= MOST_TRY_BLOCKS)));
  if (plan && !fitsTry) return withDeferStack(cx, extent, plan, propagates);

  const finish = (body: ts.Statement[]): ts.Statement[] => withEnding(cx, body);
  const lowered = plan
    ? withTryBlocks(cx, routine.body, extent, plan, finish)
    : lowerList(cx, routine.body, extent);
  const whole = plan
    ? [...inAssumedLoop(cx, lowered), ...afterCatch(cx, plan)]
    : finish(inAssumedLoop(cx, lowered));
  const statements = [...namedResults(cx, plan), ...whole];
  if (shape !== "result") return { statements, isAsync: blocks };
  const plain = propagates ? withoutGenerator(cx, statements) : statements;
  if (!plain) {
    const tried = call("safeTry", [generator([], statements, blocks)], statedTypes(cx));
    return { statements: [stmt`return ${tried}`], isAsync: false };
  }
  return { statements: blocks ? asResultAsync(cx, plain) : plain, isAsync: false };
}

/** `safeTry` infers its error type from what is yielded, and from an `any` it infers `unknown`. */
function statedTypes(cx: Lowering): ts.TSType[] | undefined {
  if (!cx.frame.propagatesUntyped || cx.frame.routine === cx.program.script) return undefined;
  const type = routineResultType(cx, cx.frame.routine);
  return type.type === "TSTypeReference" ? type.typeParameters?.params : undefined;
}

function namedResults(cx: Lowering, plan: DeferPlan | undefined): ts.Statement[] {
  const needsError = plan?.mode === "catch" && plan.viewedError && !handlerOnlyFails(cx, plan);
  const { variables, usages } = cx.facts;
  return cx.frame.routine.namedResults.flatMap((result) => {
    if (result === plan?.viewedError && needsError) return [declareVariable(cx, result, expr`null`)];
    const isOnlyViewed =
      result === plan?.viewedError &&
      [...variables.reads(result), ...usages.of(result).writes].every((use) =>
        usages.of(result).captures.includes(use),
      );
    return isOnlyViewed ? [] : declareZero(cx, result);
  });
}

function withoutLastReturn(body: ts.Statement[]): ts.Statement[] {
  const last = body.at(-1);
  const isIdle =
    last?.type === "ReturnStatement" && !last.argument && !last.leadingComments && !last.trailingComments;
  return isIdle && body.length > 1 ? body.slice(0, -1) : body;
}

/** A body that its author cut short still has to return something. */
function withEnding(cx: Lowering, body: ts.Statement[]): ts.Statement[] {
  const { routine, shape } = cx.frame;
  const last = body.findLast((node) => node.type !== "EmptyStatement");
  if (routine.type.results.length === 0) return withoutLastReturn(body);
  if (cx.facts.termination.leaves(routine.body) && last?.type !== "DoWhileStatement") return body;
  if (routine === cx.program.script) return shape === "result" ? [...body, stmt`return ok()`] : body;
  return [...body, stmt`return omitted()`];
}

function zeroResults(cx: Lowering, routine: Routine): ts.Expression[] {
  const group = cx.facts.callees.ofRoutine(routine);
  return routine.type.results.map((type, i) =>
    zeroValue(cx, type, canBeNull(type) && cx.facts.nullable.slot(resultSlot(group, i))),
  );
}

/** What a function gives after a `recover`: its named results as they are, or else zeros. */
function recoveredResults(cx: Lowering, readsError: boolean): ts.Expression {
  const { routine, shape } = cx.frame;
  const { failures, nullable } = cx.facts;
  const zeros = zeroResults(cx, routine);
  const operands = routine.type.results.map((type, i) => {
    const result = routine.namedResults[i];
    const isLive =
      result && result.name !== "_" && (failures.isPinned(result) || (readsError && i === zeros.length - 1));
    return isLive
      ? valueOperand(readVariable(cx, result), type, nullable.variable(result))
      : valueOperand(zeros[i], type);
  });
  const hasStatus = operands.at(-1)?.js() !== zeros.at(-1);
  if (shape === "plain" || hasStatus) return fromOperands(cx, operands);
  return shape === "optional"
    ? expr`undefined`
    : expr`ok(...${packed(operands.slice(0, -1).map((operand) => operand.js()))})`;
}

function afterCatch(cx: Lowering, plan: DeferPlan): ts.Statement[] {
  if (!plan.catcher || cx.frame.routine.type.results.length === 0) return [];
  const onlyFails = handlerOnlyFails(cx, plan);
  const ends = (body: go.Stmt[]): boolean => {
    const last = body.at(-1);
    if (last?.kind === "If")
      return last.otherwise !== undefined && ends(last.body.body) && ends([last.otherwise]);
    if (last?.kind === "Block") return ends(last.body);
    return (
      last !== undefined && ((onlyFails && cx.replacements.has(last)) || cx.facts.termination.leaves(body))
    );
  };
  return ends(plan.catcher.body.body)
    ? []
    : [stmt`return ${recoveredResults(cx, plan.viewedError !== undefined && !onlyFails)}`];
}

function withDeferStack(cx: Lowering, extent: Extent, plan: DeferPlan, propagates: boolean): Body {
  const { routine, shape } = cx.frame;
  const blocks = cx.facts.blocking.routine(routine);
  const defer = new Name("defer");
  const setsVariables = plan.mode === "named" && routine.namedResults.length > 0;
  if (setsVariables)
    for (const node of routine.returns)
      cx.replacements.set(node, () => [...setResults(cx, node), stmt`return`]);
  const lowered = inAssumedLoop(
    cx,
    cx.within({ ...cx.frame, defer }, () => lowerList(cx, routine.body, extent)),
  );
  const results = namedResults(cx, plan);
  const statements = setsVariables ? withoutLastReturn(lowered) : [...results, ...withEnding(cx, lowered)];
  const suffix = blocks ? "Async" : "";
  const body = propagates
    ? generator([identifier(defer)], statements, blocks)
    : arrow([identifier(defer)], statements, { async: blocks });

  if (shape === "result" && (propagates || plan.mode === "outcome")) {
    const zeros = plan.mode === "outcome" ? packed(zeroResults(cx, routine).slice(0, -1)) : [];
    return {
      statements: [
        stmt`return ${call((propagates ? "safeTryDefer" : "withOutcome") + suffix, [body, ...zeros])}`,
      ],
      isAsync: false,
    };
  }
  const run = blocks ? expr`await withDeferAsync(${body})` : expr`withDefer(${body})`;
  const ending = setsVariables
    ? [...results, statement(run), stmt`return ${recoveredResults(cx, true)}`]
    : routine.type.results.length === 0
      ? [statement(run)]
      : [
          stmt`return ${plan.recovers && shape !== "optional" ? expr`${run} ?? ${recoveredResults(cx, false)}` : run}`,
        ];
  return shape === "result" && blocks
    ? { statements: asResultAsync(cx, ending), isAsync: false }
    : { statements: ending, isAsync: blocks };
}

/** `return a, b` where deferred calls can see the named results. */
function setResults(cx: Lowering, node: go.Return): ts.Statement[] {
  const { program } = cx;
  const targets = cx.frame.routine.namedResults.map((result): go.Ident => {
    const target: go.Ident = {
      ...(result.node as go.Ident),
      name: result.name === "_" ? "result" : result.name,
    };
    program.symbols.set(target, result);
    program.types.set(target, result.type);
    return target;
  });
  if (node.values.length !== targets.length) return lowerAssignment(cx, targets, node.values);
  const changed = targets.flatMap((target, i) =>
    program.variable(node.values[i]) === program.variable(target) ? [] : [i],
  );
  return changed.length > 0
    ? lowerAssignment(
        cx,
        changed.map((i) => targets[i]),
        changed.map((i) => node.values[i]),
      )
    : [];
}

function asResultAsync(cx: Lowering, statements: ts.Statement[]): ts.Statement[] {
  const [only, other] = statements;
  const returned = only?.type === "ReturnStatement" && !other ? only.argument : undefined;
  const last = cx.frame.routine.returns[0]?.values.at(-1);
  const isEither =
    last?.kind === "Call" &&
    cx.facts.callees.routinesCalledBy(last).some((callee) => !cx.facts.blocking.routine(callee));
  if (
    returned?.type === "AwaitExpression" &&
    !awaits(returned.argument) &&
    !isEither &&
    cx.frame.routine.body.length === 1 &&
    last?.kind === "Call" &&
    cx.facts.shapes.ofCall(last) === "result"
  ) {
    return [{ ...(only as ts.ReturnStatement), argument: returned.argument }];
  }
  return [stmt`return resultAsync(${arrow([], statements, { async: true })})`];
}

/** const v = yield* f(); return ok(g(v));   →   return f().map((v) => g(v)); */
function withoutGenerator(cx: Lowering, statements: ts.Statement[]): ts.Statement[] | undefined {
  const { program, facts } = cx;
  const { routine } = cx.frame;
  const yields = (node: ts.Node): boolean =>
    someNode(node, (inner) => inner.type === "YieldExpression", false);
  if (!statements.some(yields)) return statements;
  const [step, last] = statements.slice(-2);
  const declarator = step.type === "VariableDeclaration" ? step.declarations[0] : undefined;
  const yielded = declarator
    ? declarator.init
    : step.type === "ExpressionStatement"
      ? step.expression
      : undefined;
  const values =
    last?.type === "ReturnStatement" &&
    last.argument &&
    !last.leadingComments?.some(({ value }) => !/^\0L(%0A)*$/.test(value)) &&
    !last.trailingComments
      ? argumentsOf(last.argument, "ok")
      : undefined;
  if (
    yielded?.type !== "YieldExpression" ||
    !yielded.argument ||
    !values ||
    yields(yielded.argument) ||
    values.some(awaits) ||
    statements.slice(0, -2).some(yields)
  )
    return undefined;
  const final = routine.body.at(-1);
  if (
    [...facts.reaching.narrowed].some(
      (node) => final && node.start >= final.start && node.end <= final.end,
    ) ||
    facts.blocking.routine(routine) ||
    cx.frame.propagatesUntyped ||
    routine === program.script
  )
    return undefined;

  const [value] = values;
  const isSame = value
    ? declarator !== undefined && nameOf(value) !== undefined && nameOf(value) === nameOf(declarator.id)
    : !declarator && !step.extra?.givesValue;
  const parameters = declarator ? [{ ...declarator.id, typeAnnotation: undefined } as ts.Identifier] : [];
  const returned = stmt`return ${isSame && !facts.failures.mayLeakValues(routine) ? yielded.argument : expr`${yielded.argument}.map(${arrow(parameters, value ?? [])})`}`;
  moveComments(step, returned);
  returned.extra = { go: [(step.extra?.go as number[] | undefined)?.[0] ?? final?.line, final?.endLine] };
  return [...statements.slice(0, -2), returned];
}
