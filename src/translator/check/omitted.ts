/** Fills in what a snippet leaves out: parameters and arguments given as dots, and the call before a check. */
import type * as go from "../parse/ast.ts";
import { forEachChild } from "../parse/walk.ts";
import type { Checker } from "./checker.ts";
import { lastName, looksLikeError } from "./conventions.ts";
import type { Program } from "./program.ts";
import { Scope } from "./scope.ts";
import type { Func } from "./types.ts";
import { undeclaredValue } from "./undeclared.ts";

function dotsBetween({ comments }: go.File, start: number, end: number): go.Comment | undefined {
  return comments.find(
    (comment) =>
      comment.start >= start && comment.end <= end && /^\/[/*] ?(\.{2,}|…)( ?\*\/)?$/.test(comment.text),
  );
}

export function omittedAt({ start, line }: go.Span): go.Omitted {
  return { kind: "Omitted", text: "...", start, end: start, line, endLine: line };
}

/** func New(...)   →   func New(args ...T), for any T */
export function fillOmittedParameters(file: go.File, node: go.Node): void {
  forEachChild(node, (child) => fillOmittedParameters(file, child));
  if (node.kind !== "FuncType" || node.variadic) return;
  const dots = dotsBetween(file, node.params.at(-1)?.end ?? node.start, node.results[0]?.start ?? node.end);
  if (!dots) return;
  const { start, end, line, endLine } = omittedAt(dots);
  const span = { start, end, line, endLine };
  node.params.push({ ...span, name: { ...span, kind: "Ident", name: "rest" }, type: omittedAt(dots) });
  node.variadic = true;
  file.comments.splice(file.comments.indexOf(dots), 1);
}

/** http.Post(url, ...)   →   http.Post(url, ..., ...) */
export function fillOmittedArguments(program: Program, node: go.Call, callee: Func): void {
  const lacking = callee.params.length - Number(callee.variadic) - node.args.length;
  const dots = lacking > 0 && dotsBetween(program.file, node.callee.end, node.end);
  if (!dots) return;
  const fillers = Array.from({ length: lacking }, () => omittedAt(dots));
  node.args.splice(node.args.filter((arg) => arg.start < dots.start).length, 0, ...fillers);
  for (const filler of fillers) program.register(filler, node);
  program.file.comments.splice(program.file.comments.indexOf(dots), 1);
}

const BUILTIN_ARGUMENTS: Record<string, number | undefined> = {
  copy: 2,
  delete: 2,
  complex: 2,
  print: 0,
  println: 0,
  recover: 0,
};

/** fmt.Errorf(   →   fmt.Errorf(…), as where a block stops in the middle of a call. Gives whether there was any. */
export function fillMissingArguments(program: Program): boolean {
  let hasFilled = false;
  for (const [node, info] of program.calls) {
    const isLibrary = info.kind === "function" && program.libraryName(node) !== undefined;
    const wanted = isLibrary
      ? info.type.params.length - Number(info.type.variadic)
      : info.kind === "builtin"
        ? (BUILTIN_ARGUMENTS[info.name] ?? 1)
        : 0;
    if (node.args.length >= wanted || node.args.some((arg) => program.typeOf(arg).kind === "tuple")) continue;
    const place = { ...node, start: node.end - 1, line: node.endLine };
    while (node.args.length < wanted) node.args.push({ ...omittedAt(place), isMissing: true });
    hasFilled = true;
  }
  return hasFilled;
}

/** The `err` of `if err != nil`. */
export function testedError({ test }: go.If): go.Ident | undefined {
  if (test.kind !== "Binary" || test.left.kind !== "Ident" || lastName(test.right) !== "nil")
    return undefined;
  return looksLikeError(test.left.name) ? test.left : undefined;
}

/** An error that is tested a second time, just after dots, was assigned again in the code that they stand for. */
export function scopeOfCheck(checker: Checker, node: go.If): Scope {
  const { program, scope } = checker;
  const name = node.init ? undefined : testedError(node);
  const earlier = name && (checker.lookup(name) ?? program.undeclaredValues.get(name.name));
  const place = program.positions.get(node);
  if (!name || !earlier || !place || !checker.tested.has(earlier)) return new Scope(scope);
  const after = place.list[place.index - 1]?.end ?? program.parents.get(node)?.start ?? 0;
  if (!dotsBetween(program.file, after, node.start)) return new Scope(scope);
  let number = 2;
  while (program.undeclaredValues.has(`err${number}`)) number++;
  const fresh = undeclaredValue(program, { ...name, name: `err${number}` });
  return new Scope(new Scope(scope, (wanted) => (wanted === name.name ? fresh : undefined)));
}
