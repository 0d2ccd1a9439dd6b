/** Infers the type arguments of a call from its arguments. */
import { interfaceMethods, methodInSet } from "./members.ts";
import {
  type Bindings,
  core,
  defaulted,
  isFloat,
  isUntyped,
  resolved,
  substitute,
  termsOf,
  unknown,
} from "./predicates.ts";
import type { Type, TypeParam } from "./types.ts";

export function inferTypeArguments(
  params: TypeParam[],
  explicit: Type[],
  wanted: Type[],
  given: Type[],
): Type[] {
  if (params.length === 0) return [];
  const bindings: Bindings = new Map(
    params.flatMap((param, i) => (explicit[i] ? [[param, explicit[i]]] : [])),
  );

  const unify = (pattern: Type, actual: Type | undefined, depth = 0): void => {
    if (!actual || depth > 16) return;
    const inner = (a: Type, b: Type | undefined): void => unify(a, b, depth + 1);
    const known = resolved(actual);
    if (pattern.kind === "param") {
      const isForeign = known.kind === "param" && genericValues.has(known);
      if (params.includes(pattern) && !bindings.has(pattern) && known.kind !== "nil" && !isForeign) {
        bindings.set(pattern, defaulted(known));
      }
      return;
    }
    if (pattern.kind === "named" && known.kind === "named" && pattern.def === known.def) {
      for (const [i, arg] of pattern.args.entries()) inner(arg, known.args[i]);
      return;
    }
    if (pattern.kind === "named" && pattern.args.length === 0) return;
    const [a, b] = [core(pattern), core(known)];
    if (a.kind === "interface") {
      for (const [name, method] of interfaceMethods(a)) inner(method, methodInSet(known, name)?.type);
    } else if (a.kind === "func" && b.kind === "func") {
      for (const [i, part] of a.params.entries()) inner(part, b.params[i]);
      for (const [i, part] of a.results.entries()) inner(part, b.results[i]);
    } else if ("element" in a && "element" in b) {
      inner(a.element, b.element);
      if (a.kind === "map" && b.kind === "map") inner(a.key, b.key);
    }
  };

  // A generic function passed as an argument says nothing through its own parameters.
  const genericValues = new Set(given.flatMap((type) => (type.kind === "func" ? type.typeParams : [])));
  // Typed arguments decide first, then constraints such as `S ~[]E`, then constants, floats before integers.
  for (const [i, pattern] of wanted.entries()) if (!isUntyped(given[i])) unify(pattern, given[i]);
  for (const param of params) {
    const terms = termsOf(param);
    if (terms.length === 1) unify(terms[0], bindings.get(param));
  }
  for (const [i, pattern] of wanted.entries()) if (isFloat(given[i])) unify(pattern, given[i]);
  for (const [i, pattern] of wanted.entries()) unify(pattern, given[i]);
  // Now that its parameters are known, so are such a function's results.
  for (const [i, pattern] of wanted.entries()) {
    const [expected, value] = [core(substitute(pattern, bindings)), given[i]];
    if (expected.kind !== "func" || value?.kind !== "func" || value.typeParams.length === 0) continue;
    const own = inferTypeArguments(value.typeParams, [], value.params, expected.params);
    unify(pattern, substitute(value, new Map(value.typeParams.map((param, place) => [param, own[place]]))));
  }
  return params.map((param) => {
    const [only, other] = termsOf(param);
    const pointed =
      only?.kind === "pointer" && !other && only.element.kind === "param" && bindings.get(only.element);
    return (
      bindings.get(param) ??
      (pointed ? { kind: "pointer", element: pointed } : { ...unknown(), opaque: true })
    );
  });
}
