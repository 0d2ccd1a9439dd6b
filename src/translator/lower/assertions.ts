/** Type assertions, and the tests that they share with type switches. */
import type * as ts from "@babel/types";
import { interfaceMethods, isEmptyInterface, isErrorLike, pointee } from "../check/members.ts";
import {
  defOf,
  isError,
  isInterface,
  isUnknown,
  resolved,
  typeName,
  underlying,
} from "../check/predicates.ts";
import type { Type } from "../check/types.ts";
import type * as go from "../parse/ast.ts";
import { helperNamed, importNamed } from "../stdlib/helper-index.ts";
import { typeRow } from "../stdlib/index.ts";
import { stringLiteral } from "../tree/literals.ts";
import { identifier, memberName, Name } from "../tree/name.ts";
import { binary, call, member } from "../tree/nodes.ts";
import { expr } from "../tree/template.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerType, typeNameOf } from "./types.ts";

export interface TypeTest {
  test(subject: ts.Expression): ts.Expression;
  /** The subject as the type, where the test has held. */
  value(subject: ts.Expression): ts.Expression;
  /** Whether TypeScript narrows the subject, needs a cast, or the value has to be taken from its box. */
  kind: "narrows" | "casts" | "unboxes";
  /** The class or the `typeof` name that says it all. */
  tag?: ts.Expression;
}

const narrowing = (test: TypeTest["test"], tag?: ts.Expression): TypeTest => ({
  kind: "narrows",
  test,
  value: (subject) => subject,
  tag,
});

export function typeTest(cx: Lowering, given: Type): TypeTest {
  const { dynamic, enums } = cx.facts;
  const type = resolved(given);
  const unboxing = (test: TypeTest["test"]): TypeTest => ({
    kind: "unboxes",
    test,
    value: (subject) => expr`unbox<${lowerType(cx, type)}>(${subject})`,
  });
  const casting = (test: TypeTest["test"]): TypeTest => ({
    kind: "casts",
    test,
    value: (subject) => expr`${subject} as ${lowerType(cx, type)}`,
  });
  if (type.kind === "nil") return narrowing((subject) => expr`${subject} === null`);
  if (isInterface(type)) return interfaceTest(cx, type);
  if (type.kind === "param") {
    const zero = cx.generics.extra(type, "zero");
    return unboxing(
      (subject) =>
        expr`typeOf(${subject}).name === typeOf(${cx.generics.isBoxed(type) ? call(cx.generics.extra(type, "boxed"), [zero]) : zero}).name`,
    );
  }
  if (dynamic.boxes(type)) {
    // A float with a fraction cannot be taken for an int, and may have been left bare.
    return unboxing((subject) =>
      typeName(type) === "float64"
        ? expr`typeOf(${subject}).name === "float64"`
        : expr`isBoxOf(${subject}, ${cx.descriptors.of(type)})`,
    );
  }
  const representation = dynamic.representation(type);
  if (representation === "array") return casting((subject) => expr`Array.isArray(${subject})`);
  if (representation === "map" || representation === "channel")
    return casting((subject) => expr`${subject} instanceof ${representation === "map" ? "Map" : "Channel"}`);
  if (representation !== "instance") {
    const name = stringLiteral(representation);
    const test = (subject: ts.Expression): ts.Expression => expr`typeof ${subject} === ${name}`;
    return representation === "function" ||
      representation === "object" ||
      (type.kind === "named" && enums.has(type.def))
      ? casting(test)
      : narrowing(test, name);
  }
  const tag = classOf(cx, type);
  const test = (subject: ts.Expression): ts.Expression => expr`${subject} instanceof ${tag}`;
  const target = pointee(type);
  const shape = underlying(target);
  const narrows =
    !(shape.kind === "unknown" && shape.opaque) && !(target.kind === "named" && target.args.length > 0);
  return narrows ? narrowing(test, tag) : { ...casting(test), tag };
}

function classOf(cx: Lowering, type: Type): ts.Expression {
  const target = pointee(type);
  if (target.kind !== "named") return expr`Complex`;
  const { def } = target;
  const helper = /^\w+/.exec(typeRow(def)?.type ?? "")?.[0];
  if (helper && !helperNamed(helper)?.hoisted && !importNamed(helper)) return identifier(helper);
  cx.externals.tested.add(def);
  if (def.origin === "library") return cx.externals.companion(def);
  const name = typeNameOf(cx, target);
  return name.type === "Identifier" ? name : member(name.left as ts.Identifier, name.right.name);
}

function interfaceTest(cx: Lowering, type: Type): TypeTest {
  if (isEmptyInterface(type)) return narrowing((subject) => expr`${subject} !== null`);
  if (isError(type)) return narrowing((subject) => expr`isError(${subject})`);
  const names = [...interfaceMethods(type).keys()]
    .filter((name) => name !== "Error")
    .map((name) => stringLiteral(memberName(name, true)));
  const [wrapped] = names.length === 1 ? (interfaceMethods(type).get("Unwrap")?.results ?? []) : [];
  if (wrapped && isErrorLike("element" in wrapped ? wrapped.element : wrapped)) {
    const wraps = stringLiteral(wrapped.kind === "slice" ? "several" : "one");
    return narrowing((subject) => call("canUnwrap", [subject, wraps], [lowerType(cx, type)]));
  }
  return narrowing((subject) => {
    const test = call("conformsTo", [subject, ...names], [lowerType(cx, type)]);
    return isErrorLike(type) ? binary("&&", expr`isError(${subject})`, test) : test;
  });
}

/** `x.(T)`, which panics if `x` is something else. */
export function lowerAssertion(cx: Lowering, node: go.Assertion): ts.Expression {
  const { program, facts } = cx;
  const subject = lowerExpression(cx, node.operand);
  const [from, type] = [program.typeOf(node.operand), program.typeOf(node)];
  if (
    isUnknown(from) ||
    isUnknown(pointee(type)) ||
    (defOf(type)?.origin === "library" && !typeRow(defOf(type)))
  ) {
    return isEmptyInterface(from) || from.kind === "unknown"
      ? expr`${subject} as ${lowerType(cx, type)}`
      : expr`${subject} as unknown as ${lowerType(cx, type)}`;
  }
  const { test, value, tag, kind } = typeTest(cx, type);
  if (tag && kind === "narrows" && !facts.recovers) return expr`cast(${subject}, ${tag})`;
  if (!facts.recovers && type.kind !== "param" && !isInterface(type)) {
    const wanted = [lowerType(cx, type)];
    if (kind === "unboxes") return call("unboxAs", [subject, cx.descriptors.of(type)], wanted);
    const representation = facts.dynamic.representation(type);
    if (representation === "map") return call("cast", [subject, expr`Map`], wanted);
    if (representation === "array") return call("cast", [subject, expr`Array`], wanted);
  }
  const item = new Name("value");
  const [method] = isInterface(type) ? interfaceMethods(type).keys() : [];
  const details = facts.recovers
    ? [typeName(from), typeName(type), ...(method ? [method] : [])].map(stringLiteral)
    : [];
  const checked = call(
    facts.recovers ? "assertedAs" : "asserted",
    [subject, expr`(${item}) => ${test(identifier(item))}`, ...details],
    kind === "unboxes" ? [] : [lowerType(cx, type)],
  );
  return kind === "unboxes" ? value(checked) : checked;
}
