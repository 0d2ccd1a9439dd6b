/** A file's declarations and bare statements, in order, each with the comments above it. */
import type * as ts from "@babel/types";
import type { TypeDef } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { addLeading, addTrailing, moveComments } from "../tree/comments.ts";
import { exported } from "../tree/declarations.ts";
import { identifier, Name } from "../tree/name.ts";
import { block } from "../tree/nodes.ts";
import { lowerBody } from "./bodies.ts";
import { lowerClass } from "./classes.ts";
import { asWritten } from "./comments.ts";
import type { Lowering } from "./context.ts";
import { lowerSpecs, type Spec } from "./declarations.ts";
import { type Item, inLoadOrder } from "./order.ts";
import { carrying, closingComments, link, lowerStatement } from "./statements.ts";
import { unshownMembers } from "./undeclared.ts";

export function lowerTopLevel(cx: Lowering): ts.Statement[] {
  const { program, comments } = cx;
  const { body, text } = program.file;
  const script = new Set(program.script.body);
  const classes = new Set<TypeDef>();
  const header = carrying(body.length > 0 ? headerComments(cx) : importsAlone(cx));
  const items = body.flatMap((node, i): Item[] => {
    if (script.has(node))
      return node === program.script.body.at(-1) ? [{ statements: [], role: "code" }] : [];
    const receiver =
      node.kind === "FuncDecl" ? program.routineOf.get(node)?.symbol?.receiver?.def : undefined;
    if (receiver && (receiver.origin !== "undeclared" || classes.has(receiver))) return [];
    const leading = receiver
      ? [""]
      : comments.leading(node, {
          after: body[i - 1]?.end ?? 0,
          documents: !("specs" in node) || node.specs.length === 1,
        });
    if (receiver) classes.add(receiver);
    const own = receiver
      ? [{ statements: [lowerClass(cx, receiver)], role: "definition" as const }]
      : lowerItem(cx, node);
    const statements = own.flatMap((item) => item.statements);
    const [inside, trailing] = receiver ? [[], undefined] : [comments.inside(node), comments.trailing(node)];
    if (statements.length === 0)
      return [
        {
          statements: carrying([...leading, ...inside, ...(trailing ? [trailing] : [])]),
          role: "definition",
        },
      ];
    const standsApart = [node, body[i - 1]].some(
      (one) => one && (one.kind === "FuncDecl" || one.line < one.endLine),
    );
    addLeading(statements[0], [...(standsApart ? [""] : []), ...leading, ...inside]);
    if (trailing) addTrailing(statements[statements.length - 1], trailing);
    return own;
  });
  const local = cx.facts.structs.hasLocalClass
    ? program.all("TypeDecl").filter((node) => program.parents.has(node))
    : [];
  const hoisted = local
    .flatMap((node) => lowerSpecs(cx, node, true))
    .map(({ lowered }): Item => ({ statements: lowered, role: "definition" }));
  const code = items.find((item) => item.role === "code" && item.statements.length === 0);
  if (code) code.statements = lowerScript(cx);
  const rest = closingComments(cx, 0, text.length);
  return [...header, ...inLoadOrder([...hoisted, ...items]).flatMap((item) => item.statements), ...rest];
}

const headerComments = ({ comments, program: { file } }: Lowering): string[] =>
  comments.lines(comments.take(0, file.imports.at(-1)?.end ?? packageEnd(file)));

/** Imports leave no trace, so a snippet with nothing else would come out blank. */
function importsAlone(cx: Lowering): string[] {
  const { imports, packageName } = cx.program.file;
  if (imports.length > 0 || packageName)
    cx.note(
      "explains",
      "Go's package and import lines have no counterpart in the translation, and are shown as comments.",
      imports[0]?.line,
    );
  const lines = imports.flatMap((one, i) => [
    ...cx.comments.leading(one, { after: imports[i - 1]?.end ?? 0 }),
    [`// import ${cx.program.text(one).replace(/\s+/g, " ")}`, cx.comments.trailing(one) ?? ""]
      .join(" ")
      .trim(),
  ]);
  return packageName ? [`// package ${packageName}`, ...lines] : lines;
}

