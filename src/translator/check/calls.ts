import type * as go from "../parse/ast.ts";
import { flowInto, settle } from "./assignments.ts";
import { checkBuiltin } from "./builtins.ts";
import type { Checker } from "./checker.ts";
import { convertConstant, isNumeric } from "./constants.ts";
import { checkExpr, type Expectation } from "./expressions.ts";
import { inferTypeArguments } from "./generics.ts";
import { guess, makeOpaque, partOf } from "./infer.ts";
import { fillOmittedArguments } from "./omitted.ts";
import {
  ANY,
  basicName,
  core,
  defaulted,
  ERROR,
  FLOAT,
  func,
  INT,
  isError,
  isNumber,
  isString,
  isUnknown,
  resolved,
  STRING,
  substitute,
  underlying,
  VOID,
} from "./predicates.ts";
import { isMisfit, suspect } from "./suspects.ts";
import { checkType, isTypeExpression } from "./type-expressions.ts";
import type { Func, FuncSymbol, Type, Unknown } from "./types.ts";
import { inferredPart } from "./undeclared.ts";

const resultType = (results: Type[]): Type =>
  results.length === 1 ? results[0] : { kind: "tuple", types: results };

/** `[]byte` or `[]rune`. */
function isText(type: Type): boolean {
  const shape = core(type);
  return shape.kind === "slice" && /^(uint8|int32)$/.test(basicName(shape.element) ?? "");
}

const isOmitted = (node: go.Expr): boolean => node.kind === "Omitted";

export function instantiate(generic: Func, typeArgs: Type[]): Func {
  const bindings = new Map(
    generic.typeParams.flatMap((param, i) => (typeArgs[i] ? [[param, typeArgs[i]] as const] : [])),
  );
  return substitute(generic, bindings) as Func;
}

export function checkCall(checker: Checker, node: go.Call, expected: Expectation): Type {
  if (node.args.length === 1 && isConversion(checker, node)) return checkConversion(checker, node);
  const builtin = node.callee.kind === "Ident" ? checker.lookup(node.callee) : undefined;
  if (builtin?.kind === "builtin") return checkBuiltin(checker, node, builtin.name);

  const { callee, typeArgs, type } = checkCallee(checker, node.callee);
  const declared = core(type);
  if (declared.kind !== "func") {
    const shape = underlying(type);
    return checkInferredCall(
      checker,
      node,
      shape.kind === "unknown" ? shape : makeOpaque(type),
      typeArgs,
      expected,
    );
  }

  const { program } = checker;
  const member = callee.kind === "Selector" ? program.members.get(callee) : undefined;
  const named = program.symbols.get(callee);
  const symbol = member?.kind === "method" ? member.symbol : named?.kind === "func" ? named : undefined;
  fillOmittedArguments(program, node, declared);
  const spreadsResults = node.args.length === 1 && declared.params.length > 1 && !declared.variadic;
  const given = node.args.map((arg, i) =>
    checkExpr(
      checker,
      arg,
      spreadsResults ? { results: declared.params } : { type: parameterType(declared, i, node.spread) },
    ),
  );
  const argTypes = given.length === 1 && given[0].kind === "tuple" ? given[0].types : given;
  const wanted = argTypes.map((_, i) => parameterType(declared, i, node.spread));
  if (symbol?.path && !node.args.some(isOmitted) && isMisfit(declared, argTypes, wanted))
    suspect(checker, callee);
  if (declared.typeParams.length > 0)
    for (const [i, type] of argTypes.entries()) guess(type, containerLike(wanted[i], type));
  const allTypeArgs = inferTypeArguments(declared.typeParams, typeArgs, wanted, argTypes);
  const signature = instantiate(declared, allTypeArgs);
  program.calls.set(node, {
    kind: "function",
    type: signature,
    declared: symbol?.type ?? declared,
    typeArgs: allTypeArgs,
    symbol,
  });

  learnFromFormat(checker, node, symbol);
  // log.Fatal(server.Run())
  if (program.libraryName(node) === "log.Fatal" && node.args.length === 1 && node.args[0].kind === "Call")
    guess(argTypes[0] ?? ANY, ERROR);
  argTypes.forEach((from, position) => {
    const to = parameterType(signature, position, node.spread);
    if (argTypes === given) flowInto(checker, node.args[position], to, { call: node, position });
    else program.flows.push({ value: node.args[0], index: position, from, to, call: node, position });
  });
  return resultType(signature.results);
}

/** `(*T)(nil)` is one even if nothing declares `T`, and so is `T(x)` where `T` has been used as a type. */
function isConversion(checker: Checker, { callee, args }: go.Call): boolean {
  if (isTypeExpression(checker, callee)) return true;
  const { program } = checker;
  if (callee.kind === "Unary")
    return callee.op === "*" && (program.text(args[0]) === "nil" || looksLikeType(checker, callee.operand));
  return program.undeclaredTypes.has(program.text(callee)) && looksLikeType(checker, callee);
}

