import type * as ts from "@babel/types";
import { isFloat, isString } from "../../check/predicates.ts";
import { numberLiteral } from "../../tree/literals.ts";
import { isRepeatable, not } from "../../tree/nodes.ts";
import { expr } from "../../tree/template.ts";
import type { LibraryCall, Package, Rewrite, ValueRow } from "../table.ts";
import { isSameTree } from "./comparators.ts";
import {
  argumentOf,
  comparesByIdentity,
  constantInteger,
  elementOf,
  equality,
  filled,
  keepingNil,
  naturalOrder,
  tail,
  withCopies,
} from "./rows.ts";
import { sortNaturally } from "./sort.ts";

const element = (call: LibraryCall) => elementOf(call.args[0].type);

/** Gives a row's text the holes `$blank`, the element's zero value, and `...$same` and `...$order`, where needed. */
const generic =
  (text: string | ((call: LibraryCall) => string)) =>
  (call: LibraryCall): ts.Expression => {
    const chosen = typeof text === "string" ? text : text(call);
    return filled(chosen, call, {
      blank: chosen.includes("$blank") ? call.zero(element(call)) : [],
      same: chosen.includes("$same") ? equality(call, element(call)) : [],
      order: call.utf8 && isString(element(call)) ? [expr`compareText`] : [],
      added: chosen.includes("$added") ? tail(call, 3) : [],
    });
  };

const inPlace = (text: Parameters<typeof generic>[0]): ValueRow => ({
  js: keepingNil(generic(text)),
  writes: [0],
});

/** `slices.Collect(maps.Keys(m))` → `[...m.keys()]`: a sequence that is walked once needs no wrapper. */
function drained(value: ts.Expression): ts.Expression {
  const [keys, values] = [argumentOf(value, "keysOf"), argumentOf(value, "valuesOf")];
  if (keys) return expr`[...${keys}.keys()]`;
  return values ? expr`[...${values}.values()]` : expr`[...${value}]`;
}

/** A row that gives a new slice. */
const copying =
  (build: (call: LibraryCall) => ts.Expression): ((call: LibraryCall) => ts.Expression) =>
  (call) =>
    withCopies(call, build(call), elementOf(call.results[0]));

const collected = copying(({ args }) => drained(args[0].js()));

const sortedBy: Rewrite = (call) => expr`${collected(call)}.sort(${call.args[1].js()})`;

/** `s = slices.Delete(s, i, i+1)` → `s = s.toSpliced(i, 1)`, where nothing else can see the old slice. */
function deleteRange(call: LibraryCall): string {
  const [start, end] = [call.args[1], call.args[2]].map((bound) => bound.js());
  const [first, last] = [call.args[1], call.args[2]].map(constantInteger);
  const addsOne =
    end.type === "BinaryExpression" && end.operator === "+" && isSameTree(end.right, numberLiteral(1));
  const removesOne = addsOne
    ? isRepeatable(start) && isSameTree(end.left, start)
    : last === (first ?? Number.NaN) + 1;
  return call.replacesArgument && removesOne && !call.facts.recovers
    ? "$0.toSpliced($1, 1)"
    : "deleteRange($0, $1, $2, $blank)";
}

/** `s = slices.DeleteFunc(s, func(n int) bool { return n == 0 })` → `s = s.filter((n) => n !== 0)`, likewise. */
function deleteWhere(call: LibraryCall): ts.Expression {
  const [items, test] = call.args.map((arg) => arg.js());
  if (
    call.replacesArgument &&
    test.type === "ArrowFunctionExpression" &&
    test.body.type !== "BlockStatement"
  ) {
    return expr`${items}.filter(${{ ...test, body: not(test.body) }})`;
  }
  return expr`deleteWhere(${items}, ${test}, ${call.zero(element(call))})`;
}

function contains(call: LibraryCall): string {
  if (!comparesByIdentity(element(call))) return "indexOfValue($0, $1, ...$same) >= 0";
  // `includes` finds NaN, which equals nothing in Go.
  return isFloat(element(call)) ? "$0.indexOf($1) >= 0" : "$0.includes($1)";
}

function clone(call: LibraryCall): ts.Expression {
  const items = call.args[0].js();
  const copies = withCopies(call, items, element(call));
  return copies === items ? expr`${items}.slice()` : copies;
}

const NO_CAPACITY = "Capacity is not kept: `cap` of the result is its length.";

export const slices: Package = {
  Contains: generic(contains),
  ContainsFunc: "$0.some($1)",
  Index: generic((call) =>
    comparesByIdentity(element(call)) ? "$0.indexOf($1)" : "indexOfValue($0, $1, ...$same)",
  ),
  IndexFunc: "$0.findIndex($1)",
  BinarySearch: generic("binarySearch($0, $1, ...$order)"),
  BinarySearchFunc: "binarySearch($0, $1, $2)",

  Equal: generic("equalSlices($0, $1, ...$same)"),
  EqualFunc: "equalSlices($0, $1, $2)",
  Compare: generic("compareSlices($0, $1, ...$order)"),
  CompareFunc: "compareSlices($0, $1, $2)",
  Max: generic((call) =>
    isFloat(element(call)) ? "$0.reduce((a, b) => Math.max(a, b))" : "largestItem($0, ...$order)",
  ),
  MaxFunc: "largestItem($0, $1)",
  Min: generic("smallestItem($0, ...$order)"),
  MinFunc: "smallestItem($0, $1)",

  Sort: sortNaturally,
  SortFunc: { js: "$0.sort($1)", writes: [0] },
  SortStableFunc: { js: "$0.sort($1)", writes: [0] },
  IsSorted: generic("isSorted($0, ...$order)"),
  IsSortedFunc: "isSorted($0, $1)",
  Reverse: { js: "$0.reverse()", writes: [0] },

  Clone: keepingNil(clone),
  Clip: { js: "$0.slice()", differs: NO_CAPACITY },
  Grow: { js: "$0.slice()", differs: NO_CAPACITY },
  Concat: copying((call) => expr`[...${tail(call, 0)}].flat()`),
  Repeat: copying((call) => filled("repeatItems($0, $1)", call)),
  Insert: copying((call) => filled("insertAt($0, $1, ...$added)", call, { added: tail(call, 2) })),
  Delete: inPlace(deleteRange),
  DeleteFunc: { js: keepingNil(deleteWhere), writes: [0] },
  Replace: inPlace("replaceRange($0, $1, $2, [...$added], $blank)"),
  Compact: inPlace("compactRuns($0, $blank, ...$same)"),
  CompactFunc: inPlace("compactRuns($0, $blank, $1)"),

  All: "indexed($0)",
  Values: "$0",
  Backward: "backward($0)",
  Chunk: "chunksOf($0, $1)",
  Collect: collected,
  AppendSeq: copying(({ args }) => expr`[...${args[0].js()}, ...${args[1].js()}]`),
  Sorted: (call) => expr`${collected(call)}.sort(...${naturalOrder(call, elementOf(call.results[0]))})`,
  SortedFunc: sortedBy,
  SortedStableFunc: sortedBy,
};
