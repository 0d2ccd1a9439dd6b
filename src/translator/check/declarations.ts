/** Declarations of constants, variables, types and functions. */
import type * as go from "../parse/ast.ts";
import { assignAll, flowInto } from "./assignments.ts";
import type { Checker } from "./checker.ts";
import { checkExpr } from "./expressions.ts";
import { ANY, func, resolved, underlying, unknown } from "./predicates.ts";
import { Scope } from "./scope.ts";
import { checkStatements } from "./statements.ts";
import { checkType, declareTypeParams, funcType } from "./type-expressions.ts";
import type {
  ConstSymbol,
  Func,
  FuncSymbol,
  GoSymbol,
  Routine,
  Type,
  TypeDef,
  TypeSymbol,
  VarSymbol,
} from "./types.ts";
import { undeclaredType } from "./undeclared.ts";

/** Declares names whose types are worked out when they are first used. */
export function declareAtTop(checker: Checker, node: go.Stmt): GoSymbol[] {
  if (node.kind === "TypeDecl") return node.specs.map((spec) => declareType(checker, spec));
  if (node.kind === "ConstDecl") return declareConstants(checker, node, true);
  if (node.kind === "VarDecl") return node.specs.flatMap((spec) => declareGlobals(checker, spec));
  if (node.kind !== "FuncDecl" || node.receiver) return [];
  const symbol: FuncSymbol = { kind: "func", name: node.name.name, type: func([], []), node };
  checker.define(node.name, symbol, node.start);
  checker.pending.set(
    symbol,
    checker.later(() => prepareFunction(checker, node, symbol)),
  );
  return [symbol];
}

export function declareMethod(checker: Checker, node: go.FuncDecl): FuncSymbol {
  const symbol: FuncSymbol = { kind: "func", name: node.name.name, type: func([], []), node };
  checker.program.symbols.set(node.name, symbol);
  prepareFunction(checker, node, symbol);
  symbol.receiver?.def.declaredMethods.push(symbol);
  return symbol;
}

/** The scopes that hold each function's type parameters, kept for when its body is checked. */
const signatureScopes = new WeakMap<go.FuncDecl, Scope>();

function prepareFunction(checker: Checker, node: go.FuncDecl, symbol: FuncSymbol): void {
  Object.assign(symbol, signatureOf(checker, node));
}

export function signatureOf(checker: Checker, node: go.FuncDecl): Pick<FuncSymbol, "type" | "receiver"> {
  return checker.nested(() => {
    signatureScopes.set(node, checker.scope);
    const receiver = node.receiver && receiverOf(checker, node.receiver.type);
    const { params, constrain } = declareTypeParams(checker, node.typeParams);
    constrain();
    return { type: { ...funcType(checker, node.signature), typeParams: params }, receiver };
  });
}

/** The `T` of `func (s *Stack[T])` stands for the type's own parameter, whatever its name. */
function receiverOf(checker: Checker, written: go.Expr): FuncSymbol["receiver"] {
  const pointer = written.kind === "Unary";
  const instance = pointer ? written.operand : written;
  const base = instance.kind === "Index" ? instance.operand : instance;
  const type = resolved(checkType(checker, base));
  const name: go.Ident = {
    ...base,
    kind: "Ident",
    name: checker.program.text(base).replace(/\W/g, "") || "Receiver",
  };
  const isOwn =
    type.kind === "named" && (checker.origin || type.def.origin === "snippet" || !type.def.packageName);
  const { def } = isOwn && type.def.origin !== "universe" ? type : undeclaredType(checker.program, name);
  for (const [i, param] of (instance.kind === "Index" ? instance.indexes : []).entries()) {
    if (param.kind !== "Ident") continue;
    def.typeParams[i] ??= { kind: "param", name: param.name, constraint: ANY };
    checker.define(param, { kind: "type", name: param.name, type: def.typeParams[i] });
  }
  return { def, pointer };
}

export function checkFunction(checker: Checker, node: go.FuncDecl): void {
  const symbol = checker.program.symbols.get(node.name) as FuncSymbol;
  checker.complete(symbol);
  checker.within(signatureScopes.get(node) ?? checker.scope, checker.routine, () => {
    checkRoutine(checker, node, symbol.type, symbol);
  });
}