/** What an unknown argument must be to fit `[]T` or `S ~[]E`. */
function containerLike(wanted: Type, given: Type): Type | undefined {
  const shape = core(wanted);
  if ((shape.kind !== "slice" && shape.kind !== "map") || shape.element.kind !== "param") return undefined;
  const element = partOf(given, "element");
  return shape.kind === "slice" ? { ...shape, element } : { ...shape, key: partOf(given, "key"), element };
}

export function parameterType(type: Func, position: number, spread: boolean): Type {
  const last = type.params.length - 1;
  if (!type.variadic || position < last) return type.params[position] ?? ANY;
  const rest = type.params[last];
  return spread || rest.kind !== "slice" ? rest : rest.element;
}

/** Splits `f[T]` into the function and its type arguments. */
function checkCallee(checker: Checker, written: go.Expr): { callee: go.Expr; typeArgs: Type[]; type: Type } {
  if (written.kind === "Index") {
    const symbol = written.operand.kind === "Ident" ? checker.lookup(written.operand) : undefined;
    if (symbol?.kind === "func" || written.indexes.every((index) => looksLikeType(checker, index))) {
      const type = checkExpr(checker, written.operand);
      checker.program.types.set(written, type);
      return {
        callee: written.operand,
        type,
        typeArgs: written.indexes.map((index) => checkType(checker, index)),
      };
    }
  }
  return { callee: written, typeArgs: [], type: checkExpr(checker, written) };
}

function looksLikeType(checker: Checker, node: go.Expr): boolean {
  if (isTypeExpression(checker, node)) return true;
  if (node.kind === "Unary" && node.op === "*") return looksLikeType(checker, node.operand);
  if (node.kind === "Index") return looksLikeType(checker, node.operand);
  if (node.kind === "Selector")
    return (
      node.operand.kind === "Ident" &&
      checker.lookup(node.operand)?.kind !== "var" &&
      /^\p{Lu}/u.test(node.name.name)
    );
  return node.kind === "Ident" && !checker.lookup(node) && /^\p{Lu}/u.test(node.name);
}

function checkConversion(checker: Checker, node: go.Call): Type {
  const { program } = checker;
  const to = checkType(checker, node.callee);
  const [operand] = node.args;
  const from = checkExpr(checker, operand);
  program.calls.set(node, { kind: "conversion", to });
  const value = program.constants.get(operand);
  const converted =
    value === undefined || resolved(to).kind === "param" ? undefined : convertConstant(value, to);
  if (converted !== undefined) program.constants.set(node, converted);
  if (resolved(from).kind === "unknown") {
    const bytes: Type = { kind: "slice", element: { kind: "basic", name: "uint8", untyped: false } };
    guess(from, isString(to) ? bytes : isText(to) ? STRING : isNumber(to) ? INT : to);
    if (isUnknown(from)) makeOpaque(from);
  } else if (isUnknown(from) || isUnknown(to)) {
    makeOpaque(isUnknown(to) ? to : from);
  }
  if (/interface|func/.test(underlying(to).kind) || from.kind === "nil") flowInto(checker, operand, to);
  else settle(checker, operand, isString(to) && isNumeric(value) ? undefined : to);
  return to;
}

/** `%d` and `%q` tell the types of unknown arguments. */
function learnFromFormat({ program }: Checker, node: go.Call, symbol: FuncSymbol | undefined): void {
  const position = symbol?.path ? symbol.type.paramNames.indexOf("format") : -1;
  const format = program.constants.get(node.args[position]);
  if (typeof format !== "string" || /[[*]/.test(format)) return;
  const verbs = [...format.matchAll(/%[^a-zA-Z%]*([a-zA-Z%])/g)]
    .map((match) => match[1])
    .filter((verb) => verb !== "%");
  verbs.forEach((verb, i) => {
    const type = program.types.get(node.args[position + 1 + i]);
    const told = { d: INT, f: FLOAT, q: STRING, w: ERROR }[verb];
    if (type) guess(type, told);
  });
}

/** A callee that nothing declares gives what its place wants. */
function checkInferredCall(
  checker: Checker,
  node: go.Call,
  callee: Unknown,
  typeArgs: Type[],
  expected: Expectation,
): Type {
  const args = node.args.map((arg) => {
    checkExpr(checker, arg);
    const type = defaulted(settle(checker, arg));
    if (type.kind !== "tuple" && type.kind !== "nil") flowInto(checker, arg, type, { call: node });
    return type;
  });
  callee.calls.push({ args, typeArgs, node });

  const wanted = expected.results ?? [undefined];
  const fresh = (): Type[] =>
    wanted.map((type, i) => {
      const result = inferredPart(checker.program, callee, `result ${i} of ${wanted.length}`);
      if (type && isError(type)) guess(result, ERROR, "err");
      return result;
    });
  if (wanted.length > 0) callee.results ??= fresh();
  const agrees = wanted.length === 0 || wanted.length === callee.results?.length;
  if (!agrees) callee.opaque = true;
  const results = agrees ? (callee.results ?? []) : fresh();
  const type = func(args, results);
  checker.program.calls.set(node, { kind: "function", type, declared: type, typeArgs, inferred: callee });
  return results.length === 0 ? VOID : resultType(results);
}
