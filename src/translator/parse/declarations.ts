import type { Comment, File, FuncDecl, Import, Stmt, TypeSpec, ValueSpec } from "./ast.ts";
import { expression, expressionList, ident, optionalExpression } from "./expressions.ts";
import { block, isWritten, NotGo, statement } from "./statements.ts";
import { every, optional, required, type Syntax, spanning } from "./syntax.ts";
import { parameters, signature } from "./types.ts";

export function file(root: Syntax, text: string, comments: Comment[]): File {
  const result: File = { text, imports: [], body: [], comments };
  for (const node of root.children.filter(isWritten)) {
    if (node.type === "package_clause") result.packageName ??= node.children[0].text;
    else if (node.type === "import_declaration") result.imports.push(...specsOf(node).map(importSpec));
    else append(result.body, statement(node));
  }
  return result;
}

/** A generic method arrives in two halves, the second without a name: see grammar-gaps.ts. */
function append(body: Stmt[], next: Stmt): void {
  const method = body.at(-1);
  if (next.kind === "FuncDecl" && next.name.name === "" && method?.kind === "FuncDecl") {
    body[body.length - 1] = {
      ...next,
      ...spanning(method, next),
      name: method.name,
      receiver: method.receiver,
    };
  } else {
    body.push(next);
  }
}

export function declaration(node: Syntax): Stmt {
  switch (node.type) {
    case "var_declaration":
      return { kind: "VarDecl", ...node.span, specs: specsOf(node).map(valueSpec) };
    case "const_declaration":
      return { kind: "ConstDecl", ...node.span, specs: node.children.map(valueSpec) };
    case "type_declaration":
      return { kind: "TypeDecl", ...node.span, specs: node.children.map(typeSpec) };
    case "function_declaration":
    case "method_declaration":
      return funcDecl(node);
    default:
      throw new Error(`The grammar gave a ${node.type} where a statement belongs.`);
  }
}

function specsOf(node: Syntax): Syntax[] {
  return node.children[0].type.endsWith("_list") ? node.children[0].children : node.children;
}

function importSpec(node: Syntax): Import {
  return { ...node.span, name: optional(node, "name")?.text, path: required(node, "path").text.slice(1, -1) };
}

function valueSpec(node: Syntax): ValueSpec {
  return {
    ...node.span,
    names: every(node, "name").map(ident),
    type: optionalExpression(node, "type"),
    values: expressionList(optional(node, "value")),
  };
}

function typeSpec(node: Syntax): TypeSpec {
  return {
    ...node.span,
    name: ident(required(node, "name")),
    typeParams: parameters(optional(node, "type_parameters")),
    type: expression(required(node, "type")),
    alias: node.type === "type_alias",
  };
}

function funcDecl(node: Syntax): FuncDecl {
  const receivers = parameters(optional(node, "receiver"));
  if (node.type === "method_declaration" && receivers.length !== 1) throw new NotGo();
  const body = optional(node, "body");
  return {
    kind: "FuncDecl",
    ...node.span,
    name: ident(required(node, "name")),
    receiver: receivers[0],
    typeParams: parameters(optional(node, "type_parameters")),
    signature: signature(node),
    body: body && block(body),
  };
}
