/** `var`, `const`, `type` and `func`, at the top level or in a function. */
import type * as ts from "@babel/types";
import { isEmptyInterface } from "../check/members.ts";
import { defOf, isError, termsIn, underlying } from "../check/predicates.ts";
import type { ConstSymbol, TypeDef, TypeSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { addLeading, addTrailing } from "../tree/comments.ts";
import { interfaceDeclaration, typeAlias } from "../tree/declarations.ts";
import { stringLiteral } from "../tree/literals.ts";
import { identifier, nameOf } from "../tree/name.ts";
import { declaration, union } from "../tree/nodes.ts";
import { expr, tsType } from "../tree/template.ts";
import { lowerAssignment } from "./assignments.ts";
import { companion, lowerClass } from "./classes.ts";
import { isBigConstant, literalOf } from "./constants.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerFunctionDeclaration } from "./functions.ts";
import { methodSignature } from "./signatures.ts";
import { carrying, link } from "./statements.ts";
import { fieldSignature, lowerType, tagRemark, typeParameters } from "./types.ts";
import { unshownMembers } from "./undeclared.ts";
import { declareZero } from "./variables.ts";

export type Spec = go.ValueSpec | go.TypeSpec;

export function lowerDeclaration(
  cx: Lowering,
  node: go.VarDecl | go.ConstDecl | go.TypeDecl | go.FuncDecl,
): ts.Statement[] {
  if (node.kind === "FuncDecl") return [lowerFunctionDeclaration(cx, node)];
  const isHoisted = node.kind === "TypeDecl" && cx.facts.structs.hasLocalClass;
  return isHoisted ? [] : lowerSpecs(cx, node, false).flatMap(({ lowered }) => lowered);
}

/** Each line of a group, with its comments. */
export function lowerSpecs(
  cx: Lowering,
  node: go.VarDecl | go.ConstDecl | go.TypeDecl,
  documents: boolean,
): { spec: Spec; lowered: ts.Statement[] }[] {
  const specs: Spec[] = node.specs;
  return specs.map((spec, i) => {
    cx.line = spec.line;
    const leading = cx.comments.leading(spec, { after: specs[i - 1]?.end ?? node.start, documents });
    const lowered = cx.statements(() =>
      "name" in spec
        ? lowerTypeSpec(cx, spec)
        : node.kind === "ConstDecl"
          ? lowerConstants(cx, spec)
          : lowerVariables(cx, spec),
    );
    const comments = [...leading, ...cx.comments.inside(spec)];
    const trailing = cx.comments.trailing(spec);
    const [first] = lowered;
    const closing =
      i === specs.length - 1 ? carrying(cx.comments.lines(cx.comments.take(spec.end, node.end))) : [];
    if (!first)
      return { spec, lowered: [...carrying([...comments, ...(trailing ? [trailing] : [])]), ...closing] };
    addLeading(first, comments);
    if (trailing) addTrailing(first, trailing);
    for (const one of lowered) link(one, spec);
    return { spec, lowered: [...lowered, ...closing] };
  });
}

function lowerVariables(cx: Lowering, { names, values }: go.ValueSpec): ts.Statement[] {
  const variables = names.flatMap((name) => cx.program.variable(name) ?? []);
  if (values.length === 0) return variables.flatMap((variable) => declareZero(cx, variable));
  if (variables.length > 1 || !cx.facts.shapes.isSentinel(variables[0]))
    return lowerAssignment(cx, names, values);
  // var ErrX = errors.New("…") has a type of its own, so that it can stand in a union.
  return [
    declaration(
      "const",
      identifier(cx.name(variables[0])),
      expr`sentinel(${lowerExpression(cx, (values[0] as go.Call).args[0])})`,
    ),
  ];
}

function lowerConstants(cx: Lowering, { names }: go.ValueSpec): ts.Statement[] {
  return names.flatMap((name) => {
    const symbol = cx.program.symbols.get(name) as ConstSymbol;
    if (name.name === "_") return [];
    const { value, init, type } = symbol;
    const isEnumMember = type.kind === "named" && cx.facts.enums.has(type.def);
    const isFolded =
      value !== undefined &&
      (isBigConstant(cx, symbol)
        ? init?.kind !== "Literal" || !cx.facts.numbers.isBigint(type)
        : isEnumMember && init?.kind !== "Literal" && init?.kind !== "Ident");
    const written = isFolded
      ? literalOf(value, isBigConstant(cx, symbol))
      : init
        ? lowerExpression(cx, init)
        : expr`todo("…")`;
    const js =
      isEnumMember && value !== undefined && written.type === "CallExpression"
        ? literalOf(value, false)
        : written;
    // Without `as const`, `[Red, Blue]` would be a `number[]`.
    return [
      declaration(
        "const",
        identifier(cx.name(symbol)),
        isEnumMember && js.type !== "Identifier" ? expr`${js} as const` : js,
      ),
    ];
  });
}

function lowerTypeSpec(cx: Lowering, spec: go.TypeSpec): ts.Statement[] {
  const symbol = cx.program.symbols.get(spec.name) as TypeSymbol;
  if (spec.alias || symbol.type.kind !== "named")
    return [
      typeAlias(cx.name(symbol), lowerType(cx, symbol.type), typeParameters(cx, symbol.typeParams ?? [])),
    ];
  const { def } = symbol.type;
  if (cx.facts.structs.isClass(def)) return [lowerClass(cx, def)];
  const type = typeDeclaration(cx, def, spec);
  if (def.declaredMethods.length === 0) return [type];
  const methods = companion(cx, def);
  addLeading(methods, [""]);
  return [type, methods];
}

function typeDeclaration(cx: Lowering, def: TypeDef, spec: go.TypeSpec): ts.Statement {
  const name = cx.name(def);
  const params = typeParameters(cx, def.typeParams);
  const shape = def.underlying();
  const written = spec.type;
  const members = cx.facts.enums.get(def);
  if (members)
    return typeAlias(name, union(members.map((member) => tsType`typeof ${cx.name(member)}`)), params);
  const commented = (built: ts.TSTypeElement[], spans: go.Field[]): ts.TSTypeElement[] => {
    const fields = shape.kind === "struct" ? shape.fields : [];
    const nodes = built.map((member, i) =>
      cx.comments.attach(member, spans[i], {
        after: spans[i - 1]?.end ?? written.start,
        documents: true,
        remark: fields[i] && tagRemark(cx, fields[i]),
      }),
    );
    nodes.forEach((member, i) => void link(member, spans[i]));
    cx.comments.attachRest(nodes, spans.at(-1)?.end ?? written.start, written.end);
    return nodes;
  };
  if (written.kind === "StructType" && shape.kind === "struct")
    return interfaceDeclaration(
      name,
      commented(
        shape.fields.map((field) => fieldSignature(cx, field)),
        written.fields,
      ),
      params,
    );
  // type plain User  has the fields of User, and none of its methods.
  if (shape.kind === "struct" && cx.facts.structs.isClass(defOf(cx.program.typeOf(written)))) {
    const keys = shape.fields.map(
      (field): ts.TSType => ({
        type: "TSLiteralType",
        literal: stringLiteral(cx.facts.structs.property(field)),
      }),
    );
    const fields = keys.length > 0 ? union(keys) : tsType`never`;
    return typeAlias(name, tsType`Pick<${lowerType(cx, cx.program.typeOf(written))}, ${fields}>`, params);
  }
  const isMethodSet =
    written.kind === "InterfaceType" && shape.kind === "interface" && termsIn(shape).length === 0;
  if (!isMethodSet || (isEmptyInterface(shape) && shape.embedded.length === 0 && !unshownMembers(def)))
    return typeAlias(name, lowerType(cx, cx.program.typeOf(written)), params);

  const methods = written.members.filter((member) => member.name && shape.methods.has(member.name.name));
  const signatures = methods.map(({ name: method }) =>
    methodSignature(cx, method?.name ?? "", shape.methods.get(method?.name ?? "") as never),
  );
  const embedded = shape.embedded
    .filter((inner) => isError(inner) || underlying(inner).kind === "unknown" || !isEmptyInterface(inner))
    .map((inner) => lowerType(cx, inner));
  const parents = embedded.flatMap((type): ts.TSExpressionWithTypeArguments[] =>
    type.type === "TSTypeReference"
      ? [
          {
            type: "TSExpressionWithTypeArguments",
            expression: type.typeName,
            typeParameters: type.typeParameters,
          },
        ]
      : [],
  );
  const body = commented(signatures, methods);
  if (parents.length === embedded.length && !parents.some(({ expression }) => nameOf(expression) === name))
    return { ...interfaceDeclaration(name, body, params), extends: parents };
  return typeAlias(
    name,
    { type: "TSIntersectionType", types: [...embedded, { type: "TSTypeLiteral", members: body }] },
    params,
  );
}
