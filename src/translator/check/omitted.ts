/** Fills in what a snippet leaves out: parameters and arguments given as dots, and the types of its receivers. */
import type * as go from "../parse/ast.ts";
import { forEachChild } from "../parse/walk.ts";
import type { Program } from "./program.ts";
import type { Func, TypeDef, Unknown } from "./types.ts";

function dotsBetween({ comments }: go.File, start: number, end: number): go.Comment | undefined {
  return comments.find(
    (comment) =>
      comment.start >= start && comment.end <= end && /^\/[/*] ?(\.{2,}|…)( ?\*\/)?$/.test(comment.text),
  );
}

function omittedAt({ start, line }: go.Span): go.Omitted {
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

/** Undeclared types with methods, whose receivers are counted, indexed or called. A class could not stand for one. */
export function typesThatAreNoStructs({ undeclaredTypes }: Program): TypeDef[] {
  return [...undeclaredTypes.values()].filter((def) => {
    const { opaque, members, calls } = def.underlying() as Unknown;
    const isPlain = def.typeParams.length === 0 && !def.packageName && members.size === 0;
    return def.declaredMethods.length > 0 && isPlain && (opaque || calls.length > 0);
  });
}

/** Puts `type T ...` before the first method of each. */
export function withTypes(file: go.File, defs: TypeDef[]): go.File {
  const body = file.body.flatMap((node, i): go.Stmt[] => {
    const def = defs.find(({ declaredMethods }) => declaredMethods[0].node === node);
    if (!def) return [node];
    const before = file.body[i - 1];
    const element = omittedAt({ ...node, start: before?.end ?? 0 });
    const span = { start: element.start, end: element.end, line: element.line, endLine: element.line };
    const type: go.Expr = (def.underlying() as Unknown).grows
      ? { ...span, kind: "SliceType", element }
      : element;
    const name: go.Ident = { ...span, kind: "Ident", name: def.name };
    return [
      { ...span, kind: "TypeDecl", specs: [{ ...span, name, typeParams: [], type, alias: false }] },
      node,
    ];
  });
  return { ...file, body };
}
