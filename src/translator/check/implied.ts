/** Declarations that a snippet implies, and that change how its own code is written. They are added to the file. */
import type * as go from "../parse/ast.ts";
import { findMember } from "./members.ts";
import { omittedAt } from "./omitted.ts";
import { defOf, isError } from "./predicates.ts";
import type { Program } from "./program.ts";
import type { TypeDef, Unknown } from "./types.ts";

/** Undefined if nothing is implied. What is added takes up no room in the text. */
export function withImplied(program: Program): go.File | undefined {
  const { file } = program;
  const types = typesThatAreNoStructs(program);
  const errors = errorsWithoutMethod(program);
  const body = file.body.flatMap((node, i) => {
    const before = omittedAt({ ...node, start: file.body[i - 1]?.end ?? 0 });
    const after = omittedAt({ ...node, start: node.end, line: node.endLine });
    const specs = node.kind === "TypeDecl" ? node.specs : [];
    return [
      ...types
        .filter((def) => def.declaredMethods[0].node === node)
        .map((def) => typeDeclaration(def, before)),
      node,
      ...errors
        .filter((def) => specs.some((spec) => spec === def.node))
        .map((def) => errorMethod(def, after)),
    ];
  });
  return body.length > file.body.length ? { ...file, body } : undefined;
}

/** Undeclared types with methods, whose receivers are counted, indexed or called. A class could not stand for one. */
function typesThatAreNoStructs({ undeclaredTypes }: Program): TypeDef[] {
  return [...undeclaredTypes.values()].filter((def) => {
    const { opaque, members, calls } = def.underlying() as Unknown;
    const isPlain = def.typeParams.length === 0 && !def.packageName && members.size === 0;
    return def.declaredMethods.length > 0 && isPlain && (opaque || calls.length > 0);
  });
}

/** Structs that are used as errors, though their `Error` method is not shown. */
function errorsWithoutMethod({ flows }: Program): TypeDef[] {
  const types = flows.filter(({ from, to }) => isError(to) && !findMember(from, "Error"));
  const defs = new Set(types.flatMap(({ from }) => defOf(from) ?? []));
  return [...defs].filter((def) => def.underlying().kind === "struct" && def.typeParams.length === 0);
}

const spanOf = ({ start, end, line, endLine }: go.Span): go.Span => ({ start, end, line, endLine });
const named = (name: string, at: go.Span): go.Ident => ({ ...spanOf(at), kind: "Ident", name });

/** type T ...   or   type T []... */
function typeDeclaration(def: TypeDef, element: go.Omitted): go.TypeDecl {
  const span = spanOf(element);
  const type: go.Expr = (def.underlying() as Unknown).resized
    ? { ...span, kind: "SliceType", element }
    : element;
  const spec = { ...span, name: named(def.name, span), typeParams: [], type, alias: false };
  return { ...span, kind: "TypeDecl", specs: [spec] };
}

/** func (T) Error() string */
function errorMethod(def: TypeDef, at: go.Span): go.FuncDecl {
  const span = spanOf(at);
  const results = [{ ...span, type: named("string", at) }];
  return {
    ...span,
    kind: "FuncDecl",
    name: named("Error", at),
    receiver: { ...span, type: named(def.name, at) },
    typeParams: [],
    signature: { ...span, kind: "FuncType", params: [], results, variadic: false },
  };
}
