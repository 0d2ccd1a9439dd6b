/** A struct with methods is a class. The methods of any other named type are in an object of the same name. */
import type * as ts from "@babel/types";
import { selfType } from "../analyze/structs.ts";
import { core } from "../check/predicates.ts";
import type { FuncSymbol, Routine, TypeDef, VarSymbol } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { spaced } from "../tree/comments.ts";
import { stringLiteral } from "../tree/literals.ts";
import { identifier, Name } from "../tree/name.ts";
import { annotation, awaits, block, declaration, typed } from "../tree/nodes.ts";
import { classMember, expr, stmt, tsType } from "../tree/template.ts";
import { fieldMembers, type Member } from "./class-fields.ts";
import { sameValue } from "./comparisons.ts";
import type { Lowering } from "./context.ts";
import { lowerInstanceMethod, lowerRoutine } from "./functions.ts";
import { delegate } from "./methods.ts";
import { isErrorMethod } from "./signatures.ts";
import { link } from "./statements.ts";
import { lowerType, typeParameters } from "./types.ts";
import { copyOf, valueOperand } from "./values.ts";

function withComments<Node extends ts.Node>(cx: Lowering, built: Node, node: go.FuncDecl): Node {
  const { body } = cx.program.file;
  const member = cx.comments.attach(built, node, {
    after: body[body.indexOf(node) - 1]?.end ?? 0,
    documents: true,
  });
  link(member, node);
  return spaced(member);
}

function staticMethod(cx: Lowering, def: TypeDef, method: FuncSymbol): Omit<ts.ObjectMethod, "type"> {
  const node = method.node as go.FuncDecl;
  const routine = cx.program.routineOf.get(node) as Routine;
  const lowered = lowerRoutine(cx, routine, [routine.receiver as VarSymbol], node.body ?? node);
  if (!node.body) lowered.body.body.push(stmt`return omitted()`);
  cx.generics.declare(routine, lowered.params);
  return {
    kind: "method",
    key: identifier(cx.facts.structs.staticMethod(def, method.name)),
    computed: false,
    typeParameters: typeParameters(cx, def.typeParams),
    ...lowered,
  };
}

/** type Celsius float64; func (c Celsius) String() string   →   const Celsius = { toString(c: Celsius): string { … } } */
export function companion(cx: Lowering, def: TypeDef): ts.Statement {
  const properties = def.declaredMethods.map((method) =>
    withComments<ts.ObjectMethod>(
      cx,
      { type: "ObjectMethod", ...staticMethod(cx, def, method) },
      method.node as go.FuncDecl,
    ),
  );
  return declaration("const", identifier(cx.name(def)), { type: "ObjectExpression", properties });
}

export function lowerClass(cx: Lowering, def: TypeDef): ts.ClassDeclaration {
  const { structs } = cx.facts;
  const isError = structs.isErrorClass(def);
  // The literal name keeps error classes of the same shape apart in a union.
  const tag = isError ? [classMember`override readonly name = ${stringLiteral(def.name)}`] : [];
  const fields = fieldMembers(cx, def, isError);
  if (isError && fields[0]) spaced(fields[0]);
  // A snippet may show a method twice, as "before" and "after".
  const methods = def.declaredMethods.flatMap((method, i) =>
    classMethod(
      cx,
      def,
      method,
      def.declaredMethods.slice(0, i).filter(({ name }) => name === method.name).length,
    ),
  );
  const body = [
    ...tag,
    ...fields,
    ...methods,
    ...delegates(cx, def).map(spaced),
    ...equalsMethod(cx, def).map(spaced),
  ];
  let hasClone = false;
  cx.finishers.push(() => {
    if (hasClone || !cx.needClones.has(def)) return;
    hasClone = true;
    const self = selfType(def);
    body.push(
      spaced(classMember`clone(): ${lowerType(cx, self)} { return ${copyOf(cx, expr`this`, self, false)} }`),
    );
  });
  return {
    type: "ClassDeclaration",
    id: identifier(cx.name(def)),
    typeParameters: typeParameters(cx, def.typeParams),
    superClass: isError ? expr`Error` : undefined,
    body: { type: "ClassBody", body },
  };
}

function classMethod(cx: Lowering, def: TypeDef, method: FuncSymbol, repeats: number): Member[] {
  const { structs, callees } = cx.facts;
  const node = method.node as go.FuncDecl;
  const routine = cx.program.routineOf.get(node) as Routine;
  const key = identifier(structs.method(selfType(def), method.name) + (repeats > 0 ? repeats + 1 : ""));
  if (structs.isStatic(method)) {
    const isAlsoCalledOnObject =
      callees.interfaceMethodNames.has(method.name) || /^(String|Error)$/.test(method.name);
    const own = withComments<Member>(
      cx,
      { type: "ClassMethod", static: true, ...staticMethod(cx, def, method) } as Member,
      node,
    );
    return [
      own,
      ...(isAlsoCalledOnObject
        ? [
            spaced(
              forwarder(cx, def, {
                kind: "method",
                name: method.name,
                owner: { kind: "pointer", element: selfType(def) },
                path: [],
                symbol: method,
                type: method.type,
              }),
            ),
          ]
        : []),
    ];
  }
  const lowered = lowerInstanceMethod(cx, routine, node);
  if (!node.body) lowered.body.body.push(stmt`return omitted()`);
  const isMessage = isErrorMethod(method.name, method.type) && repeats === 0;
  const overrides = structs.isErrorClass(def) && (isMessage || key.name === "toString");
  const member = {
    type: "ClassMethod",
    kind: isMessage ? "get" : "method",
    key: isMessage ? identifier("message") : key,
    computed: false,
    static: false,
    override: overrides,
    ...lowered,
  };
  return [withComments(cx, member as Member, node)];
}

function forwarder(cx: Lowering, def: TypeDef, method: Parameters<typeof delegate>[2]): Member {
  const { params, body } = delegate(
    cx,
    valueOperand(expr`this`, { kind: "pointer", element: selfType(def) }),
    method,
    true,
  );
  const isMessage = isErrorMethod(method.name, method.type);
  const key = identifier(isMessage ? "message" : cx.facts.structs.method(selfType(def), method.name));
  const returnType =
    /^(String|Error)$/.test(method.name) && params.length === 0 ? annotation(tsType`string`) : undefined;
  return {
    type: "ClassMethod",
    kind: isMessage ? "get" : "method",
    override: isMessage,
    key,
    params,
    body: block([stmt`return ${body}`]),
    computed: false,
    static: false,
    generator: false,
    async: awaits(body),
    returnType,
  };
}

const delegates = (cx: Lowering, def: TypeDef): Member[] =>
  cx.facts.structs.promoted(def).map((method) => forwarder(cx, def, method));

/** Structs in interfaces are equal if their fields are. */
function equalsMethod(cx: Lowering, def: TypeDef): Member[] {
  const { dynamic } = cx.facts;
  const shape = def.underlying();
  const isComparable =
    shape.kind === "struct" &&
    shape.fields.every((field) => !/^(slice|map|func)$/.test(core(field.type).kind));
  if (!dynamic.compares || !dynamic.isHeldByValue(def) || !isComparable) return [];
  const other = new Name("other");
  const isSameClass = expr`${other} instanceof ${cx.name(def)}`;
  const test =
    shape.fields.length > 0
      ? expr`${isSameClass} && ${sameValue(cx, expr`this`, identifier(other), selfType(def))}`
      : isSameClass;
  return [classMember`equals(${typed(other, tsType`unknown`)}): boolean { return ${test} }`];
}
