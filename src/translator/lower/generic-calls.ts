/**
 * Where one generic body cannot do for every type argument.
 * func New[T any]() *T, called as New[User]()   →   refToObject(new_<User>(zero))
 */
import type * as ts from "@babel/types";
import { basicName, resolved, termsOf, typeName } from "../check/predicates.ts";
import { isObjectType } from "../check/syntax.ts";
import type { Routine, Type, TypeParam } from "../check/types.ts";
import { expr } from "../tree/template.ts";
import type { CallSite, Invocation } from "./calls.ts";
import type { Lowering } from "./context.ts";

const isPointerTo = (type: Type, params: TypeParam[]): boolean =>
  type.kind === "pointer" && params.some((param) => param === resolved(type.element));

function holdsPointerTo(type: Type, params: TypeParam[]): boolean {
  if (isPointerTo(type, params)) return true;
  if (type.kind === "func")
    return [...type.params, ...type.results].some((part) => holdsPointerTo(part, params));
  const parts = type.kind === "named" ? type.args : "element" in type ? [type.element] : [];
  return parts.some((part) => holdsPointerTo(part, params));
}

/** Converts the pointers to structs that a call of a generic function passes and receives. */
export function withObjectPointers(
  cx: Lowering,
  routine: Routine,
  site: CallSite,
  invocation: Invocation,
): Invocation {
  const { typeParams, params, results } = routine.type;
  const objects = typeParams.filter(
    (_, i) => site.typeArgs[i]?.kind !== "unknown" && site.typeArgs[i] && isObjectType(site.typeArgs[i]),
  );
  const { js, shape, timing } = invocation;
  if (objects.length === 0 || js.type !== "CallExpression") return invocation;

  for (const [i, arg] of js.arguments.entries()) {
    if (params[i] && isPointerTo(params[i], objects))
      js.arguments[i] = expr`objectToRef(${arg as ts.Expression})`;
  }
  const isSingle =
    results.length === (shape === "plain" ? 1 : 2) && (shape === "result" || timing === "sync");
  const converts = isSingle && isPointerTo(results[0], objects);
  const others = [
    ...params.filter((type) => !isPointerTo(type, objects)),
    ...results.slice(converts ? 1 : 0),
    ...typeParams.flatMap(termsOf),
  ];
  if (others.some((type) => holdsPointerTo(type, objects))) {
    cx.note(
      "differs",
      "This generic function holds pointers as { value }, but a pointer to a struct is the object itself.",
    );
  }
  if (!converts) return invocation;
  if (shape === "optional") return { ...invocation, js: expr`${js}?.value` };
  return {
    ...invocation,
    js: shape === "result" ? expr`${js}.map((ref) => refToObject(ref))` : expr`refToObject(${js})`,
  };
}

/** Generic arithmetic is on doubles, and does not wrap round as a short integer does. */
export function noteShortIntegers(cx: Lowering, params: TypeParam[], typeArgs: Type[]): void {
  const { program } = cx;
  for (const [i, param] of params.entries()) {
    if (!typeArgs[i] || !/^(u?int(8|16)|uint32)$/.test(basicName(typeArgs[i]) ?? "")) continue;
    if (resolved(typeArgs[i]).kind === "param") continue;
    const computes = [...program.all("Binary"), ...program.all("OpAssign")].some(
      (node) =>
        /^([-+*]|<<)$/.test(node.op) &&
        resolved(program.typeOf(node.kind === "Binary" ? node : node.target)) === param,
    );
    if (computes)
      cx.note("differs", `Generic arithmetic does not overflow here as Go's ${typeName(typeArgs[i])} does.`);
  }
}
