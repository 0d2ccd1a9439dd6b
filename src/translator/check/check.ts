/** The checking stage: scopes, symbols, constants and types. What it cannot know is `unknown`, never an error. */
import type * as go from "../parse/ast.ts";
import { forEachChild } from "../parse/walk.ts";
import { Checker } from "./checker.ts";
import { checkFunction, declareAtTop, declareMethod } from "./declarations.ts";
import { Hindsight } from "./hindsight.ts";
import { withImplied } from "./implied.ts";
import type { Library } from "./library.ts";
import { declareImports } from "./names.ts";
import { fillMissingArguments, fillOmittedParameters } from "./omitted.ts";
import { Program } from "./program.ts";
import { Scope, UNIVERSE } from "./scope.ts";
import { checkStatements } from "./statements.ts";
import { checkStructSizes } from "./struct-size.ts";

/** Nearly all snippets need one round or two. */
const MOST_ROUNDS = 6;

export function check(file: go.File, library: Library): Program {
  const program = checkInRounds(file, library);
  checkStructSizes(program);
  return program;
}

function checkInRounds(given: go.File, library: Library): Program {
  let file = given;
  const hindsight = new Hindsight();
  for (const node of file.body) fillOmittedParameters(file, node);
  for (let round = 1; ; round++) {
    const program = checkOnce(new Program(file, library, hindsight));
    if (round === MOST_ROUNDS) return program;
    const completed = withImplied(program);
    if (!hindsight.learn() && !completed && !fillMissingArguments(program)) return program;
    file = completed ?? file;
  }
}

function checkOnce(program: Program): Program {
  const { file, library } = program;
  const dotImports = file.imports.filter(({ name }) => name === ".");
  const fromDotImports = (name: string) =>
    dotImports.flatMap(({ path }) => library.symbol(path, name) ?? [])[0];
  const checker = new Checker(program, new Scope(new Scope(UNIVERSE), fromDotImports));
  for (const node of file.body) link(program, node);

  program.script = checker.routine;
  program.script.body = bareStatements(file.body);
  placeAll(program, program.script.body);
  program.routines.push(program.script);
  const statements = new Set(program.script.body);
  const declarations = file.body.filter((node) => !statements.has(node));
  const functions = declarations.filter((node) => node.kind === "FuncDecl");

  declareImports(checker);
  const symbols = declarations.flatMap((node) => declareAtTop(checker, node));
  for (const node of functions) if (node.receiver) declareMethod(checker, node);
  for (const def of [...program.defs]) def.underlying();
  for (const symbol of symbols) checker.complete(symbol);
  checker.nested(() => checkStatements(checker, program.script.body));
  for (const node of functions) checkFunction(checker, node);
  return program;
}

function link(program: Program, node: go.Node, parent?: go.Node): void {
  program.register(node, parent);
  if (node.kind === "Block") placeAll(program, node.body);
  if ("cases" in node) for (const clause of node.cases) placeAll(program, clause.body);
  forEachChild(node, (child) => link(program, child, node));
}

function placeAll(program: Program, list: go.Stmt[]): void {
  list.forEach((node, index) => {
    program.positions.set(node, { list, index });
    if (node.kind === "Labeled" && node.body) program.positions.set(node.body, { list, index });
  });
}

/** Once statements have begun, a variable is one of them, as it may depend on those before. */
function bareStatements(body: go.Stmt[]): go.Stmt[] {
  const first = body.findIndex((node) => !node.kind.endsWith("Decl") && node.kind !== "Bad");
  if (first < 0) return [];
  const hasFunctions = body.some((node) => node.kind === "FuncDecl");
  const isStatement = (node: go.Stmt, i: number): boolean =>
    node.kind === "VarDecl" || node.kind === "Bad" ? i > first || !hasFunctions : !node.kind.endsWith("Decl");
  return body.filter(isStatement);
}
