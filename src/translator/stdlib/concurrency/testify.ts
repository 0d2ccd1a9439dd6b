/** assert.Equal(t, want, got)   →   expect.soft(got).toBe(want). For `require` it is not soft. */
import type * as ts from "@babel/types";
import { pointee } from "../../check/members.ts";
import {
  core,
  defaulted,
  defOf,
  identical,
  isError,
  isInterface,
  isString,
  isUnknown,
} from "../../check/predicates.ts";
import { expr } from "../../tree/template.ts";
import { formatString, printedLine } from "../format/resolve.ts";
import type { Argument, LibraryCall, Package, ValueRow } from "../table.ts";
import {
  type Expectation,
  expectation,
  expectCall,
  holds,
  isCollection,
  isScalar,
  opposite,
} from "./expectation.ts";

/** Its number of parameters says where the operands end and the message starts. */
type Assertion = (...operands: Argument[]) => Expectation;

const matches =
  (matcher: string): Assertion =>
  (a, b) =>
    expectation(a.raw(), matcher, b.raw());
const ordered =
  (matcher: string, operator: (a: ts.Expression, b: ts.Expression) => ts.Expression): Assertion =>
  (a, b) =>
    isString(a.type) ? holds(operator(a.raw(), b.raw())) : expectation(a.raw(), matcher, b.raw());

function equal(want: Argument, got: Argument): Expectation {
  // testify tells int64(1) from 1, and so do boxes.
  const isOneType =
    identical(defaulted(want.type), defaulted(got.type)) || [want, got].some(({ type }) => isUnknown(type));
  if (isOneType || [want, got].every(({ type }) => isInterface(type))) return equalValues(want, got);
  return expectation(got.described(), "toEqual", want.described());
}

function equalValues(want: Argument, got: Argument): Expectation {
  return expectation(got.raw(), isScalar(want.type) ? "toBe" : "toEqual", want.raw());
}

function isNil(value: Argument): Expectation {
  return isCollection(value.type) ? holds(expr`isNil(${value.raw()})`) : expectation(value.raw(), "toBeNull");
}

function isEmpty(value: Argument): Expectation {
  if (isString(value.type)) return expectation(value.raw(), "toBe", expr`""`);
  if (isCollection(value.type)) return expectation(value.raw(), "toHaveLength", expr`0`);
  return isScalar(value.type)
    ? expectation(value.raw(), "toBeFalsy")
    : holds(expr`isEmptyValue(${value.raw()})`);
}

function contains(whole: Argument, part: Argument): Expectation {
  if (core(whole.type).kind === "map")
    return expectation(expr`[...${whole.raw()}.keys()]`, "toContainEqual", part.raw());
  return expectation(
    whole.raw(),
    isScalar(part.type) || isString(whole.type) ? "toContain" : "toContainEqual",
    part.raw(),
  );
}

const messageOf = (error: Argument): ts.Expression => expr`${error.js()}?.message`;

const ASSERTIONS: Record<string, Assertion> = {
  Equal: equal,
  Exactly: equal,
  EqualValues: equalValues,
  Same: (want, got) => expectation(got.raw(), "toBe", want.raw()),
  True: (value) => holds(value.js()),
  False: (value) => expectation(value.js(), "toBe", expr`false`),
  Nil: isNil,
  Empty: isEmpty,
  Zero: (value) => (isCollection(value.type) ? isNil(value) : isEmpty(value)),
  Len: matches("toHaveLength"),
  Contains: contains,
  ElementsMatch: (a, b) => expectation(expr`unmatched(${a.raw()}, ${b.raw()})`, "toEqual", expr`[]`),
  Greater: ordered("toBeGreaterThan", (a, b) => expr`${a} > ${b}`),
  GreaterOrEqual: ordered("toBeGreaterThanOrEqual", (a, b) => expr`${a} >= ${b}`),
  Less: ordered("toBeLessThan", (a, b) => expr`${a} < ${b}`),
  LessOrEqual: ordered("toBeLessThanOrEqual", (a, b) => expr`${a} <= ${b}`),
  Positive: (value) => expectation(value.raw(), "toBeGreaterThan", expr`0`),
  Negative: (value) => expectation(value.raw(), "toBeLessThan", expr`0`),
  InDelta: (want, got, delta) =>
    expectation(expr`Math.abs(${want.raw()} - ${got.raw()})`, "toBeLessThanOrEqual", delta.js()),
  WithinDuration: (want, got, delta) =>
    expectation(expr`Math.abs(${want.js()}.sub(${got.js()}))`, "toBeLessThanOrEqual", delta.js()),
  IsType: (want, got) =>
    expectation(expr`typeOf(${got.described()}).name`, "toBe", expr`typeOf(${want.described()}).name`),
  JSONEq: (want, got) =>
    expectation(expr`JSON.parse(${got.js()})`, "toEqual", expr`JSON.parse(${want.js()})`),
  Regexp: (pattern, text) =>
    expectation(
      isError(text.type) ? messageOf(text) : text.raw(),
      "toMatch",
      expr`new RegExp(${isString(pattern.type) ? pattern.raw() : expr`String(${pattern.raw()})`})`,
    ),
  NoError: (error) => expectation(error.js(), "toBeNull"),
  Error: (error) => expectation(error.js(), "not.toBeNull"),
  EqualError: (error, text) => expectation(messageOf(error), "toBe", text.js()),
  ErrorContains: (error, text) => expectation(messageOf(error), "toContain", text.js()),
  ErrorIs: (error, target) => holds(expr`errorIs(${error.js()}, ${target.js()})`),
  Panics: (fn) => expectation(fn.js(), "toThrow"),
};
const NEGATED = "Equal Same Nil Empty Zero Contains ErrorIs Panics".split(" ");

