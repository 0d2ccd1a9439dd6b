import type { Field, FuncType, TypeLiteral } from "./ast.ts";
import { expression, ident, literal, optionalExpression } from "./expressions.ts";
import { every, optional, required, type Syntax, spanning } from "./syntax.ts";

export function typeLiteral(node: Syntax): TypeLiteral {
  const { span, children } = node;
  switch (node.type) {
    case "slice_type":
      return { kind: "SliceType", ...span, element: expression(children[0]) };
    case "array_type":
    case "implicit_length_array_type": {
      const length = optionalExpression(node, "length");
      return { kind: "ArrayType", ...span, length, element: expression(required(node, "element")) };
    }
    case "map_type":
      return { kind: "MapType", ...span, key: expression(children[0]), value: expression(children[1]) };
    case "channel_type":
      return channel(node);
    case "function_type":
      return signature(node);
    case "struct_type":
      return { kind: "StructType", ...span, fields: children[0].children.flatMap(structFields) };
    case "interface_type":
      return { kind: "InterfaceType", ...span, members: children.map(interfaceMember) };
    default:
      throw new Error(`The grammar gave a ${node.type} where an expression belongs.`);
  }
}

function channel(node: Syntax): TypeLiteral {
  const [before, after] = node.tokens;
  const direction = before === "<-" ? "receive" : after === "<-" ? "send" : "both";
  const [inner] = node.children;
  // In `chan<- chan T` the arrow belongs to the leftmost `chan`.
  if (direction === "both" && inner.tokens[0] === "<-") {
    return {
      kind: "ChanType",
      ...node.span,
      direction: "send",
      element: channel({ ...inner, tokens: ["chan"] }),
    };
  }
  return { kind: "ChanType", ...node.span, direction, element: expression(inner) };
}

/** Of any node that has parameters and a result. */
export function signature(node: Syntax): FuncType {
  const params = required(node, "parameters");
  const result = optional(node, "result");
  let results: Field[] = [];
  if (result?.type === "parameter_list") results = parameters(result);
  else if (result) results = [{ ...result.span, type: expression(result) }];
  return {
    kind: "FuncType",
    ...(node.type === "function_type" ? node.span : spanning(params.span, (result ?? params).span)),
    params: parameters(params),
    results,
    variadic: params.children.at(-1)?.type === "variadic_parameter_declaration",
  };
}

/** Also type parameters and receivers. */
export function parameters(list: Syntax | undefined): Field[] {
  const fields: Field[] = [];
  let sharedType: Syntax | undefined;
  // In `a, b int` the grammar may read `a` as a type. Go gives it the type of the next named parameter.
  for (const node of list?.children.toReversed() ?? []) {
    const type = required(node, "type");
    if (optional(node, "name")) sharedType = type;
    if (sharedType && sharedType !== type && type.type === "type_identifier") {
      fields.push({ ...node.span, name: ident(type), type: expression(sharedType) });
    } else {
      for (const field of namedFields(node).reverse()) fields.push(field);
    }
  }
  return fields.reverse();
}

function namedFields(node: Syntax): Field[] {
  const type = required(node, "type");
  const names = every(node, "name");
  if (names.length === 0) return [{ ...node.span, type: expression(type) }];
  return names.map((name, position) => ({
    ...spanning(
      position === 0 ? node.span : name.span,
      position === names.length - 1 ? node.span : name.span,
    ),
    name: ident(name),
    type: expression(type),
  }));
}

function structFields(node: Syntax): Field[] {
  const tag = optional(node, "tag");
  const fields = namedFields(node);
  for (const field of fields) {
    if (node.tokens[0] === "*") {
      field.type = { kind: "Unary", ...spanning(node.span, field.type), op: "*", operand: field.type };
    }
    if (tag) field.tag = literal(tag);
  }
  return fields;
}

function interfaceMember(node: Syntax): Field {
  if (node.type !== "method_elem") return { ...node.span, type: expression(node) };
  return { ...node.span, name: ident(required(node, "name")), type: signature(node) };
}
