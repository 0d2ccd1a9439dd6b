import type * as ts from "@babel/types";
import { core, isBool, isNumber, isString } from "../../check/predicates.ts";
import type { Type } from "../../check/types.ts";
import { expr, exprFrom } from "../../tree/template.ts";

/** `matcher` is the rest of a chain of vitest's, as in "not.toBe". */
export interface Expectation {
  subject: ts.Expression;
  matcher: string;
  args: ts.Expression[];
}

export function expectation(subject: ts.Expression, matcher: string, ...args: ts.Expression[]): Expectation {
  return { subject, matcher, args };
}

export function opposite({ matcher, ...rest }: Expectation): Expectation {
  return { ...rest, matcher: matcher.startsWith("not.") ? matcher.slice(4) : `not.${matcher}` };
}

/** A soft expectation fails the test and lets it carry on. */
export function expectCall(
  { subject, matcher, args }: Expectation,
  soft: boolean,
  message?: ts.Expression,
): ts.Expression {
  const slots = [message ? [subject, message] : [subject], args];
  return exprFrom(`expect${soft ? ".soft" : ""}(...$0).${matcher}(...$1)`, (hole) => slots[Number(hole)]);
}

export const holds = (condition: ts.Expression): Expectation => expectation(condition, "toBe", expr`true`);

export const isScalar = (type: Type): boolean => isNumber(type) || isString(type) || isBool(type);

export const isCollection = (type: Type): boolean => ["slice", "map"].includes(core(type).kind);
