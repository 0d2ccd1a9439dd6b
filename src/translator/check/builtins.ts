import { byteLength } from "../helpers/core/text.ts";
import type * as go from "../parse/ast.ts";
import { flowInto, settle } from "./assignments.ts";
import type { Checker } from "./checker.ts";
import { binaryConstant } from "./constants.ts";
import { checkExpr } from "./expressions.ts";
import { makeOpaque, partOf, relate } from "./infer.ts";
import { pointee } from "./members.ts";
import { channelElement } from "./operators.ts";
import {
  ANY,
  basic,
  core,
  defaulted,
  FLOAT,
  INT,
  isFloat,
  isString,
  isUnknown,
  isUntyped,
  unknown,
  VOID,
} from "./predicates.ts";
import { checkType, isTypeExpression } from "./type-expressions.ts";
import type { Type } from "./types.ts";

export function checkBuiltin(checker: Checker, node: go.Call, name: string): Type {
  const { program } = checker;
  program.calls.set(node, { kind: "builtin", name });
  const [first, ...rest] = node.args;
  const firstIsType = first && (name === "make" || (name === "new" && isTypeOperand(checker, first)));
  const type = !first ? unknown() : firstIsType ? checkType(checker, first) : checkExpr(checker, first);
  const others = rest.map((arg) => checkExpr(checker, arg));

  switch (name) {
    case "len":
    case "cap":
      checkLength(checker, node, type);
      return INT;
    case "make":
      if (isUnknown(type)) makeOpaque(type);
      for (const size of rest) relate(settle(checker, size, INT), INT);
      return type;
    case "new":
      if (first && !firstIsType) flowInto(checker, first, defaulted(type));
      return { kind: "pointer", element: defaulted(type) };
    case "append": {
      if (isUnknown(type))
        relate(type, node.spread && others[0] ? others[0] : { kind: "slice", element: commonType(others) });
      const slice = core(type);
      if (slice.kind === "unknown") slice.resized = true;
      const element = slice.kind === "slice" ? slice.element : makeOpaque(type);
      if (node.spread && others[0] && isUnknown(others[0])) relate(others[0], type);
      if (!node.spread) for (const item of rest) flowInto(checker, item, element);
      return type;
    }
    case "delete": {
      if (isUnknown(type))
        relate(type, { kind: "map", key: defaulted(others[0] ?? ANY), element: partOf(type, "element") });
      const map = core(type);
      if (rest[0]) flowInto(checker, rest[0], map.kind === "map" ? map.key : makeOpaque(type));
      return VOID;
    }
    case "min":
    case "max":
      return checkExtreme(checker, node, name, [type, ...others]);
    case "close":
      channelElement(type);
      return VOID;
    case "panic":
      if (first) flowInto(checker, first, ANY);
      return VOID;
    case "recover":
      return ANY;
    default:
      for (const arg of node.args) {
        if (isUnknown(settle(checker, arg, name === "complex" ? FLOAT : undefined)))
          makeOpaque(program.types.get(arg) ?? type);
      }
      return { copy: INT, complex: basic("complex128"), real: FLOAT, imag: FLOAT }[name] ?? VOID;
  }
}

function commonType([first = ANY, ...others]: Type[]): Type {
  const isText = isString(first);
  return others.every((type) => isUnknown(type) || isUnknown(first) || isString(type) === isText)
    ? defaulted(first)
    : ANY;
}

/** `new` takes a type or a value. A name that nothing declares is far more often a type. */
function isTypeOperand(checker: Checker, node: go.Expr): boolean {
  if (isTypeExpression(checker, node)) return true;
  const root = node.kind === "Selector" || node.kind === "Index" ? node.operand : node;
  return (
    root.kind === "Ident" &&
    (checker.lookup(root)?.kind ?? "package") === "package" &&
    checker.program.library.assumedPath(root.name, node.kind === "Selector" ? node.name.name : "") ===
      undefined
  );
}

function checkLength({ program }: Checker, node: go.Call, type: Type): void {
  const value = program.constants.get(node.args[0]);
  const container = core(pointee(type));
  if (typeof value === "string") program.constants.set(node, BigInt(byteLength(value)));
  else if (container.kind === "array") program.constants.set(node, BigInt(container.length));
  else if (container.kind === "unknown") makeOpaque(type);
}

function checkExtreme(checker: Checker, node: go.Call, name: string, types: Type[]): Type {
  const { constants } = checker.program;
  const type =
    types.find((t) => !isUntyped(t) && !isUnknown(t)) ?? types.find(isFloat) ?? types.find(isUntyped) ?? INT;
  const values = node.args.flatMap((arg) => constants.get(arg) ?? []);
  if (values.length === node.args.length && values.length > 0) {
    constants.set(
      node,
      values.reduce((a, b) => (binaryConstant(name === "min" ? "<" : ">", a, b) ? a : b)),
    );
    return type;
  }
  for (const arg of node.args) relate(settle(checker, arg, type), type);
  return defaulted(type);
}
