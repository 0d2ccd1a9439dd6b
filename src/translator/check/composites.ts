import type * as go from "../parse/ast.ts";
import { checkInto, settle } from "./assignments.ts";
import type { Checker } from "./checker.ts";
import { toInteger } from "./constants.ts";
import { checkExpr } from "./expressions.ts";
import { makeOpaque } from "./infer.ts";
import { originOf, pointee } from "./members.ts";
import { core, unknown } from "./predicates.ts";
import { checkType } from "./type-expressions.ts";
import type { Struct, Type, Unknown } from "./types.ts";
import { inferredMember, missingMembers } from "./undeclared.ts";

export function checkComposite(checker: Checker, node: go.Composite, outer: Type | undefined): Type {
  const type = node.type ? checkType(checker, node.type) : (outer ?? makeOpaque(unknown()));
  const shape = core(pointee(type));
  if (shape.kind === "struct") checkFields(checker, node, type, shape);
  else if (shape.kind === "map") {
    for (const { key, value } of node.elements) {
      if (key) checkInto(checker, key, shape.key);
      checkInto(checker, value, shape.element);
    }
  } else if (shape.kind === "slice" || shape.kind === "array") {
    for (const { key, value } of node.elements) {
      if (key) checkExpr(checker, key);
      checkInto(checker, value, shape.element);
    }
    if (shape.kind === "array" && node.type?.kind === "ArrayType" && !node.type.length) {
      shape.length = elementIndexes(node, checker.program.constants).reduce(
        (most, i) => Math.max(most, i + 1),
        0,
      );
    }
  } else checkUnknownLiteral(checker, node, shape.kind === "unknown" ? shape : makeOpaque(type));
  return type;
}

/** The index of each element of a slice or array literal. */
export function elementIndexes(node: go.Composite, constants: Checker["program"]["constants"]): number[] {
  let index = -1;
  return node.elements.map(({ key }) => {
    index = Number(toInteger(key && constants.get(key)) ?? index + 1);
    return index;
  });
}

function checkFields(checker: Checker, node: go.Composite, type: Type, shape: Struct): void {
  node.elements.forEach((element, i) => {
    const name = element.key?.kind === "Ident" ? element.key.name : undefined;
    const field = name ? shape.fields.find((candidate) => candidate.name === name) : shape.fields[i];
    if (field) {
      checker.program.elementFields.set(element, field);
      checkInto(checker, element.value, field.type, originOf(field));
    } else checkInferredField(checker, element, missingMembers(checker.program, type), name ?? `field${i}`);
  });
}

function checkInferredField(checker: Checker, element: go.Element, owner: Unknown, name: string): void {
  const member = inferredMember(checker.program, owner, name);
  member.written = true;
  checkInto(checker, element.value, member);
}

/** Named keys mean a struct. Anything else could be a list, a map or a struct, and only `any` fits. */
function checkUnknownLiteral(checker: Checker, node: go.Composite, shape: Unknown): void {
  for (const element of node.elements) {
    if (element.key?.kind === "Ident") checkInferredField(checker, element, shape, element.key.name);
    else {
      shape.opaque = true;
      for (const part of element.key ? [element.key, element.value] : [element.value]) {
        checkExpr(checker, part);
        settle(checker, part);
      }
    }
  }
}