/** After the operands comes nothing, a value, or a format and its values. */
function message(call: LibraryCall, operands: number): ts.Expression | undefined {
  const [first, ...rest] = call.args.slice(1 + operands);
  if (!first) return undefined;
  return rest.length > 0 ? formatString(call, first, rest) : printedLine(call, [first]);
}

function assertionRow(assertion: Assertion, soft: boolean, negated = false): ValueRow {
  const js = (call: LibraryCall): ts.Expression => {
    const stated = assertion(...call.args.slice(1));
    const [wanted, text] = [negated ? opposite(stated) : stated, message(call, assertion.length)];
    if (soft && call.resultIsUsed) return expr`passes(() => ${expectCall(wanted, false, text)})`;
    return expectCall(wanted, soft, text);
  };
  return { js };
}

/** assert.ErrorAs(t, err, &target)   →   target = findError(err, Target) ?? null */
function takeError(call: LibraryCall): ts.Expression {
  const [, error, target] = call.args;
  const wanted = pointee(target.type);
  const written = call.type(pointee(wanted));
  const isClass = core(pointee(wanted)).kind === "struct" && defOf(wanted)?.origin === "snippet";
  if (isClass && written.type === "TSTypeReference") {
    return expr`${target.place()} = findError(${error.js()}, ${written.typeName}) ?? null!`;
  }
  call.note("differs", "This takes the outermost error, without checking its type.");
  return expr`${target.place()} = ${error.js()} as unknown as ${call.type(wanted)}`;
}

function testify(soft: boolean): Package {
  const failure = (call: LibraryCall): ts.Expression => {
    const [reason, text] = [call.args[1].js(), message(call, 1)];
    return text ? expr`${reason} + ": " + ${text}` : reason;
  };
  const failNow: ValueRow = { js: (call) => expr`fail(${failure(call)})`, exits: true };
  const rows: Record<string, ValueRow> = {
    FailNow: failNow,
    Fail: soft ? { js: (call) => expr`softFail(${failure(call)})` } : failNow,
    ErrorAs: {
      js: (call) => expectCall(expectation(takeError(call), "not.toBeNull"), soft, message(call, 2)),
      writes: [2],
    },
    Eventually: {
      js: (call) => {
        const poll = expr`eventually(...${call.args.slice(1, 4).map((arg) => arg.js())})`;
        return expectCall(expectation(poll, "resolves.toBe", expr`true`), soft, message(call, 3));
      },
      blocks: true,
      awaitsCallbacks: true,
    },
  };
  for (const [name, assertion] of Object.entries(ASSERTIONS)) {
    rows[name] = assertionRow(assertion, soft);
    if (NEGATED.includes(name)) rows[`Not${name}`] = assertionRow(assertion, soft, true);
  }

  const everyForm = Object.entries(rows).flatMap(([name, row]) =>
    [name, `${name}f`, `Assertions.${name}`].map((key) => [key, row]),
  );
  return { ...Object.fromEntries(everyForm), Assertions: { type: "TestContext" }, New: "$0" };
}

export const assert: Package = { ...testify(true), AnError: "AnError" };
export const required: Package = testify(false);
