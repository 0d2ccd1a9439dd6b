import type * as ts from "@babel/types";
import { isFloat, isString } from "../../check/predicates.ts";
import { expr } from "../../tree/template.ts";
import type { Argument, LibraryCall, Package, Rewrite, ValueRow } from "../table.ts";
import { argumentOf, comparesByIdentity, elementOf, filled, naturalOrder, tail } from "./rows.ts";
import { sortNaturally } from "./sort.ts";

const element = (call: LibraryCall) => elementOf(call.args[0].type);

/** Gives a row's text the holes `$blank`, the element's zero value, and `...$same` and `...$order`, where needed. */
const generic =
  (text: string | ((call: LibraryCall) => string)): Rewrite =>
  (call) => {
    const chosen = typeof text === "string" ? text : text(call);
    return filled(chosen, call, {
      blank: chosen.includes("$blank") ? call.zero(element(call)) : [],
      same: comparesByIdentity(element(call)) ? [] : [expr`equal`],
      order: call.utf8 && isString(element(call)) ? [expr`compareText`] : [],
      added: chosen.includes("$added") ? tail(call, 3) : [],
    });
  };

const inPlace = (text: string): ValueRow => ({ js: generic(text), writes: [0] });

/** `slices.Collect(maps.Keys(m))` → `[...m.keys()]`: a sequence that is walked once needs no wrapper. */
function collected(sequence: Argument): ts.Expression {
  const value = sequence.js();
  const [keys, values] = [argumentOf(value, "keysOf"), argumentOf(value, "valuesOf")];
  if (keys) return expr`[...${keys}.keys()]`;
  return values ? expr`[...${values}.values()]` : expr`[...${value}]`;
}

const sortedBy: Rewrite = ({ args }) => expr`${collected(args[0])}.sort(${args[1].js()})`;

function contains(call: LibraryCall): string {
  if (!comparesByIdentity(element(call))) return "indexOfValue($0, $1, equal) >= 0";
  // `includes` finds NaN, which equals nothing in Go.
  return isFloat(element(call)) ? "$0.indexOf($1) >= 0" : "$0.includes($1)";
}

const NO_CAPACITY = "Capacity is not kept: `cap` of the result is its length.";

export const slices: Package = {
  Contains: generic(contains),
  ContainsFunc: "$0.some($1)",
  Index: generic((call) =>
    comparesByIdentity(element(call)) ? "$0.indexOf($1)" : "indexOfValue($0, $1, equal)",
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

  Clone: "$0.slice()",
  Clip: { js: "$0.slice()", differs: NO_CAPACITY },
  Grow: { js: "$0.slice()", differs: NO_CAPACITY },
  Concat: (call) => expr`[...${tail(call, 0)}].flat()`,
  Repeat: "repeatItems($0, $1)",
  Insert: "insertAt($0, $1, ...$2)",
  Delete: inPlace("deleteRange($0, $1, $2, $blank)"),
  DeleteFunc: inPlace("deleteWhere($0, $1, $blank)"),
  Replace: inPlace("replaceRange($0, $1, $2, [...$added], $blank)"),
  Compact: inPlace("compactRuns($0, $blank, ...$same)"),
  CompactFunc: inPlace("compactRuns($0, $blank, $1)"),

  All: "indexed($0)",
  Values: "$0",
  Backward: "backward($0)",
  Chunk: "chunksOf($0, $1)",
  Collect: ({ args }) => collected(args[0]),
  AppendSeq: ({ args }) => expr`${args[0].js()}.concat(${collected(args[1])})`,
  Sorted: (call) =>
    expr`${collected(call.args[0])}.sort(...${naturalOrder(call, elementOf(call.results[0]))})`,
  SortedFunc: sortedBy,
  SortedStableFunc: sortedBy,
};