/** `type Client struct { // contains unexported fields }` keeps its comment between the braces. */
function lowerEmptyType(cx: Lowering, node: go.TypeDecl, type: go.Expr): Item[] {
  const comments = cx.comments.take(type.start, type.end);
  const items = lowerDeclaration(cx, node);
  const [first] = items[0]?.statements ?? [];
  const declaration = first?.type === "ExportNamedDeclaration" ? first.declaration : first;
  const body =
    declaration && /^(TSInterface|Class)Declaration$/.test(declaration.type)
      ? (declaration as ts.ClassDeclaration).body
      : undefined;
  if (body?.body.length === 0) body.innerComments = comments.map(asWritten);
  else if (body)
    addLeading(body.body[0], [...cx.comments.lines(comments), ...(comments.length > 0 ? [""] : [])]);
  else return [{ statements: carrying(cx.comments.lines(comments)), role: "definition" }, ...items];
  return items;
}

/** Comments above a package clause belong to the file, not to its first declaration. */
function packageEnd({ packageName, text, body }: go.File): number {
  return packageName === undefined ? 0 : Math.max(0, text.slice(0, body[0]?.start).search(/^\s*package\s/m));
}

function lowerItem(cx: Lowering, node: go.Stmt): Item[] {
  if (node.kind !== "VarDecl" && node.kind !== "ConstDecl" && node.kind !== "TypeDecl") {
    const statements = lowerStatement(cx, node);
    for (const one of statements) link(one, node);
    const isExported =
      node.kind === "FuncDecl" &&
      /^\p{Lu}/u.test(node.name.name) &&
      statements.length === 1 &&
      /Function/.test(statements[0].type);
    return [
      {
        statements: isExported ? statements.map(exporting) : statements,
        role: node.kind === "Bad" ? "variable" : "definition",
      },
    ];
  }
  const type = node.kind === "TypeDecl" && node.specs.length === 1 ? node.specs[0].type : undefined;
  const isEmpty =
    (type?.kind === "StructType" && type.fields.length === 0) ||
    (type?.kind === "InterfaceType" && type.members.length === 0);
  return node.kind === "TypeDecl" && isEmpty ? lowerEmptyType(cx, node, type) : lowerDeclaration(cx, node);
}

function lowerDeclaration(cx: Lowering, node: go.VarDecl | go.ConstDecl | go.TypeDecl): Item[] {
  return lowerSpecs(cx, node, true).flatMap(({ spec, lowered }): Item[] => {
    const role = node.kind === "VarDecl" ? "variable" : "definition";
    const names =
      "name" in spec ? lowered.map(() => spec.name) : lowered.length === spec.names.length ? spec.names : [];
    return [
      {
        statements: lowered.map((one, i) =>
          names[i] && isExported(cx, spec, names[i]) && /Declaration$/.test(one.type) ? exporting(one) : one,
        ),
        role,
      },
    ];
  });
}

/** A type that gets more members among the inferred declarations cannot be exported on its own. */
function isExported({ program }: Lowering, spec: Spec, name: go.Ident): boolean {
  const symbol = "name" in spec ? program.symbols.get(name) : undefined;
  return (
    /^\p{Lu}/u.test(name.name) &&
    !(symbol?.kind === "type" && symbol.type.kind === "named" && unshownMembers(symbol.type.def))
  );
}

function exporting(node: ts.Statement): ts.Statement {
  const wrapper = exported(node);
  moveComments(node, wrapper);
  return wrapper;
}

/** Bare statements stay bare, unless they return or defer. */
function lowerScript(cx: Lowering): ts.Statement[] {
  const { script, file } = cx.program;
  const first = file.body.indexOf(script.body[0]);
  const next = file.body[file.body.indexOf(script.body[script.body.length - 1]) + 1];
  const { statements, isAsync } = lowerBody(cx, {
    start: file.body[first - 1]?.end ?? 0,
    end: next ? script.body[script.body.length - 1].end : file.text.length,
  });
  if (script.returns.length === 0 && !cx.facts.defers.has(script)) return statements;
  const wrapper: ts.Statement = {
    type: "FunctionDeclaration",
    id: identifier(new Name("snippet")),
    params: [],
    body: block(statements),
    async: isAsync,
    generator: false,
  };
  addLeading(wrapper, [""]);
  return [wrapper];
}
