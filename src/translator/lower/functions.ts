/** Functions, methods and function literals. */
import type * as ts from "@babel/types";
import { ANY, core } from "../check/predicates.ts";
import { sequenceItems } from "../check/ranges.ts";
import type { FuncSymbol, Routine, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { identifier, Name } from "../tree/name.ts";
import {
  annotation,
  arrow,
  block,
  declaration,
  forEachNode,
  generator,
  type Pattern,
  someNode,
  typeReference,
} from "../tree/nodes.ts";
import { expr, tsType } from "../tree/template.ts";
import { lowerBody } from "./bodies.ts";
import type { Lowering } from "./context.ts";
import { todo } from "./expressions.ts";
import { isGenerator, prepareGenerator, sequenceValue } from "./sequences.ts";
import { nameFor, parameter, routineResultType } from "./signatures.ts";
import type { Extent } from "./statements.ts";
import { typeParameters, yieldedType } from "./types.ts";
import { copyOf } from "./values.ts";
import { declareVariable, entryBinding, variableType } from "./variables.ts";

/** What a function, a method and an arrow have in common. */
export interface Lowered {
  params: Pattern[];
  body: ts.BlockStatement;
  async: boolean;
  generator: boolean;
  returnType?: ts.TSTypeAnnotation;
}

/** `leading` are variables that come before the parameters; if absent, the function takes none at all. */
export function lowerRoutine(
  cx: Lowering,
  routine: Routine,
  leading: VarSymbol[] | undefined,
  extent: Extent,
): Lowered {
  const isSequence = isGenerator(cx, routine);
  const frame = {
    routine,
    shape: cx.facts.shapes.ofRoutine(routine),
    top: routine.symbol ? routine : cx.frame.top,
    yields: isSequence ? routine.params[0] : undefined,
  };
  if (isSequence) prepareGenerator(cx, routine);
  return cx.within(frame, () => {
    const takesResult = cx.facts.errors.resultParameter(routine) !== undefined;
    const variables = leading
      ? [...leading, ...routine.params.slice(0, isSequence ? 0 : takesResult ? 1 : undefined)]
      : [];
    const bindings = variables.map((variable) =>
      takesResult
        ? { name: cx.name(variable), prologue: [] }
        : variable.name === "_"
          ? { name: new Name(`_${nameFor(variable.type)}`), prologue: [] }
          : entryBinding(cx, variable, true),
    );
    const params = variables.map((variable, i) => {
      const isRest = routine.type.variadic && i === variables.length - 1;
      const type = variableType(cx, variable);
      return parameter(bindings[i].name, takesResult ? tsType`Result<${type}, Error>` : type, isRest);
    });
    const hasBody = routine.node?.kind !== "FuncDecl" || routine.node.body !== undefined;
    const { statements, isAsync } = hasBody ? lowerBody(cx, extent) : { statements: [], isAsync: false };
    const returns = isSequence
      ? typeReference(identifier(isAsync ? "AsyncGenerator" : "Generator"), [yieldedType(cx, routine.type)])
      : routineResultType(cx, routine);
    return {
      params,
      body: block([...bindings.flatMap(({ prologue }) => prologue), ...statements]),
      async: isAsync,
      generator: isSequence,
      returnType: annotation(returns),
    };
  });
}

/** If `isThunk`, its parameters are already bound where it stands. */
export function lowerFunctionLiteral(cx: Lowering, node: go.FuncLit, isThunk = false): ts.Expression {
  const { program, facts } = cx;
  const routine = program.routineOf.get(node) as Routine;
  const isSequence = sequenceItems(routine.type) !== undefined && !isThunk;
  if (isSequence && facts.blocking.routine(routine) && !isGenerator(cx, routine))
    return todo(cx, node, "An iterator function that blocks and passes its yield on has no translation.");
  const {
    params,
    body,
    async,
    generator: yields,
    returnType,
  } = lowerRoutine(cx, routine, isThunk ? undefined : [], node.body);
  if (yields) return sequenceValue(cx, routine, generator([], body.body, async));

  const [only, other] = body.body;
  const isShort = only && !other && !only.leadingComments && !only.trailingComments;
  const value = isShort && only.type === "ReturnStatement" ? only.argument : undefined;
  const isOneLine =
    isShort &&
    only.type === "ExpressionStatement" &&
    only.expression.type === "CallExpression" &&
    node.line === node.endLine &&
    isThunk;
  // A literal needs its result's type written only where TypeScript would infer another.
  const isInferred =
    routine.type.results.length === 0 ||
    (routine.type.results.length === 1 && routine.type.results[0].kind === "basic" && !isRecursive(cx, node));
  const info = program.calls.get(program.flowOf.get(node)?.call as go.Call);
  const hasContext =
    info?.kind === "function" &&
    !info.inferred &&
    info.declared.typeParams.length === 0 &&
    core(program.flowOf.get(node)?.to ?? ANY).kind === "func" &&
    value?.type === "CallExpression" &&
    !someNode(value, (one) => one.type === "FunctionExpression");
  const literal = arrow(params, value ?? (isOneLine ? only.expression : body.body), {
    async,
    returns: isInferred || hasContext ? undefined : returnType?.typeAnnotation,
  });
  return isSequence ? sequenceValue(cx, routine, literal) : literal;
}

function isRecursive({ program, facts }: Lowering, node: go.FuncLit): boolean {
  const parent = program.parents.get(node);
  const variable = parent?.kind === "Assign" ? program.variable(parent.targets[0]) : undefined;
  return variable
    ? facts.variables.isRecursiveFunction(variable)
    : parent?.kind === "VarDecl" && !program.parents.has(parent);
}

export function lowerFunctionDeclaration(cx: Lowering, node: go.FuncDecl): ts.Statement {
  const routine = cx.program.routineOf.get(node) as Routine;
  const lowered = lowerRoutine(cx, routine, [], node.body ?? node);
  cx.generics.declare(routine, lowered.params);
  const common = {
    id: identifier(cx.name(routine.symbol as FuncSymbol)),
    typeParameters: typeParameters(cx, routine.type.typeParams),
  };
  if (node.body) return { type: "FunctionDeclaration", ...common, ...lowered } as ts.Statement;
  return {
    type: "TSDeclareFunction",
    declare: true,
    ...common,
    params: lowered.params,
    returnType: lowered.returnType,
  } as ts.Statement;
}

/** A method whose receiver is `this`. A generator has no `this`, so a method with one names it first. */
export function lowerInstanceMethod(cx: Lowering, routine: Routine, node: go.FuncDecl): Lowered {
  const { usages, copies, variables } = cx.facts;
  const receiver = routine.receiver as VarSymbol;
  const isCopied = copies.clonesOnEntry(receiver) && usages.of(receiver).reads.length > 0;
  const isOwnVariable = isCopied || usages.of(receiver).writes.length > 0 || variables.isRef(receiver);
  if (!isOwnVariable) cx.overrides.set(receiver, () => expr`this`);
  const lowered = lowerRoutine(cx, routine, [], node.body ?? node);
  const { body } = lowered.body;
  if (isOwnVariable) {
    const self = isCopied ? copyOf(cx, expr`this`, receiver.type) : expr`this`;
    const declared = declareVariable(cx, receiver, self) as ts.VariableDeclaration;
    if (declared.kind === "let")
      Object.assign(declared.declarations[0].id, { typeAnnotation: annotation(variableType(cx, receiver)) });
    body.unshift(declared);
    return lowered;
  }
  const isThis = (one: ts.Node): boolean => one.type === "ThisExpression";
  if (!someNode(lowered.body, (one) => one.type === "FunctionExpression" && someNode(one, isThis)))
    return lowered;
  const name = cx.name(receiver);
  const rename = (one: ts.Node): void =>
    isThis(one) ? void Object.assign(one, identifier(name)) : forEachNode(one, rename);
  rename(lowered.body);
  cx.overrides.set(receiver, () => identifier(name));
  body.unshift(declaration("const", identifier(name), expr`this`));
  return lowered;
}