export function checkRoutine(
  checker: Checker,
  node: go.FuncDecl | go.FuncLit,
  type: Func,
  symbol?: FuncSymbol,
): void {
  const parent = symbol ? undefined : checker.routine;
  const routine: Routine = {
    node,
    symbol,
    type,
    parent,
    body: node.body?.body ?? [],
    params: [],
    namedResults: [],
    returns: [],
  };
  checker.program.routines.push(routine);
  checker.program.routineOf.set(node, routine);
  checker.within(new Scope(checker.scope), routine, () => {
    const declare = ({ name }: go.Field, fieldType: Type, role: VarSymbol["role"]): VarSymbol => {
      const variable: VarSymbol = {
        kind: "var",
        name: name?.name ?? "_",
        type: fieldType,
        role,
        owner: routine,
        node: name,
      };
      if (name) checker.define(name, variable);
      return variable;
    };
    if (node.kind === "FuncDecl" && node.receiver && symbol?.receiver) {
      const { def, pointer } = symbol.receiver;
      const self: Type = { kind: "named", def, args: def.typeParams };
      routine.receiver = declare(
        node.receiver,
        pointer ? { kind: "pointer", element: self } : self,
        "receiver",
      );
    }
    const { params, results } = node.signature;
    routine.params = params.map((field, i) => declare(field, type.params[i], "param"));
    if (results[0]?.name)
      routine.namedResults = results.map((field, i) => declare(field, type.results[i], "result"));
    checkStatements(checker, routine.body);
  });
}

export function declareType(checker: Checker, spec: go.TypeSpec): TypeSymbol {
  const symbol: TypeSymbol = { kind: "type", name: spec.name.name, type: unknown() };
  checker.define(spec.name, symbol, spec.start);
  checker.nested(() => {
    const { params, constrain } = declareTypeParams(checker, spec.typeParams);
    const read = checker.later(() => checkType(checker, spec.type));
    if (spec.alias) {
      if (params.length > 0) symbol.typeParams = params;
      checker.pending.set(symbol, () => {
        constrain();
        symbol.type = read();
      });
      return;
    }
    const { library } = checker.program;
    let under: Type | undefined;
    const def: TypeDef = {
      name: symbol.name,
      ...checker.origin,
      origin: checker.origin ? "library" : "snippet",
      typeParams: params,
      node: spec,
      declaredMethods: [],
      method: (name) =>
        checker.origin ? library.method(def, name) : def.declaredMethods.find((m) => m.name === name),
      methodNames: () => (checker.origin ? library.methodNames(def) : def.declaredMethods.map((m) => m.name)),
      underlying() {
        if (under) return under;
        // A type that is defined as itself stays unknown.
        under = { ...unknown(), opaque: true };
        under = underlying(read());
        return under;
      },
    };
    symbol.type = { kind: "named", def, args: [] };
    checker.pending.set(symbol, constrain);
    checker.program.defs.push(def);
  });
  return symbol;
}

export function declareConstants(checker: Checker, node: go.ConstDecl, topLevel: boolean): ConstSymbol[] {
  let model = node.specs[0];
  return node.specs.flatMap((spec, index) => {
    if (spec.values.length > 0) model = spec;
    const { type, values } = model;
    return spec.names.map((name, i) => {
      // A repeated expression is copied, as it has another value on each line.
      const init = model === spec ? values[i] : structuredClone(values[i]);
      const symbol: ConstSymbol = { kind: "const", name: name.name, type: unknown(), init, topLevel };
      const evaluate = checker.later(() => {
        if (!init) return;
        checker.iota = BigInt(index);
        const valueType = checkExpr(checker, init);
        symbol.type = type ? checkType(checker, type) : valueType;
        if (type) flowInto(checker, init, symbol.type);
        symbol.value = checker.program.constants.get(init);
        symbol.usesIota = /\biota\b/.test(checker.program.text(init));
      });
      if (topLevel) checker.pending.set(symbol, evaluate);
      else evaluate();
      checker.define(name, symbol, topLevel ? spec.start : 0);
      return symbol;
    });
  });
}

function declareGlobals(checker: Checker, spec: go.ValueSpec): VarSymbol[] {
  const symbols = spec.names.map((name): VarSymbol => {
    const symbol: VarSymbol = { kind: "var", name: name.name, type: unknown(), role: "global", node: name };
    checker.define(name, symbol, spec.start);
    return symbol;
  });
  const work = checker.later(() => {
    for (const symbol of symbols) checker.pending.delete(symbol);
    initialize(checker, spec, symbols);
  });
  for (const symbol of symbols) checker.pending.set(symbol, work);
  return symbols;
}

export function declareLocals(checker: Checker, spec: go.ValueSpec): void {
  const symbols = spec.names.map((name) => localVariable(checker, name, unknown()));
  initialize(checker, spec, symbols);
  spec.names.forEach((name, i) => {
    checker.define(name, symbols[i]);
  });
}

export function localVariable(checker: Checker, name: go.Ident, type: Type): VarSymbol {
  return { kind: "var", name: name.name, type, role: "local", owner: checker.routine, node: name };
}

function initialize(checker: Checker, spec: go.ValueSpec, symbols: VarSymbol[]): void {
  const type = spec.type && checkType(checker, spec.type);
  if (type) for (const symbol of symbols) symbol.type = type;
  const targets = spec.names.map((node, i) => ({ node, type, slot: symbols[i] }));
  const types = spec.values.length > 0 ? assignAll(checker, targets, spec.values) : [];
  symbols.forEach((symbol, i) => {
    symbol.type = types[i] ?? symbol.type;
    checker.program.types.set(spec.names[i], symbol.type);
  });
}
